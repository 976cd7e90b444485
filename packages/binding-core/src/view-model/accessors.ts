// The accessors that watching puts in place of an object's members. Each subscribes its readers to its key.
import { untracked } from '@preact/signals-core';
import { defineData } from '../base/values.js';
import { type Changes, findChanges, isWatched, toRaw } from './changes.js';
import { takeStep } from './current-step.js';

/** Watches a value that a subscriber has read from a watched object. `isStep` says that the reader is a path. */
export type Follow = (value: unknown, isStep: boolean) => unknown;

/** Whether a property is a field that `defineField` has made. */
export function isWatchedField(property: PropertyDescriptor | undefined): boolean {
  return !!property?.get && property.get === property.set;
}

function setterOf(object: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.set;
}

/**
 * Makes a field an accessor. Each value gets an accessor of its own, so that a copy which was made by
 * descriptors keeps the value that it was made with.
 */
export function defineField(
  object: object,
  key: PropertyKey,
  changes: Changes,
  value: unknown,
  follow: Follow,
): boolean {
  // One function for both ways, which halves what a field costs. It also marks the accessor as ours.
  function access(this: object, ...given: unknown[]): unknown {
    if (!given.length) {
      const isStep = takeStep(changes, key);
      const subscribes = changes.track(key);
      const form = changes.wrapping ? changes.wrapping.wrap(value) : value;
      return subscribes && form === value && isWatched(changes) ? follow(value, isStep) : form;
    }
    const [next] = given;
    // Another library may have wrapped this accessor, and then goes on calling it.
    const isCurrent = setterOf(object, key) === access;
    if (toRaw(this) !== object && (Object.hasOwn(this, key) || !changes.wrapping)) {
      // A proxy around the object shows its new accessor. A copy or an heir does not, and gets a field of its own.
      if (isCurrent) defineField(object, key, changes, value, follow);
      if (setterOf(this, key) !== setterOf(object, key)) return defineData(this, key, next);
    }
    const kept = changes.wrapping ? changes.wrapping.strip(next) : next;
    const isNews = !Object.is(toRaw(kept), toRaw(value));
    if (!Object.is(kept, value) && !(isCurrent && defineField(object, key, changes, kept, follow)))
      value = kept;
    return isNews && changes.changed(key);
  }
  return Reflect.defineProperty(object, key, { get: access, set: access });
}

/** The getters that `wrapAccessor` has made. */
const wrappers = /* @__PURE__ */ new WeakSet<object>();

/** The record of an object whose accessors are heard: one that is watched in place, or through its proxy. */
function heardChanges(object: unknown): Changes | undefined {
  const changes = findChanges(toRaw(object));
  return isWatched(changes) || (changes?.form && !changes.watching) ? changes : undefined;
}

/** Whether a member of an object subscribes all its readers, whoever they are. */
export function isHeard(object: object, property: PropertyDescriptor | undefined): boolean {
  return isWatchedField(property) || (wrappers.has(property?.get as object) && !!heardChanges(object));
}

/**
 * Whether an object is a proxy that keeps its members to itself, as MobX's `observable({})` is. It takes a new
 * accessor for the removal of the old one. Such a proxy does not pass a receiver on to `__proto__`'s getter.
 */
function isClosedProxy(object: object): boolean {
  return (Reflect.get(object, '__proto__', []) ?? Array.prototype) !== Array.prototype;
}

/** Has the getter and the setter of an object or a prototype work as a field's do, for the objects that are watched. */
export function wrapAccessor(
  owner: object,
  key: PropertyKey,
  property: PropertyDescriptor,
  follow: Follow,
): void {
  const { get: read, set: write } = property;
  if (!read || read === write || wrappers.has(read) || isClosedProxy(owner)) return;
  const changesFor = (object: unknown): Changes | undefined => heardChanges(object) ?? heardChanges(owner);
  function get(this: unknown): unknown {
    const changes = changesFor(this);
    if (!changes) return read?.call(this);
    const isStep = takeStep(changes, key);
    const trigger = changes.track(key) && changes.find(key);
    const value = read?.call(this);
    if (trigger && write) trigger.seen = [value];
    return trigger && isWatched(changes) ? follow(value, isStep) : value;
  }
  function set(this: unknown, value: unknown): void {
    const changes = changesFor(this);
    if (!changes) {
      write?.call(this, value);
      return;
    }
    // A setter that compares with its getter must not subscribe the effect that assigns.
    const isNews = untracked(() => {
      write?.call(this, value);
      // Readers have this value if it is the one from before, or if the setter has told them by itself.
      const seen = changes.find(key)?.seen;
      return !seen || !Object.is(toRaw(seen[0]), toRaw(value)) || !Object.is(read?.call(this), seen[0]);
    });
    if (isNews) changes.changed(key);
  }
  wrappers.add(get);
  Reflect.defineProperty(owner, key, write ? { get, set } : { get });
}
