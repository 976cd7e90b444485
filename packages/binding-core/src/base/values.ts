import { BindingError } from './errors.js';
import { limits } from './limits.js';
export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** An object literal, or an object without a prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Anything iterable except text. */
export function isCollection(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value;
}

/** The same items, but a `limit` error in place of a hang if they never end. */
export function bounded<T>(items: Iterable<T>): Iterable<T> {
  if (Array.isArray(items) || isSet(items) || isMap(items)) return items;
  function* counted(): Generator<T> {
    let left: number = limits.iterableLength;
    for (const item of items) {
      if (!left--)
        throw new BindingError('limit', `An iterable may give ${limits.iterableLength} items at most.`);
      yield item;
    }
  }
  // An iterator stays one, so that callers know that they can go through it only once.
  return 'next' in items ? counted() : { [Symbol.iterator]: counted };
}

/** A node or a window, from any frame. */
export function isPageObject(value: unknown): boolean {
  return (
    isObject(value) &&
    !isPlainObject(value) &&
    ('nodeType' in value || 'window' in value) &&
    'dispatchEvent' in value
  );
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof (value as PromiseLike<unknown>).then === 'function';
}

/** A short description of a value, for messages. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (!isObject(value)) return String(value);
  return isPlainObject(value) ? 'an object' : `an instance of ${value.constructor?.name}`;
}

/** An own or inherited property, without running its getter. */
export function findProperty(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  for (let owner = object; owner; owner = Object.getPrototypeOf(owner)) {
    const property = Object.getOwnPropertyDescriptor(owner, key);
    if (property) return property;
  }
  return undefined;
}

/** Gives an object a field as an assignment would, but runs no setter, not even that of `__proto__`. */
export function defineData(object: object, key: PropertyKey, value: unknown): boolean {
  return Reflect.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Whether a value is of a standard class in another window, where `instanceof` does not find it. */
function isForeign(value: unknown, tag: string): boolean {
  return (
    isObject(value) &&
    !(value instanceof Object) &&
    Object.prototype.toString.call(value) === `[object ${tag}]`
  );
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || isForeign(value, 'Map');
}

export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set || isForeign(value, 'Set');
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date || isForeign(value, 'Date');
}

/** The entries of a `Map`, or of any other object. */
export function entriesOf(value: object): [key: unknown, value: unknown][] {
  return isMap(value) ? [...value] : Object.entries(value);
}

/** How many members two lists have in common at the start, and how many of the rest at the end. */
export function commonEnds(a: readonly unknown[], b: readonly unknown[]): [start: number, end: number] {
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  let end = 0;
  while (start < shorter && a[start] === b[start]) start++;
  while (start + end < shorter && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return [start, end];
}
