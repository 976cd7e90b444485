import { faultOf, fire, isObject, type Place, trigger } from '@bindloom/binding-core/internal';
import { refuseScript } from '../display/safety.js';
import { keyReaders } from '../fields/chosen.js';
import { keepChoice, selectedOptions, servedChoices } from '../fields/options.js';
import { ElementBinding } from '../kernel/element-binding.js';
import type { TargetSite } from '../kernel/target.js';
import { elementChanged } from '../page/element-state.js';
import { builtIn, isElement } from '../page/nodes.js';
import { arrange, renumber } from './arrange.js';
import { Branch } from './branch.js';
import { companionOf } from './companions.js';
import { removeCopies } from './copy.js';
import { withinDepth } from './depth.js';
import { matchKeys } from './diff.js';
import type { FocusFallback } from './focus.js';
import { ForeignChanges, putBack } from './foreign-changes.js';
import { ItemSource, SingleSource } from './item-source.js';
import { ItemsLoading } from './items-loading.js';
import { KeyReader } from './keys.js';
import { animateChildrenOf, leaving as leavingNodes } from './motion.js';
import { Region, regionsBefore, remove, removeStaleRegions } from './region.js';
import { Row, type RowOwner } from './row.js';
import { RowContent } from './row-content.js';
import { refuseMixed, selectAround } from './template.js';

/** The rows of an items host, for a target that decides which of them to show. */
export interface Rows {
  /** The marks between which the rows stand. */
  readonly start: ChildNode;
  readonly end: ChildNode;
  /** The items of a collection. Call it from `prepare`, where it is tracked. Throws if it is none. */
  read(collection: unknown): readonly unknown[];
  /** Shows the items from `from` up to `to`, keeping the rows that it can. */
  show(items: readonly unknown[], from?: number, to?: number): void;
  /** The root elements of an item's row; none if it is not shown. */
  elementsAt(index: number): Element[];
  /** Set this to bring an item into view when the keyboard selects it. */
  reveal?: (index: number) => void;
  dispose(): void;
}

/** The list of each host. */
export const lists = /* @__PURE__ */ new WeakMap<Element, RowList>();

export class RowList implements Rows, RowOwner {
  /** Rows came, went, moved or changed their root elements. */
  readonly changed = trigger();
  readonly start: ChildNode;
  readonly end: ChildNode;
  readonly source: ItemSource;
  /** The select whose options the rows are, if any. */
  readonly select: Element | undefined;
  /** The rows on the page, in order. */
  rows: Row[] = [];
  items: readonly unknown[] = [];
  reveal?: (index: number) => void;
  /** Set by the host's selection, once it has one. */
  selects: ((index: number) => boolean) | undefined;
  /** A row has read `$selected`. */
  asksSelection = false;
  /** A row has read `$index`, `$selected` or the previous item. */
  usesRowVariables = false;
  readonly #region: Region;
  readonly #content: RowContent;
  readonly #keys: KeyReader | undefined;
  #empty: Branch | undefined;
  readonly #loading: ItemsLoading | undefined;
  #updating = false;
  #hasShown = false;
  #foreignChanges: ForeignChanges | undefined;
  /** The rows that a server rendered, until the list first has a value. */
  readonly #prerendered: Element[];
  /** The key of each row. */
  #rowKeys: unknown[] = [];

  /** `single` shows one value and not a collection. Without a key, its row stays when the value changes. */
  constructor(
    readonly binding: ElementBinding,
    readonly single = false,
  ) {
    const host = binding.anchor;
    refuseScript(host);
    refuseMixed(host, binding.scope.environment);
    this.source = single ? new SingleSource(binding) : new ItemSource(binding);
    this.select = selectAround(host);
    this.#content = new RowContent(binding);
    const { place = null } = this.#content;
    const parent = place?.parentNode ?? host;
    if (!binding.declaration.inMarkup) removeStaleRegions(parent);
    const mark = `${binding.scope.environment.prefix}prerendered`;
    this.#prerendered = binding.declaration.repeated
      ? []
      : [...builtIn(parent as Element, 'children')].filter((child) => child.hasAttribute(mark));
    this.#region = new Region(parent, place);
    if (place) regionsBefore.set(place, this.#region);
    this.start = this.#region.start;
    this.end = this.#region.end;
    const key = companionOf(binding, 'key');
    const keys = key && new KeyReader(key, binding, () => this.items);
    this.#keys = keys;
    // A select matches its options by the key of the list that makes them, which may be an optgroup's.
    if (keys) keyReaders.set(this.select ?? host, (item) => keys.keyOf(item));
    else if (this.select && host.localName === 'optgroup') keyReaders.delete(this.select);
    if (this.#content.empty) this.#loading = new ItemsLoading(binding, () => this.#loadingChanged());
    lists.set(host, this);
  }

  read(collection: unknown): readonly unknown[] {
    return this.source.read(collection);
  }

  itemAt(index: number): unknown {
    return this.items[index];
  }

  placeOf(index: number): Place {
    const whole = this.single && this.binding.read(true).place;
    return whole || { holder: this.source.collection, key: index };
  }

  isSelected(index: number): boolean {
    this.asksSelection = true;
    return this.selects?.(index) ?? false;
  }

  rowAt(index: number): Row | undefined {
    return this.rows[index - (this.rows[0]?.index ?? 0)];
  }

  /** What it shows in place of rows. */
  get emptyElements(): Element[] {
    return this.#empty ? this.#region.elements() : [];
  }

  elementsAt(index: number): Element[] {
    return (this.rowAt(index)?.nodes() ?? []).filter(
      (node) => isElement(node) && node.localName !== 'template' && !leavingNodes.has(node),
    ) as Element[];
  }

  /** `hasGrown` promises that the items start with those that are shown. */
  show(items: readonly unknown[], from = 0, to = items.length, hasGrown = false): void {
    if (this.#prerendered.length && !items.length && this.source.collection == null) return;
    if (this.#prerendered.length && this.select)
      servedChoices.set(this.select, selectedOptions(this.select as HTMLSelectElement));
    for (const row of this.#prerendered.splice(0)) row.remove();
    this.#updating = true;
    try {
      withinDepth(this.binding, items, (allowed) => {
        const hasNewItems = allowed !== this.items;
        const mayAppend = hasGrown && allowed === items && this.rows.length === this.items.length;
        this.items = allowed;
        if (this.#foreignChanges?.stop(this.end.parentNode)) this.#recover();
        if (!this.end.parentNode) return;
        const shown = from || to < allowed.length ? allowed.slice(from, to) : allowed;
        // A list that shows a part of its items measures its rows, and cannot have others among them.
        const animatedParent =
          this.#hasShown && shown === allowed && hasNewItems && !this.reveal ? this.end.parentNode : null;
        this.#hasShown = true;
        animateChildrenOf(
          animatedParent,
          () => (mayAppend && this.#append()) || this.#reconcile(shown, from, hasNewItems),
        );
      });
    } finally {
      this.#updating = false;
      if (this.rows.length) this.#foreignChanges ??= new ForeignChanges();
      if (!this.binding.disposed) this.#foreignChanges?.listen(this.end.parentNode);
    }
    this.rowsChanged();
  }

  /** Undoes what other scripts have done to the marks and the rows. */
  #recover(): void {
    const { start, end } = this;
    const host = this.binding.anchor;
    const { place } = this.#content;
    const parent = place?.parentNode ?? (host.localName === 'template' ? null : host);
    if (!parent) return;
    if (end.parentNode !== parent) parent.insertBefore(end, place?.parentNode ? place : null);
    if (start.parentNode !== parent) end.before(start);
    putBack(this.rows, this.#region);
  }

  rowsChanged(): void {
    if (this.#updating) return;
    fire(this.changed);
    if (!this.select) return;
    keepChoice(this.select as HTMLSelectElement);
    elementChanged(this.select, true);
  }

  /** Adds the rows for the items at the end, and visits no other. Gives false if that will not do. */
  #append(): boolean {
    const { rows } = this;
    const added = this.items.slice(rows.length);
    const keys = rows.length && (this.#keys ? this.#keys.keysAfter(this.#rowKeys, added) : added);
    if (!keys) return false;
    for (const [index, item] of added.entries()) {
      const row = this.#addRow(item, rows.length, this.end);
      if (!row) break;
      rows.push(row);
      this.#rowKeys.push(keys[index]);
    }
    if (this.asksSelection) for (const row of rows) row.updateVariables();
    return true;
  }

  /** `hasNewItems` is false when a virtual list has only scrolled. */
  #reconcile(items: readonly unknown[], offset: number, hasNewItems: boolean): void {
    const old = this.rows;
    const keys = this.#keys?.keysOf(items, offset) ?? (this.single ? items.map(() => 0) : items.slice());
    // After a scroll each row stays with its place. By key, one of two equal texts would take the other's edit.
    const hasScrolled = !hasNewItems && offset !== old[0]?.index;
    const change = hasScrolled
      ? matchKeys(
          old.map(({ index }) => index),
          items.map((_, index) => offset + index),
        )
      : matchKeys(this.#rowKeys, keys);
    this.#rowKeys = keys;

    // Indexes first: an edit that is saved as its row leaves must not land in a neighbour's slot.
    const firstIndex = old[0]?.index ?? 0;
    const leaving = renumber(old, change, offset);
    if (leaving.length)
      this.#remove(leaving, leaving.length === old.length, (row) =>
        this.#focusFallback(old, row, firstIndex, hasNewItems),
      );
    if (this.items.length) this.#showEmpty(false);

    // The app's code runs as rows leave and as they are bound, and may end this list.
    const between = this.binding.disposed
      ? []
      : arrange(old, change, this.end, (index, before) => this.#addRow(items[index], offset + index, before));
    if (this.binding.disposed) {
      for (const row of between) row.end();
      return;
    }
    this.rows = old.slice(0, change.start).concat(between, old.slice(change.oldEnd));
    if (!this.#empty) this.#region.content = this.rows;
    const hasMoved = change.start < change.oldEnd || change.sources.length > 0;
    if (leaving.length < old.length)
      this.#updateKept(items, hasNewItems && this.source.mayHaveChangedInside(items, hasMoved) ? old : []);
    if (!this.items.length) this.#showEmpty(!this.#loading?.isLoading);
  }

  #loadingChanged(): void {
    if (this.#hasShown && !this.items.length && this.end.parentNode)
      this.#showEmpty(!this.#loading?.isLoading);
    fire(this.changed);
  }

  /** Gives rows their new items and variables. The rows in `toReread` read again even if they have the same object. */
  #updateKept(items: readonly unknown[], toReread: readonly Row[]): void {
    const { rows, usesRowVariables } = this;
    const again = toReread.filter(({ context, index }) => isObject(context) && context === this.items[index]);
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index] as Row;
      if (usesRowVariables) row.updateVariables();
      if (!Object.is(row.context, items[index])) row.setContext(items[index]);
    }
    for (const row of again) row.setContext(row.context);
  }

  /** Gives undefined if making the row ended the list. */
  #addRow(item: unknown, index: number, before: ChildNode): Row | undefined {
    const row = new Row(this, item, index);
    try {
      this.#content.fill(row, before);
    } catch (error) {
      this.binding.fault(faultOf(error, 'conversion-failed', 'A row could not be made'));
    }
    if (!this.binding.disposed) return row;
    row.end();
    return undefined;
  }

  #remove(rows: readonly Row[], all: boolean, fallbackOf: (row: Row) => FocusFallback): void {
    const clear = (): void => {
      if (all) this.#region.clear();
      else for (const row of rows) for (const node of row.nodes()) remove(node);
    };
    removeCopies(rows, clear, fallbackOf);
  }

  /** The focus goes to the next row that stays, or else to whichever stands where the row did. After a scroll, to the list. */
  #focusFallback(old: readonly Row[], row: Row, firstIndex: number, hasNewItems: boolean): FocusFallback {
    const at = old.indexOf(row);
    const kept = old.slice(0, at).filter(({ index }) => index >= 0).length;
    const place = firstIndex + (old.some(({ index }) => index >= 0) ? kept : at);
    const host = builtIn(this.end, 'parentElement') ?? undefined;
    return {
      host: host?.closest('table[tabindex]') ?? host,
      isOtherRecord: true,
      replacement: () => {
        if (!hasNewItems) return [];
        return this.items.length
          ? this.elementsAt(Math.min(place, this.items.length - 1))
          : this.#region.elements();
      },
    };
  }

  #showEmpty(show: boolean): void {
    const template = this.#content.empty;
    if (!template || show === !!this.#empty || this.binding.disposed) return;
    const fallback = (): FocusFallback => ({
      replacement: () => this.elementsAt(0),
      host: builtIn(this.end, 'parentElement') ?? undefined,
    });
    removeCopies(this.#empty ? [this.#empty] : [], () => this.#region.clear(), fallback);
    this.#empty = show ? new Branch(this.binding.scope, this.binding) : undefined;
    if (this.#empty) this.#region.content = [this.#empty];
    this.#empty?.stamp(template, this.end);
  }

  replaceItem(row: Row, item: unknown): void {
    const { index } = row;
    if (index < 0) return;
    // The row takes the new key first, so that it is kept, and the caret with it.
    const keys = this.#rowKeys;
    const key = this.#keys ? this.#keys.keyOf(item, index) : this.single ? 0 : item;
    const place = this.rows.indexOf(row);
    this.#rowKeys = keys.map((old, position) => (position === place ? key : old));
    try {
      this.source.write(index, this.items[index], item);
    } catch (error) {
      this.#rowKeys = keys;
      throw error;
    }
  }

  dispose(): void {
    for (const row of this.rows) row.end();
    this.#empty?.end();
    this.#loading?.dispose();
    this.#keys?.forget();
    this.#foreignChanges?.stop(null);
    this.#region.abandon();
    this.rows = [];
    this.#rowKeys = [];
    this.items = this.source.read(null);
    lists.delete(this.binding.anchor);
    fire(this.changed);
    if (this.#keys) keyReaders.delete(this.select ?? this.binding.anchor);
  }
}

/** Gives a custom target what `bind:items` has: the host's templates, keys, `empty` and selection. */
export function createRows(site: TargetSite): Rows {
  if (!(site instanceof ElementBinding))
    throw new TypeError('createRows needs the site that `create` was given.');
  return new RowList(site);
}
