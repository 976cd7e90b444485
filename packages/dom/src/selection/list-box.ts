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

function stepFor(key: string, widget: Element): number | undefined {
  const step = arrowSteps[key];
  const mirrored = /Left|Right/.test(key) && getComputedStyle(widget).direction === 'rtl';
  return step && mirrored ? -step : step;
}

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
  /** What the rows were last marked for: the state of the list, and the selected indexes. */
  #marked: { readonly state: unknown; readonly indexes: readonly number[] } | undefined;

  constructor(host: Element) {
    const parent = (host.localName === 'template' && host.parentElement) || host;
    const table =
      parent.localName === 'tbody' || parent.localName === 'table' ? parent.closest('table') : null;
    const widget = table ?? parent;
    this.#host = host;
    this.#widget = widget;
    if (!widget.hasAttribute('role')) widget.setAttribute('role', table ? 'grid' : 'listbox');
    if (!widget.hasAttribute('tabindex')) widget.setAttribute('tabindex', '0');
    // Readers of the selection come and go, and it outlasts them.
    const { items = [], selects } = lists.get(host) ?? {};
    this.#items = items;
    if (selects) this.#pick([...items.keys()].filter(selects));
    this.dispose = all(
      // Captured, so that a handler inside the row finds the row selected.
      listen(parent, 'click', (event) => this.#click(event as MouseEvent), true),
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
    const old = this.#items;
    this.#items = items;
    const follow = (index: number): number => {
      const moved = index < 0 || items[index] === old[index] ? index : items.indexOf(old[index]);
      return moved < 0 ? Math.min(index, items.length - 1) : moved;
    };
    this.#active = follow(this.#active);
    this.#anchor = follow(this.#anchor);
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

  #isSelected(index: number): boolean {
    this.items();
    return this.#picked.has(index);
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
    list.selects = (index) => this.#isSelected(index);
    const role = rowRoles[widget.getAttribute('role') ?? ''];
    const marked = this.#marked;
    this.#marked = { state: list.changed.peek(), indexes: [...this.#picked.keys()] };
    // While the rows are as they were, only those that are or were selected can need a new mark.
    const rows =
      marked && marked.state === this.#marked.state
        ? [...marked.indexes, ...this.#marked.indexes].flatMap((index) => list.rowAt(index) ?? [])
        : list.rows;
    for (const row of rows) {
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
    const command = event.ctrlKey || event.metaKey;
    if (command && event.key === 'a' && this.#multiple) {
      event.preventDefault();
      this.#commit(this.#range(0, last));
      return;
    }
    const step = stepFor(event.key, this.#widget);
    if (last < 0 || (step === undefined && (event.key !== ' ' || target !== this.#widget))) return;
    event.preventDefault();
    let index = Math.max(0, Math.min(last, this.#active + (step ?? 0)));
    const direction = Number.isFinite(step) ? (step ?? 1) : -Math.sign(step ?? -1);
    while (index >= 0 && index <= last && this.#isDisabled(index)) index += direction;
    if (index < 0 || index > last) return;
    this.#choose(index, !step ? 'toggle' : event.shiftKey ? 'range' : command ? 'move' : 'only');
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
    else if (this.#multiple && how === 'range' && this.#anchor >= 0)
      indexes = this.#range(Math.min(index, this.#anchor), Math.max(index, this.#anchor));
    this.#active = index;
    if (how !== 'range' || this.#anchor < 0) this.#anchor = index;
    this.#commit(indexes);
  }

  /** The indexes from one to another that can be selected. */
  #range(first: number, last: number): number[] {
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset).filter(
      (index) => !this.#isDisabled(index),
    );
  }

  /** Makes a person's choice the selection. */
  #commit(indexes: readonly number[]): void {
    const before = this.selected();
    isolated(() => {
      this.#pick(indexes);
      this.refresh();
      if (String(before) === String(this.selected())) return;
      for (const listener of [...this.listeners]) listener();
      touch(this.#host);
    });
  }
}
