// What fields and groups know of each other.
import type { Edit, Editor, Environment } from '@bindloom/binding-core/internal';
import { notLinked } from '@bindloom/binding-core/internal';
import type { ElementBinding } from '../kernel/element-binding.js';
import { builtIn, isForm } from '../page/nodes.js';
import { formOf } from './form-owner.js';

/** Something that counts towards a group: a field, an edit whose row is off the page, or an absent template. */
export interface GroupMember {
  /** The groups that it counts towards, nearest first. */
  readonly groups: readonly Group[];
  readonly editors: readonly Editor<ElementBinding>[];
  /** Messages are listed in this order. */
  readonly order: number;
  /** As in the browser's own validation, the errors of a disabled field do not count. */
  readonly isDisabled: boolean;
  /** An error that no editor knows of, such as a broken constraint. An empty one blocks, with no message. */
  readonly ownError: string | undefined;
  /** Its errors show, even if no editor's do. */
  readonly isTouched: boolean;
  /** Settles when it can be checked. */
  readonly waiting?: Promise<unknown> | undefined;
  /** For one that is not on the page: whether a person would come to it before another. */
  precedes?(other: GroupMember): boolean;
  /**
   * Scrolls to its error and focuses the field. Gives false if it has no error any more, as when a row came back
   * valid.
   */
  focusError(prompts: boolean): boolean;
}

/** A form, or an element with `bind:edit-group`. */
export interface Group {
  readonly element: Element;
  readonly holdsEdits: boolean;
  /** A member has joined or left, or its state may have changed. */
  changed(member: GroupMember): void;
  /** A person has edited one of its fields. */
  edited(): void;
  /**
   * A field now shows another record, or none. A submit that waits for an async rule is called off, since it was
   * meant for the old one.
   */
  recordLeft(): void;
  /** Takes back an edit's error at the next edit of any field. */
  clearErrorOnNextEdit(edit: Edit): void;
  /** Whether a server's message would be about what a field holds, and a person could see it. */
  takesErrors(editor: Editor<ElementBinding>, isDisabled: boolean): boolean;
}

/** The part that makes forms and edit groups check and save their fields. */
export interface Forms {
  groupFor(element: Element): Group;
  /** Hears the forms in an element's tree, until the returned function is called. */
  listenInTreeOf(element: Element): () => void;
}

/** That part, unless a linked build has left it out. */
export function formsIn({ parts }: Environment): Forms | undefined {
  return (parts as { forms?: Forms }).forms;
}

const groups = /* @__PURE__ */ new WeakMap<Element, Group>();
/** How many are no forms. While there are none, a field need not look at its ancestors. */
let otherGroups = 0;

export function findGroup(element: Element): Group | undefined {
  return groups.get(element);
}

export function setGroup(element: Element, group: Group | undefined): void {
  if (!isForm(element)) otherGroups += Number(!!group) - Number(groups.has(element));
  if (group) groups.set(element, group);
  else groups.delete(element);
}

/** The groups that an element counts towards, nearest first. A form counts only if it owns the element. */
export function groupsOf(element: Element, forms?: Forms | false): Group[] {
  const form = formOf(element);
  const owner = form && (forms === false ? groups.get(form) : (forms ?? notLinked('forms')).groupFor(form));
  if (!otherGroups) return owner ? [owner] : [];
  const found: Group[] = [];
  for (let around: Element | null = element; around; around = builtIn(around, 'parentElement')) {
    const group = groups.get(around);
    if (group && (group === owner || !isForm(around))) found.push(group);
  }
  return owner && !found.includes(owner) ? [...found, owner] : found;
}

/** The group that holds a member's edits. */
export function holdingGroupOf({ groups: around }: Pick<GroupMember, 'groups'>): Group | undefined {
  return around.find(({ holdsEdits }) => holdsEdits);
}

let members = 0;

export function nextOrder(): number {
  return ++members;
}

/** For a submit that a form has let through: tells that form of a handler's unfinished work. */
export const submitListeners = /* @__PURE__ */ new WeakMap<Event, (work: PromiseLike<unknown>) => void>();
