import { BindingError, type Target, type TargetType } from '@bindloom/binding-core';
import { describeValue, track } from '@bindloom/binding-core/internal';
import { stateOf } from '../page/element-state.js';
import { Control } from './control.js';
import { dateToText, dateTypes, isoToDate, textToDate } from './dates.js';

function isNumeric({ type }: HTMLInputElement): boolean {
  return type === 'number' || type === 'range';
}

/** What a field holds: a number for the numeric kinds (unless it is empty), else text. */
export function fieldValue(input: HTMLInputElement): string | number | bigint {
  const { value } = input;
  if (!value || !isNumeric(input)) return value;
  return /^-?\d+$/.test(value) && !Number.isSafeInteger(+value) ? BigInt(value) : +value;
}

/** `value` on an `<input>` or a `<textarea>`. The kind is asked each time, since `type` may be bound too. */
export class TextField
  extends Control<HTMLInputElement, string | [string]>
  implements Target<string | [string]>
{
  readonly #original = this.element.value;
  /** The last date that the source gave. While there is one, edits give dates too, and not ISO text. */
  #date: Date | undefined;

  get type(): TargetType {
    return dateTypes.includes(this.element.type)
      ? 'any'
      : this.element.type === 'range'
        ? 'number'
        : 'string';
  }

  get localized(): boolean {
    return this.type === 'string' && !/^(number|hidden|color)$/.test(this.element.type);
  }

  get implies(): 'number' | undefined {
    return isNumeric(this.element) ? 'number' : undefined;
  }

  protected snapshot(): string {
    return this.element.value;
  }

  prepare(value: unknown): string | [string] {
    const { element } = this;
    const { type } = element;
    let text = String(value ?? '');
    if (dateTypes.includes(type) && value) {
      this.#date = value instanceof Date ? value : undefined;
      const isOwnForm = type === 'datetime-local' && /T[\d:.]+$/.test(text) && !this.#date;
      const date = this.#date ?? (isOwnForm ? undefined : isoToDate(text));
      if (date) text = dateToText(date, type, element.step === 'any' || Number(element.step) % 60 !== 0);
    }
    if (type !== 'range') return text;
    // A range clamps its value, so it is written again when its bounds change. Boxed, it always counts as new.
    track(stateOf(element).setting);
    return [text];
  }

  protected show(prepared: string | [string]): void {
    const { element } = this;
    const text = String(prepared);
    const { value, selectionStart, selectionEnd } = element;
    if (value === text && !element.validity?.badInput) return;
    element.value = text;
    if (text && !element.value && (isNumeric(element) || dateTypes.includes(element.type))) {
      throw new BindingError(
        'conversion-failed',
        `${describeValue(text)} is not a value for a ${element.type} field.`,
      );
    }
    // Setting a value sends the caret to the end. It stays as far from the end as it was, which is right
    // when the source changed case or added a separator, unless the text before it is untouched.
    if (selectionEnd === null || selectionStart === null || !element.matches(':focus')) return;
    const place = (at: number): number =>
      at < value.length && text.startsWith(value.slice(0, at))
        ? at
        : Math.max(0, at + text.length - value.length);
    element.setSelectionRange(place(selectionStart), place(selectionEnd));
  }

  reset(): void {
    this.write(this.#original);
  }

  read(): unknown {
    const { element } = this;
    if (element.validity?.badInput) {
      // The browser's own message, in the person's language, is behind any custom one.
      const custom = element.validity.customError ? element.validationMessage : '';
      element.setCustomValidity('');
      const message = element.validationMessage;
      element.setCustomValidity(custom);
      throw new Error(message);
    }
    return this.#date && element.value
      ? textToDate(element.value, element.type, this.#date)
      : fieldValue(element);
  }
}

/** The text of an editable element. Browsers keep one more line break at the end, to hold the caret. */
export function editableText(element: HTMLElement): string {
  // biome-ignore lint/performance/useDomNodeTextContent: only innerText gives the line breaks that <br> makes
  return element.innerText.replace(/\n$/, '').replaceAll('\u00a0', ' ');
}

/** `value` on a `contenteditable` element: plain text both ways. */
export class EditableText extends Control<HTMLElement, string | null> implements Target<string | null> {
  readonly type = 'string';
  readonly localized = true;
  readonly #original = this.element.textContent;

  protected snapshot(): string {
    return this.element.textContent ?? '';
  }

  protected show(value: string | null): void {
    const text = value ?? '';
    if (this.read() !== text) this.element.textContent = text.endsWith('\n') ? `${text}\n` : text;
  }

  reset(): void {
    this.write(this.#original);
  }

  read(): string {
    return editableText(this.element);
  }
}
