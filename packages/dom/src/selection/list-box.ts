import { isolated } from '@bindloom/binding-core/internal';
import { findBinding } from '../element-binding.js';
import { choiceKey } from '../forms/chosen.js';
import { touch } from '../page/element-state.js';
import { all, listen, setAttribute } from '../page/nodes.js';
import { findScope, scopeAround } from '../page/scopes.js';
import { Row } from '../templates/row.js';
import { lists } from '../templates/rows.js';
import type { Choices } from './selection.js';

const rowRoles: Record<string, string | undefined> = { listbox: 'option', tablist: 'tab', tree: 'treeitem' };
const arrowSteps: Record<string, number | undefined> = {
  ArrowDown: 1,
  ArrowRight: 1,
  ArrowUp: -1,
  ArrowLeft: -1,
  Home: -Infinity,
  End: Infinity,
};

let rowIds = 0;

/** Selection on an items host that is no `<select>`: by pointer and keyboard, with its ARIA state. */
export class ListBox implements Choices {
  readonly listeners = new Set<() => void>();
  readonly dispose: () => void;
  readonly #host: Element;
  /** The element that has the role and takes the focus: for a table's body, the table. */
  readonly #widget: Element;
  /** The selected indexes, each with its item's key, by which it is found again when items move. */
  #picked = new Map<number, unknown>();
  #items: readonly unknown[] = [];
  /** Where the keyboard is, and where a range starts. */
  #active = -1;
  #anchor = -1;

  constructor(host: Element) {
    const table = host.localName === 'tbody' || host.localName === 'table' ? host.closest('table') : null;
    const widget = table ?? host;
    this.#host = host;
    this.#widget = widget;
    if (!widget.hasAttribute('role')) widget.setAttribute('role', table ? 'grid' : 'listbox');
    if (!widget.hasAttribute('tabindex')) widget.setAttribute('tabindex', '0');
    this.dispose = all(
      // Captured, so that a handler inside the row finds the row selected.
      listen(host, 'click', (event) => this.#click(event as MouseEvent), true),
      listen(widget, 'keydown', (event) => this.#key(event as KeyboardEvent)),
    );
  }

  get #multiple(): boolean {
    return (
      !!findBinding(this.#host, 'selecteditems') ||
      this.#widget.getAttribute('aria-multiselectable') === 'true'
    );
  }

  /** The items as they are now. If they have changed, the selection first follows its items. */
  items(): readonly unknown[] {
    const items = lists.get(this.#host)?.items ?? this.#items;
    if (items === this.#items) return items;
    this.#items = items;
    const keyAt = (index: number): unknown => choiceKey(this.#host, items[index]);
    const entries = [...this.#picked];
    if (entries.every(([index, key]) => index < items.length && keyAt(index) === key)) return items;
    const keys = new Set(this.#picked.values());
    this.#pick([...items.keys()].filter((index) => keys.delete(keyAt(index))));
    return items;
  }

  selected(): number[] {
    this.items();
    return [...this.#picked.keys()].sort((a, b) => a - b);
  }

  #pick(indexes: readonly number[]): void {
    this.#picked = new Map(indexes.map((index) => [index, choiceKey(this.#host, this.#items[index])]));
  }

  select(indexes: readonly number[]): void {
    if (String(indexes) === String(this.selected())) return;
    this.#pick(indexes);
    if (!this.#picked.has(this.#active)) this.#active = this.#anchor = indexes[0] ?? -1;
    this.refresh();
  }

  refresh(): void {
    const list = lists.get(this.#host);
    const widget = this.#widget;
    if (!list) return;
    this.items();
    if (!this.#multiple) this.#active = this.selected()[0] ?? -1;
    else widget.setAttribute('aria-multiselectable', 'true');
    list.isSelected = (index) => this.#picked.has(index);
    const role = rowRoles[widget.getAttribute('role') ?? ''];
    for (const row of list.rows) {
      row.updateFacts();
      for (const element of list.elementsAt(row.index)) {
        if (role && !element.hasAttribute('role')) element.setAttribute('role', role);
        setAttribute(element, 'aria-selected', String(this.#picked.has(row.index)));
      }
    }
    const [active] = list.elementsAt(this.#active);
    if (active) active.id ||= `bindloom-row-${++rowIds}`;
    setAttribute(widget, 'aria-activedescendant', active?.id ?? null);
  }

  #isDisabled(index: number): boolean {
    const [element] = lists.get(this.#host)?.elementsAt(index) ?? [];
    return !!(element ?? this.#host).closest('[aria-disabled=true],:disabled');
  }

  #click(event: MouseEvent): void {
    const row = findScope(
      scopeAround(event.target as Node),
      (scope) => scope instanceof Row && scope.host === this.#host,
    );
    const index = (row as Row | undefined)?.index ?? -1;
    if (index >= 0 && !this.#isDisabled(index))
      this.#choose(index, event.shiftKey ? 'range' : event.ctrlKey || event.metaKey ? 'toggle' : 'only');
  }

  #key(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    // Keys typed into a field inside a row are that field's.
    if (
      event.defaultPrevented ||
      event.altKey ||
      target.isContentEditable ||
      target.matches('input,select,textarea')
    )
      return;
    const last = this.items().length - 1;
    const step = arrowSteps[event.key];
    if (last < 0 || (step === undefined && (event.key !== ' ' || target !== this.#widget))) return;
    event.preventDefault();
    let index = Math.max(0, Math.min(last, this.#active + (step ?? 0)));
    const direction = Number.isFinite(step) ? (step ?? 1) : -Math.sign(step ?? -1);
    while (index >= 0 && index <= last && this.#isDisabled(index)) index += direction;
    if (index < 0 || index > last) return;
    this.#choose(
      index,
      !step ? 'toggle' : event.shiftKey ? 'range' : event.ctrlKey || event.metaKey ? 'move' : 'only',
    );
    const list = lists.get(this.#host);
    if (list?.reveal) list.reveal(index);
    else list?.elementsAt(index)[0]?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
  }

  #choose(index: number, how: 'only' | 'toggle' | 'range' | 'move'): void {
    const before = this.selected();
    let indexes = [index];
    if (this.#multiple && how === 'move') indexes = before;
    else if (this.#multiple && how === 'toggle')
      indexes = this.#picked.has(index) ? before.filter((other) => other !== index) : [...before, index];
    else if (this.#multiple && how === 'range' && this.#anchor >= 0) {
      const first = Math.min(index, this.#anchor);
      indexes = Array.from(
        { length: Math.min(Math.max(index, this.#anchor), this.#items.length - 1) - first + 1 },
        (_, offset) => first + offset,
      );
    }
    this.#active = index;
    if (how !== 'range' || this.#anchor < 0) this.#anchor = index;
    isolated(() => {
      this.#pick(indexes);
      this.refresh();
      if (String(before) === String(this.selected())) return;
      for (const listener of [...this.listeners]) listener();
      touch(this.#host);
    });
  }
}
