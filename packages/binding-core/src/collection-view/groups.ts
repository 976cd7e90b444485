import { computed, type ReadonlySignal } from '@preact/signals-core';
import { track, unwrap } from '../base/tracking.js';
import { identityOf as commonIdentity } from '../view-model/changes.js';
import { checkSpelling, computedList, type Entry, itemReader, perEntry } from './entries.js';
import { type Finder, finders } from './finder.js';
import { badOption, naming } from './options.js';

/** The items that share a key. It is the same object for as long as it has any, so its row stays. */
export interface CollectionGroup<Item, Key = unknown> {
  readonly key: Key;
  /** Tracked. */
  readonly items: readonly Item[];
}

type Group = CollectionGroup<unknown>;
type Buckets = Map<unknown, { readonly key: unknown; readonly items: unknown[] }>;

/** Two dates of one instant are one key, and so are null and undefined. */
function identityOf(key: unknown): unknown {
  return commonIdentity(key) ?? null;
}

function findable<T>(list: T[], finder: Finder): readonly T[] {
  finders.set(list, finder);
  return Object.freeze(list);
}

function createGroup(key: unknown, buckets: ReadonlySignal<Buckets>, finder: Finder): Group {
  const identity = identityOf(key);
  const items = computedList(() => findable(buckets.value.get(identity)?.items ?? [], finder));
  return Object.freeze({
    key,
    get items() {
      return track(items) as readonly unknown[];
    },
  });
}

/** The groups of some entries, in the order of their first items. */
export function groupEntries(
  entries: ReadonlySignal<readonly Entry[]>,
  options: { readonly groupBy?: unknown },
  finder: Finder,
): ReadonlySignal<readonly Group[]> {
  const keyOf = computed(() => {
    const groupBy = unwrap(options.groupBy);
    if (groupBy == null || groupBy === '') return () => null;
    if (typeof groupBy === 'string') return perEntry(itemReader('groupBy', groupBy));
    if (typeof groupBy === 'function') return perEntry(naming('groupBy', (item) => unwrap(groupBy(item))));
    throw badOption('groupBy', 'a path or a function', groupBy);
  });
  const buckets = computed(() => {
    const groupBy = unwrap(options.groupBy);
    if (typeof groupBy === 'string') checkSpelling('groupBy', groupBy, entries.value);
    const read = keyOf.value;
    const found: Buckets = new Map();
    for (const entry of entries.value) {
      const key = read(entry);
      const identity = identityOf(key);
      if (!found.get(identity)?.items.push(entry.item)) found.set(identity, { key, items: [entry.item] });
    }
    return found;
  });
  // A group that has left may come back with the next page. Only its items can say whether they are gone.
  const ofGroups: Finder = {
    statusOf: (group) =>
      finders.get((group as Group | null)?.items as object) === finder ? 'listed' : 'gone',
  };
  return computedList((previous) => {
    const known = new Map(previous.map((group) => [identityOf(group.key), group]));
    return findable(
      Array.from(
        buckets.value,
        ([identity, { key }]) => known.get(identity) ?? createGroup(key, buckets, finder),
      ),
      ofGroups,
    );
  });
}
