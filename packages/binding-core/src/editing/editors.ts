import { limits } from '../base/limits.js';
import { WeakList } from '../base/weak-list.js';
import type { Reading } from '../engine/reading.js';

/** What others may ask of any editor. */
export interface Listed {
  readonly sources: readonly Reading[];
  readonly showsErrors: boolean;
  readonly poll: (() => void) | undefined;
  flush(): void;
  serverSpoke(): void;
}

/** Every editor at work. */
export const editors = /* @__PURE__ */ new WeakList<Listed>();

/** Editors whose edit waits for a timer, for blur or for the end of a composition. */
export const unsaved = /* @__PURE__ */ new Set<Listed>();

/** Reads every control once more, since a script may have set one without an event. */
export function pollControls(): void {
  for (const editor of editors) editor.poll?.();
}

/** Saves every waiting edit, as is done before a command runs. */
export function flushEdits(): void {
  // Saving one may give another an edit, as a field inside a control does its input.
  for (let round = 0; unsaved.size && round < limits.rounds; round++)
    for (const editor of [...unsaved]) editor.flush();
}
