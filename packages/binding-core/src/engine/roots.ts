// Data that nothing watches is read as a constant. When it changes after all, its readers are found by a walk.
import { cycleError } from '../diagnostics.js';
import { limits } from '../limits.js';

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

/** Weak, so that a mount that is dropped without `dispose` can still be collected. */
const roots = /* @__PURE__ */ new Set<WeakRef<Root>>();
const collected = /* @__PURE__ */ new FinalizationRegistry<WeakRef<Root>>((root) => roots.delete(root));

export function addRoot(root: Root): void {
  const reference = new WeakRef(root);
  roots.add(reference);
  collected.register(root, reference);
}

/** Has every binding read again. The caller is in an untracked batch. */
export function rereadEverything(): void {
  for (const reference of [...roots]) reference.deref()?.reread(0, 'data');
}
