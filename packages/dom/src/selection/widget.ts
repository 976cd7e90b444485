// The pointer and the keyboard on a list box, tabs, a tree or a grid. Several hosts may be one widget.
import { all, listen, setAttribute, uniqueId } from '../page/nodes.js';
import { cellsOf, columnAfter, focusInside } from './grid.js';
import { flatOrder, inPageOrder, nestedOrder, type Order, type RowRef, type Section } from './order.js';
import { patternOf, rowAround, widgetFor } from './roles.js';
import { markExpanded, setExpanded } from './tree.js';
import { TypeAhead } from './type-ahead.js';

type How = 'only' | 'toggle' | 'range' | 'move';

const steps = /* @__PURE__ */ new Map([
  ['ArrowDown', 1],
  ['ArrowRight', 1],
  ['ArrowUp', -1],
  ['ArrowLeft', -1],
  ['PageDown', 10],
  ['PageUp', -10],
  ['Home', -Infinity],
  ['End', Infinity],
]);

/** The key as it would be in left-to-right text. */
function logicalKey(key: string, widget: Element): string {
  if (!/^Arrow(Left|Right)$/.test(key) || getComputedStyle(widget).direction !== 'rtl') return key;
  return key === 'ArrowLeft' ? 'ArrowRight' : 'ArrowLeft';
}

/** In a layout without Latin letters, shortcuts go by the key's place. */
function isSelectAll({ key, code }: KeyboardEvent): boolean {
  return /^a$/i.test(key) || (code === 'KeyA' && /^[^ -~]$/.test(key));
}

const widgets = /* @__PURE__ */ new WeakMap<Element, Widget>();

export class Widget {
  /** By host. */
  readonly #sections = new Map<Element, Section>();
  readonly #stop: () => void;
  /** The page gave it no `tabindex`. */
  readonly #ownsTabStop: boolean;
  readonly #typeAhead = new TypeAhead();
  /** The sections that have the keyboard, and the start of a range. */
  #active: Section | undefined;
  #anchor: Section | undefined;
  /** In a grid: the cell that has the keyboard, or -1 for the whole row. */
  #column = -1;
  /** Enter or F2 has given the focus to a control in a cell, so Escape takes it back. */
  #hasEntered = false;
  #isMarkDue = false;

  /** Adds a section to the widget that its host belongs to. */
  static join(section: Section): Widget {
    const element = widgetFor(section.host);
    const widget = widgets.get(element) ?? new Widget(element);
    widgets.set(element, widget);
    widget.#sections.set(section.host, section);
    return widget;
  }

  private constructor(readonly element: Element) {
    this.#ownsTabStop = !element.hasAttribute('tabindex');
    if (this.#ownsTabStop) element.setAttribute('tabindex', '0');
    this.#stop = all(
      // Captured, so that a handler inside the row finds the row selected.
      listen(element, 'click', (event) => this.#click(event as MouseEvent), true),
      listen(element, 'keydown', (event) => this.#key(event as KeyboardEvent) && event.preventDefault()),
      listen(element, 'focus', () => this.#offerFirst()),
      listen(element, 'focus toggle click keyup', () => this.rowsChanged(), true),
    );
  }

  leave(section: Section): void {
    this.#sections.delete(section.host);
    if (this.#active === section) {
      this.#active = undefined;
      if (this.#sections.size) this.#point(undefined);
    }
    if (this.#anchor === section) this.#anchor = undefined;
    this.rowsChanged();
    if (this.#sections.size) return;
    this.#stop();
    widgets.delete(this.element);
  }

  get #role(): string | null {
    return this.element.getAttribute('role');
  }

  /** A tree's nodes are marked once, after all its sections have changed. */
  rowsChanged(): void {
    if (this.#role !== 'tree' || this.#isMarkDue) return;
    this.#isMarkDue = true;
    queueMicrotask(() => {
      this.#isMarkDue = false;
      markExpanded(this.element);
    });
  }

  /** A section says which row has the keyboard. A row that `isTabStop` takes that over from the widget. */
  showActive(section: Section, row: Element | undefined, isTabStop: boolean): void {
    const isChosen = section.active >= 0 && !section.multiple && section.selected().length > 0;
    if (isChosen || (section.active >= 0 && (this.#active?.active ?? -1) < 0)) this.#active = section;
    if (this.#active && this.#active !== section) return;
    this.#point(row && this.#column >= 0 ? (cellsOf(row)[this.#column] ?? row) : row);
    if (this.#ownsTabStop) setAttribute(this.element, 'tabindex', isTabStop ? '-1' : '0');
  }

  #point(element: Element | undefined): void {
    if (element) element.id ||= uniqueId(element, 'row');
    setAttribute(this.element, 'aria-activedescendant', element?.id ?? null);
  }

  /** With nothing selected, the focus is on the first row, which the first key then selects. */
  #offerFirst(): void {
    if (this.element.hasAttribute('aria-activedescendant')) return;
    const order = this.#order();
    const first = this.#find(order, 0, 1, false);
    const [part, index = -1] = first === undefined ? [] : order.at(first);
    this.#point(part?.elementAt(index));
  }

  #placeOf(element: Element): RowRef | undefined {
    const row = rowAround(element, ({ host }) => this.#sections.has(host));
    return row && row.index >= 0 ? [this.#sections.get(row.host) as Section, row.index] : undefined;
  }

  #order(): Order {
    const sections = inPageOrder(this.element, this.#sections);
    return this.#role === 'tree' && this.#sections.size > 1
      ? nestedOrder(sections, ({ host }) => this.#placeOf(host))
      : flatOrder(sections);
  }

  #click(event: MouseEvent): void {
    const target = event.target as Element;
    const place = this.#placeOf(target);
    if (!place?.[0].canPick(place[1])) return;
    const row = place[0].elementAt(place[1]);
    if (this.#column >= 0 && row) this.#column = cellsOf(row).findIndex((cell) => cell.contains(target));
    this.#choose(place, event.shiftKey ? 'range' : event.ctrlKey || event.metaKey ? 'toggle' : 'only');
  }

  /** The first row from a position on that can be selected. */
  #find(order: Order, start: number, direction: number, wraps: boolean): number | undefined {
    const { count } = order;
    const first = wraps ? start : Math.max(0, Math.min(count - 1, start));
    for (let step = 0; step < count; step++) {
      const at = wraps ? (first + step * direction + 2 * count) % count : first + step * direction;
      if (at < 0 || at >= count) break;
      const [part, index] = order.at(at);
      if (part.canPick(index)) return at;
    }
    return undefined;
  }

  /** Gives whether the key was the widget's. Any other is left to the page. */
  #key(event: KeyboardEvent): boolean {
    const { element } = this;
    const target = (event.composedPath()[0] ?? event.target) as HTMLElement;
    const pattern = patternOf(element);
    if (event.defaultPrevented || event.altKey) return false;
    if (event.key === 'Escape' && pattern.row === 'row' && this.#hasEntered) (element as HTMLElement).focus();
    // Keys typed into a field inside a row are that field's.
    if (target.isContentEditable || target.matches('input,select,textarea')) return false;
    if (target === element) this.#hasEntered = false;
    const order = this.#order();
    if (!order.count) return false;
    const from = order.positionOf(this.#active, this.#active?.active ?? -1);
    const key = logicalKey(event.key, element);
    const command = event.ctrlKey || event.metaKey;
    const go = (position: number | undefined, how: How): true => {
      const place = position === undefined ? undefined : order.at(position);
      if (place) this.#choose(place, how);
      place?.[0].reveal(place[1], target !== element);
      return true;
    };
    const moving = event.shiftKey ? 'range' : command ? 'move' : 'only';

    if (command && isSelectAll(event) && order.at(0)[0].multiple) {
      this.#selectRange(order, 0, order.count - 1);
      return true;
    }
    const isLetter = [...key].length === 1 && !command && (key !== ' ' || this.#typeAhead.isTyping(event));
    if (isLetter && pattern.typesAhead && target === element) {
      const found = this.#typeAhead.find(event, order, from);
      return found !== undefined ? go(found, order.at(found)[0].multiple ? 'move' : 'only') : key === ' ';
    }
    if (key === ' ' && target === element)
      return go(this.#find(order, from, 1, false), event.shiftKey ? 'range' : 'toggle');
    if (pattern.row === 'row' && !command && this.#keyInRow(key, order, from, target)) return true;
    if (this.#role === 'tree' && /^Arrow(Left|Right)$/.test(key))
      return go(this.#keyOnNode(key === 'ArrowRight', order, from), moving);

    const step = steps.get(key);
    const orientation = element.getAttribute('aria-orientation') ?? pattern.orientation;
    const across =
      orientation === 'horizontal' ? /Up|Down/ : orientation === 'vertical' ? /Left|Right/ : /^$/;
    const isAcross = across.test(key) && this.#role !== 'radiogroup';
    if (step === undefined || isAcross || (pattern.wraps && key.startsWith('Page'))) return false;
    const isEnd = !Number.isFinite(step);
    const wraps = !!pattern.wraps && !isEnd;
    const start = from < 0 && !isEnd ? (wraps && step < 0 ? -1 : 0) : from + step;
    const found = this.#find(order, start, isEnd ? -Math.sign(step) : Math.sign(step), wraps);
    // A page may end on rows that are disabled.
    return go(
      found ?? (key.startsWith('Page') ? this.#find(order, start, -Math.sign(step), false) : undefined),
      moving,
    );
  }

  #keyInRow(key: string, order: Order, from: number, target: Element): boolean {
    const [part, index = -1] = from < 0 ? [] : order.at(from);
    const row = part?.elementAt(index);
    if (!part || !row || target !== this.element) return false;
    const cells = cellsOf(row);
    const cell = cells[this.#column];
    if (key === 'F2' || (key === 'Enter' && cell)) {
      this.#hasEntered = focusInside(cell ?? row);
      return this.#hasEntered;
    }
    const column = columnAfter(key, this.#column, cells.length);
    if (column === undefined) return false;
    this.#column = column;
    this.#point(cells[column] ?? row);
    cells[column]?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
    return true;
  }

  /** Right opens a node or goes to its first child, and Left closes it or goes to its parent. Gives where to go. */
  #keyOnNode(isInwards: boolean, order: Order, from: number): number | undefined {
    if (from < 0) return this.#find(order, 0, 1, false);
    const [part, index] = order.at(from);
    const node = part.elementAt(index);
    markExpanded(this.element);
    if (!node || setExpanded(node, isInwards)) return undefined;
    const next = isInwards ? this.#find(order, from + 1, 1, false) : undefined;
    if (isInwards)
      return next !== undefined && order.at(next)[0] !== part && node.contains(order.at(next)[0].host)
        ? next
        : undefined;
    const outer = this.#placeOf(part.host);
    return outer?.[0].canPick(outer[1]) ? order.positionOf(...outer) : undefined;
  }

  #selectRange(order: Order, first: number, last: number): void {
    const picked = new Map([...this.#sections.values()].map((section): [Section, number[]] => [section, []]));
    for (let position = first; position <= last; position++) {
      const [part, index] = order.at(position);
      if (part.canPick(index)) picked.get(part)?.push(index);
    }
    this.#commit((section) => picked.get(section) ?? []);
  }

  /** One section after another, in the page's order, so that each writes a collection that holds the work of those before. */
  #commit(indexesOf: (section: Section) => number[], chosen?: Section): void {
    for (const section of inPageOrder(this.element, this.#sections)) {
      const indexes = indexesOf(section);
      const isConcerned =
        section === chosen || section === this.#active || indexes.length || section.selected().length;
      // With a single selection only the new row's section writes the source. If the old one did too, the source
      // would be null in between.
      if (isConcerned && this.#sections.get(section.host) === section)
        section.commit(indexes, section === chosen || section.multiple);
    }
  }

  #choose([chosen, index]: RowRef, asked: How): void {
    const anchor = this.#anchor ?? this.#active ?? chosen;
    const order = asked === 'range' && chosen.multiple ? this.#order() : undefined;
    const start = order?.positionOf(anchor, anchor.anchor) ?? -1;
    const how = !chosen.multiple || (asked === 'range' && start < 0) ? 'only' : asked;
    if (this.#active && this.#active !== chosen) this.#active.active = -1;
    chosen.active = index;
    this.#active = chosen;
    if (order && how === 'range') {
      const end = order.positionOf(chosen, index);
      this.#selectRange(order, Math.min(start, end), Math.max(start, end));
      return;
    }
    chosen.anchor = index;
    this.#anchor = chosen;
    this.#commit((section) => {
      const indexes = how === 'only' ? [] : section.selected();
      if (section !== chosen || how === 'move') return indexes;
      return indexes.includes(index) ? indexes.filter((other) => other !== index) : [...indexes, index];
    }, chosen);
  }
}
