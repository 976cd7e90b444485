import { isMap, isObject, isPlainObject, isSet } from '../base/values.js';
import { findChanges, rawByProxy, toRaw } from './changes.js';
import { isStandardCollection } from './collections.js';

/** Plain data that nothing observes yet. What is observed has been stripped, or is another's to keep as it is. */
function isNewData(value: unknown): value is object {
  return (
    isObject(value) &&
    !rawByProxy.has(value) &&
    !findChanges(value) &&
    (isPlainObject(value) || isStandardCollection(value)) &&
    !Object.isFrozen(value)
  );
}

/** Replaces the proxies directly in some data, and gives the objects that it holds. */
function stripOnce(data: object): unknown[] {
  if (isMap(data) || isSet(data)) {
    const entries = [...data.entries()];
    const members = entries.flat();
    if (!members.some((member) => member !== toRaw(member))) return members;
    data.clear();
    for (const [key, value] of entries)
      isMap(data) ? data.set(toRaw(key), toRaw(value)) : data.add(toRaw(key));
    return members;
  }
  const found: unknown[] = [];
  for (const key of Array.isArray(data) ? data.keys() : Object.keys(data)) {
    // Not by reading the property, which could run a getter.
    const held = Array.isArray(data)
      ? data[key as number]
      : Object.getOwnPropertyDescriptor(data, key)?.value;
    if (!isObject(held)) continue;
    if (rawByProxy.has(held)) Reflect.set(data, key, toRaw(held));
    else found.push(held);
  }
  return found;
}

/**
 * A value as an observable object keeps it: with no proxy in it. `filter` or a spread fills a new
 * array with those, and `structuredClone` refuses them.
 */
export function strip<T>(value: T): T {
  const due = isNewData(value) ? [value as object] : [];
  const seen = new Set<object>();
  for (let data = due.pop(); data; data = due.pop()) {
    const members = seen.has(data) ? [] : stripOnce(data);
    // Data that holds no objects is in no cycle, and most rows are such.
    if (members.length) seen.add(data);
    for (const member of members) if (isNewData(member)) due.push(member);
  }
  return toRaw(value);
}
