import { BindingError } from '@bindloom/binding-core';
import { bounded, describeValue, isCollection } from '@bindloom/binding-core/internal';
import { propertyTarget } from '../display/property.js';
import { restoredAfterReset } from '../editing/one-way.js';
import { Chosen } from '../fields/chosen.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import type { TargetDefinition } from '../kernel/target.js';
import { lists } from '../lists/rows.js';
import { isCustom } from '../page/nodes.js';
import type { Choices } from './selection.js';
import { findChoices, type SelectionKind, selectionTarget, useSelection } from './selection-target.js';

/** A custom element that shows no items of ours keeps its selection in properties of its own. */
function selectsItself(element: Element): boolean {
  return isCustom(element) && !lists.has(element);
}

function selection(kind: SelectionKind): TargetDefinition {
  return {
    order: 2,
    create(element, binding: ElementBinding) {
      if (selectsItself(element))
        return restoredAfterReset(propertyTarget(element, kind.name, binding, true), binding);
      // Items may yet be bound in code.
      const mayGetItems = !binding.declaration.inMarkup || element.querySelector('template');
      if (element.localName === 'select' || lists.has(element) || mayGetItems)
        return restoredAfterReset(selectionTarget(binding, kind), binding);
      throw new BindingError(
        'unknown-target',
        'Selection needs a <select>, or `bind:items` on the same element.',
      );
    },
    read(element) {
      if (selectsItself(element)) return Reflect.get(element, kind.name);
      const choices = findChoices(element);
      return choices ? kind.value(choices, new Chosen(element)) : kind.none;
    },
    // Reading `#list.selectedItem` is enough to make a list selectable.
    watch: (element) => (selectsItself(element) ? () => {} : useSelection(element)[1]),
  };
}

function indexesOf(wanted: readonly unknown[], choices: Choices, chosen: Chosen): number[] {
  const isWanted = chosen.matcher(wanted);
  return choices.items().flatMap((item, index) => (isWanted(item) ? index : []));
}

/** `bind:selected-item`: the selected item, or null. */
export const selectedItem = /* @__PURE__ */ selection({
  name: 'selectedItem',
  rank: 1,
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
  rank: 2,
  many: true,
  none: /* @__PURE__ */ Object.freeze([]),
  digest(value, chosen) {
    if (value == null || isCollection(value)) return chosen.take(value == null ? value : bounded(value));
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
  rank: 0,
  type: 'number',
  none: -1,
  digest: (value) => [value ?? -1],
  indexes: ([index], choices) => ((index as number) in choices.items() ? [index as number] : []),
  value: (choices) => choices.selected()[0] ?? -1,
});
