// What fields and forms know of each other.
import type { Editor, Trigger } from '@bindloom/binding-core/internal';
import { editors } from '@bindloom/binding-core/internal';
import { ElementBinding } from '../kernel/element-binding.js';

/** An element with editable bindings. */
export interface Field {
  readonly element: Element;
  readonly editors: readonly Editor<ElementBinding>[];
  readonly errors: string[];
  /** Moves to the form that the element belongs to now. */
  rejoin(): void;
}

export interface Form {
  readonly changed: Trigger;
  /** Edits are held until the form is submitted. */
  readonly isGroup: boolean;
  join(field: Field): void;
  leave(field: Field): void;
}

/** The part that makes forms check and save their fields. */
export interface Forms {
  stateOf(form: HTMLFormElement): Form;
  /** Hears the forms in an element's tree, until the returned function is called. */
  hear(element: Element): () => void;
}

export const fields = /* @__PURE__ */ new WeakMap<Element, Field>();

export function editorOf(binding: ElementBinding | undefined): Editor<ElementBinding> | undefined {
  return binding?.editor as Editor<ElementBinding> | undefined;
}

/** The editors of all elements. */
export function elementEditors(): Editor<ElementBinding>[] {
  return ([...editors] as Editor<ElementBinding>[]).filter(
    ({ binding }) => binding instanceof ElementBinding,
  );
}
