import {
  type Editor,
  isolated,
  none,
  onAssignment,
  sameItems,
  unwrap,
} from '@bindloom/binding-core/internal';
import { type ElementBinding, findBinding } from '../kernel/element-binding.js';
import { elementChanged, setField } from '../page/element-state.js';
import { focusTarget, innerInput, isKitField, isUnrendered, validityOf } from '../page/kits.js';
import { isCustom, setAttribute } from '../page/nodes.js';
import { hasFocus } from './caret.js';
import { describeAgain, isDescribed } from './described-by.js';
import { editsControlInput } from './editor-chain.js';
import { editorErrorsOf, errorsOf, isValid, showsErrors } from './errors.js';
import { isFormField } from './form-owner.js';
import { formsIn, type Group, type GroupMember, groupsOf, nextOrder } from './group-member.js';
import { promptBeside } from './prompt.js';
import { breaksConstraint, constraintMessage, isDisabledField, setCustomMessage } from './validity.js';

type FieldElement = HTMLElement &
  Partial<
    Pick<HTMLInputElement, 'setCustomValidity' | 'reportValidity' | 'minLength' | 'value' | 'validity'>
  >;

export const fields = /* @__PURE__ */ new WeakMap<Element, Field>();

export function fieldFor(element: Element): Field {
  return fields.get(element) ?? new Field(element as FieldElement);
}

/** A field, or any element with editable bindings. It shows their errors through the platform. */
export class Field implements GroupMember {
  editors: readonly Editor<ElementBinding>[] = none;
  groups: readonly Group[] = none;
  order = nextOrder();
  /** Set only on a field that has no editor to remember it. */
  isTouched = false;
  /** The host of a control whose inputs are edited inside it. The fields there count in its place. */
  isHost = false;
  /** The message that was given to `setCustomValidity`, and the way to stop hearing scripts meanwhile. */
  #custom: readonly [message: string, stop: () => void] | undefined;
  /** The element that has been given `aria-invalid`, and what it had before. */
  #marked: readonly [element: Element, before: string | null] | undefined;

  constructor(readonly element: FieldElement) {
    fields.set(element, this);
    setField(element, this);
  }

  add(editor: Editor<ElementBinding>): void {
    this.editors = this.editors.concat(editor);
    this.isTouched = false;
    this.rejoin();
  }

  remove(editor: Editor<ElementBinding>): void {
    this.editors = this.editors.filter((other) => other !== editor);
    // An element that stays on the page goes on counting, as a field with no binding.
    if (!this.editors.length && (editor.binding.scope.disposed || !isFormField(this.element))) this.#join([]);
    elementChanged(this.element);
  }

  /** Moves to the groups that the element is in now. */
  rejoin(): void {
    const { element, editors } = this;
    const environment = editors[0]?.binding.scope.environment;
    this.#join(
      environment || isFormField(element) ? groupsOf(element, !!environment && formsIn(environment)) : [],
    );
  }

  #join(groups: readonly Group[]): void {
    const before = this.groups;
    if (sameItems(before, groups)) return;
    this.groups = groups;
    for (const group of before) group.changed(this);
    for (const group of groups) group.changed(this);
  }

  get isDisabled(): boolean {
    return this.isHost || isDisabledField(this.element);
  }

  get ownError(): string | undefined {
    if (!breaksConstraint(this.element)) return undefined;
    return constraintMessage(this.element) || this.#message('invalid', 'This value is not valid.');
  }

  focusError(prompts: boolean): boolean {
    const { element } = this;
    if (isValid(this)) return false;
    if (!hasFocus(element)) element.focus();
    if (!hasFocus(element)) focusTarget(element).focus();
    if (!prompts) return true;
    const formControl = this.#custom
      ? this.#validated
      : element.reportValidity
        ? element
        : innerInput(element);
    // A kit's select may have no native field, and then nothing else would say what is wrong.
    if (formControl?.reportValidity?.() !== false && isKitField(element) && !isDescribed(element))
      promptBeside(element, errorsOf(this)[0] ?? '');
    return true;
  }

  /** What takes a custom validity. Where a kit's field does not, the native one inside it does. */
  get #validated(): FieldElement | undefined {
    const { element } = this;
    return element.setCustomValidity || !isCustom(element) || this.isHost ? element : innerInput(element);
  }

  /** Sets `aria-invalid`, unless the author has bound that attribute. */
  #markInvalid(invalid: boolean): void {
    const { element } = this;
    const [marked, before = null] = this.#marked ?? [];
    if (!invalid && !marked) return;
    const isAuthors = findBinding(element, 'ariainvalid') ?? findBinding(element, 'attr.aria-invalid');
    const target = invalid && !isAuthors ? focusTarget(element) : undefined;
    if (marked && marked !== target)
      setAttribute(marked, 'aria-invalid', before === 'true' && marked !== element ? null : before);
    if (marked !== target) this.#marked = target && [target, target.getAttribute('aria-invalid')];
    if (target) setAttribute(target, 'aria-invalid', 'true');
    if (isCustom(element)) describeAgain(element);
  }

  /** One of the mount's `messages`, or else the English one. */
  #message(name: string, english: string): string {
    return unwrap(this.editors[0]?.binding.scope.environment.options.messages)?.[name] ?? english;
  }

  /**
   * The browser checks `minlength` only on text that a person typed last. After a binding has rewritten it, as `trim`
   * does, the check is made here.
   */
  get #lengthError(): string {
    if (!this.editors.some(({ edit }) => edit?.edited)) return '';
    const { minLength = 0 } = this.element;
    const value = minLength > 0 && this.element.value;
    const isShort = !!value && value.length < minLength;
    if (!isShort || isUnrendered(this.element) || validityOf(this.element)?.tooShort) return '';
    return this.#message('tooShort', 'Enter at least {1} characters.').replace('{1}', String(minLength));
  }

  /** What the app itself has set through the platform is left alone. */
  show(): void {
    if (!this.#hasNothingToShow) this.#showErrors();
    for (const group of this.groups) group.changed(this);
  }

  /**
   * The fast path of a mount: a field with no edit, no error, no earlier message and no control around it has nothing
   * to show or to clear.
   */
  get #hasNothingToShow(): boolean {
    const editor = this.editors[0];
    if (this.editors.length !== 1 || !editor || this.#custom || this.#marked || this.isTouched) return false;
    return !editor.edit && !editor.errors.length && !editsControlInput(editor);
  }

  #showErrors(): void {
    const [message] = editorErrorsOf(this);
    this.#setCustomMessage(message ?? this.#lengthError);
    this.#markInvalid(
      this.editors.length > 0 && !this.isHost && showsErrors(this) && !!(message || this.ownError),
    );
  }

  #setCustomMessage(message: string): void {
    const { element } = this;
    const [shown = '', stop] = this.#custom ?? [];
    if (message === shown || isUnrendered(element)) return;
    stop?.();
    this.#custom = message
      ? [message, onAssignment(element, 'value', () => this.valueReplaced())]
      : undefined;
    setCustomMessage(this.#validated ?? element, message);
  }

  /**
   * A script or a reset has replaced a bad value. The old custom validity is cleared, or the browser would block the
   * next submit with no event to tell us.
   */
  valueReplaced(): void {
    if (!this.#custom) return;
    this.#setCustomMessage('');
    queueMicrotask(() =>
      isolated(() => {
        for (const editor of this.editors) editor.poll?.();
        elementChanged(this.element);
      }),
    );
  }
}
