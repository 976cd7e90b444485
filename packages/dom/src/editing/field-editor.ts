import { Editor, type Opening, writeThrough } from '@bindloom/binding-core/internal';
import type { ElementBinding } from '../kernel/element-binding.js';
import { touch } from '../page/element-state.js';
import { listen } from '../page/nodes.js';
import { EditWatcher, type Watched } from './edit-watcher.js';
import { FieldState } from './field-state.js';
import { openingOf } from './opening.js';
import { isDisabledControl } from './validity.js';

/** The editor of a binding on an element. Unless it edits the view's own state, that element is a field. */
export class FieldEditor extends Editor<ElementBinding> {
  #field: FieldState | undefined;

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

  protected override opening(): Opening {
    return openingOf(this.binding);
  }

  protected override stateChanged(): void {
    const { anchor, declaration } = this.binding;
    if (!declaration.definition.viewState) this.#field ??= FieldState.add(this);
    this.#field?.rejoin();
    touch(anchor);
  }

  override get holdsEdits(): boolean {
    this.#field?.rejoin();
    return !!this.#field?.form?.isGroup;
  }

  override get showsErrors(): boolean {
    const { anchor } = this.binding;
    return !!this.#field && !isDisabledControl(anchor) && !anchor.matches('input[type=hidden]');
  }
}

/** The part that gives bindings on elements their way back. */
export const editing = { start: (binding: ElementBinding) => new FieldEditor(binding).start(), writeThrough };
