import type { ReadonlySignal } from '@preact/signals-core';
import { isCycle } from '../base/diagnostics.js';
import { BindingError, messageOf } from '../base/errors.js';
import { suggest } from '../base/suggest.js';
import { type MaybeSignal, unwrap } from '../base/tracking.js';
import { describeValue } from '../base/values.js';

/** A collection, or a signal or a function that gives one. Null is an empty one. */
export type CollectionSource<Collection> =
  | Collection
  | ReadonlySignal<Collection | null | undefined>
  | (() => MaybeSignal<Collection | null | undefined>);

/** An option that may be a signal, and is off when null. */
type Option<Value> = MaybeSignal<Value | null | undefined>;

/** What a collection view does to its source. Each option may be a signal. */
export interface CollectionViewOptions<Item, Key = unknown> {
  /** Keeps the items for which it gives a truthy value. */
  readonly filter?: Option<(item: Item) => unknown>;
  /** A path (`'-price'` descends), several of them, or a comparator. Equal items keep their order. */
  readonly sort?: Option<string | readonly string[] | ((a: Item, b: Item) => number)>;
  /** A path or a function that gives the key of an item's group. */
  readonly groupBy?: Option<string | ((item: Item) => Key)>;
  /** The items on a page. With 0 there is one page. */
  readonly pageSize?: Option<number>;
  /** The language in which text is sorted. The default is the runtime's. */
  readonly culture?: Option<string>;
}

const optionNames = ['filter', 'sort', 'groupBy', 'pageSize', 'culture'];

export function checkOptionNames(options: object): void {
  if (typeof options !== 'object') throw badOption('options', 'an object', options);
  for (const name of Object.keys(options)) {
    if (optionNames.includes(name)) continue;
    const hint = suggest(name, optionNames) || ` It has ${optionNames.join(', ')}.`;
    throw new BindingError('syntax', `A collection view has no option \`${name}\`.${hint}`);
  }
}

/**
 * `isGetter` is true if the app wrote `pageSize: () => this.size`. An option is live only as a signal, and the
 * message says so.
 */
export function badOption(
  name: string,
  wanted: string,
  value: unknown,
  isGetter = typeof value === 'function' && !value.length,
): BindingError {
  const hint = isGetter ? ` For an option that changes, write \`${name}: computed(() => …)\`.` : '';
  return new BindingError(
    'conversion-failed',
    `A collection view's \`${name}\` must be ${wanted}, not ${describeValue(value)}.${hint}`,
  );
}

/** Wraps the app's code, so that an error says which option it came from. */
export function naming<Items extends unknown[], Result>(
  option: string,
  run: (...items: Items) => Result,
): (...items: Items) => Result {
  return (...items) => {
    try {
      return run(...items);
    } catch (cause) {
      if (cause instanceof BindingError || isCycle(cause)) throw cause;
      const message = `A collection view's \`${option}\` threw: ${messageOf(cause)}`;
      throw Object.assign(new BindingError('source-threw', message), { cause });
    }
  };
}

/** A whole number, or the text of one, as a `<select>` gives it. Otherwise NaN. */
export function wholeNumber(value: unknown): number {
  const number = typeof value === 'string' && /^\s*-?\d+\s*$/.test(value) ? Number(value) : value;
  return Number.isInteger(number) ? (number as number) : Number.NaN;
}

/** The page size; 0 if there is no paging. */
export function readPageSize(option: unknown): number {
  const given = unwrap(option);
  if (given == null || given === '' || given === Infinity) return 0;
  const size = wholeNumber(given);
  if (size >= 0) return size;
  throw badOption('pageSize', 'a whole number from 0 up', given);
}
