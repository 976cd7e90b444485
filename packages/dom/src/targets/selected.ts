import { BindingError, DoNothing, type Target } from '@bindloom/binding-core';
import { describeValue, isCollection, track } from '@bindloom/binding-core/internal';
import { Chosen } from '../forms/chosen.js';
import { stateOf } from '../page/element-state.js';
import { all, listen } from '../page/nodes.js';
import { ListBox } from '../selection/list-box.js';
import { selectChoices } from '../selection/select-choices.js';
import { type Choices, keepInStep } from '../selection/selection.js';
import type { TargetDefinition } from '../target.js';
import { lists } from '../templates/rows.js';
import { propertyTarget } from './property.js';

/** The selection of each host, shared by all that are bound to it or read it. */
const shared = /* @__PURE__ */ new WeakMap<
  Element,
  { readonly choices: Choices; users: number; stop(): void }
>();

function useChoices(host: Element): readonly [choices: Choices, release: () => void] {
  let entry = shared.get(host);
  if (!entry) {
    const choices =
      host.localName === 'select' ? selectChoices(host as HTMLSelectElement) : new ListBox(host);
    entry = { choices, users: 0, stop: all(keepInStep(host, choices), choices.dispose) };
    shared.set(host, entry);
  }
  const used = entry;
  used.users++;
  const release = (): void => {
    if (--used.users) return;
    used.stop();
    shared.delete(host);
  };
  return [used.choices, release];
}

function hasChoices(element: Element): boolean {
  return element.localName === 'select' || lists.has(element);
}

/** One way of saying what is selected. */
interface Aspect {
  readonly name: string;
  readonly none: unknown;
  /** The part of a value that `indexes` needs. Tracked. */
  digest(value: unknown, chosen: Chosen): readonly unknown[];
  indexes(wanted: readonly unknown[], choices: Choices, chosen: Chosen): number[];
  value(choices: Choices, chosen: Chosen): unknown;
}

function selectionTarget(host: Element, aspect: Aspect): Target<readonly unknown[]> {
  const [choices, dispose] = useChoices(host);
  const chosen = new Chosen(host);
  return {
    twoWay: true,
    dispose,
    prepare(value) {
      // Items that come or go show the source again. They never write it.
      track(stateOf(host).setting);
      return aspect.digest(value, chosen);
    },
    write: (wanted) => choices.select(aspect.indexes(wanted, choices, chosen)),
    reset: () => choices.select([]),
    read: () => (choices.items().length ? aspect.value(choices, chosen) : DoNothing),
    listen(edits) {
      const changed = (): void => {
        edits.changed();
        edits.finished();
      };
      choices.listeners.add(changed);
      return all(
        () => choices.listeners.delete(changed),
        listen(host, 'focusout', () => edits.left()),
      );
    },
  };
}

function selection(aspect: Aspect): TargetDefinition {
  return {
    order: 2,
    create(element, site) {
      if (hasChoices(element) || (!element.localName.includes('-') && element.querySelector('template')))
        return selectionTarget(element, aspect);
      if (element.localName.includes('-')) return propertyTarget(element, aspect.name, site, true);
      throw new BindingError(
        'unknown-target',
        'Selection needs a <select>, or `bind:items` on the same element.',
      );
    },
    read(element) {
      if (element.localName.includes('-') && !hasChoices(element)) return Reflect.get(element, aspect.name);
      const choices = shared.get(element)?.choices;
      if (choices) return aspect.value(choices, new Chosen(element));
      if (element.localName !== 'select') return aspect.none;
      const [unwatched, release] = useChoices(element);
      release();
      return aspect.value(unwatched, new Chosen(element));
    },
    // Reading `#list.selectedItem` is enough to make a list selectable.
    watch: (element) =>
      element.localName.includes('-') && !hasChoices(element) ? () => {} : useChoices(element)[1],
  };
}

function indexesOf(wanted: readonly unknown[], choices: Choices, chosen: Chosen): number[] {
  const isWanted = chosen.matcher(wanted);
  return choices.items().flatMap((item, index) => (isWanted(item) ? index : []));
}

/** `bind:selected-item`: the selected item, or null. */
export const selectedItem = /* @__PURE__ */ selection({
  name: 'selectedItem',
  none: null,
  digest: (value) => [value],
  indexes(wanted, choices, chosen) {
    // Of two equal items, the one that the person chose stays.
    const [current = -1] = choices.selected();
    const items = choices.items();
    const isWanted = chosen.matcher(wanted);
    const index = current >= 0 && isWanted(items[current]) ? current : items.findIndex(isWanted);
    return index < 0 ? [] : [index];
  },
  value: (choices) => choices.items()[choices.selected()[0] ?? -1] ?? null,
});

/** `bind:selected-items`: an array or `Set` of the selected items. Those that are not on show stay in it. */
export const selectedItems = /* @__PURE__ */ selection({
  name: 'selectedItems',
  none: [],
  digest(value, chosen) {
    if (value == null || isCollection(value)) return chosen.take(value);
    throw new BindingError('conversion-failed', `${describeValue(value)} is not an array or a Set.`);
  },
  indexes: indexesOf,
  value(choices, chosen) {
    const selected = new Set(choices.selected());
    return chosen.with(choices.items().map((item, index) => [item, selected.has(index)]));
  },
});

/** `bind:selected-index`: the index of the selected item, or -1. */
export const selectedIndex = /* @__PURE__ */ selection({
  name: 'selectedIndex',
  none: -1,
  digest: (value) => [value == null || value === '' ? -1 : Number(value)],
  indexes: ([index], choices) => ((index as number) in choices.items() ? [index as number] : []),
  value: (choices) => choices.selected()[0] ?? -1,
});
