import { choiceValue } from '../fields/choice-value.js';
import { drive, driverOf } from '../fields/select-driver.js';
import { findScope, scopeAround } from '../kernel/scopes.js';
import { Row } from '../lists/row.js';
import { lists } from '../lists/rows.js';
import type { Choices } from './selection.js';

/** The row that made an option, unless that row holds the whole select. */
function rowOf(option: HTMLOptionElement, select: Element): Row | undefined {
  const row = findScope(scopeAround(option), (scope) => scope instanceof Row) as Row | undefined;
  return row && select.contains(row.host) ? row : undefined;
}

/** The item that an option shows; for one written in the page, its value, or null if that is empty. */
function optionItem(option: HTMLOptionElement, select: Element): unknown {
  const row = rowOf(option, select);
  const value = row ? row.context : choiceValue(option);
  return !row && value === '' ? null : value;
}

export function selectChoices(select: HTMLSelectElement): Choices {
  const driver = driverOf(select);
  return {
    listeners: driver.listeners,
    listen: (edits) => driver.listen(edits),
    items: () => [...select.options].map((option) => optionItem(option, select)),
    selected: () => [...select.options].flatMap(({ selected }, index) => (selected ? index : [])),
    select(indexes) {
      const wanted = new Set(select.multiple ? indexes : indexes.slice(0, 1));
      driver.select((_, index) => wanted.has(index));
    },
    refresh() {
      for (const host of [select, ...select.querySelectorAll('optgroup,template')]) {
        const list = lists.get(host);
        if (!list) continue;
        list.selects ??= (index) =>
          list.elementsAt(index).some((option) => (option as HTMLOptionElement).selected);
        for (const row of list.rows) row.updateVariables();
      }
    },
    dispose: drive(select),
  };
}
