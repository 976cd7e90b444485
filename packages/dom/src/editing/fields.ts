import {
  type Binding,
  type Editor,
  editors,
  fire,
  hearAssignments,
  isolated,
  unwrap,
} from '@bindloom/binding-core/internal';
import { stateOf, touch } from '../page/element-state.js';
import { setAttribute } from '../page/nodes.js';
import { type TargetDefinition } from '../kernel/target.js';
import { type Field, type FormState, formState } from './form-state.js';
import { formOf } from './owner.js';
import { hearing } from './page-events.js';
import { breaksConstraint, constraintMessage, isDisabledControl, isUnrendered } from './validity.js';

type Control = Element &
  Partial<Pick<HTMLInputElement, 'setCustomValidity' | 'minLength' | 'value' | 'validity'>>;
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

  #stopHearingScripts: (() => void) | undefined;
  readonly #stopHearingPage: () => void;

  constructor(readonly element: Control) {
    this.#stopHearingPage = hearPage(element);
  }

  /** Moves to the form that the element belongs to now. */
  rejoin(): void {
    const owner = formOf(this.element);
    const form = owner ? formState(owner) : undefined;
    if (form === this.form) return;
    this.form?.leave(this);
    this.form = form?.join(this);
  }

  dispose(): void {
    this.form?.leave(this);
    this.#stopHearingPage();
  }

  /** One of the mount's `messages`, or else the English one. */
  #message(name: string, english: string): string {
    const [binding] = this.bindings;
    return unwrap(binding?.scope.environment.options.messages)?.[name] ?? english;
  }

  /** The browser holds only typed text to `minlength`. What a binding has tidied since was typed too. */
  get #lengthError(): string {
    const { minLength = 0, value } = this.element;
    const isShort = !!value && value.length < minLength && this.editors.some(({ edited }) => edited);
    if (!isShort || isUnrendered(this.element) || this.element.validity?.tooShort) return '';
    return this.#message('tooShort', 'Enter at least {1} characters.').replace('{1}', String(minLength));
  }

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
    if (!isTouched || messages.length || !breaksConstraint(element)) return messages;
    return [constraintMessage(element) || this.#message('invalid', 'This value is not valid.')];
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
    this.#setCustomMessage(message || this.#lengthError);
    const invalid = message ? this.errors.length > 0 : isTouched && breaksConstraint(element);
    if (invalid !== this.#markedInvalid) setAttribute(element, 'aria-invalid', invalid ? 'true' : null);
    this.#markedInvalid = invalid;
    fire(this.form?.changed);
  };

  #setCustomMessage(message: string): void {
    const { element } = this;
    if (message === this.#customMessage || isUnrendered(element)) return;
    element.setCustomValidity?.(message);
    this.#customMessage = message;
    this.#stopHearingScripts?.();
    this.#stopHearingScripts = message ? hearAssignments(element, 'value', () => this.#doubt()) : undefined;
  }

  /** A script has replaced a bad value. With the old message, the browser would refuse a submit unheard. */
  #doubt(): void {
    this.#setCustomMessage('');
    queueMicrotask(() =>
      isolated(() => {
        for (const editor of this.editors) editor.poll?.();
        touch(this.element);
      }),
    );
  }
}

const fields = /* @__PURE__ */ new WeakMap<Element, FieldState>();

const hearPage = /* @__PURE__ */ hearing({
  rejoin() {
    for (const { binding } of editors) fields.get(binding.anchor as Element)?.rejoin();
  },
  edited(form, event) {
    formState(form).edited(event);
    fire(formState(form).changed);
  },
});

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
    field.rejoin();
  }
  touch(element);
}

export function fieldLeft(binding: FieldBinding): void {
  const element = binding.anchor;
  const field = fields.get(element);
  if (!field?.bindings.delete(binding)) return;
  touch(element);
  if (field.bindings.size) return;
  field.dispose();
  fields.delete(element);
  stateOf(element).sync = undefined;
}

export function holdsEdits(binding: FieldBinding): boolean {
  const field = fields.get(binding.anchor);
  field?.rejoin();
  return !!field?.bindings.has(binding) && !!field.form?.isGroup;
}

export function showsErrors({ anchor, declaration }: FieldBinding): boolean {
  return (
    !declaration.definition.viewState && !isDisabledControl(anchor) && !anchor.matches('input[type=hidden]')
  );
}

export function fieldOf(element: Element): Field | undefined {
  return fields.get(element);
}
