import { type Binding, type Editor, fire } from '@bindloom/binding-core/internal';
import { stateOf, touch } from '../page/element-state.js';
import { setAttribute } from '../page/nodes.js';
import type { TargetDefinition } from '../target.js';
import { type Field, type FormState, formOf, formState } from './form-state.js';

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
    return [...this.bindings].flatMap(({ editor }) => editor ?? []);
  }

  /** The messages to show. A field that nobody has touched keeps quiet about what it opened with. */
  get errors(): string[] {
    const { editors, element } = this;
    const own = editors.flatMap(({ errors, ownerErrors, touched }) =>
      touched ? [...errors, ...ownerErrors] : errors,
    );
    const native =
      !own.length &&
      editors.some(({ touched }) => touched) &&
      element.willValidate &&
      element.validationMessage;
    return native ? [native] : own;
  }

  /** Shows the errors through the platform. What the app itself set there is left alone. */
  readonly sync = (): void => {
    const { element } = this;
    const [message = ''] = this.editors.flatMap(({ errors, ownerErrors }) => [...errors, ...ownerErrors]);
    if (message !== this.#customMessage) element.setCustomValidity?.(message);
    this.#customMessage = message;
    const invalid = this.errors.length > 0;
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
