import type { Reading } from '../engine/reading.js';
import { sameValue } from '../view-model/changes.js';
import { sameLocale } from './compare.js';

/** Text as a person typed it. It stays on screen, untidied, for as long as it stands for the value to show. */
export class TypedText {
  /** Typing is over, so once the text is saved it may be tidied. */
  isFinished = false;
  readonly #reading: Reading;
  /** What the binding would have shown for the text. */
  #shownAs: readonly [unknown] | undefined;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** Whether the text stands for `value`, which the binding is about to show. The first value is the text's own. */
  means(reading: Reading, value: unknown): boolean {
    this.#shownAs ??= [value];
    return sameLocale(this.#reading, reading) && sameValue(this.#shownAs[0], value);
  }
}
