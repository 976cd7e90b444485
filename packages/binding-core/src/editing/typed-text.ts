import type { Reading } from '../engine/reading.js';
import { sameValue } from '../view-model/changes.js';
import { holds } from './compare.js';
import type { Write } from './write-back.js';

/** Text that has been saved but is still being typed. It stays on screen while it means the source's value. */
export class TypedText {
  readonly #writes: readonly Write[];
  /** What the binding would have shown once the writes had landed. */
  #shownAs: readonly [unknown] | undefined;

  constructor(writes: readonly Write[]) {
    this.#writes = writes;
  }

  /** Whether a reading is the first news of these writes, and the source took them as they were. */
  isEcho(reading: Reading): boolean {
    return !this.#shownAs && this.#writes.every((write) => holds(reading, write));
  }

  /** Whether the text still stands for `value`, which the binding is about to show. */
  means(reading: Reading, value: unknown): boolean {
    if (this.isEcho(reading)) this.#shownAs = [value];
    return !!this.#shownAs && sameValue(this.#shownAs[0], value);
  }
}
