import { limits } from '../base/limits.js';
import { WeakList } from '../base/weak-list.js';
import type { Environment } from '../engine/environment.js';
import type { BoundField, Properties } from './property.js';

/** What others may ask of any editor. */
export interface ListedEditor extends BoundField {
  readonly properties: Properties;
  readonly poll: (() => void) | undefined;
}

/** The editors of each mount. Only the sets are held weakly, since a weak reference for each field is slow to make. */
const byMount = /* @__PURE__ */ new WeakMap<Environment, [editors: Set<ListedEditor>, unlist: () => void]>();
const mounts = /* @__PURE__ */ new WeakList<Set<ListedEditor>>();

export function addEditor(editor: ListedEditor, environment: Environment): void {
  if (!byMount.has(environment)) {
    const editors = new Set<ListedEditor>();
    byMount.set(environment, [editors, mounts.add(editors)]);
  }
  byMount.get(environment)?.[0].add(editor);
}

export function removeEditor(editor: ListedEditor, environment: Environment): void {
  const [editors, unlist] = byMount.get(environment) ?? [];
  if (!editors?.delete(editor) || editors.size) return;
  unlist?.();
  byMount.delete(environment);
}

/** Every editor at work. */
export function allEditors(): ListedEditor[] {
  return [...mounts].flatMap((listed) => [...listed]);
}

/** Editors whose edit waits for a timer, for blur or for the end of a composition. */
export const waitingEditors = /* @__PURE__ */ new Set<ListedEditor>();

/** Reads every field once more, since a script may have set one without an event. */
export function pollFields(): void {
  for (const editor of allEditors()) editor.poll?.();
}

/** Saves every waiting edit, as is done before a command runs. */
export function flushEdits(): void {
  // Saving one may give another an edit, as a field inside a control does its input.
  for (let round = 0; waitingEditors.size && round < limits.rounds; round++)
    for (const editor of [...waitingEditors]) editor.flush();
}

let isStrict = false;

/** Runs code for an editor, and reports what it throws, unless a commit is waiting to hear of that. */
export function runForEditor({ binding }: ListedEditor, run: () => void): void {
  if (isStrict) run();
  else binding.act(run);
}

/** Runs code during which editors let their errors through. The caller is in an untracked batch. */
export function rethrowing<T>(run: () => T): T {
  const was = isStrict;
  isStrict = true;
  try {
    return run();
  } finally {
    isStrict = was;
  }
}
