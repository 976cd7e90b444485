import { DoNothing, type Target } from '@bindloom/binding-core';
import { isCollection, isolated, track } from '@bindloom/binding-core/internal';
import { stateOf, touch } from '../page/element-state.js';
import { watchMutations } from '../page/nodes.js';
import { choiceValue } from './choice-value.js';
import { Chosen } from './chosen.js';
import { Control } from './control.js';

/** What an option stands for. */
export type OptionValue = (option: HTMLOptionElement) => unknown;

export function selectedOptions(select: HTMLSelectElement): HTMLOptionElement[] {
  return [...select.options].filter(({ selected }) => selected);
}

export function selectValue(select: HTMLSelectElement): unknown {
  const values = selectedOptions(select).map(choiceValue);
  return select.multiple ? values : (values[0] ?? null);
}

/** A selection in a `<select>`. Options that come or go show the source again; they never write it. */
export class SelectControl extends Control<HTMLSelectElement, unknown[]> implements Target<unknown[]> {
  readonly dispose: () => void;
  readonly #original = selectedOptions(this.element);
  readonly #meaning: OptionValue;
  readonly #chosen: Chosen;
  readonly #many: boolean | undefined;

  /** `many` says whether the value is a collection; left out, that follows `multiple`. */
  constructor(select: HTMLSelectElement, meaning: OptionValue = choiceValue, many?: boolean) {
    super(select);
    this.#meaning = meaning;
    this.#many = many;
    this.#chosen = new Chosen(select);
    // Bindings say at once when they change the options. This hears everyone else.
    const changes = {
      childList: true,
      subtree: true,
      characterData: true,
      attributeFilter: ['value'],
      attributes: true,
    };
    this.dispose = watchMutations(select, changes, () => isolated(() => touch(select, true)));
  }

  get #isMany(): boolean {
    return this.#many ?? this.element.multiple;
  }

  protected snapshot(): string {
    return [...this.element.options].flatMap(({ selected }, index) => (selected ? index : [])).join();
  }

  prepare(value: unknown): unknown[] {
    track(stateOf(this.element).setting);
    return this.#isMany ? this.#chosen.take(isCollection(value) || value == null ? value : [value]) : [value];
  }

  protected show(values: unknown[]): void {
    const wanted = this.#chosen.matcher(values);
    this.#select((option) => wanted(this.#meaning(option)));
  }

  #select(test: (option: HTMLOptionElement) => boolean): void {
    const { element } = this;
    const options = [...element.options];
    if (element.multiple) for (const option of options) option.selected = test(option);
    else {
      // Of two options with one value, the one that the person chose stays.
      const current = options[element.selectedIndex];
      if (!current || !test(current)) element.selectedIndex = options.findIndex(test);
    }
  }

  reset(): void {
    this.#select((option) => this.#original.includes(option));
    this.watcher?.shown();
  }

  read(): unknown {
    const options = [...this.element.options];
    if (this.#isMany)
      return this.#chosen.with(options.map((option) => [this.#meaning(option), option.selected]));
    const option = options[this.element.selectedIndex];
    return option ? this.#meaning(option) : options.length ? null : DoNothing;
  }
}
