// What a group does with its editors: checking them, writing their edits all or none, and cancelling.

import { changesSource, holds } from './compare.js';
import type { Edit } from './edit.js';
import type { Editor } from './editor.js';
import { inTypedOrder } from './shared-edits.js';
import { writeAll } from './write-all.js';
import type { Write } from './write-back.js';

/** Checks a value as a commit must, and shows its errors. */
export function validateEditor(editor: Editor): void {
  editor.update(() => {
    editor.flushAndWarn();
    const edit = editor.touch();
    if (editor.group) edit.check();
    edit.validateSource();
  });
}

/** The edit that a commit would write. Outside a group an `Explicit` one waits for `updateSource` alone. */
function heldBy(editor: Editor): Edit | [] {
  const { edit } = editor;
  return edit?.state.name === 'held' && (editor.group || editor.reading.plan.trigger !== 'Explicit')
    ? edit
    : [];
}

/** Finds out what the model says now, and forgets what was said before the write. */
function readAgain(editor: Editor): void {
  // A binding that awaits a promise is skipped, since reading it again would repeat the request.
  if (!editor.binding.awaited && editor.binding.editor === editor) {
    editor.catchUp();
    if (!editor.edit?.state.draft) editor.edit?.drop();
  }
  if (editor.edit?.unacceptedCommit) editor.edit.unacceptedCommit = 'written';
  editor.showAgain();
}

/**
 * Writes every held edit or, if a setter throws, none. Then each editor reads the model, since `getErrors` and a
 * rule that compares two properties see the new values together only now. The caller is in a batch.
 */
export function writeHeldEdits(editors: readonly Editor[]): 'written' | 'refused' | 'nothing' {
  const held = inTypedOrder(editors.flatMap(heldBy));
  const writes = held.flatMap(({ state }) => state.writes ?? []);
  const refusal = held[0] && writeAll(writes, held[0].field.binding.scope);
  if (refusal) {
    const refused = held.find(({ state }) => state.writes?.includes(refusal.write));
    refused?.field.update(() => refused.refuse(refusal.message));
    return 'refused';
  }
  const refusedBefore = editors.flatMap(({ edit }) => (edit?.unacceptedCommit ? edit : []));
  if (!held.length && !refusedBefore.length) return 'nothing';
  // By property, since another of its fields may have made the earlier edit.
  const earlier = new Map<unknown, readonly Write[]>();
  for (const { field, written } of refusedBefore)
    if (written.length) earlier.set(field.properties[0], written);
  for (const edit of held) edit.committed(earlier.get(edit.field.properties[0]) ?? []);
  editors.forEach(readAgain);
  return 'written';
}

/** A commit has succeeded, so the field is as one that nobody has touched. */
export function acceptEdit(editor: Editor): void {
  const { edit } = editor;
  if (editor.group || edit?.unacceptedCommit) editor.discard();
  else if (edit) editor.update(() => Object.assign(edit, { touched: false, edited: false, written: [] }));
}

/** Takes the defaults of a reset to the sources. */
export function saveDefaults(editors: readonly Editor[]): void {
  // All are read before the first write has other bindings show their sources again.
  for (const editor of editors) editor.takeDefault();
  for (const editor of editors) {
    editor.flush();
    const { edit } = editor;
    if (edit) edit.written = [];
    // A field that is back where it opened keeps as quiet as it did then.
    if (edit?.state.draft && edit.state.writes.length && !edit.state.writes.some(changesSource))
      editor.discard();
  }
}

/** What an editor has written that the model has refused, and that its source still holds. */
function refusedWrites({ edit, source: { reading, modelErrors } }: Editor): Write[] {
  const isRefused = edit && (edit.unacceptedCommit || modelErrors.length);
  return isRefused ? edit.written.filter((write) => holds(reading, write)) : [];
}

/** Drops what some editors have not written, and takes back what the model refused. Throws if a setter does. */
export function cancelEdits(editors: readonly Editor[]): void {
  const undoing = editors
    .flatMap(refusedWrites)
    .map(({ place, value, before }) => ({ place, value: before, before: value }));
  // Outside a group, a value that the model took stays, and so the form stays dirty.
  const staying = new Set(
    editors.filter((editor) => editor.edit?.written.length && !refusedWrites(editor).length),
  );
  const refusal = editors[0] && writeAll(undoing.reverse(), editors[0].binding.scope);
  if (refusal) throw refusal.cause;
  for (const editor of editors) {
    if (!staying.has(editor) || editor.group) editor.discard();
    else editor.update(() => editor.edit?.drop());
    editor.showAgain();
  }
}
