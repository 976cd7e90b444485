// The rows and branches between a list and a field, and whether the items of those rows are still there.

import {
  commonEnds,
  finders,
  type ItemStatus,
  identityOf,
  isCollection,
  isObject,
  sameValue,
  track,
} from '@bindloom/binding-core/internal';
import type { PageScope } from '../kernel/environment.js';
import { MapEntry } from '../lists/map-entry.js';
import { Row, type RowOwner } from '../lists/row.js';
import type { RowList } from '../lists/rows.js';

/** A list on the page, or one that stands for a list in a row that is off it. */
export type AnyList = RowOwner & Pick<RowList, 'items' | 'source' | 'changed'>;

/** An item, and where it last was in its list. */
export interface Position {
  readonly item: unknown;
  readonly index: number;
  /** The list at that time, if the item is a primitive, which may be in it many times. */
  readonly among: readonly unknown[] | undefined;
}

/** A scope, as it was when a field last read its source. The item is its data context. */
export interface RouteStep extends Position {
  readonly scope: PageScope;
}

/** From the outermost row inwards. */
export type Route = readonly RouteStep[];

/** The list of a scope that is the row of a collection. */
export function listOf(scope: PageScope): AnyList | undefined {
  return scope instanceof Row && !scope.list.single ? (scope.list as AnyList) : undefined;
}

export function positionAt(item: unknown, index: number, items: readonly unknown[] | undefined): Position {
  return { item, index, among: isObject(item) ? undefined : items };
}

export function routeOf(innermost: PageScope): Route {
  const steps: RouteStep[] = [];
  for (let scope: PageScope | undefined = innermost; scope; scope = scope.owner)
    steps.unshift({ scope, ...positionAt(scope.context, (scope as Row).index, listOf(scope)?.items) });
  const first = steps.findIndex(({ scope }) => listOf(scope));
  return first < 0 ? [] : steps.slice(first);
}

/** Each list makes its own entries for a `Map`. */
function keyOf(item: unknown): unknown {
  return identityOf(item instanceof MapEntry ? item.key : item);
}

/** Made once for each state of a list, however many edits ask. */
const indexes = /* @__PURE__ */ new WeakMap<readonly unknown[], Map<unknown, number>>();

/** Where an item is in a list now; -1 if nowhere. */
export function indexIn(items: readonly unknown[], { item, index, among }: Position): number {
  if (among && among !== items && index >= 0) {
    const [start, end] = commonEnds(among, items);
    if (index < start) return index;
    if (index >= among.length - end) return index + items.length - among.length;
    const moved = items[index] === item && items.length === among.length ? index : items.indexOf(item, start);
    return moved < items.length - end ? moved : -1;
  }
  if (index in items && sameValue(items[index], item)) return index;
  if (!indexes.has(items)) indexes.set(items, new Map(items.map((each, at) => [keyOf(each), at])));
  return indexes.get(items)?.get(keyOf(item)) ?? -1;
}

/** Tracked. */
export function statusIn(list: AnyList, position: Position): ItemStatus {
  const { item } = position;
  track(list.changed);
  if (list.binding.disposed) return 'gone';
  const finder = finders.get(list.source.collection as object);
  if (finder) return finder.statusOf(item);
  if (indexIn(list.items, position) >= 0) return 'listed';
  // What a converter leaves out of a collection is hidden, as by a filter.
  const { input } = list.binding.declaration.plan.stages.length
    ? list.binding.read(true)
    : { input: undefined };
  const inner = finders.get(input as object);
  const isHidden = inner
    ? inner.statusOf(item) !== 'gone'
    : isCollection(input) && !('next' in input) && [...input].some((each) => sameValue(each, item));
  return isHidden ? 'filtered' : 'gone';
}
