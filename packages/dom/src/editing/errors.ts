// The one model of errors. An editor has those of its value: unreadable text, a rule, a setter, `getErrors` and
// the server. Here they meet the browser's own validity, for fields, groups, forms and summaries alike.

import { editorChain } from './editor-chain.js';
import { type GroupMember, holdingGroupOf } from './group-member.js';

/** What a member's editors say, whether or not it shows yet. */
export function editorErrorsOf({ editors }: Pick<GroupMember, 'editors'>): string[] {
  const messages: string[] = [];
  for (const own of editors) {
    for (const editor of editorChain(own)) {
      const { errors } = editor;
      if (!errors.length) continue;
      messages.push(...errors);
      // The edit was refused inside the control, so the errors of the binding on its host are about an earlier value.
      if (editor.pending) break;
    }
  }
  return messages;
}

export function showsErrors({ isTouched, editors }: GroupMember): boolean {
  return isTouched || editors.some((own) => editorChain(own).some((editor) => editor.showsErrors));
}

/** The messages to show. */
export function errorsOf(member: GroupMember): string[] {
  if (!showsErrors(member)) return [];
  const messages = editorErrorsOf(member);
  const own = !messages.length && member.ownError;
  return own ? [own] : messages;
}

/** Whether it could be submitted now, even if no message shows yet. Tracked. */
export function isValid(member: GroupMember): boolean {
  return member.ownError === undefined && member.editors.flatMap(editorChain).every(({ valid }) => valid);
}

export function blocks(member: GroupMember): boolean {
  return !member.isDisabled && !isValid(member);
}

/** In an edit group, whether an edit differs from its source; elsewhere, whether any was made since the last submit. */
export function isDirty(member: GroupMember): boolean {
  const isHeld = !!holdingGroupOf(member);
  return member.editors
    .flatMap(editorChain)
    .some(({ dirty, edit, group }) => dirty || (!isHeld && !group && !!edit?.edited));
}
