import {
  DEV,
  devHooks,
  Editor,
  type EditState,
  type FirstValue,
  type Handover,
  isolated,
  writeThrough,
} from '@bindloom/binding-core/internal';
import type { ElementBinding } from '../kernel/element-binding.js';
import type { PageScope } from '../kernel/environment.js';
import { NamingScope } from '../kernel/scopes.js';
import { elementChanged } from '../page/element-state.js';
import { all, listen } from '../page/nodes.js';
import { hasFocus } from './caret.js';
import { EditWatcher, type Watched } from './edit-watcher.js';
import { editorChain, editsControlInput } from './editor-chain.js';
import { type Field, fieldFor, fields } from './field.js';
import { firstValueOf } from './first-value.js';
import { formsIn, type Group, type GroupMember, holdingGroupOf } from './group-member.js';
import { listenForPageRestore } from './page-restore.js';

/** What becomes of an edit whose field leaves: it `stays` with its item, or its field was `closed`, or its record is `gone`. */
export type LeaveOutcome = 'stays' | 'closed' | 'gone';

/** The part that keeps an edit while its row is off the page. */
export interface Offscreen {
  /** Notes the rows around a field, which may have other items by the time that it leaves. */
  routeOf(scope: PageScope): unknown;
  /** A field leaves. If its item stays, so does its edit. */
  keep(editor: FieldEditor, route: unknown): LeaveOutcome;
  /** Gives an edit that was kept for a field. */
  restore(editor: FieldEditor, isFirst: boolean): Handover | undefined;
}

/** The hosts of lists and controls that have shown a field. */
const hostsOfFields = /* @__PURE__ */ new WeakSet<Element>();

function isSelection({ declaration }: ElementBinding): boolean {
  return /^selected(items?|index)$/.test(declaration.key);
}

/**
 * Notes the lists around a field. In a list whose rows have fields, the selection says which row is being edited, so
 * an edit group does not hold it.
 */
function markHosts({ scope }: ElementBinding): void {
  for (let around: PageScope | undefined = scope; around; around = around.owner) {
    const host = around instanceof NamingScope && around.host;
    if (!host) continue;
    if (hostsOfFields.has(host)) return;
    hostsOfFields.add(host);
    for (const editor of fields.get(host)?.editors ?? [])
      if (editor.edit?.state.name === 'held' && isSelection(editor.binding)) editor.save();
  }
}

/** The editor of a binding on an element. Unless it edits the view's own state, that element is a field. */
export class FieldEditor extends Editor<ElementBinding> {
  #field: Field | undefined;
  /** For the input of a control: the editors inside whose edits come this way, and which show its errors. */
  #inner: Set<FieldEditor> | undefined;
  #route: unknown;

  override start(): this {
    const { anchor, declaration, scope } = this.binding;
    if (!declaration.definition.viewState) {
      const field = fieldFor(anchor);
      const window = anchor.ownerDocument.defaultView;
      this.#field = field;
      this.addCleanup(formsIn(scope.environment)?.listenInTreeOf(anchor));
      this.addCleanup(window ? listenForPageRestore(window) : undefined);
      field.add(this);
      if (!isSelection(this.binding) && !anchor.hasAttribute('form')) markHosts(this.binding);
    }
    super.start();
    const { event } = declaration.plan;
    if (event) this.addCleanup(listen(anchor, event, () => (this.poll ? this.poll() : this.changed())));
    return this;
  }

  /** Starts to compare a field's state with the one that was last shown. */
  watch(formControl: Watched): EditWatcher {
    return EditWatcher.of(formControl, this);
  }

  /** Innermost first. */
  get innerEditors(): FieldEditor[] {
    return [...(this.#inner ?? [])].sort((a, b) => (a.#inner?.size ?? 0) - (b.#inner?.size ?? 0));
  }

  /** Where a person makes its edits: its own field or, for the input of a control, the fields inside. */
  get members(): GroupMember[] {
    const editors = this.#inner?.size ? this.innerEditors.filter((inner) => !inner.#inner?.size) : [this];
    return editors.flatMap((editor) => editor.#field ?? []);
  }

  get groups(): readonly Group[] {
    return (this.#inner?.size ? this.members[0] : this.#field)?.groups ?? [];
  }

  override get group(): Group | undefined {
    const { binding } = this;
    const holder = holdingGroupOf(this);
    if (!holder || binding.declaration.plan.mode === 'OneWayToSource') return undefined;
    // A field inside a control writes the control's input at once. The group holds the edit at the binding on the
    // host.
    return editsControlInput(this) || (hostsOfFields.has(binding.anchor) && isSelection(binding))
      ? undefined
      : holder;
  }

  protected override get fieldKind(): 'text' | 'field' | undefined {
    return this.#field && ((this.binding.target as Partial<Watched>).canUndo ? 'text' : 'field');
  }

  override get takesErrors(): boolean {
    return this.members.some(
      (member) =>
        !(member as Partial<Field>).element?.matches('input[type=hidden]') &&
        (member.groups.length
          ? member.groups.at(-1)?.takesErrors(this, member.isDisabled)
          : !member.isDisabled),
    );
  }

  protected override firstValue(): FirstValue {
    return firstValueOf(this.binding);
  }

  get #offscreen(): Offscreen | undefined {
    return (this.binding.scope.environment.parts as { offscreen?: Offscreen }).offscreen;
  }

  protected override inherit(isFirst: boolean): Handover | undefined {
    const handover = this.#offscreen?.restore(this, isFirst);
    if (handover) holdingGroupOf(this)?.clearErrorOnNextEdit(handover.edit);
    return handover;
  }

  override changed(): void {
    isolated(() => {
      // With `form="id"`, the form may have been added to the page after this field was bound.
      this.#field?.rejoin();
      for (const group of this.groups) group.edited();
      super.changed();
    });
  }

  override takeUpdate(value: unknown): boolean {
    const mayWrite = super.takeUpdate(value);
    this.#route = undefined;
    this.#noteRoute();
    return mayWrite;
  }

  #noteRoute(): void {
    if (this.#hasEdit) this.#route ??= this.#offscreen?.routeOf(this.binding.scope);
  }

  get #hasEdit(): boolean {
    return !!this.edit || (!!this.#inner && [...this.#inner].some(({ edit }) => edit));
  }

  protected override stateChanged(): void {
    this.#noteRoute();
    if (editsControlInput(this))
      for (const outer of editorChain(this).slice(1) as FieldEditor[]) outer.#addInner(this);
    if (this.#field) elementChanged(this.binding.anchor);
    for (const inner of this.#inner ?? []) elementChanged(inner.binding.anchor);
  }

  #addInner(inner: FieldEditor): void {
    // A model's field tells of an edit only in the next round, which is too late for a commit or a row that leaves.
    if (inner.edit) this.poll?.();
    this.#inner ??= new Set();
    this.#noteRoute();
    if (this.#inner.has(inner)) return;
    this.#inner.add(inner);
    const countInner = (): void => {
      (this.#field as Field).isHost = !!this.#inner?.size;
      elementChanged(this.binding.anchor);
    };
    inner.addCleanup(all(() => this.#inner?.delete(inner), countInner));
    countInner();
    this.#noteRoute();
    // If the host's edit came back with its row, the field inside may have refused text to take back too.
    if (this.edit) inner.showAgain();
  }

  override notified(): void {
    if (this.members.some((member) => 'element' in member && hasFocus(member.element as Element))) return;
    for (const inner of this.innerEditors) inner.notified();
    super.notified();
  }

  protected override leaveRecord(): EditState | undefined {
    const { binding, innerEditors } = this;
    // The binding on the host ends last. It must keep the edit now, while the fields inside can still be asked.
    const outer = editorChain(this).at(-1) as FieldEditor;
    if (outer !== this && outer.binding.scope.disposed) outer.leaveRecord();
    // Text that waits inside the control belongs to the record that is leaving, so it is saved before the input gets
    // the next record's value.
    for (const inner of innerEditors) inner.flush();
    const outcome = this.#hasEdit
      ? (this.#offscreen?.keep(this, this.#route) ?? (binding.disposed ? 'closed' : 'gone'))
      : 'stays';
    if (outcome !== 'stays') for (const group of this.groups) group.recordLeft();
    const lost = super.leaveRecord();
    for (const inner of innerEditors) inner.discard();
    this.#route = undefined;
    // Refused text goes unreported, as a native field that is removed does not count.
    if (DEV && lost && lost.name !== 'refused' && outcome === 'closed')
      devHooks.editDropped?.(this, 'closed');
    return lost;
  }

  override end(removed: boolean): void {
    if (!removed && this.edit) for (const group of this.groups) group.recordLeft();
    try {
      super.end(removed);
    } finally {
      this.#field?.remove(this);
    }
  }
}

/** A target may bring its own editor, as one does that stands in for a field. */
export interface HasEditor {
  createEditor(binding: ElementBinding): FieldEditor;
}

/** The part that gives bindings on elements their way back. */
export const editing = {
  start: (binding: ElementBinding) =>
    (binding.target as Partial<HasEditor>).createEditor?.(binding) ?? new FieldEditor(binding).start(),
  writeThrough,
};
