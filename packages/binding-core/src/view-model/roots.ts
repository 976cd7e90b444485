// Data that nothing watches is read as a constant. When it changes after all, its readers are found by a walk.
import { cycleError } from '../base/diagnostics.js';
import { limits } from '../base/limits.js';
import { WeakList } from '../base/weak-list.js';

interface Root {
  reread(contexts: 0, cause: 'data'): void;
}

/** The roots that are yet to read again, while one is doing so. */
let due: Set<Root> | undefined;

/** Has every binding under a root read again. That may write in turn, which asks for another round. */
export function rereadAll(root: Root): void {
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

export const roots = /* @__PURE__ */ new WeakList<Root>();

/** Has every binding read again. The caller is in an untracked batch. */
export function rereadEverything(): void {
  for (const root of roots) root.reread(0, 'data');
}
