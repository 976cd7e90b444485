import { type Edit, type Editor, isolated, WeakList } from '@bindloom/binding-core/internal';
import { editorChain } from '../editing/editor-chain.js';
import { blocks, errorsOf, isDirty } from '../editing/errors.js';
import { Field } from '../editing/field.js';
import { elementsOf } from '../editing/form-owner.js';
import { type Group, type GroupMember, nextOrder } from '../editing/group-member.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import { Tally } from './tally.js';
import { currentField, followPageSoon } from './tree-watcher.js';

const counted: readonly string[] = [];

/** What a member's messages are about. The radios or checkboxes of one group each carry the group's. */
function subjectOf(member: GroupMember): unknown {
  const [editor] = member.editors;
  const formControl = (member as Partial<Field>).element as HTMLInputElement | undefined;
  return (
    (editor
      ? editorChain(editor).at(-1)?.properties[0]
      : formControl?.type === 'radio' && formControl.name) || member
  );
}

/** Fields in the order that they joined, with those that are off the page where their rows would be. */
function inOrder(members: readonly GroupMember[]): GroupMember[] {
  const offscreen = members.filter(({ precedes }) => precedes).sort((a, b) => (a.precedes?.(b) ? 1 : -1));
  const ordered: GroupMember[] = [];
  for (const member of members.filter(({ precedes }) => !precedes).sort((a, b) => a.order - b.order)) {
    while (offscreen.at(-1)?.precedes?.(member)) ordered.push(offscreen.pop() as GroupMember);
    ordered.push(member);
  }
  return ordered.concat(offscreen.reverse());
}

function listOnce(messagesByMember: ReadonlyMap<GroupMember, readonly string[]>): string[] {
  const listed = new Map<unknown, Set<string>>();
  return inOrder([...messagesByMember.keys()]).flatMap((member) => {
    const messages = messagesByMember.get(member) as readonly string[];
    const subject = subjectOf(member);
    const known = listed.get(subject) ?? new Set();
    listed.set(subject, known);
    return known.size < known.add(String(messages)).size ? messages : [];
  });
}

/** The fields in an element, and their state as a whole. That is kept up as they change. */
export class EditGroup implements Group {
  /** Its `edit-group` binding. */
  binding: ElementBinding | undefined;
  /** The commit that waits for a rule or a template. */
  deferred: object | undefined;
  /** Its members that have a binding. Other fields are found in the page. */
  protected readonly bound = new Set<GroupMember>();
  #holdsEdits = false;
  /** Why its last commit could not be carried out, until the next edit. */
  #failure: string | undefined;
  #editsWithGroupError: WeakList<Edit> | undefined;
  readonly #tallies: { valid?: Tally<boolean>; dirty?: Tally<boolean>; errors?: Tally<readonly string[]> } =
    {};

  constructor(readonly element: Element) {}

  get holdsEdits(): boolean {
    return this.#holdsEdits;
  }

  set holdsEdits(holds: boolean) {
    if (holds === this.#holdsEdits) return;
    this.#holdsEdits = holds;
    // Outside an edit group `dirty` means "edited", and inside one "differs from the source", so each member is
    // measured again.
    for (const member of [...this.bound]) for (const group of member.groups) group.changed(member);
  }

  get valid(): boolean {
    this.#tallies.valid ??= new Tally(
      this,
      (member) => (blocks(member) ? counted : undefined),
      ({ size }) => !size,
    );
    return this.#tallies.valid.read();
  }

  get dirty(): boolean {
    this.#tallies.dirty ??= new Tally(
      this,
      (member) => (isDirty(member) ? counted : undefined),
      ({ size }) => size > 0,
    );
    return this.#tallies.dirty.read();
  }

  /** One frozen array for as long as the messages last. */
  get errors(): readonly string[] {
    this.#tallies.errors ??= new Tally(
      this,
      (member) => {
        const messages = errorsOf(member);
        return messages.length && !member.isDisabled ? messages : undefined;
      },
      (messagesByMember) => Object.freeze(listOnce(messagesByMember).concat(this.#failure ?? [])),
    );
    return this.#tallies.errors.read();
  }

  /** Goes through the page, so it is for a commit, a cancel and the start of a tally. Fields come in the page's order. */
  members(): GroupMember[] {
    // A script may have moved a field out of the group since it joined.
    for (const member of [...this.bound]) if (member instanceof Field) member.rejoin();
    const found: GroupMember[] = [];
    for (const element of elementsOf(this.element)) {
      const field = currentField(element);
      if (!field?.groups.includes(this)) continue;
      field.order = nextOrder();
      found.push(field);
    }
    return found.concat([...this.bound].filter((member) => !(member instanceof Field)));
  }

  changed(member: GroupMember): void {
    const { bound } = this;
    const { size } = bound;
    if (member.groups.includes(this) && (member.editors.length || !(member instanceof Field)))
      bound.add(member);
    else bound.delete(member);
    if (bound.size !== size) this.membersChanged();
    const { valid, dirty, errors } = this.#tallies;
    valid?.changed(member);
    dirty?.changed(member);
    errors?.changed(member);
  }

  protected membersChanged(): void {
    followPageSoon();
  }

  edited(): void {
    // A submit that waits for an async rule is called off, since the fields now hold other values.
    this.deferred = undefined;
    this.fail(undefined);
    const edits = this.#editsWithGroupError;
    this.#editsWithGroupError = undefined;
    if (edits)
      isolated(() => {
        for (const edit of edits) edit.field.update(() => edit.clearGroupError());
      });
  }

  recordLeft(): void {
    this.deferred = undefined;
  }

  clearErrorOnNextEdit(edit: Edit): void {
    this.#editsWithGroupError ??= new WeakList();
    this.#editsWithGroupError.add(edit);
  }

  fail(message: string | undefined): void {
    if (message === this.#failure) return;
    this.#failure = message;
    this.#tallies.errors?.changed();
  }

  takesErrors(_editor: Editor<ElementBinding>, isDisabled: boolean): boolean {
    return !isDisabled;
  }

  /** Any binding in it, to report through. */
  get reporter(): ElementBinding | undefined {
    for (const { editors } of this.bound) if (editors[0]) return editors[0].binding;
    return this.binding;
  }
}
