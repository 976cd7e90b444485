import { UnsetValue } from '../base/converter.js';
import { isCycle } from '../base/diagnostics.js';
import { messageOf } from '../base/errors.js';
import type { Scope } from '../engine/scope.js';
import { identityOf, sameValue } from '../view-model/changes.js';
import { rereadAll } from '../view-model/roots.js';
import { invalidMessage, type Write } from './write-back.js';
import { writePlace } from './write-place.js';

/** The write whose setter threw, and what it said. */
export interface FailedWrite {
  readonly write: Write;
  readonly message: string;
  readonly cause: unknown;
}

function undo({ place, before }: Write): void {
  try {
    writePlace(place, before === UnsetValue ? undefined : before);
  } catch {
    // A setter may refuse the value that it started with. The others must still be put back.
  }
}

/** Makes all the writes or, if a setter throws, none. The caller is in a batch, so no one sees between. */
export function writeAll(writes: readonly Write[], scope: Scope): FailedWrite | undefined {
  const done: Write[] = [];
  let unheard = false;
  for (const write of writes) {
    // An equal date is another object, and would wake every reader for nothing.
    if (
      write.value !== write.before &&
      typeof identityOf(write.value) === 'string' &&
      sameValue(write.value, write.before)
    )
      continue;
    try {
      unheard = writePlace(write.place, write.value) || unheard;
      done.unshift(write);
    } catch (error) {
      if (isCycle(error)) throw error;
      for (const made of done) undo(made);
      return { write, message: messageOf(error) || invalidMessage(undefined), cause: error };
    }
  }
  if (unheard) rereadAll(scope.frameAt(Infinity) as Scope);
  return undefined;
}
