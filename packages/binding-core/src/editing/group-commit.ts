// Writing the edits that a group holds, all or none, and taking such a write back.
import { commit } from './commit.js';
import { holds } from './compare.js';
import type { Editor } from './editor.js';
import { inTypedOrder } from './shared-edits.js';
import type { Write } from './write-back.js';

/**
 * Writes every held edit or, if a setter throws, none. Then each editor reads the model, since `getErrors` and a
 * rule that compares two properties see the new values together only now. The caller is in a batch.
 */
export function writeHeldEdits(editors: readonly Editor[]): 'written' | 'refused' | 'nothing' {
  const held = inTypedOrder(editors.flatMap(({ heldEdit }) => heldEdit ?? []));
  const writes = held.flatMap(({ state }) => state.writes ?? []);
  const refusal = held[0] && commit(writes, held[0].field.binding.scope);
  if (refusal) {
    const refused = held.find(({ state }) => state.writes?.includes(refusal.write));
    refused?.field.update(() => refused.refuse(refusal.message));
    return 'refused';
  }
  const refusedBefore = editors.flatMap(({ edit }) => (edit?.refusedCommit ? edit : []));
  if (!held.length && !refusedBefore.length) return 'nothing';
  // By property, since another of its fields may have made the earlier edit.
  const earlier = new Map<unknown, readonly Write[]>();
  for (const { field, written } of refusedBefore)
    if (written.length) earlier.set(field.properties[0], written);
  for (const edit of held) edit.committed(earlier.get(edit.field.properties[0]) ?? []);
  for (const editor of editors) editor.readAgain();
  return 'written';
}

/** What an editor has written that the model has refused, and that its source still holds. */
function refusedWrites({ edit, reading, modelErrors }: Editor): Write[] {
  const isRefused = edit && (edit.refusedCommit || modelErrors.length);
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
  const refusal = editors[0] && commit(undoing.reverse(), editors[0].binding.scope);
  if (refusal) throw refusal.cause;
  for (const editor of editors) {
    if (!staying.has(editor) || editor.group) editor.discard();
    else editor.update(() => editor.edit?.drop());
    editor.showAgain();
  }
}
