// How a binding's path reads data. `bids.length` subscribes to `bids` and to its length, and not to each bid.

import { findProperty, isObject } from '../base/values.js';
import { type Changes, changesOf, findChanges, IterateKey, isWatched, rawByProxy, toRaw } from './changes.js';
import { isStandardCollection } from './collections.js';
import { readStep, wasStepTaken } from './current-step.js';
import { watch, watchMember } from './watch.js';

/**
 * For each prototype whose objects a path has read unwatched: whether any of them has been passed to `notify`.
 * Until one is, their fields count as constants, which cost no subscription.
 */
export const notifiedClasses = /* @__PURE__ */ new WeakMap<object, boolean>();

export function prototypeKeyOf(object: object): object {
  return Object.getPrototypeOf(object) ?? Object.prototype;
}

/** Subscribes to a member that did not do so by itself. Gives whether what it holds is to be watched. */
function trackMember(holder: object, key: PropertyKey, known: Changes | undefined): boolean {
  const own = Object.getOwnPropertyDescriptor(holder, key);
  if (own?.writable && !known) {
    const kind = prototypeKeyOf(holder);
    const isNotified = notifiedClasses.get(kind);
    if (isNotified === undefined) notifiedClasses.set(kind, false);
    if (!isNotified) return false;
  }
  const getter = (own ?? findProperty(holder, key))?.get;
  if (!known && !getter && !own?.writable) return false;
  const changes = known ?? changesOf(holder);
  const isCollection = isStandardCollection(holder);
  if (isCollection) changes.track(IterateKey);
  const subscribes = changes.track(Array.isArray(holder) && !getter ? IterateKey : key) && isWatched(changes);
  // It was added after the object was watched.
  if (subscribes && own?.enumerable && !isCollection) watchMember(holder, key, changes);
  return subscribes;
}

/** A property, as a step of a path reads it. What a watched object holds is watched in turn. */
export function readProperty(holder: unknown, key: PropertyKey): unknown {
  const object = holder as Record<PropertyKey, unknown>;
  if (!isObject(holder) && typeof holder !== 'function') return object[key];
  const raw = toRaw(holder);
  const changes = findChanges(raw);
  try {
    const value = changes ? readStep(holder, changes, key) : object[key];
    return !(changes && wasStepTaken()) && trackMember(raw, key, changes) ? watch(value) : value;
  } catch (error) {
    trackMember(raw, key, changes);
    throw error;
  }
}

/** Subscribes to a collection that is watched in place. Gives whether it is one. */
export function trackCollection(collection: unknown): boolean {
  const changes = findChanges(collection);
  return !!changes?.watching && changes.track(IterateKey) && changes.watching === 'in-place';
}

/** Whether a collection tells of its own changes. */
export function isLiveCollection(collection: unknown): boolean {
  return toRaw(collection) !== collection || findChanges(collection)?.watching === 'in-place';
}

/** Subscribes to what a collection holds, in either of its forms, and to nothing inside its members. */
export function trackShallow(collection: object): void {
  const raw = toRaw(collection);
  if (isLiveCollection(collection)) changesOf(raw).track(IterateKey);
}

/** Another array for the same data: a change to either is one to both, and `toRaw` gives the same for both. */
export function aliasOf(array: unknown[]): unknown[] {
  const alias = new Proxy(array, {});
  rawByProxy.set(alias, toRaw(array));
  return alias;
}
