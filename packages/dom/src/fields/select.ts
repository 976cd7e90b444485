import { DoNothing, type Edits } from '@bindloom/binding-core';
import { type EditableTarget, isCollection, track } from '@bindloom/binding-core/internal';
import { restoredAfterReset } from '../editing/one-way.js';
import { boundBefore, stateOf } from '../page/element-state.js';
import { choiceValue, impliedBy } from './choice-value.js';
import { Chosen } from './chosen.js';
import type { ValueKind } from './field-target.js';
import { selectedOptions, servedChoices } from './options.js';
import { drive, driverOf } from './select-driver.js';

function defaultOptions(select: HTMLSelectElement): HTMLOptionElement[] {
  const options = [...select.options];
  const chosen = options.filter(({ defaultSelected }) => defaultSelected);
  return chosen.length || select.multiple ? chosen : options.slice(0, 1);
}

function selectValue(select: HTMLSelectElement): unknown {
  const values = selectedOptions(select).map(choiceValue);
  return select.multiple ? values : (values[0] ?? null);
}

/** `value` on a `<select>`: what its chosen options stand for. */
class SelectValue implements EditableTarget<unknown[]> {
  readonly twoWay = true;
  readonly dispose: () => void;
  readonly #original: WeakSet<Element>;
  readonly #chosen: Chosen;

  constructor(private readonly element: HTMLSelectElement) {
    this.dispose = drive(element);
    this.#original = new WeakSet((boundBefore.has(element) ? defaultOptions : selectedOptions)(element));
    this.#chosen = new Chosen(element);
  }

  get implies(): 'boolean' | undefined {
    return impliedBy(selectValue(this.element));
  }

  prepare(value: unknown): unknown[] {
    track(stateOf(this.element).setting);
    return this.element.multiple
      ? this.#chosen.take(isCollection(value) || value == null ? value : [value])
      : [value];
  }

  write(values: unknown[]): void {
    const wanted = this.#chosen.matcher(values);
    driverOf(this.element).select((option) => wanted(choiceValue(option)));
  }

  reset(): void {
    driverOf(this.element).select((option) => this.#original.has(option));
  }

  listen(edits: Edits): () => void {
    return driverOf(this.element).listen(edits);
  }

  read(): unknown {
    const { multiple, options, selectedIndex } = this.element;
    // The server's choice may be among options that have yet to arrive.
    const served = servedChoices.get(this.element) ?? [];
    if (multiple)
      return this.#chosen.with([
        ...[...options].map((option) => [choiceValue(option), option.selected] as const),
        ...served
          .filter(({ value }) => ![...options].some((option) => option.value === value))
          .map(({ value }) => [value, true] as const),
      ]);
    const option = options[selectedIndex] ?? served[0];
    return option ? choiceValue(option) : options.length ? null : DoNothing;
  }
}

export const selects: ValueKind = {
  create: (binding) => restoredAfterReset(new SelectValue(binding.anchor as HTMLSelectElement), binding),
  read: selectValue,
};
