import { computed, type ReadonlySignal, Signal, signal } from '@preact/signals-core';
import { fire, isolated, track, unwrap } from '../base/tracking.js';
import { identityOf, sameValue } from '../view-model/changes.js';
import { type Command, command } from '../view-model/command.js';
import { External } from '../view-model/external.js';
import { listings } from '../view-model/items.js';
import { selfManaged } from '../view-model/self-managed.js';
import { watchCount } from '../view-model/watch.js';
import { Cursor } from './cursor.js';
import { computedList, type Entry, filteredEntries, sourceEntries } from './entries.js';
import { type Finder, finders, positionsIn } from './finder.js';
import { type CollectionGroup, groupEntries } from './groups.js';
import {
  badOption,
  type CollectionSource,
  type CollectionViewOptions,
  checkOptionNames,
  readPageSize,
  wholeNumber,
} from './options.js';
import { inRuns } from './runs.js';
import { sortedEntries } from './sorting.js';

/** A live, filtered, sorted, grouped and paged view of a collection. It iterates over the current page. */
export interface CollectionView<Item, Key = unknown> extends Iterable<Item> {
  /** How many items pass the filter, on all pages. */
  readonly count: number;
  /** The groups of the current page, in the order of their first items. */
  readonly groups: readonly CollectionGroup<Item, Key>[];
  /** At first the first item; when it leaves, its neighbour. Setting it turns to its page. */
  current: Item | null;
  /** From 0, and kept within range. Turning the page makes its first item the current one. */
  page: number;
  /** At least 1. */
  readonly pageCount: number;
  /** Commands that move `current`. Each can execute only if there is somewhere to go. */
  readonly moveFirst: Command<unknown, void>;
  readonly movePrevious: Command<unknown, void>;
  readonly moveNext: Command<unknown, void>;
  readonly moveLast: Command<unknown, void>;
  /** Commands that move `page`. */
  readonly firstPage: Command<unknown, void>;
  readonly previousPage: Command<unknown, void>;
  readonly nextPage: Command<unknown, void>;
  readonly lastPage: Command<unknown, void>;
}

/** The four commands that step through `count` places. */
function steps(at: () => number, count: () => number, go: (place: number) => void) {
  const to = (place: () => number): Command<unknown, void> =>
    command(
      () => go(place()),
      () => place() !== at() && place() >= 0 && place() < count(),
    );
  return [to(() => 0), to(() => at() - 1), to(() => at() + 1), to(() => count() - 1)] as const;
}

/** Makes a live view of a `Map`. Its items are `{ key, value }`. */
export function collectionView<MapKey, Value, Key = unknown>(
  source: CollectionSource<ReadonlyMap<MapKey, Value>>,
  options?: CollectionViewOptions<{ readonly key: MapKey; readonly value: Value }, Key>,
): CollectionView<{ readonly key: MapKey; readonly value: Value }, Key>;
/**
 * Makes a live view of a collection, which it never changes. The view needs no disposing: it is subscribed to
 * its source only while something is subscribed to it.
 */
export function collectionView<Item, Key = unknown>(
  source: CollectionSource<Iterable<Item>>,
  options?: CollectionViewOptions<Item, Key>,
): CollectionView<Item, Key>;
export function collectionView(
  source: unknown,
  given?: CollectionViewOptions<never>,
): CollectionView<unknown> {
  const options = given ?? {};
  checkOptionNames(options);

  let watched = false;
  const stale = new Signal(0, {
    watched: () => {
      watched = true;
    },
    unwatched: () => {
      watched = false;
    },
  });
  let watchedThen = watchCount();
  const read = <T>(value: ReadonlySignal<T>): T => {
    // The source function may have read fields before a binding made them accessors, and so subscribed to nothing. It
    // runs again once more objects are watched.
    const mayBeNew = typeof source === 'function' && watchedThen !== watchCount();
    if (!watched && (source instanceof External || mayBeNew)) fire(stale);
    watchedThen = watchCount();
    return track(value) as T;
  };

  const entries = sourceEntries(source, stale);
  const filtered = filteredEntries(entries, options);
  const sorted = sortedEntries(filtered, options);
  const count = computed(() => filtered.value.length);
  const pageSize = computed(() => readPageSize(options.pageSize));
  const pageCount = computed(() => (pageSize.value && Math.ceil(count.value / pageSize.value)) || 1);
  const wantedPage = signal(0);
  const page = computed(() => Math.min(wantedPage.value, pageCount.value - 1));
  const shown = computedList(() => {
    const size = pageSize.value;
    return size ? sorted.value.slice(page.value * size, (page.value + 1) * size) : sorted.value;
  });
  const [inSource, inView] = [positionsIn(entries), positionsIn(sorted)];
  const positionOf = (item: unknown): number => read(inView).get(identityOf(item)) ?? -1;
  const finder: Finder = {
    statusOf(item) {
      if (positionOf(item) >= 0) return 'listed';
      if (read(inSource).has(identityOf(item))) return 'filtered';
      // The source may be another view, which hides the item.
      const inner = finders.get(unwrap(typeof source === 'function' ? source() : source));
      return inner && inner.statusOf(item) !== 'gone' ? 'filtered' : 'gone';
    },
    positionOf,
    turnTo(item) {
      if (pageSize.value && positionOf(item) >= 0) turnTo(Math.floor(positionOf(item) / pageSize.value));
    },
  };
  const groups = groupEntries(shown, options, finder);
  const cursor = new Cursor(sorted);
  const current = computed(() => sorted.value[cursor.position.value]?.item ?? null);

  const moveTo = (position: number): void => {
    cursor.moveTo(position);
    if (position >= 0 && pageSize.value) wantedPage.value = Math.floor(position / pageSize.value);
  };
  const turnTo = (wanted: number): void => {
    const next = Math.max(0, Math.min(wanted, read(pageCount) - 1));
    if (next !== page.value) cursor.moveTo(next * pageSize.value);
    wantedPage.value = next;
  };
  const [moveFirst, movePrevious, moveNext, moveLast] = steps(
    () => read(cursor.position),
    () => unwrap(count),
    moveTo,
  );
  const [firstPage, previousPage, nextPage, lastPage] = steps(
    () => read(page),
    () => unwrap(pageCount),
    turnTo,
  );

  const itemsOf = inRuns<Entry, unknown>((run) => signal(run.map(({ item }) => item)));
  const items = computed(() => itemsOf(shown.value));
  const listing = (): unknown[] => read(items).slice();

  const view: CollectionView<unknown> = selfManaged({
    [Symbol.iterator]: () => read(items).values(),
    get count() {
      return read(count);
    },
    get groups() {
      return read(groups);
    },
    get current() {
      return read(current);
    },
    set current(item) {
      isolated(() => {
        const listed = read(sorted);
        // Of two equal items, the current one stays.
        const stays = item != null && sameValue(item, current.value);
        moveTo(stays ? cursor.position.value : listed.findIndex((entry) => sameValue(entry.item, item)));
      });
    },
    get page() {
      return read(page);
    },
    set page(wanted) {
      if (Number.isNaN(wholeNumber(wanted))) throw badOption('page', 'a whole number', wanted);
      isolated(() => turnTo(wholeNumber(wanted)));
    },
    get pageCount() {
      return read(pageCount);
    },
    moveFirst,
    movePrevious,
    moveNext,
    moveLast,
    firstPage,
    previousPage,
    nextPage,
    lastPage,
  });
  listings.set(view, listing);
  finders.set(view, finder);
  return view;
}
