import { BindingError } from '@bindloom/binding-core';
import {
  describeValue,
  faultOf,
  fire,
  isCollection,
  limits,
  sameValue,
  toRaw,
  track,
  trigger,
} from '@bindloom/binding-core/internal';
import type { ElementBinding, TargetDeclaration } from '../element-binding.js';
import { keyReaders } from '../forms/chosen.js';
import { touch } from '../page/element-state.js';
import { isElement } from '../page/nodes.js';
import { moveNodes, Region, removeStaleRegions } from '../page/region.js';
import { refuseScript } from '../page/safety.js';
import type { TargetSite } from '../target.js';
import { Branch } from './branch.js';
import { matchKeys, rowsThatStay } from './diff.js';
import { KeyReader } from './keys.js';
import { MapEntry } from './map-entry.js';
import { Row, type RowOwner } from './row.js';
import { RowContent } from './row-content.js';
import { templatesIn } from './template.js';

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

/** How many lists are in the middle of an update, one inside another. */
let nesting = 0;
/** A template that recursed past the limit in this update. It stops everywhere, or a tree would still explode. */
let runaway: TargetDeclaration | undefined;

export class RowList implements Rows, RowOwner {
  /** Rows came, went, moved or changed their template. */
  readonly changed = trigger();
  readonly start: ChildNode;
  readonly end: ChildNode;
  /** The rows on the page, in order. */
  rows: readonly Row[] = [];
  items: readonly unknown[] = [];
  collection: unknown;
  reveal?: (index: number) => void;
  isSelected: (index: number) => boolean = () => false;
  readonly #region: Region;
  readonly #content: RowContent;
  readonly #keys: KeyReader | undefined;
  readonly #slotWritten = trigger();
  #entries: Map<unknown, MapEntry> | undefined;
  #empty: Branch | undefined;

  /** `single` shows one value and not a collection. Without a key, its row stays when the value changes. */
  constructor(
    readonly binding: ElementBinding,
    readonly single = false,
  ) {
    const host = binding.anchor;
    refuseScript(host);
    const [template] = templatesIn(host);
    const parent = template?.parentNode ?? host;
    if (!binding.declaration.inMarkup) removeStaleRegions(parent);
    this.#content = new RowContent(binding, () => this.#announce());
    this.#region = new Region(parent, template ?? null);
    this.start = this.#region.start;
    this.end = this.#region.end;
    const keys = KeyReader.for(binding);
    this.#keys = keys;
    if (keys) keyReaders.set(host, (item) => keys.keyOf(item));
    lists.set(host, this);
  }

  read(collection: unknown): readonly unknown[] {
    this.collection = collection;
    if (collection == null) return [];
    if (this.single) return [collection];
    if (!isCollection(collection)) {
      const mend = typeof collection === 'object' ? ' For its properties, add `| entries`.' : '';
      throw new BindingError('conversion-failed', `${describeValue(collection)} is not a collection.${mend}`);
    }
    track(this.#slotWritten);
    if (!(collection instanceof Map)) return Array.from(collection);
    const old = this.#entries;
    this.#entries = new Map(
      Array.from(collection, ([key, value]) => [
        key,
        (old?.get(key) ?? new MapEntry(key)).update(collection, value),
      ]),
    );
    return [...this.#entries.values()];
  }

  itemAt(index: number): unknown {
    return this.items[index];
  }

  rowAt(index: number): Row | undefined {
    return this.rows[index - (this.rows[0]?.index ?? 0)];
  }

  elementsAt(index: number): Element[] {
    return (this.rowAt(index)?.nodes() ?? []).filter(
      (node) => isElement(node) && node.localName !== 'template',
    ) as Element[];
  }

  #keysOf(items: readonly unknown[]): readonly unknown[] {
    const reader = this.#keys;
    if (!reader) return this.single ? items.map(() => 0) : items;
    const keys = items.map((item) => reader.keyOf(item));
    const seen = new Set<unknown>();
    const twice = keys.findIndex((key) => seen.size === seen.add(key).size);
    if (twice >= 0)
      reader.fault({
        code: 'duplicate-key',
        message: `Two items have the key ${describeValue(keys[twice])}. Use a key that is unique.`,
      });
    return keys;
  }

  show(items: readonly unknown[], from = 0, to = items.length): void {
    const { binding } = this;
    const tooDeep = binding.scope.level >= limits.templateDepth || runaway === binding.declaration;
    if (tooDeep && items.length) {
      runaway = binding.declaration;
      binding.fault({
        code: 'limit',
        message: `Templates may nest ${limits.templateDepth} deep at most. Does the data contain itself?`,
      });
    }
    nesting++;
    try {
      this.items = tooDeep ? [] : items;
      if (this.end.parentNode)
        this.#reconcile(from || to < items.length ? this.items.slice(from, to) : this.items, from);
    } finally {
      if (!--nesting) runaway = undefined;
    }
    fire(this.changed);
  }

  #reconcile(items: readonly unknown[], offset: number): void {
    const old = this.rows;
    const keys = this.#keysOf(items);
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
    if (kept < old.length)
      this.#remove(
        old.filter(({ index }) => index < 0),
        !kept,
      );
    if (items.length) this.#showEmpty(false);

    const stays = rowsThatStay(sources);
    const parent = this.end.parentNode as ParentNode;
    const rows: Row[] = [];
    let nextStaying = -1;
    let before: Node = this.end;
    for (let index = 0; index < items.length && !this.binding.disposed; index++) {
      if (nextStaying < index) {
        nextStaying = stays.indexOf(1, index);
        if (nextStaying < 0) nextStaying = items.length;
        before = old[sources[nextStaying] ?? -1]?.firstNode ?? this.end;
      }
      const source = sources[index] as number;
      const row =
        source < 0 ? new Row(this, items[index], keys[index], offset + index) : (old[source] as Row);
      rows.push(row);
      if (source < 0) this.#fill(row, parent, before);
      else if (!stays[index]) moveNodes(row.nodes(), parent, before);
    }
    this.rows = rows;
    if (kept) {
      for (const row of rows) {
        const item = items[row.index - offset];
        row.updateFacts();
        if (!Object.is(row.context, item) || (this.single && old[0] === row)) row.setContext(item);
      }
    }
    if (!this.items.length) this.#showEmpty(true);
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

  #announce(): void {
    if (nesting) return;
    fire(this.changed);
    touch(this.binding.anchor.closest('select') ?? this.binding.anchor, true);
  }

  replaceItem(row: Row, item: unknown): void {
    const { collection, binding } = this;
    if (row.index < 0) return;
    if (this.single) {
      if (binding.writeThrough(item)) return;
    } else if (
      !binding.declaration.plan.stages.length &&
      (Array.isArray(collection) || collection instanceof Set)
    ) {
      const items = [...collection];
      const index = sameValue(items[row.index], this.items[row.index])
        ? row.index
        : items.indexOf(row.context);
      if (index < 0) return;
      items[index] = item;
      // The row takes the new key at once, so that it is kept, and the caret with it.
      row.key = this.#keys ? this.#keys.keyOf(item) : item;
      fire(this.#slotWritten);
      // A collection that is not reactive is replaced, so that whatever holds it tells its other readers.
      if (
        toRaw(collection) === collection &&
        binding.writeThrough(Array.isArray(collection) ? items : new Set(items))
      )
        return;
      if (Array.isArray(collection)) collection[index] = item;
      else {
        collection.clear();
        for (const each of items) collection.add(each);
      }
      return;
    }
    throw new Error('This item cannot be changed here, because its list is derived from another.');
  }

  dispose(): void {
    for (const row of this.rows) row.end();
    this.#empty?.end();
    this.#keys?.scope.end();
    this.#region.abandon();
    this.rows = this.items = [];
    this.collection = this.#entries = undefined;
    lists.delete(this.binding.anchor);
    keyReaders.delete(this.binding.anchor);
  }
}

/** Gives a custom target what `bind:items` has: the host's templates, keys, `empty` and selection. */
export function createRows(site: TargetSite): Rows {
  return new RowList(site as ElementBinding);
}
