import { computed, type ReadonlySignal } from '@preact/signals-core';
import { BindingError } from '../base/errors.js';
import { memberNames, suggest } from '../base/suggest.js';
import { unwrap } from '../base/tracking.js';
import { commonEnds, isCollection, isMap } from '../base/values.js';
import { pathReader } from '../engine/members.js';
import { parsePath } from '../syntax/markup.js';
import { toRaw } from '../view-model/changes.js';
import { isStandardCollection } from '../view-model/collections.js';
import { ItemsReader } from '../view-model/items.js';
import { reactive } from '../view-model/reactive.js';
import { trackContents, watch } from '../view-model/watch.js';
import { badOption, naming } from './options.js';
import { inRuns } from './runs.js';

/** One place in the source. An item that is there twice has two. */
export interface Entry {
  readonly item: unknown;
  index: number;
}

/** A computed list that stays the same array, and so wakes nobody, while its members do. */
export function computedList<T>(
  compute: (previous: readonly T[]) => readonly T[],
): ReadonlySignal<readonly T[]> {
  let list: readonly T[] | undefined;
  return computed(() => {
    const next = compute(list ?? []);
    list ??= next;
    if (next !== list && (next.length !== list.length || commonEnds(list, next)[0] < next.length))
      list = next;
    return list;
  });
}

/** Reads something of an entry's item, and again only when a signal that it read has changed. */
export function perEntry<T>(read: (item: unknown) => T): (entry: Entry) => T {
  const results = new WeakMap<Entry, ReadonlySignal<T>>();
  return (entry) => {
    let result = results.get(entry);
    if (!result) {
      result = computed(() => read(trackContents(entry.item)));
      results.set(entry, result);
    }
    return result.value;
  };
}

/** A field may be absent from every item, so a path is refused only if they have a name that is nearly it. */
export function checkSpelling(option: string, path: string, entries: readonly Entry[]): void {
  const name = parsePath(path).steps[0]?.key;
  if (typeof name !== 'string' || entries.some(({ item }) => name in Object(unwrap(item)))) return;
  const hint = suggest(name, memberNames(unwrap(entries[0]?.item)));
  if (hint)
    throw new BindingError(
      'path-not-found',
      `No item has \`${name}\`, which the view's \`${option}\` reads.${hint}`,
    );
}

export function itemReader(option: string, path: string): (item: unknown) => unknown {
  return naming(option, pathReader(path));
}

/** Gives each item the entry that it had before, if it had one. */
function matchEntries(
  old: readonly Entry[],
  oldItems: readonly unknown[],
  items: readonly unknown[],
): Entry[] {
  const [start, end] = commonEnds(oldItems, items);
  const spare = new Map<unknown, Entry[]>();
  for (const entry of old.slice(start, old.length - end).reverse()) {
    if (!spare.get(entry.item)?.push(entry)) spare.set(entry.item, [entry]);
  }
  const between = items
    .slice(start, items.length - end)
    .map((item) => spare.get(item)?.pop() ?? { item, index: 0 });
  const entries = old.slice(0, start).concat(between, old.slice(old.length - end));
  const lastMoved = entries.length - (entries.length === old.length ? end : 0);
  for (let index = start; index < lastMoved; index++) (entries[index] as Entry).index = index;
  return entries;
}

/** A collection that was given as it is may be changed through that reference, or through its proxy. */
function liveForm(source: unknown): () => unknown {
  const reader = new ItemsReader();
  return () => {
    if (isStandardCollection(source) && toRaw(source) === source) reader.read(watch(source));
    return reactive(source);
  };
}

/** The entries of a source, in its order. */
export function sourceEntries(
  source: unknown,
  stale: ReadonlySignal<unknown>,
): ReadonlySignal<readonly Entry[]> {
  const read = typeof source === 'function' ? naming('source', () => watch(source())) : liveForm(source);
  let pairs = new Map<unknown, { readonly key: unknown; readonly value: unknown }>();
  const reader = new ItemsReader();
  const readItems = (): readonly unknown[] => {
    unwrap(stale);
    const collection = unwrap(read()) ?? [];
    if (!isCollection(collection))
      throw badOption('source', 'a collection, or a signal or a function that gives one', collection);
    if (!isMap(collection)) return reader.read(collection);
    const known = pairs;
    pairs = new Map();
    for (const [key, value] of trackContents(collection)) {
      const pair = known.get(key);
      pairs.set(key, pair && Object.is(pair.value, value) ? pair : Object.freeze({ key, value }));
    }
    return [...pairs.values()];
  };
  let items: readonly unknown[] = [];
  return computedList((old) => {
    const oldItems = items;
    items = readItems();
    return matchEntries(old, oldItems, items);
  });
}

/** The entries that pass the filter. */
export function filteredEntries(
  entries: ReadonlySignal<readonly Entry[]>,
  options: { readonly filter?: unknown },
): ReadonlySignal<readonly Entry[]> {
  const passing = computed(() => {
    const filter = unwrap(options.filter);
    if (filter == null) return undefined;
    if (typeof filter !== 'function') throw badOption('filter', 'a function', filter);
    const passes = perEntry(naming('filter', (item) => Boolean(unwrap(filter(item)))));
    return inRuns<Entry, Entry>((run) => computedList(() => run.filter(passes)));
  });
  return computedList(() => passing.value?.(entries.value) ?? entries.value);
}
