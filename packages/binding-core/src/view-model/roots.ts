// The fields of an object inside a signal are read as constants. When an edit or `notify` changes one after all,
// nothing has subscribed, so every binding of the mount reads again.
import { nextRound } from '../base/tracking.js';
import { WeakList } from '../base/weak-list.js';

interface Root {
  reread(contexts: 0, cause: 'data'): void;
}

/** The roots that are yet to read again. */
const due = /* @__PURE__ */ new WeakSet<Root>();

/**
 * Has every binding under a root read again, once however often it is asked. That waits for the next round of the
 * update, or a field would take a write of its own commit for someone else's.
 */
export function rereadAll(root: Root): void {
  if (due.has(root)) return;
  nextRound(() => due.delete(root) && root.reread(0, 'data'));
  due.add(root);
}

export const roots = /* @__PURE__ */ new WeakList<Root>();

/** Has every binding read again. The caller is in an untracked batch. */
export function rereadEverything(): void {
  for (const root of roots) root.reread(0, 'data');
}
