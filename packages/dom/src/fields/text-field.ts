import { BindingError, type Edits, type TargetType } from '@bindloom/binding-core';
import { describeValue, type EditableTarget, track } from '@bindloom/binding-core/internal';
import { caretAfter, hasFocus } from '../editing/caret.js';
import { restoredAfterReset } from '../editing/one-way.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import { boundBefore, stateOf } from '../page/element-state.js';
import { all, listen } from '../page/nodes.js';
import { DateText, dateTypes } from './dates.js';
import type { ValueKind } from './field-target.js';
import { FieldTarget } from './field-target.js';

const noSelection = { selectionStart: null, selectionEnd: null };

function isNumeric({ type }: HTMLInputElement): boolean {
  return type === 'number' || type === 'range';
}

/** A field's type. Firefox makes `month` and `week` plain text fields, which should hold the same text. */
function typeOf(input: HTMLInputElement): string {
  const { type } = input;
  const written = type === 'text' && input.getAttribute('type');
  return written === 'month' || written === 'week' ? written : type;
}

/** It holds text that the browser cannot read, such as `-` or half a date, and gives '' for it. */
function isUnreadable(input: HTMLInputElement): boolean {
  return input.type !== 'text' && !input.value && !!input.validity?.badInput;
}

/** What a field holds: a number for the numeric kinds (unless it is empty), else text. */
function fieldValue(input: HTMLInputElement): string | number | bigint | null {
  const { value } = input;
  if (!value && input.type === 'number') return null;
  if (!value || !isNumeric(input)) return value;
  return /^-?\d+$/.test(value) && !Number.isSafeInteger(+value) ? BigInt(value) : +value;
}

/** `value` on an `<input>` or a `<textarea>`. The kind is asked each time, since `type` may be bound too. */
class TextField
  extends FieldTarget<HTMLInputElement, string | [string]>
  implements EditableTarget<string | [string]>
{
  readonly #original = boundBefore.has(this.element) ? this.element.defaultValue : this.element.value;
  #dates: DateText | undefined;
  readonly #binding: ElementBinding;

  constructor(binding: ElementBinding) {
    super(binding.anchor as HTMLInputElement);
    this.#binding = binding;
  }

  get type(): TargetType {
    const type = typeOf(this.element);
    return type === 'range' ? 'number' : dateTypes.includes(type) ? 'any' : 'string';
  }

  get localized(): boolean {
    return this.type === 'string' && !/^(number|hidden|color)$/.test(this.element.type);
  }

  get implies(): 'number' | undefined {
    return isNumeric(this.element) ? 'number' : undefined;
  }

  snapshot(): string | null {
    return isUnreadable(this.element) ? null : this.element.value;
  }

  readonly canUndo = true;

  /**
   * A change of `type`, `min` or the like makes the browser normalize the value. If a clone turns the last value into
   * the present one, no person made the change.
   */
  wasNormalized(seen: unknown): boolean {
    const twin = this.element.cloneNode() as HTMLInputElement;
    if (typeof seen !== 'string' || twin.type === 'file') return false;
    twin.value = seen;
    return twin.value === this.snapshot();
  }

  override listen(edits: Edits): () => void {
    const { element } = this;
    const watcher = this.watch(edits);
    // An input mask sends no event, nor does a date field between empty and half filled in. Half is no
    // error until it is left.
    return all(
      listen(element, 'keyup', () => isUnreadable(element) || watcher.poll()),
      watcher.listen(),
    );
  }

  prepare(value: unknown): string | [string] {
    const { element } = this;
    const type = typeOf(element);
    if (dateTypes.includes(type)) this.#dates ??= new DateText();
    const text =
      (dateTypes.includes(type) ? this.#dates?.show(value, type, element.step) : undefined) ??
      String(value ?? '');
    if (type !== 'range') return text;
    // A range clamps its value, so it is written again when its bounds change. Boxed, it always counts as new.
    track(stateOf(element).setting);
    return [text];
  }

  protected show(prepared: string | [string]): void {
    const { element } = this;
    const text = String(prepared);
    const { value } = element;
    if (value === text && !isUnreadable(element)) return;
    const { selectionStart, selectionEnd } = value && hasFocus(element) ? element : noSelection;
    element.value = text;
    if (text && !element.value && (isNumeric(element) || dateTypes.includes(element.type))) {
      throw new BindingError(
        'conversion-failed',
        `${describeValue(text)} is not a value for a ${element.type} field.`,
      );
    }
    if (selectionEnd == null || selectionStart == null) return;
    element.setSelectionRange(caretAfter(selectionStart, value, text), caretAfter(selectionEnd, value, text));
  }

  reset(): void {
    this.write(this.#original);
  }

  read(): unknown {
    const { element } = this;
    if (isUnreadable(element)) {
      // The browser's own message, in the person's language, is behind any custom one.
      const custom = element.validity.customError ? element.validationMessage : '';
      element.setCustomValidity('');
      const message = element.validationMessage;
      element.setCustomValidity(custom);
      throw new Error(message);
    }
    const type = typeOf(element);
    return this.#dates && dateTypes.includes(type)
      ? this.#dates.read(element, type, this.#binding)
      : element.value;
  }
}

/** Text areas, and every `<input>` but a checkbox or a radio. */
export const textFields: ValueKind = {
  create: (binding) => restoredAfterReset(new TextField(binding), binding),
  read: fieldValue,
};
