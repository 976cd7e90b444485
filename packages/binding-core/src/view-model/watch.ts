// Watching in place: an object's members become accessors of ours, and it stays the object that it was.

import { computed, untracked } from '@preact/signals-core';
import { DEV } from '../base/dev.js';
import { devHooks } from '../base/dev-hooks.js';
import { isAnySignal, track } from '../base/tracking.js';
import { isMap, isObject, isPageObject, isPlainObject, isPromise } from '../base/values.js';
import { defineField, isWatchedField, wrapAccessor } from './accessors.js';
import { type Changes, changesOf, findChanges, IterateKey, isWatched, rawByProxy, toRaw } from './changes.js';
import { isStandardCollection, patchMutators } from './collections.js';
import { userPrototypes } from './prototypes.js';

/** Whether an object is a view model's to watch, and not the page's, a signal or a promise. */
export function isWatchable(object: object): boolean {
  return !(
    rawByProxy.has(object) ||
    isAnySignal(object) ||
    ArrayBuffer.isView(object) ||
    isPromise(object) ||
    isPageObject(object)
  );
}

/** Whether a value is an object that has no proxy and is not watched in place. */
export function isUnwatched(value: unknown): boolean {
  return isObject(value) && !rawByProxy.has(value) && !isWatched(findChanges(value));
}

function watchForReader(value: unknown, isStep: boolean): unknown {
  return !isObject(value) ? value : isStep ? watch(value) : trackContents(watch(value));
}

/** Watches one of an object's own members, if it can be redefined. */
export function watchMember(object: object, key: PropertyKey, changes: Changes): void {
  let property = Object.getOwnPropertyDescriptor(object, key);
  if (isWatchedField(property)) {
    // A copy by descriptors has the accessors of its original. An assignment gives it a field of its own.
    untracked(() => property?.set?.call(object, property.get?.call(object)));
    property = Object.getOwnPropertyDescriptor(object, key);
  }
  if (!property?.configurable) return;
  if (property.get) wrapAccessor(object, key, property, watchForReader);
  if (!property.writable) return;
  changes.proxying?.strip(property.value);
  defineField(object, key, changes, property.value, watchForReader);
}

/** For each prototype of a watched object, the names of the accessors that the object has by it. */
const accessorNames = /* @__PURE__ */ new WeakMap<object, string[]>();

function watchClass(object: object): void {
  const prototype = Object.getPrototypeOf(object);
  if (!prototype || accessorNames.has(prototype)) return;
  const names: string[] = [];
  accessorNames.set(prototype, names);
  for (const owner of userPrototypes(object))
    for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (!property.get) continue;
      wrapAccessor(owner, name, property, watchForReader);
      names.push(name);
    }
}

/** Watches the members that an object has now. */
export function watchMembers(object: object, changes: Changes): void {
  // A list's indexes are too many. A class that extends `Array` may have fields besides.
  if (Array.isArray(object) && object.constructor === Array) return;
  watchClass(object);
  for (const key of Object.keys(object))
    if (!Array.isArray(object) || Number.isNaN(+key)) watchMember(object, key, changes);
}

/** An instance of one of the platform's own classes, such as `URL`, and not of a class that extends one. */
function isPlatformObject(object: object): boolean {
  const tag = Object.prototype.toString.call(object).slice(8, -1);
  return tag !== 'Object' && Reflect.get(globalThis, tag)?.prototype === Object.getPrototypeOf(object);
}

let count = 0;

/**
 * How many objects have been watched. A view that sorted before this grew may have read fields that were not yet
 * accessors, and must read them again.
 */
export function watchCount(): number {
  return count;
}

/** Starts to watch a value that a binding has come upon, unless it is to be left alone. Gives the value. */
export function watch<T>(value: T): T {
  if (!isObject(value) || findChanges(value)?.watching || !isWatchable(value) || Object.isFrozen(value))
    return value;
  const changes = changesOf(value);
  changes.watching = 'in-place';
  count++;
  if (isStandardCollection(value)) patchMutators(value);
  else if (!isPlainObject(value) && isPlatformObject(value)) return value;
  watchMembers(value, changes);
  return value;
}

/** The collections that `trackMembers` is going through now. A collection may contain itself. */
const beingTracked = /* @__PURE__ */ new Set<object>();

function trackMembers(collection: Iterable<unknown>, changes: Changes): object {
  beingTracked.add(collection);
  try {
    changes.track(IterateKey);
    for (const member of isMap(collection) ? [...collection].flat() : collection)
      trackContents(watch(member));
  } finally {
    beingTracked.delete(collection);
  }
  return {};
}

/**
 * Subscribes to the contents of a value that the app's code is about to read. A getter that is given `this.lines` may
 * read `lines[0]` or `lines.length`, which no accessor sees, so it depends on the whole array from the start.
 */
export function trackContents<T>(value: T): T {
  const changes = isObject(value) ? findChanges(value) : undefined;
  if (!changes?.watching || !changes.track(IterateKey)) return value;
  if (DEV) devHooks.handedOver?.(value as object);
  if (changes.watching === 'in-place' && isStandardCollection(value) && !beingTracked.has(value)) {
    // A computed, so that a loop over `this.items[index]` goes through the members once and not each time.
    changes.members ??= computed(() => trackMembers(value, changes));
    track(changes.members);
  }
  return value;
}

/**
 * As `trackContents`, for a value that goes to a converter or a format. Its `toString` may read a `#private` field,
 * so it also depends on each accessor of its class.
 */
export function trackForConversion<T>(value: T): T {
  const changes = isObject(value) ? findChanges(value) : undefined;
  if (changes?.watching)
    for (const name of accessorNames.get(Object.getPrototypeOf(value)) ?? []) changes.track(name);
  return trackContents(value);
}

/** Keeps an object, and all that is reached through it, from being watched. Gives that same object. */
export function unobserved<T>(object: T): T {
  const raw = toRaw(object);
  if (isObject(raw)) Object.assign(changesOf(raw), { handle: raw, watching: 'never', proxying: undefined });
  return object;
}
