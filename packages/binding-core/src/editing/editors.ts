import { WeakList } from '../base/weak-list.js';
import type { Editor } from './editor.js';

/** Every editor at work. */
export const editors = /* @__PURE__ */ new WeakList<Editor>();

/** Editors whose edit waits for a timer, for blur or for the end of a composition. */
export const unsaved = /* @__PURE__ */ new Set<Editor>();

/** Reads every control once more, since a script may have set one without an event. */
export function pollControls(): void {
  for (const editor of editors) editor.poll?.();
}

/** Saves every waiting edit, as is done before a command runs. */
export function flushEdits(): void {
  for (const editor of [...unsaved]) editor.flush();
}
