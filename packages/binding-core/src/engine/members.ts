import { UnsetValue } from '../base/converter.js';
import { BindingError } from '../base/errors.js';
import { memoize } from '../base/memoize.js';
import { memberNames, suggest } from '../base/suggest.js';
import { unwrap } from '../base/tracking.js';
import { bounded, describeValue, isCollection, isMap } from '../base/values.js';
import { parsePath } from '../syntax/markup.js';
import type { StepNode } from '../syntax/tree.js';
import { toRaw } from '../view-model/changes.js';
import { isReservedField, reserveField } from '../view-model/observable.js';
import { readProperty, trackCollection } from '../view-model/path-reads.js';
import { trackContents, watch } from '../view-model/watch.js';

export type StepKind = StepNode['kind'];

/** Refuses the keys that lead from data to prototypes and code. */
export function checkKey<T>(key: T, position?: number): T {
  if (key === '__proto__' || key === 'prototype' || key === 'constructor') {
    throw new BindingError('unsafe', `A path may not go through \`${key}\`.`, position);
  }
  return key;
}

/** The key that an index step uses on a holder. Markup cannot tell 1 from '1', so a map is asked for both. */
export function keyOn(holder: unknown, key: unknown): unknown {
  if (isMap(holder))
    return typeof key === 'number' && holder.has(String(key)) && !holder.has(key) ? String(key) : key;
  // Made text once, so that the key that was checked is the key that is used.
  return typeof key === 'number' || typeof key === 'symbol' ? key : checkKey(String(key));
}

/** One step of a path, from a holder that is not null. `UnsetValue` means that there is no such member. */
export function readMember(holder: unknown, kind: StepKind, key: unknown): unknown {
  if (kind === 'index' && isMap(holder)) {
    const isWatched = trackCollection(holder);
    return !holder.has(key) ? UnsetValue : isWatched ? watch(holder.get(key)) : holder.get(key);
  }
  const value = readProperty(holder, key as string);
  if (value !== undefined || ((key as string) in Object(holder) && !isReservedField(holder, key as string)))
    return value;
  if (isCollection(holder) && (kind === 'current' || typeof key === 'number')) {
    // A collection that is no view has its first item as the current one; any iterable can be indexed.
    let skip = kind === 'current' ? 0 : (key as number);
    const isWatched = trackCollection(holder);
    if (!Array.isArray(holder) || !skip)
      for (const item of bounded(holder)) if (skip-- === 0) return isWatched ? watch(item) : item;
    return kind === 'current' ? null : UnsetValue;
  }
  // Not for an index: its key may come from data, and `key in dictionary` must stay true to the data.
  if (kind === 'member') reserveField(holder as object, key as string);
  return UnsetValue;
}

/** A list that is shorter than an index is as normal as a null. */
export function isPastEnd(holder: unknown, key: unknown): boolean {
  const isList = typeof holder === 'string' || (isCollection(holder) && !isMap(holder));
  return isList && /^-?\d+$/.test(String(key));
}

/** Says that a member is missing, and what may have been meant. */
export function notFound(holder: unknown, key: unknown, advice?: string): string {
  const name = String(key);
  const hint =
    isMap(holder) && holder.has(key)
      ? ` For an entry of a Map, write \`[${name}]\`.`
      : advice ||
        suggest(
          name,
          memberNames(holder).filter((other) => !isReservedField(holder, other)),
        ) ||
        ' If it may be absent, give a FallbackValue.';
  return `\`${name}\` is not found on ${describeValue(holder)}.${hint}`;
}

type PathReader = (item: unknown, onMissing?: (holder: unknown, key: unknown) => void) => unknown;

/** A function that reads a path of plain steps on an item, tracked; `undefined` where it is unresolved. */
export const pathReader = /* @__PURE__ */ memoize((text): PathReader => {
  const { origin, steps, negations } = parsePath(text);
  if (origin !== 0 || steps.some(({ key }) => typeof checkKey(key) === 'object')) {
    throw new BindingError('syntax', `\`${text}\` must be a plain path from the item, such as \`a.b\`.`);
  }
  return (item, onMissing) => {
    let value = unwrap(item);
    for (const { kind, key } of steps) {
      const holder = value;
      value =
        holder == null
          ? undefined
          : unwrap(readMember(holder, kind, kind === 'index' ? keyOn(holder, key) : key));
      if (value !== UnsetValue) continue;
      value = undefined;
      if (onMissing && !isPastEnd(holder, key)) onMissing(holder, key);
    }
    return negations ? Boolean(value) === (negations % 2 === 0) : trackContents(value);
  };
});

/**
 * A `pathReader` for one pass over `items`. Some of them may lack the path. If all do, it is taken for a
 * typo, and the reader throws `path-not-found`.
 */
export function checkedPathReader(text: string, items: Iterable<unknown>): (item: unknown) => unknown {
  const read = pathReader(text);
  const has = (item: unknown): boolean => {
    let found = item !== UnsetValue && unwrap(item) != null;
    read(item, () => {
      found = false;
    });
    return found;
  };
  // An iterator cannot be gone through a second time.
  let checked = 'next' in toRaw(items);
  const check = (holder: unknown, key: unknown): void => {
    if (checked) return;
    checked = true;
    for (const item of items) if (has(item)) return;
    throw new BindingError('path-not-found', `No item has \`${text}\`: ${notFound(holder, key)}`);
  };
  return (item) => read(item, check);
}
