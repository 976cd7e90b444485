import { effect } from '@preact/signals-core';
import { UnsetValue } from '../base/converter.js';
import { messageOf } from '../base/errors.js';
import type { Target } from '../base/target.js';
import { isCollection } from '../base/values.js';
import { canWrite } from '../engine/place.js';
import type { Reading } from '../engine/reading.js';
import { judge, type Verdict } from './judge.js';
import { standingChecks } from './rules.js';
import { type Check, invalidMessage, type WayBack, type Write } from './write-back.js';

/** What a control held when it was edited. Read at once, as its options or its record may change later. */
export interface Edit {
  /** The record that it was typed for. */
  reading: Reading;
  readonly value: unknown;
  /** Why the control could not give a value. */
  readonly error?: string;
  readonly cause: EditCause;
}

/** An edit group holds only a person's edit. Rules do not judge the value that a page opened with. */
export type EditCause = 'person' | 'code' | 'opening';

export function readEdit(target: Target, reading: Reading, cause: EditCause): Edit {
  try {
    return { reading, value: target.read?.(), cause };
  } catch (error) {
    return { reading, value: UnsetValue, error: messageOf(error), cause };
  }
}

/** Whether an edit has something to save, and only unresolved paths to save it to. */
export function isLost({ reading, value }: Edit): boolean {
  const isBlank =
    value == null || value === '' || value === false || (isCollection(value) && ![...value].length);
  return (
    !isBlank &&
    reading.leaves().every(({ input, place }) => input === UnsetValue && !(place && canWrite(place)))
  );
}

/** One try at saving an edit, or at checking the source's value. A newer one takes its place. */
export class Attempt {
  writes: readonly Write[] = [];
  verdict: Verdict = [];
  /** Set while a rule has yet to answer. */
  waiting: Promise<void> | undefined;
  /** Its record has left the screen. It is still written if it passes. */
  orphaned = false;
  /** A signal that a rule read has changed, so the verdict may have too. */
  stale = false;
  /** It passed its rules and was held, but a setter threw when its group was written. */
  refused = false;
  readonly stop: (() => void) | undefined;

  /** Judges an edit or, without one, the value in `reading`. The caller is untracked. */
  constructor(edit: Edit | undefined, reading: Reading, way: WayBack, target: Target, onStale: () => void) {
    const invalid = invalidMessage(reading.locale);
    let checks: readonly Check[];
    try {
      checks = edit ? this.#propose(edit, way, target) : standingChecks(reading);
    } catch (error) {
      this.verdict = [messageOf(error) || invalid];
      return;
    }
    if (!checks.length || edit?.cause === 'opening') return;
    let judged = false;
    this.stop = effect(() => {
      if (judged) {
        this.stale = true;
        onStale();
      } else {
        judged = true;
        this.verdict = judge(checks, invalid);
      }
    });
  }

  #propose({ reading, value, error }: Edit, way: WayBack, target: Target): Check[] {
    if (value === UnsetValue) throw new Error(error);
    const { writes, checks } = way.propose(reading, value, target);
    this.writes = writes;
    return checks;
  }
}
