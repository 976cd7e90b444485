import { faultOf, fire, isObject, trigger } from '@bindloom/binding-core/internal';
import type { ElementBinding } from '../element-binding.js';
import type { PageEnvironment } from '../environment.js';
import { keyReaders } from '../forms/chosen.js';
import { touch } from '../page/element-state.js';
import { isElement } from '../page/nodes.js';
import { moveNodes, Region, removeStaleRegions } from '../page/region.js';
import { refuseScript } from '../page/safety.js';
import type { TargetSite } from '../target.js';
import { Branch } from './branch.js';
import { withinDepth } from './depth.js';
import { matchKeys, rowsThatStay } from './diff.js';
import { ItemSource, SingleSource } from './item-source.js';
import { KeyReader } from './keys.js';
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
  rows: readonly Row[] = [];
  items: readonly unknown[] = [];
  reveal?: (index: number) => void;
  /** Set by the host's selection, once it has one. */
  selects: ((index: number) => boolean) | undefined;
  /** A row has read `$selected`. */
  asksSelection = false;
  readonly #region: Region;
  readonly #content: RowContent;
  readonly #keys: KeyReader | undefined;
  #empty: Branch | undefined;
  #updating = false;

  /** `single` shows one value and not a collection. Without a key, its row stays when the value changes. */
  constructor(
    readonly binding: ElementBinding,
    readonly single = false,
  ) {
    const host = binding.anchor;
    refuseScript(host);
    refuseMixed(host, binding.scope.environment as PageEnvironment);
    this.source = single ? new SingleSource(binding) : new ItemSource(binding);
    this.select = selectAround(host);
    this.#content = new RowContent(binding);
    const { place = null } = this.#content;
    const parent = place?.parentNode ?? host;
    if (!binding.declaration.inMarkup) removeStaleRegions(parent);
    this.#region = new Region(parent, place);
    this.start = this.#region.start;
    this.end = this.#region.end;
    const keys = KeyReader.for(binding, () => this.items);
    this.#keys = keys;
    // A select matches its options by the key of the list that makes them, which may be an optgroup's.
    if (keys) keyReaders.set(this.select ?? host, (item) => keys.keyOf(item));
    else if (this.select && host.localName === 'optgroup') keyReaders.delete(this.select);
    lists.set(host, this);
  }

  read(collection: unknown): readonly unknown[] {
    return this.source.read(collection);
  }

  itemAt(index: number): unknown {
    return this.items[index];
  }

  isSelected(index: number): boolean {
    this.asksSelection = true;
    return this.selects?.(index) ?? false;
  }

  rowAt(index: number): Row | undefined {
    return this.rows[index - (this.rows[0]?.index ?? 0)];
  }

  elementsAt(index: number): Element[] {
    return (this.rowAt(index)?.nodes() ?? []).filter(
      (node) => isElement(node) && node.localName !== 'template',
    ) as Element[];
  }

  show(items: readonly unknown[], from = 0, to = items.length): void {
    this.#updating = true;
    try {
      withinDepth(this.binding, items, (allowed) => {
        const isNews = allowed !== this.items;
        this.items = allowed;
        if (!this.end.parentNode) return;
        const shown = from || to < allowed.length ? allowed.slice(from, to) : allowed;
        this.#reconcile(shown, from, isNews);
      });
    } finally {
      this.#updating = false;
    }
    this.reshaped();
  }

  reshaped(): void {
    if (this.#updating) return;
    fire(this.changed);
    if (this.select) touch(this.select, true);
  }

  /** `isNews` is false when only the range of items on show has changed. */
  #reconcile(items: readonly unknown[], offset: number, isNews: boolean): void {
    const old = this.rows;
    const keys = this.#keys?.keysOf(items, offset) ?? (this.single ? items.map(() => 0) : items);
    const sources = matchKeys(
      old.map(({ key }) => key),
      keys,
    );
    // Indexes first: an edit that is saved as its row leaves must not land in a neighbour's slot.
    for (const row of old) row.index = -1;
    let kept = 0;
    for (let index = 0; index < sources.length; index++) {
      const source = sources[index] as number;
      if (source < 0) continue;
      (old[source] as Row).index = offset + index;
      kept++;
    }
    if (kept < old.length) this.#remove(kept ? old.filter(({ index }) => index < 0) : old, !kept);
    if (this.items.length) this.#showEmpty(false);

    const rows = this.#arrange(sources, (index) => new Row(this, items[index], keys[index], offset + index));
    // The app's code runs during binding, and may have ended this list.
    if (this.binding.disposed) {
      for (const row of rows) row.end();
      return;
    }
    this.rows = rows;
    if (kept) {
      const changedInside = isNews && this.source.mayHaveChangedInside(items);
      for (let index = 0; index < rows.length; index++) {
        if ((sources[index] as number) < 0) continue;
        const row = rows[index] as Row;
        const item = items[index];
        row.updateFacts();
        if (!Object.is(row.context, item) || (changedInside && isObject(item))) row.setContext(item);
      }
    }
    if (!this.items.length) this.#showEmpty(true);
  }

  /** Puts new and continuing rows in order, around those that need not move. */
  #arrange(sources: Int32Array, newRow: (index: number) => Row): Row[] {
    const old = this.rows;
    const parent = this.end.parentNode as ParentNode;
    const stays = rowsThatStay(sources);
    const rows: Row[] = [];
    let nextStaying = -1;
    let before: Node = this.end;
    for (let index = 0; index < sources.length && !this.binding.disposed; index++) {
      if (nextStaying < index) {
        before = this.end;
        for (nextStaying = index; nextStaying < sources.length; nextStaying++) {
          const first = stays[nextStaying] ? old[sources[nextStaying] as number]?.firstNode : undefined;
          // A row that another script took out is no landmark. It is put back like any that moves.
          if (first?.parentNode !== parent) continue;
          before = first;
          break;
        }
      }
      const source = sources[index] as number;
      const row = source < 0 ? newRow(index) : (old[source] as Row);
      rows.push(row);
      if (source < 0) this.#fill(row, parent, before);
      else if (index !== nextStaying) moveNodes(row.nodes(), parent, before);
    }
    return rows;
  }

  #fill(row: Row, parent: Node, before: Node): void {
    try {
      this.#content.fill(row, parent, before);
    } catch (error) {
      this.binding.fault(faultOf(error, 'conversion-failed', 'A row could not be made'));
    }
  }

  #remove(rows: readonly Row[], all: boolean): void {
    // Ended before their nodes go, because Chromium fires `blur` in the middle of a removal.
    for (const row of rows) row.end(true);
    if (all) this.#region.clear();
    else for (const row of rows) for (const node of row.nodes()) node.remove();
  }

  #showEmpty(show: boolean): void {
    const template = this.#content.empty;
    if (!template || show === !!this.#empty || this.binding.disposed) return;
    this.#empty?.end(true);
    this.#region.clear();
    this.#empty = show ? new Branch(this.binding.scope, this.binding) : undefined;
    this.#empty?.stamp(template, this.end.parentNode as Node, this.end);
  }

  replaceItem(row: Row, item: unknown): void {
    const { index, key } = row;
    if (index < 0) return;
    // The row takes the new key first, so that it is kept, and the caret with it.
    if (this.#keys) row.key = this.#keys.keyOf(item, index);
    else if (!this.single) row.key = item;
    try {
      this.source.write(index, this.items[index], item);
    } catch (error) {
      row.key = key;
      throw error;
    }
  }

  dispose(): void {
    for (const row of this.rows) row.end();
    this.#empty?.end();
    this.#keys?.scope.end();
    this.#region.abandon();
    this.rows = [];
    this.items = this.source.read(null);
    lists.delete(this.binding.anchor);
    keyReaders.delete(this.binding.anchor);
  }
}

/** Gives a custom target what `bind:items` has: the host's templates, keys, `empty` and selection. */
export function createRows(site: TargetSite): Rows {
  return new RowList(site as ElementBinding);
}
