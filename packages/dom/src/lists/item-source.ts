import { BindingError, toRaw } from '@bindloom/binding-core';
import {
  canWrite,
  changesOf,
  describeValue,
  External,
  fire,
  ItemsReader,
  IterateKey,
  isCollection,
  isLiveCollection,
  isMap,
  isObject,
  isSet,
  sameValue,
  track,
  trackContents,
  trigger,
} from '@bindloom/binding-core/internal';
import type { ElementBinding } from '../kernel/element-binding.js';
import { MapEntry } from './map-entry.js';

/** Whether a value is a collection with a current item, such as a collection view. */
export function isView(value: unknown): value is { current: unknown } {
  return isObject(value) && 'current' in toRaw(value);
}

function derived(): Error {
  return new Error('This item cannot be changed here, because its list is derived from another.');
}

/** The collection behind a list: reads its items, and writes an edited one back to its slot. */
export class ItemSource {
  collection: unknown;
  readonly #slotWritten = trigger();
  readonly #reader = new ItemsReader();
  /** The latest items, and those of the read before if the collection has only grown at its end since. */
  #latest: readonly unknown[] | undefined;
  #shorter: readonly unknown[] | undefined;
  #entries: Map<unknown, MapEntry> | undefined;
  /** What an iterator gave, since it gives it only once. */
  #drained: readonly unknown[] | undefined;
  /** The latest read was of the same collection as the one before. */
  #again = false;
  #isExternal: boolean | undefined;

  constructor(protected readonly binding: ElementBinding) {}

  /** Tracked. */
  read(collection: unknown): readonly unknown[] {
    this.#again = collection === this.collection;
    this.collection = collection;
    if (!this.#again) this.#drained = undefined;
    if (!isMap(collection)) this.#entries = undefined;
    const before = this.#latest;
    this.#latest = this.#shorter = undefined;
    // Null and maps do not go through `ItemsReader`, which must still forget the old items so that they can be
    // collected.
    if (collection == null || isMap(collection)) this.#reader.read([]);
    if (collection == null) return [];
    if (!isCollection(collection)) {
      const hint = typeof collection === 'object' ? ' For its properties, add `| entries`.' : '';
      throw new BindingError('conversion-failed', `${describeValue(collection)} is not a collection.${hint}`);
    }
    track(this.#slotWritten);
    if (isMap(collection)) return this.#entriesOf(collection);
    const items = this.#drained ?? this.#reader.read(collection);
    if (typeof (collection as Partial<Iterator<unknown>>).next === 'function') this.#drained = items;
    if (before?.length === this.#reader.unchanged && items.length > before.length) this.#shorter = before;
    this.#latest = items;
    return items;
  }

  /** Whether one read is known to have given all the items of another, and more after them. */
  hasGrown(from: readonly unknown[], to: readonly unknown[]): boolean {
    return from === this.#shorter && to === this.#latest;
  }

  #entriesOf(map: Map<unknown, unknown>): MapEntry[] {
    const old = this.#entries;
    this.#entries = new Map();
    for (const [key, value] of trackContents(map))
      this.#entries.set(key, (old?.get(key) ?? new MapEntry(key)).update(map, value));
    return [...this.#entries.values()];
  }

  /**
   * Whether the rows must read their items again though no signal has fired for them. That is so when an `external`
   * source notifies, or when the same unwatched array is assigned again.
   */
  mayHaveChangedInside(items: readonly unknown[], hasMoved: boolean): boolean {
    const { collection } = this;
    if (toRaw(collection) !== collection || isView(collection)) return false;
    // A watched array is read again after each `push` or `splice`. Only a read with no row added, removed or moved
    // means that `notify` was called for it.
    if (isLiveCollection(collection)) return this.#again && !hasMoved;
    if (this.#again) return true;
    if (this.binding.declaration.plan.stages.length || toRaw(items[0]) !== items[0]) return false;
    // Asked once, because it reads the path again, and a getter on it may be costly.
    this.#isExternal ??= this.binding.read(true).place?.signal instanceof External;
    return this.#isExternal;
  }

  /** Replaces the item that was at `index` when the collection was last read. Throws if it cannot be. */
  write(index: number, old: unknown, item: unknown): void {
    const { binding } = this;
    // Read anew, since an earlier write of the same commit may have replaced it.
    const { place, input: collection } = binding.read(true);
    if (binding.declaration.plan.stages.length || !(Array.isArray(collection) || isSet(collection)))
      throw derived();
    const items = [...collection];
    const slot = sameValue(items[index], old) ? index : items.findIndex((each) => sameValue(each, old));
    if (slot < 0) return;
    items[slot] = item;
    fire(this.#slotWritten);
    if (toRaw(collection) === collection) {
      const isExternal = place?.signal instanceof External;
      // A collection that is not reactive is replaced, so that whatever holds it tells its other readers.
      if (!isExternal && place && canWrite(place)) {
        binding.writeThrough(Array.isArray(collection) ? items : new Set(items));
        return;
      }
      // A getter's or a computed's result: changing it would change nothing that lasts.
      if (collection !== this.collection || (place?.signal && !isExternal)) throw derived();
    }
    if (Array.isArray(collection)) collection[slot] = item;
    else {
      collection.clear();
      for (const each of items) collection.add(each);
    }
    // A write to an index is the one change that a watched array does not announce.
    if (isLiveCollection(collection)) changesOf(toRaw(collection)).changed(IterateKey);
  }
}

/** The source of `bind:content`: one value, as a list of one item or none. */
export class SingleSource extends ItemSource {
  override read(value: unknown): readonly unknown[] {
    return value == null ? [] : [value];
  }

  /** As for a context, the same object again counts as a change inside it. */
  override mayHaveChangedInside(): boolean {
    return true;
  }

  override write(_index: number, _old: unknown, item: unknown): void {
    if (!this.binding.writeThrough(item)) throw new Error('This value cannot be changed here.');
  }
}
