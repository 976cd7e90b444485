import {
  type Editor,
  fire,
  hearAssignments,
  isolated,
  notLinked,
  unwrap,
} from '@bindloom/binding-core/internal';
import type { ElementBinding } from '../kernel/element-binding.js';
import type { PageEnvironment } from '../kernel/environment.js';
import { stateOf, touch } from '../page/element-state.js';
import { all, setAttribute } from '../page/nodes.js';
import { chainOf, type ElementEditor, type Field, type Form, fields, formsIn } from './field.js';
import { formOf } from './owner.js';
import { hearWindow } from './restoring.js';
import { breaksConstraint, constraintMessage, isUnrendered } from './validity.js';

type Control = Element &
  Partial<Pick<HTMLInputElement, 'setCustomValidity' | 'minLength' | 'value' | 'validity'>>;
/** The editable bindings of one element, and what they have shown on it. */
export class FieldState implements Field {
  editors: readonly ElementEditor[] = [];
  form: Form | undefined;
  readonly #environment: PageEnvironment;
  readonly #stopHearingPage: () => void;
  #stopHearingScripts: (() => void) | undefined;
  #customMessage = '';
  #markedInvalid = false;

  /** Adds an editor to the field of its element. */
  static add(editor: ElementEditor): FieldState {
    const { anchor, scope } = editor.binding;
    const field =
      (fields.get(anchor) as FieldState | undefined) ??
      new FieldState(anchor, scope.environment as PageEnvironment);
    field.editors = [...field.editors, editor];
    return field;
  }

  private constructor(
    readonly element: Control,
    environment: PageEnvironment,
  ) {
    const window = element.ownerDocument.defaultView;
    this.#environment = environment;
    this.#stopHearingPage = all(formsIn(environment)?.hear(element), window ? hearWindow(window) : undefined);
    fields.set(element, this);
    stateOf(element).sync = this.sync;
  }

  rejoin(): void {
    const owner = formOf(this.editors[0]?.controls[0] ?? this.element);
    const form = owner ? (formsIn(this.#environment) ?? notLinked('forms')).stateOf(owner) : undefined;
    if (form === this.form) return;
    this.form?.leave(this);
    this.form = form;
    form?.join(this);
  }

  remove(editor: Editor): void {
    const { element } = this;
    this.editors = this.editors.filter((other) => other !== editor);
    touch(element);
    if (this.editors.length) return;
    this.form?.leave(this);
    this.#stopHearingPage();
    fields.delete(element);
    stateOf(element).sync = undefined;
  }

  get chain(): Editor<ElementBinding>[] {
    const { editors } = this;
    return editors.length === 1 ? chainOf(editors[0] as ElementEditor) : editors.flatMap(chainOf);
  }

  /** One of the mount's `messages`, or else the English one. */
  #message(name: string, english: string): string {
    return unwrap(this.#environment.options.messages)?.[name] ?? english;
  }

  /** The browser holds only typed text to `minlength`. What a binding has tidied since was typed too. */
  get #lengthError(): string {
    if (!this.editors.some(({ edited }) => edited)) return '';
    const { minLength = 0 } = this.element;
    const value = minLength > 0 && this.element.value;
    const isShort = !!value && value.length < minLength;
    if (!isShort || isUnrendered(this.element) || this.element.validity?.tooShort) return '';
    return this.#message('tooShort', 'Enter at least {1} characters.').replace('{1}', String(minLength));
  }

  /** The messages to show. A field that nobody has touched keeps quiet about what it opened with. */
  get errors(): string[] {
    const { element } = this;
    const messages: string[] = [];
    let isTouched = false;
    for (const own of this.editors) {
      for (const editor of chainOf(own)) {
        messages.push(...editor.errors);
        if (editor.touched) messages.push(...editor.ownerErrors);
        isTouched ||= editor.touched;
        // The edit went no further, so what is said further out is about an earlier one.
        if (editor.errors.length) break;
      }
    }
    if (!isTouched || messages.length || !breaksConstraint(element)) return messages;
    return [constraintMessage(element) || this.#message('invalid', 'This value is not valid.')];
  }

  /** Shows the errors through the platform. What the app itself set there is left alone. */
  readonly sync = (): void => {
    const { element } = this;
    let message = '';
    let isTouched = false;
    for (const editor of this.chain) {
      message ||= editor.errors[0] ?? editor.ownerErrors[0] ?? '';
      isTouched ||= editor.touched;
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
