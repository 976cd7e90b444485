// The pointer and the keyboard on a list box. A grouped list has a host for each group, but is one widget.
import { bindingsOf } from '../kernel/element-binding.js';
import { findScope, scopeAround } from '../kernel/scopes.js';
import { Row } from '../lists/row.js';
import { all, listen, setAttribute } from '../page/nodes.js';

/** One host's share of a widget. Indexes count its own items. */
export interface Part {
  readonly host: Element;
  readonly multiple: boolean;
  /** Where the keyboard is, and where a range starts; -1 for nowhere. */
  active: number;
  anchor: number;
  items(): readonly unknown[];
  selected(): number[];
  canPick(index: number): boolean;
  reveal(index: number, takesFocus: boolean): void;
  /** Makes a person's choice the selection, and `tells` its bindings. */
  commit(indexes: readonly number[], tells: boolean): void;
}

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

/** In a layout without Latin letters, shortcuts go by the key's place. */
function isSelectAll({ key, code }: KeyboardEvent): boolean {
  return /^a$/i.test(key) || (code === 'KeyA' && /^[^ -~]$/.test(key));
}

function parentOfRows(host: Element): Element {
  return (host.localName === 'template' && host.parentElement) || host;
}

/** The host of the groups, if this host shows one group: a view's, or one of several with one selection. */
function groupsAround(host: Element): Element | undefined {
  const row = findScope(scopeAround(host), (scope) => scope instanceof Row && !scope.list.single) as
    | Row
    | undefined;
  if (!row || bindingsOf(row.host).some(({ declaration }) => declaration.key.startsWith('selected')))
    return undefined;
  const group = Object(row.context);
  const isShared = bindingsOf(host).some(
    ({ declaration: { key, plan } }) => /^selecteditem/.test(key) && Number(Object(plan.path).origin) > 0,
  );
  return isShared || ('key' in group && 'items' in group) ? row.host : undefined;
}

const widgets = /* @__PURE__ */ new WeakMap<Element, Widget>();

export class Widget {
  readonly #parts = new Set<Part>();
  readonly #stop: () => void;
  /** The page gave it no `tabindex`. */
  readonly #ownsTabStop: boolean;
  /** The parts that have the keyboard, and the start of a range. */
  #active: Part | undefined;
  #anchor: Part | undefined;

  /** Adds a part to the widget that its host belongs to. */
  static join(part: Part): Widget {
    const own = parentOfRows(part.host);
    const parent = parentOfRows(groupsAround(part.host) ?? part.host);
    const table = /^(tbody|table)$/.test(parent.localName) ? parent.closest('table') : null;
    const element = table ?? parent;
    if (!element.hasAttribute('role')) element.setAttribute('role', table ? 'grid' : 'listbox');
    if (own !== parent && !table && !own.hasAttribute('role')) own.setAttribute('role', 'group');
    const widget = widgets.get(element) ?? new Widget(element);
    widgets.set(element, widget);
    widget.#parts.add(part);
    return widget;
  }

  /** `element` has the role and takes the focus: for a table's body, the table. */
  private constructor(readonly element: Element) {
    this.#ownsTabStop = !element.hasAttribute('tabindex');
    if (this.#ownsTabStop) element.setAttribute('tabindex', '0');
    this.#stop = all(
      // Captured, so that a handler inside the row finds the row selected.
      listen(element, 'click', (event) => this.#click(event as MouseEvent), true),
      listen(element, 'keydown', (event) => this.#key(event as KeyboardEvent)),
    );
  }

  leave(part: Part): void {
    this.#parts.delete(part);
    if (this.#active === part) this.#active = undefined;
    if (this.#anchor === part) this.#anchor = undefined;
    if (this.#parts.size) return;
    this.#stop();
    widgets.delete(this.element);
  }

  /** A part says which row has the keyboard. A row that `isTabStop` takes that over from the widget. */
  showActive(part: Part, row: Element | undefined, isTabStop: boolean): void {
    if (part.active >= 0 && (!part.multiple || (this.#active?.active ?? -1) < 0)) this.#active = part;
    if (this.#active && this.#active !== part) return;
    setAttribute(this.element, 'aria-activedescendant', row?.id ?? null);
    if (this.#ownsTabStop) setAttribute(this.element, 'tabindex', isTabStop ? '-1' : '0');
  }

  /** The parts in the page's order, each with the position of its first item among all. */
  #starts(): Map<Part, number> {
    let start = 0;
    const parts = [...this.#parts].sort((a, b) =>
      a.host.compareDocumentPosition(b.host) & a.host.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );
    return new Map(
      parts.map((part) => {
        start += part.items().length;
        return [part, start - part.items().length];
      }),
    );
  }

  #click(event: MouseEvent): void {
    const partOf = (row: Row): Part | undefined => [...this.#parts].find(({ host }) => host === row.host);
    const row = findScope(
      scopeAround(event.target as Node),
      (scope) => scope instanceof Row && partOf(scope),
    ) as Row | undefined;
    const part = row && partOf(row);
    if (part && row.index >= 0 && part.canPick(row.index))
      this.#choose(
        part,
        row.index,
        event.shiftKey ? 'range' : event.ctrlKey || event.metaKey ? 'toggle' : 'only',
      );
  }

  #key(event: KeyboardEvent): void {
    const target = (event.composedPath()[0] ?? event.target) as HTMLElement;
    // Keys typed into a field inside a row are that field's.
    if (
      event.defaultPrevented ||
      event.altKey ||
      target.isContentEditable ||
      target.matches('input,select,textarea')
    )
      return;
    const starts = this.#starts();
    const parts = [...starts.keys()];
    const command = event.ctrlKey || event.metaKey;
    if (command && isSelectAll(event) && parts[0]?.multiple) {
      event.preventDefault();
      for (const part of parts) part.commit(pickable(part, 0, Infinity), true);
      return;
    }
    const count = parts.reduce((sum, part) => sum + part.items().length, 0);
    const step = stepFor(event.key, this.element);
    if (!count || (step === undefined && (event.key !== ' ' || target !== this.element))) return;
    event.preventDefault();
    const active = this.#active;
    const from = active && active.active >= 0 ? (starts.get(active) as number) + active.active : -1;
    const direction = Number.isFinite(step) ? (step ?? 1) : -Math.sign(step ?? -1);
    for (
      let at = Math.max(0, Math.min(count - 1, from + (step ?? 0)));
      at >= 0 && at < count;
      at += direction
    ) {
      const part = parts.findLast((each) => (starts.get(each) as number) <= at) as Part;
      const index = at - (starts.get(part) as number);
      if (!part.canPick(index)) continue;
      this.#choose(part, index, !step ? 'toggle' : event.shiftKey ? 'range' : command ? 'move' : 'only');
      part.reveal(index, target !== this.element);
      return;
    }
  }

  #choose(chosen: Part, index: number, asked: 'only' | 'toggle' | 'range' | 'move'): void {
    const starts = this.#starts();
    const anchor = this.#anchor ?? this.#active ?? chosen;
    const how = !chosen.multiple || (asked === 'range' && anchor.anchor < 0) ? 'only' : asked;
    const ends = [(starts.get(anchor) as number) + anchor.anchor, (starts.get(chosen) as number) + index];
    chosen.active = index;
    this.#active = chosen;
    if (how !== 'range') {
      chosen.anchor = index;
      this.#anchor = chosen;
    }
    // One after another, so that each writes a collection that holds the work of those before.
    for (const [part, start] of starts) {
      let indexes = how === 'only' ? [] : part.selected();
      if (how === 'range') indexes = pickable(part, Math.min(...ends) - start, Math.max(...ends) - start);
      else if (part === chosen && how !== 'move')
        indexes = indexes.includes(index) ? indexes.filter((other) => other !== index) : [...indexes, index];
      // Of a single selection only the new row speaks, or the source would be null in between.
      part.commit(indexes, part === chosen || part.multiple);
    }
  }
}

/** The indexes from one to another that a part has, and that can be selected. */
function pickable(part: Part, first: number, last: number): number[] {
  return [...part.items().keys()].filter((index) => index >= first && index <= last && part.canPick(index));
}
