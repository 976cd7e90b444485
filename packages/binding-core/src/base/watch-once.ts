import { effect } from '@preact/signals-core';

/** Runs `read` now, and calls `changed` when a signal that it read first changes. Gives the way to stop. */
export function watchOnce(read: () => void, changed: () => void): () => void {
  let hasRead = false;
  return effect(() => {
    if (hasRead) return changed();
    hasRead = true;
    read();
  });
}
