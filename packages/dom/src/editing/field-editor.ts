import { Editor, type Opening, writeThrough } from '@bindloom/binding-core/internal';
import type { ElementBinding } from '../kernel/element-binding.js';
import { touch } from '../page/element-state.js';
import { listen } from '../page/nodes.js';
import { EditWatcher, type Watched } from './edit-watcher.js';
import { chainOf, type ElementEditor, isRelayed } from './field.js';
import { FieldState } from './field-state.js';
import { openingOf } from './opening.js';
import { isDisabledControl } from './validity.js';

/** The editor of a binding on an element. Unless it edits the view's own state, that element is a field. */
export class FieldEditor extends Editor<ElementBinding> implements ElementEditor {
  #field: FieldState | undefined;
  /** For the input of a control: the editors inside whose edits come this way, and which show its errors. */
  #inner: Set<FieldEditor> | undefined;

  override start(): this {
    super.start();
    const { anchor, declaration } = this.binding;
    const { event } = declaration.plan;
    if (event) this.atEnd(listen(anchor, event, () => (this.poll ? this.poll() : this.changed())));
    this.atEnd(() => this.#field?.remove(this));
    return this;
  }

  /** Starts to compare a control's state with the one that was last shown. */
  watch(control: Watched): EditWatcher {
    return new EditWatcher(control, this);
  }

  get controls(): Element[] {
    if (!this.#inner) return [this.binding.anchor];
    const inner = [...this.#inner].filter((editor) => !editor.#inner?.size);
    return (inner.length ? inner : [this]).map(({ binding }) => binding.anchor);
  }

  protected override opening(): Opening {
    return openingOf(this.binding);
  }

  protected override stateChanged(): void {
    const { anchor, declaration } = this.binding;
    if (!declaration.definition.viewState) this.#field ??= FieldState.add(this);
    this.#field?.rejoin();
    for (const outer of chainOf(this).slice(1) as FieldEditor[]) {
      outer.#inner ??= new Set();
      if (!outer.#inner.has(this)) this.atEnd(() => outer.#inner?.delete(this));
      outer.#inner.add(this);
      outer.#field?.rejoin();
    }
    touch(anchor);
    for (const inner of this.#inner ?? []) touch(inner.binding.anchor);
  }

  /** What was typed inside is for the record that leaves, though the input is the same. */
  protected override recordLeaves(): void {
    const inner = [...(this.#inner ?? [])].reverse();
    for (const editor of inner) editor.flush();
    for (const editor of inner) editor.discard();
  }

  override get holdsEdits(): boolean {
    this.#field?.rejoin();
    // The edit of an input is held further out, where it meets its source.
    return !!this.#field?.form?.isGroup && !isRelayed(this);
  }

  protected override get isField(): boolean {
    return !!this.#field;
  }

  protected override get isText(): boolean {
    return this.isField && !!(this.binding.target as Partial<Watched>).canUndo;
  }

  override get showsErrors(): boolean {
    // Many forms disable their fields while the request is under way, which is when the server's errors come.
    const wasSent = this.#field?.form?.sent?.has(this);
    return (
      !!this.#field &&
      !this.#field.form?.isOutdated(this) &&
      this.controls.some(
        (control) => (wasSent || !isDisabledControl(control)) && !control.matches('input[type=hidden]'),
      )
    );
  }
}

/** The part that gives bindings on elements their way back. */
export const editing = { start: (binding: ElementBinding) => new FieldEditor(binding).start(), writeThrough };
