import type { Edits } from '@bindloom/binding-core';
import { isolated } from '@bindloom/binding-core/internal';
import { choiceKey } from '../fields/chosen.js';
import { findBinding } from '../kernel/element-binding.js';
import { lists } from '../lists/rows.js';
import { elementChanged } from '../page/element-state.js';
import { all, isHidden, listen, setAttribute } from '../page/nodes.js';
import type { Section } from './order.js';
import { giveRole, patternOf, stateOfRow } from './roles.js';
import type { Choices } from './selection.js';
import { Widget } from './widget.js';

/** The selection of an items host that is no `<select>`, and the ARIA state of its rows. */
export class ListBox implements Choices, Section {
  readonly listeners = new Set<() => void>();
  readonly #widget: Widget;
  /** The selected indexes, each with its item's key, by which it is found again when items move. */
  #picked = new Map<number, unknown>();
  #items: readonly unknown[] = [];
  active = -1;
  anchor = -1;
  /** The row that had the keyboard has gone, so `active` is the one in its place, though that is not selected. */
  #hasLostActive = false;
  /** What the rows were last marked for: the state of the list, and the selected indexes. */
  #marked: { readonly state: unknown; readonly indexes: readonly number[] } | undefined;

  constructor(readonly host: Element) {
    this.#widget = Widget.join(this);
    // Readers of the selection come and go, and it outlasts them.
    const { items = [], selects } = lists.get(host) ?? {};
    this.#items = items;
    if (selects) this.#pick([...items.keys()].filter(selects));
  }

  readonly dispose = (): void => this.#widget.leave(this);

  listen(edits: Edits): () => void {
    const changed = (): void => {
      edits.changed();
      edits.finished();
    };
    this.listeners.add(changed);
    return all(
      () => this.listeners.delete(changed),
      listen(this.host, 'focusout', () => edits.left()),
    );
  }

  get multiple(): boolean {
    return (
      !!findBinding(this.host, 'selecteditems') ||
      this.#widget.element.getAttribute('aria-multiselectable') === 'true'
    );
  }

  /** The items as they are now. If they have changed, the selection first follows its items. */
  items(): readonly unknown[] {
    const items = lists.get(this.host)?.items ?? this.#items;
    if (items === this.#items) return items;
    const old = this.#items;
    this.#items = items;
    const follow = (index: number): number => {
      const moved = index < 0 || items[index] === old[index] ? index : items.indexOf(old[index]);
      return moved < 0 ? Math.min(index, items.length - 1) : moved;
    };
    const wasActive = old[this.active];
    this.active = follow(this.active);
    this.#hasLostActive ||= this.active >= 0 && items[this.active] !== wasActive;
    this.anchor = follow(this.anchor);
    const keyAt = (index: number): unknown => choiceKey(this.host, items[index]);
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
    this.#picked = new Map(indexes.map((index) => [index, choiceKey(this.host, this.#items[index])]));
  }

  select(indexes: readonly number[]): void {
    if (String(indexes) === String(this.selected())) return;
    this.#pick(indexes);
    if (!this.#picked.has(this.active)) this.active = this.anchor = indexes[0] ?? this.#fallback;
    this.refresh();
  }

  get #fallback(): number {
    return this.#hasLostActive ? this.active : -1;
  }

  refresh(): void {
    const list = lists.get(this.host);
    const { element: widget } = this.#widget;
    if (!list) return;
    this.items();
    if (this.#picked.size) this.#hasLostActive = false;
    if (!this.multiple) this.active = this.selected()[0] ?? this.#fallback;
    else widget.setAttribute('aria-multiselectable', 'true');
    list.selects = (index) => this.#isSelected(index);
    const role = patternOf(widget).row;
    // Buttons and links take the focus themselves, and only the chosen one is a tab stop.
    const roves = !!patternOf(widget).wraps;
    const marked = this.#marked;
    this.#marked = { state: list.changed.peek(), indexes: [...this.#picked.keys()] };
    // While the rows are as they were, only those that are or were selected can need a new mark.
    const rows =
      marked && marked.state === this.#marked.state
        ? [...marked.indexes, ...this.#marked.indexes].flatMap((index) => list.rowAt(index) ?? [])
        : list.rows;
    for (const row of rows) {
      row.updateVariables();
      const isPicked = this.#picked.has(row.index);
      for (const element of list.elementsAt(row.index)) {
        if (role && element.localName !== 'tr') giveRole(element, role);
        setAttribute(element, stateOfRow(element), String(isPicked));
        if (roves && isFocusable(element)) setAttribute(element, 'tabindex', isPicked ? '0' : '-1');
      }
    }
    // A list box may hold only options, so "Nothing here" is one that cannot be chosen.
    for (const element of role && role !== 'row' ? list.emptyElements : []) {
      if (element.hasAttribute('role')) continue;
      giveRole(element, role === 'option' || role === 'treeitem' ? role : 'presentation');
      if (element.getAttribute('role') === role) element.setAttribute('aria-disabled', 'true');
    }
    const active = this.elementAt(this.active);
    this.#widget.showActive(
      this,
      active,
      roves && !!active && this.#picked.has(this.active) && isFocusable(active),
    );
    if (rows === list.rows) this.#widget.rowsChanged();
  }

  elementAt(index: number): Element | undefined {
    return lists.get(this.host)?.elementsAt(index)[0];
  }

  canPick(index: number): boolean {
    const element = this.elementAt(index);
    if ((element ?? this.host).closest('[aria-disabled=true],:disabled')) return false;
    return !element || !isHidden(element) || isHidden(this.#widget.element);
  }

  reveal(index: number, takesFocus: boolean): void {
    const list = lists.get(this.host);
    list?.reveal?.(index);
    const [element] = (list?.elementsAt(index) ?? []) as HTMLElement[];
    if (!list?.reveal) element?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
    if (takesFocus && element && isFocusable(element)) element.focus({ preventScroll: true });
  }

  commit(indexes: readonly number[], tells: boolean): void {
    const before = this.selected();
    isolated(() => {
      this.#pick(indexes);
      this.refresh();
      if (String(before) === String(this.selected())) return;
      if (tells) for (const listener of [...this.listeners]) listener();
      elementChanged(this.host);
    });
  }
}

function isFocusable(element: Element): boolean {
  return element.matches('button,a[href],[tabindex]');
}
