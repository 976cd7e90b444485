// A path says exactly what it needs: `bids.length` must not depend on every bid, as code that is handed `bids`
// does. A getter takes no arguments, so this is how it learns that a path is reading it.
import type { Changes } from './changes.js';

let holder: Changes | undefined;
let member: unknown;
let wasTaken = false;

/** Reads a member as a step of a path. */
export function readStep(object: object, changes: Changes, key: PropertyKey): unknown {
  // A getter may read a path of its own, as a view does to sort.
  const outerHolder = holder;
  const outerMember = member;
  holder = changes;
  member = key;
  try {
    return (object as Record<PropertyKey, unknown>)[key];
  } finally {
    wasTaken = !holder;
    holder = outerHolder;
    member = outerMember;
  }
}

export function isStep(changes: Changes, key: unknown): boolean {
  return holder === changes && member === key;
}

/**
 * An accessor calls this as it is read. Gives whether a path is reading it directly, and notes that the accessor has
 * subscribed that path.
 */
export function takeStep(changes: Changes, key: unknown): boolean {
  if (!isStep(changes, key)) return false;
  holder = undefined;
  return true;
}

/** Whether the member of the last step subscribed the path by itself. */
export function wasStepTaken(): boolean {
  return wasTaken;
}
