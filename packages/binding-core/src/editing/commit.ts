import { UnsetValue } from '../converter.js';
import { cycleError, isCycle } from '../diagnostics.js';
import type { Scope } from '../engine/scope.js';
import { messageOf } from '../errors.js';
import { limits } from '../limits.js';
import { writePlace } from '../paths/place.js';
import { sameValue } from '../view-model/changes.js';
import { invalidMessage, type Write } from './write-back.js';

/** The write whose setter threw, and what it said. */
export interface Refusal {
  readonly write: Write;
  readonly message: string;
}

function undo({ place, before }: Write): void {
  try {
    writePlace(place, before === UnsetValue ? undefined : before);
  } catch {
    // A setter may refuse the value that it started with. The others must still be put back.
  }
}

/** The roots that are yet to read again, while one is doing so. */
let due: Set<Scope> | undefined;

/** Has every binding under a root read again. That may write in turn, which asks for another round. */
function rereadAll(root: Scope): void {
  if (due?.add(root)) return;
  due = new Set([root]);
  try {
    let rounds = 0;
    for (const next of due) {
      if (++rounds > limits.rounds) throw cycleError();
      due.delete(next);
      next.reread(0, 'data');
    }
  } finally {
    due = undefined;
  }
}

/** Makes all the writes or, if a setter throws, none. The caller is in a batch, so no one sees between. */
export function commit(writes: readonly Write[], scope: Scope): Refusal | undefined {
  const done: Write[] = [];
  let unheard = false;
  for (const write of writes) {
    // An equal date is another object, and would wake every reader for nothing.
    if (write.value instanceof Date && sameValue(write.value, write.before)) continue;
    try {
      unheard = writePlace(write.place, write.value) || unheard;
      done.unshift(write);
    } catch (error) {
      if (isCycle(error)) throw error;
      for (const made of done) undo(made);
      return { write, message: messageOf(error) || invalidMessage(undefined) };
    }
  }
  if (unheard) rereadAll(scope.frameAt(Infinity) as Scope);
  return undefined;
}
