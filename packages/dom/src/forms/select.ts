import { DoNothing, type Target } from '@bindloom/binding-core';
import { isCollection, isolated, track } from '@bindloom/binding-core/internal';
import { scopeAt } from '../kernel/scopes.js';
import { boundBefore, stateOf, touch } from '../page/element-state.js';
import { isElement, watchMutations } from '../page/nodes.js';
import { choiceValue, impliedBy } from './choice-value.js';
import { Chosen } from './chosen.js';
import { Control } from './control.js';
import { survivingReset } from './one-way.js';
import type { ValueKind } from './value.js';

/** A customizable select shows a copy of its chosen option, which it makes only when one is chosen. */
export function copyChoice(select: HTMLSelectElement): void {
  const { selectedIndex } = select;
  if (!select.multiple && select.querySelector('selectedcontent')) select.selectedIndex = selectedIndex;
}

/**
 * Bindings say at once when they change a select's options. This hears everyone else. `added` gets the options
 * that they put in, before the source is shown again.
 */
export function watchOptions(select: HTMLSelectElement, added?: (nodes: Node[]) => void): () => void {
  const changes = {
    childList: true,
    subtree: true,
    characterData: true,
    attributes: true,
    attributeFilter: ['value'],
  };
  const isCopy = ({ target }: MutationRecord): unknown =>
    (isElement(target) ? target : target.parentElement)?.closest('selectedcontent');
  return watchMutations(select, changes, (records) => {
    if (records.every(isCopy)) return;
    isolated(() => {
      if (records.every(({ removedNodes }) => !removedNodes.length))
        added?.(records.flatMap(({ addedNodes }) => [...addedNodes]));
      touch(select, true);
    });
    copyChoice(select);
  });
}

/** Whether a script has added an option and chosen it, as a widget does for a tag that a person types. */
export function isChosenAmong(nodes: readonly Node[], select: HTMLSelectElement): boolean {
  const isAutomatic = (option: HTMLOptionElement): boolean =>
    !select.multiple &&
    !option.defaultSelected &&
    option === [...select.options].find(({ disabled }) => !disabled);
  return selectedOptions(select).some(
    (option) => nodes.includes(option) && !scopeAt(option) && !isAutomatic(option),
  );
}

export function selectedOptions(select: HTMLSelectElement): HTMLOptionElement[] {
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

function selectValue(select: HTMLSelectElement): unknown {
  const values = selectedOptions(select).map(choiceValue);
  return select.multiple ? values : (values[0] ?? null);
}

/** A selection in a `<select>`. Options that come or go show the source again; they never write it. */
class SelectControl extends Control<HTMLSelectElement, unknown[]> implements Target<unknown[]> {
  readonly dispose = watchOptions(
    this.element,
    (nodes) => isChosenAmong(nodes, this.element) && this.watcher?.poll(),
  );
  readonly #original = new WeakSet(
    (boundBefore.has(this.element) ? defaultOptions : selectedOptions)(this.element),
  );
  readonly #chosen = new Chosen(this.element);

  get implies(): 'boolean' | undefined {
    return impliedBy(selectValue(this.element));
  }

  snapshot(): HTMLOptionElement[] {
    return selectedOptions(this.element);
  }

  /** When the chosen option goes, the browser picks another. */
  wasTidied(seen: unknown): boolean {
    return (seen as Element[]).some((option) => !this.element.contains(option));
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
      else copyChoice(element);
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

export const selects: ValueKind = {
  create: (binding) => survivingReset(new SelectControl(binding.anchor as HTMLSelectElement), binding),
  read: selectValue,
};
