import type { Edits } from '@bindloom/binding-core';
import { isObject } from '@bindloom/binding-core/internal';
import { isCustom, listen } from '../page/nodes.js';

/** Turns a control's events into edits. */
export class EditWatcher {
  readonly stop: () => void;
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
    this.stop = listen(element, 'input change blur focusout compositionstart compositionend', (event) =>
      this.#handle(event),
    );
  }

  /** The binding wrote the control, so its present state is no edit. */
  shown(): void {
    this.#seen = this.#snapshot();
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
      // The state of a native field may look the same after an edit (`-` reads as ''), and a custom
      // element may have changed its object in place.
      const certain = target === element && (isCustom(element) ? isObject(this.#seen) : type === 'input');
      const isNew = this.check();
      if (!isNew && certain) edits.changed();
      if (type === 'input') return;
      // Autofill fires only `change`, and no blur will follow.
      if (
        isNew &&
        !element.matches(':focus-within') &&
        'select' in element &&
        !/^(checkbox|radio)$/.test((element as HTMLInputElement).type)
      )
        edits.left();
      else edits.finished();
    } else if (type.startsWith('composition')) {
      edits.composing(type === 'compositionstart');
    } else if (!element.contains((event as FocusEvent).relatedTarget as Node | null)) {
      edits.left();
    }
  }
}
