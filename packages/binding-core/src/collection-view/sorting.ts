import { computed, type ReadonlySignal } from '@preact/signals-core';
import { temporalOrder } from '../base/temporal.js';
import { unwrap } from '../base/tracking.js';
import { trackContents } from '../view-model/watch.js';
import { checkSpelling, computedList, type Entry, itemReader, perEntry } from './entries.js';
import { badOption, naming } from './options.js';
import { type Compare, Sorter } from './sorter.js';

/** What is compared of a value: text, a number, or null for a value that has no place in an order. */
type SortKey = string | number | bigint | null;

/** What `valueOf` gives. An object that refuses to say goes by its text, and one that has no text has no place. */
function primitiveOf(value: unknown): unknown {
  try {
    return trackContents(value)?.valueOf();
  } catch {
    return (value as object).toString?.();
  }
}

function sortKey(value: unknown): SortKey {
  const primitive = temporalOrder(value) ?? primitiveOf(value);
  if (primitive == null || Number.isNaN(primitive)) return null;
  if (typeof primitive === 'number' || typeof primitive === 'bigint') return primitive;
  return typeof primitive === 'boolean' ? Number(primitive) : String(primitive);
}

/** Numbers come before text. Null comes last in either direction. */
function compareKeys(a: SortKey, b: SortKey, direction: number, collator: Intl.Collator): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  if (typeof a === 'string') return direction * (typeof b === 'string' ? collator.compare(a, b) : 1);
  return direction * (typeof b === 'string' || a < b ? -1 : Number(a > b));
}

function collatorFor(culture: unknown): Intl.Collator {
  try {
    // A function would pass for an empty list of languages.
    return new Intl.Collator(typeof culture === 'function' ? '' : (culture as string | null) || undefined);
  } catch {
    throw badOption('culture', 'a language tag such as "de-CH"', culture);
  }
}

function byPaths(paths: readonly string[], directions: readonly number[], collator: Intl.Collator): Compare {
  const readers = paths.map((path) => itemReader('sort', path));
  const keysOf = perEntry((item) => readers.map((read) => sortKey(read(item))));
  return (a, b) => {
    const first = keysOf(a);
    const second = keysOf(b);
    let order = 0;
    for (let level = 0; !order && level < directions.length; level++) {
      order = compareKeys(
        first[level] as SortKey,
        second[level] as SortKey,
        directions[level] as number,
        collator,
      );
    }
    return order;
  };
}

function byComparator(comparator: (a: unknown, b: unknown) => unknown): Compare {
  const compare = naming('sort', comparator);
  return (a, b) => {
    const order = compare(trackContents(a.item), trackContents(b.item));
    if (typeof order === 'number' || typeof order === 'bigint') return Number(order) || 0;
    throw badOption('sort', 'a comparator that gives a number', order, !comparator.length);
  };
}

function sorterFor(sort: unknown, culture: unknown): Sorter | undefined {
  if (sort == null || sort === '') return undefined;
  if (typeof sort === 'function')
    return new Sorter(byComparator(sort as (a: unknown, b: unknown) => unknown));
  const written = (Array.isArray(sort) ? [...sort] : [sort]).map((path) => {
    if (typeof path === 'string') return path.trim();
    throw badOption('sort', 'a path, an array of paths or a comparator', path);
  });
  const paths = written.map((path) => path.replace(/^-/, ''));
  const directions = written.map((path) => (path.startsWith('-') ? -1 : 1));
  return new Sorter(byPaths(paths, directions, collatorFor(culture)), paths);
}

/** The entries in the order that the options ask for. */
export function sortedEntries(
  entries: ReadonlySignal<readonly Entry[]>,
  options: { readonly sort?: unknown; readonly culture?: unknown },
): ReadonlySignal<readonly Entry[]> {
  const sorter = computed(() => sorterFor(unwrap(options.sort), unwrap(options.culture)));
  return computedList((previous) => {
    if (!sorter.value) return entries.value;
    for (const path of sorter.value.paths) checkSpelling('sort', path, entries.value);
    return sorter.value.sort(entries.value, previous);
  });
}
