// Committing and cancelling the edits of a group. A form's submit is such a commit.
import {
  acceptEdit,
  cancelEdits,
  type Editor,
  faultOf,
  flushEdits,
  invalidMessage,
  isolated,
  pollFields,
  rethrowing,
  validateEditor,
  writeHeldEdits,
} from '@bindloom/binding-core/internal';
import { editorChain } from '../editing/editor-chain.js';
import { blocks, isDirty } from '../editing/errors.js';
import { Field } from '../editing/field.js';
import type { FieldEditor } from '../editing/field-editor.js';
import type { GroupMember } from '../editing/group-member.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import { elementChanged } from '../page/element-state.js';
import { classOf, finishResets, isForm } from '../page/nodes.js';
import type { EditGroup } from './edit-group.js';

/** Runs one untracked batch in which editors throw, instead of reporting. A commit must fail if any of them does. */
function inStrictBatch<T>(run: () => T): T {
  return isolated(() => rethrowing(run));
}

export function editorsOf(members: readonly GroupMember[]): Editor<ElementBinding>[] {
  return [...new Set(members.flatMap(({ editors }) => editors.flatMap(editorChain)))];
}

function enabled(members: readonly GroupMember[]): GroupMember[] {
  return members.filter(({ isDisabled }) => !isDisabled);
}

/** Shows or hides the errors of the fields that have no editor to do so. */
function touchUnbound(members: readonly GroupMember[], isTouched: boolean): void {
  for (const member of members) {
    if (!(member instanceof Field) || member.editors.length) continue;
    member.isTouched = isTouched;
    elementChanged(member.element);
  }
}

/** Brings the sources up to date with what the fields show. */
export function flushFields(): void {
  finishResets();
  inStrictBatch(pollFields);
  inStrictBatch(flushEdits);
}

/** Checks every member, and shows its errors. */
export function validateGroup(group: EditGroup): GroupMember[] {
  return inStrictBatch(() => {
    const members = group.members();
    for (const editor of editorsOf(enabled(members))) validateEditor(editor);
    touchUnbound(members, true);
    return members;
  });
}

/** The first member, in the page's order, that keeps a group from being committed. */
export function firstBlocker(members: readonly GroupMember[]): GroupMember | undefined {
  const onPage = members.find((member) => member instanceof Field && blocks(member));
  return members
    .filter((member) => !(member instanceof Field) && blocks(member))
    .reduce((first, member) => (!first || member.precedes?.(first) ? member : first), onPage);
}

/** The elements that hear of a commit or a cancel: the inner groups that have edits, and last the group's own. */
function eventTargets(group: EditGroup, members: readonly GroupMember[]): Element[] {
  const inner = members.filter(isDirty).flatMap(({ groups }) => groups.slice(0, groups.indexOf(group)));
  return [...new Set(inner), group].map(({ element }) => element);
}

function dispatchAll(elements: readonly Element[], type: string): void {
  for (const element of elements) {
    // On a form, a field may have that name.
    const { dispatchEvent } = typeof element.dispatchEvent === 'function' ? element : classOf(element);
    dispatchEvent.call(element, new Event(type));
  }
}

/**
 * Shows the errors that `getErrors` or a setter gave after the write. Editing any field clears them, since either of
 * two dates may be the wrong one.
 */
function showCommitErrors(group: EditGroup, members: readonly GroupMember[], isWritten: boolean): void {
  for (const editor of editorsOf(enabled(members))) {
    validateEditor(editor);
    if (editor.valid || !editor.edit) continue;
    if (isWritten) editor.edit.unacceptedCommit = 'invalid';
    group.clearErrorOnNextEdit(editor.edit);
  }
}

/**
 * Writes the held edits of members that have passed their checks. Gives false if a setter or `getErrors` then refused
 * them.
 */
function write(group: EditGroup, members: readonly GroupMember[]): boolean {
  const editors = editorsOf(members);
  const elements = eventTargets(group, members);
  const accept = (accepted: readonly GroupMember[]): void => {
    inStrictBatch(() => {
      for (const editor of editorsOf(accepted)) acceptEdit(editor);
      touchUnbound(accepted, false);
    });
    dispatchAll(elements, 'edit-committed');
  };
  const isOwnForm = isForm(group.element);
  // One batch, so that a row's own group hears of its commit before that sorts or filters the row away.
  const outcome = isolated(() => {
    const written = inStrictBatch(() => writeHeldEdits(editors));
    const passes =
      written !== 'refused' &&
      (written === 'nothing' || editorsOf(enabled(members)).every(({ valid }) => valid));
    if (!passes) inStrictBatch(() => showCommitErrors(group, members, written === 'written'));
    else if (!isOwnForm) accept(members);
    return passes && written;
  });
  if (!outcome || !isOwnForm) return !!outcome;
  // The write may have changed the form: an `if` may have added a required field, or a `max` may have moved. The
  // browser submits what is there now, so that is checked too.
  const now = outcome === 'written' ? inStrictBatch(() => group.members()) : members;
  const passes = !now.some(blocks);
  if (passes) accept(now);
  else inStrictBatch(() => showCommitErrors(group, now, true));
  return passes;
}

/** Leads a person to the first error among some members. Gives false if there is none after all. */
function focusFirstError(find: () => GroupMember[], prompts: boolean): boolean {
  for (let left = inStrictBatch(find).length; left > 0; left--) {
    const first = inStrictBatch(() => {
      // Within a batch, a write may be about to move a row off the page.
      for (const { binding } of editorsOf(find())) binding.scope.settle();
      return firstBlocker(find());
    });
    if (!first) break;
    if (first.focusError(prompts)) return true;
  }
  return false;
}

function tryCommit(group: EditGroup, prompts: boolean, retry: () => void): boolean {
  flushFields();
  let members = validateGroup(group);
  const waits = [...members, ...editorsOf(members)].flatMap(({ waiting }) => waiting ?? []);
  if (waits.length) {
    group.deferred = waits;
    // In a later task, because a form ignores a submit while it is still firing this one.
    Promise.all(waits).then(() => setTimeout(() => group.deferred === waits && retry()));
    return false;
  }
  if (members.some(blocks)) {
    if (focusFirstError(() => group.members(), prompts)) return false;
    // An error that was kept for a row did not hold when the row came back.
    members = validateGroup(group);
  }
  const edits = editorsOf(members).flatMap(({ edit }) => edit ?? []);
  if (write(group, members)) return true;
  // The write may have sorted a row's own group off the page, so its edits are asked where they are now.
  const holders = (): GroupMember[] =>
    edits.flatMap(({ field }) => (field.binding.disposed ? [] : (field as FieldEditor).members));
  focusFirstError(
    () => (isForm(group.element) ? group.members() : [...new Set([...group.members(), ...holders()])]),
    prompts,
  );
  return false;
}

/** Runs a part of a commit, and gives false if it throws. What threw is reported, and the group has an error. */
export function failingClosed(group: EditGroup, run: () => boolean): boolean {
  try {
    isolated(() => group.fail(undefined));
    return run();
  } catch (error) {
    const { reporter } = group;
    if (!reporter) throw error;
    reporter.report(
      faultOf(error, 'source-threw', 'Nothing is submitted, because checking or writing the fields threw'),
    );
    const locale = reporter.scope.environment.locale(reporter.anchor);
    reporter.act(() =>
      group.fail(invalidMessage(locale, 'This could not be saved, because of a fault in the page.')),
    );
    return false;
  }
}

/**
 * Checks a group, and writes all that it holds or nothing. `prompts` shows the browser's own message for the first
 * error. If a rule or a template must be waited for, it gives false, and calls `retry` unless the fields change first.
 */
export function commitGroup(group: EditGroup, prompts: boolean, retry: () => void): boolean {
  group.deferred = undefined;
  return failingClosed(group, () => tryCommit(group, prompts, retry));
}

/** Drops the edits of some members, and takes back what the model has refused. The caller is in a batch. */
export function cancelMembers(group: EditGroup, members: readonly GroupMember[]): void {
  group.edited();
  cancelEdits(editorsOf(members));
  touchUnbound(members, false);
}

export function cancelGroup(group: EditGroup): void {
  isolated(() => {
    const members = group.members();
    const elements = eventTargets(group, members);
    cancelMembers(group, members);
    dispatchAll(elements, 'edit-cancelled');
  });
}
