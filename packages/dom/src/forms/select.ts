import { DoNothing, type Target } from '@bindloom/binding-core';
import { isCollection, isolated, track } from '@bindloom/binding-core/internal';
import { wasBound } from '../markup/original.js';
import { stateOf, touch } from '../page/element-state.js';
import { watchMutations } from '../page/nodes.js';
import { choiceValue, impliedBy } from './choice-value.js';
import { Chosen } from './chosen.js';
import { Control } from './control.js';

/** Bindings say at once when they change a select's options. This hears everyone else. */
export function watchOptions(select: HTMLSelectElement): () => void {
  const changes = {
    childList: true,
    subtree: true,
    characterData: true,
    attributes: true,
    attributeFilter: ['value'],
  };
  return watchMutations(select, changes, () => isolated(() => touch(select, true)));
}

function selectedOptions(select: HTMLSelectElement): HTMLOptionElement[] {
  return [...select.options].filter(({ selected }) => selected);
}

function defaultOptions(select: HTMLSelectElement): HTMLOptionElement[] {
  const options = [...select.options];
  const chosen = options.filter(({ defaultSelected }) => defaultSelected);
  return chosen.length || select.multiple ? chosen : options.slice(0, 1);
}

export function selectedIndexes(select: HTMLSelectElement): number[] {
  return [...select.options].flatMap(({ selected }, index) => (selected ? index : []));
}

export function selectValue(select: HTMLSelectElement): unknown {
  const values = selectedOptions(select).map(choiceValue);
  return select.multiple ? values : (values[0] ?? null);
}

/** A selection in a `<select>`. Options that come or go show the source again; they never write it. */
export class SelectControl extends Control<HTMLSelectElement, unknown[]> implements Target<unknown[]> {
  readonly dispose = watchOptions(this.element);
  readonly #original = new WeakSet((wasBound(this.element) ? defaultOptions : selectedOptions)(this.element));
  readonly #chosen = new Chosen(this.element);

  get implies(): 'boolean' | undefined {
    return impliedBy(selectValue(this.element));
  }

  protected snapshot(): string {
    return selectedIndexes(this.element).join();
  }

  prepare(value: unknown): unknown[] {
    track(stateOf(this.element).setting);
    return this.element.multiple
      ? this.#chosen.take(isCollection(value) || value == null ? value : [value])
      : [value];
  }

  protected show(values: unknown[]): void {
    const wanted = this.#chosen.matcher(values);
    this.#select((option) => wanted(choiceValue(option)));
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
    this.#select((option) => this.#original.has(option));
    this.watcher?.shown();
  }

  read(): unknown {
    const options = [...this.element.options];
    if (this.element.multiple)
      return this.#chosen.with(options.map((option) => [choiceValue(option), option.selected]));
    const option = options[this.element.selectedIndex];
    return option ? choiceValue(option) : options.length ? null : DoNothing;
  }
}
