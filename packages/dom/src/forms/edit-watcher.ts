import type { Edits } from '@bindloom/binding-core';
import { isObject } from '@bindloom/binding-core/internal';
import { isCustom, listen } from '../page/nodes.js';
import { hasFocus } from './caret.js';

const Unknown: unique symbol = /* @__PURE__ */ Symbol();

export const editEvents = 'input change blur focusout compositionstart compositionend';

/** Turns a control's events into edits. */
export class EditWatcher {
  readonly #element: Element;
  readonly #edits: Edits;
  readonly #snapshot: () => unknown;
  /** The control's state when it was last written or reported. */
  #seen: unknown;

  constructor(element: Element, edits: Edits, snapshot: () => unknown) {
    this.#element = element;
    this.#edits = edits;
    this.#snapshot = snapshot;
    this.shown();
  }

  /** Starts listening, and gives the way to stop. */
  listen(): () => void {
    return listen(this.#element, editEvents, (event) => this.#handle(event));
  }

  /** The binding wrote the control, so its present state is no edit. */
  shown(): void {
    this.#seen = this.#snapshot();
  }

  /** Another binding may have changed the control. If so, whatever a person does to it next is an edit. */
  disturbed(): void {
    if (!Object.is(this.#snapshot(), this.#seen)) this.#seen = Unknown;
  }

  /** Reports an edit if the control's state is new, as when a radio is unticked by another. */
  check(): boolean {
    const state = this.#snapshot();
    if (Object.is(state, this.#seen)) return false;
    this.#seen = state;
    this.#edits.changed();
    return true;
  }

  #handle(event: Event): void {
    const element = this.#element;
    const edits = this.#edits;
    const { type, target } = event;
    if (type === 'input' || type === 'change') {
      // A native field may look the same after an edit (`-` after `--`), and a custom element may have
      // changed its object in place. A radio has been checked already, along with its rivals.
      const kind = (element as HTMLInputElement).type;
      const certain =
        target === element &&
        (isCustom(element) ? isObject(this.#seen) : type === 'input' && kind !== 'radio');
      const isNew = this.check();
      if (!isNew && certain) edits.changed();
      if (type === 'input') return;
      // Autofill fires only `change`, and no blur will follow.
      const isText = 'select' in element && kind !== 'checkbox' && kind !== 'radio';
      if (isNew && isText && !hasFocus(element)) edits.left();
      else edits.finished();
    } else if (type.startsWith('composition')) {
      edits.composing(type === 'compositionstart');
    } else if (!element.contains(((event as FocusEvent).relatedTarget ?? null) as Node | null)) {
      edits.left();
    }
  }
}
