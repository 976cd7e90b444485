import { type Binding, type Editor, fire } from '@bindloom/binding-core/internal';
import { stateOf, touch } from '../page/element-state.js';
import { setAttribute } from '../page/nodes.js';
import type { TargetDefinition } from '../target.js';
import { breaksConstraint, type Field, type FormState, formOf, formState } from './form-state.js';

type Control = Element &
  Partial<Pick<HTMLInputElement, 'setCustomValidity' | 'validationMessage' | 'willValidate'>>;
type FieldBinding = Binding & {
  readonly anchor: Element;
  readonly declaration: { readonly definition: TargetDefinition };
};

/** The editable bindings of one element, and what they have shown on it. */
class FieldState implements Field {
  readonly bindings = new Set<Binding>();
  form: FormState | undefined;
  #customMessage = '';
  #markedInvalid = false;

  constructor(readonly element: Control) {}

  get editors(): Editor[] {
    const editors: Editor[] = [];
    for (const { editor } of this.bindings) if (editor) editors.push(editor);
    return editors;
  }

  /** The messages to show. A field that nobody has touched keeps quiet about what it opened with. */
  get errors(): string[] {
    const { element } = this;
    const messages: string[] = [];
    let isTouched = false;
    for (const editor of this.editors) {
      messages.push(...editor.errors);
      if (editor.touched) messages.push(...editor.ownerErrors);
      isTouched ||= editor.touched;
    }
    const native = isTouched && !messages.length && element.willValidate && element.validationMessage;
    return native ? [native] : messages;
  }

  /** Shows the errors through the platform. What the app itself set there is left alone. */
  readonly sync = (): void => {
    const { element } = this;
    let message = '';
    let isTouched = false;
    for (const { editor } of this.bindings) {
      message ||= editor?.errors[0] ?? editor?.ownerErrors[0] ?? '';
      isTouched ||= !!editor?.touched;
    }
    if (message !== this.#customMessage) element.setCustomValidity?.(message);
    this.#customMessage = message;
    const invalid = message ? this.errors.length > 0 : isTouched && breaksConstraint(element);
    if (invalid !== this.#markedInvalid) setAttribute(element, 'aria-invalid', invalid ? 'true' : null);
    this.#markedInvalid = invalid;
    fire(this.form?.changed);
  };
}

const fields = /* @__PURE__ */ new WeakMap<Element, FieldState>();

/** A binding's edit or errors changed. The first call makes it a field of its form. */
export function fieldChanged(binding: FieldBinding): void {
  const element = binding.anchor;
  if (!binding.declaration.definition.viewState) {
    let field = fields.get(element);
    if (!field) {
      field = new FieldState(element);
      fields.set(element, field);
      stateOf(element).sync = field.sync;
    }
    field.bindings.add(binding);
    // Looked for until found: an element may be bound before it is put into its form.
    const form = !field.form && formOf(element);
    if (form) field.form = formState(form).join(field);
  }
  touch(element);
}

export function fieldLeft(binding: FieldBinding): void {
  const element = binding.anchor;
  const field = fields.get(element);
  if (!field?.bindings.delete(binding)) return;
  touch(element);
  if (field.bindings.size) return;
  field.form?.leave(field);
  fields.delete(element);
  stateOf(element).sync = undefined;
}

export function holdsEdits(binding: FieldBinding): boolean {
  const field = fields.get(binding.anchor);
  return !!field?.bindings.has(binding) && !!field.form?.isGroup;
}

export function fieldOf(element: Element): Field | undefined {
  return fields.get(element);
}
