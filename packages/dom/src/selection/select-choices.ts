import { isolated, sameItems } from '@bindloom/binding-core/internal';
import { choiceValue } from '../forms/choice-value.js';
import { isChosenAmong, selectedIndexes, selectedOptions, watchOptions } from '../forms/select.js';
import { findScope, scopeAround } from '../kernel/scopes.js';
import { Row } from '../lists/row.js';
import { lists } from '../lists/rows.js';
import { touch } from '../page/element-state.js';
import { all, listen } from '../page/nodes.js';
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
  const listeners = new Set<() => void>();
  const selected = (): number[] => selectedIndexes(select);
  /** `change` follows `input` for one choice, but may also come alone. */
  let reported: string | undefined;
  /** What was selected when that was last shown or reported. */
  let seen = selectedOptions(select);
  const chosen = ({ type }: Pick<Event, 'type'>): void => {
    seen = selectedOptions(select);
    const isEcho = type === 'change' && reported === String(selected());
    reported = type === 'input' ? String(selected()) : undefined;
    if (isEcho) return;
    isolated(() => {
      for (const listener of [...listeners]) listener();
      touch(select);
    });
  };
  const poll = (): void => {
    if (seen.every((option) => select.contains(option)) && !sameItems(seen, selectedOptions(select)))
      chosen({ type: 'poll' });
  };
  return {
    listeners,
    poll,
    items: () => [...select.options].map((option) => optionItem(option, select)),
    selected,
    select(indexes) {
      if (reported !== String(indexes)) reported = undefined;
      if (!select.multiple) select.selectedIndex = indexes[0] ?? -1;
      else {
        const wanted = new Set(indexes);
        for (const [index, option] of [...select.options].entries()) option.selected = wanted.has(index);
      }
      seen = selectedOptions(select);
    },
    refresh() {
      for (const host of [select, ...select.querySelectorAll('optgroup,template')]) {
        const list = lists.get(host);
        if (!list) continue;
        list.selects ??= (index) =>
          list.elementsAt(index).some((option) => (option as HTMLOptionElement).selected);
        for (const row of list.rows) row.updateFacts();
      }
    },
    dispose: all(
      listen(select, 'input change', chosen),
      watchOptions(select, (nodes) => isChosenAmong(nodes, select) && poll()),
    ),
  };
}
