// The accessors that watching puts in place of an object's members. Each subscribes its readers to its key.
import { untracked } from '@preact/signals-core';
import { defineData } from '../base/values.js';
import { type Changes, findChanges, isWatched, toRaw } from './changes.js';
import { takeStep } from './current-step.js';

/**
 * Watches a value that a subscriber has read from a watched object. `isStep` is true if a binding's path read it,
 * which needs only that value, and false for the app's code, which may read anything inside it.
 */
export type WatchForReader = (value: unknown, isStep: boolean) => unknown;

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
  watchForReader: WatchForReader,
): boolean {
  // One function for both ways, which halves what a field costs. It also marks the accessor as ours.
  function access(this: object, ...given: unknown[]): unknown {
    if (!given.length) {
      const isStep = takeStep(changes, key);
      const subscribes = changes.track(key);
      const result = changes.proxying ? changes.proxying.wrap(value) : value;
      return subscribes && result === value && isWatched(changes) ? watchForReader(value, isStep) : result;
    }
    const [next] = given;
    // Another library may have wrapped this accessor, and then goes on calling it.
    const isCurrent = setterOf(object, key) === access;
    if (toRaw(this) !== object && (Object.hasOwn(this, key) || !changes.proxying)) {
      // `this` is not the watched object. If it is a proxy around that, the write is the object's. If it is a copy or
      // `Object.create(object)`, it gets a field of its own. Redefining the accessor tells which, since only a proxy
      // shows the new one.
      if (isCurrent) defineField(object, key, changes, value, watchForReader);
      if (setterOf(this, key) !== setterOf(object, key)) return defineData(this, key, next);
    }
    const kept = changes.proxying ? changes.proxying.strip(next) : next;
    const hasChanged = !Object.is(toRaw(kept), toRaw(value));
    if (!Object.is(kept, value)) {
      // The write is a new accessor. If this one has been wrapped, or the object sealed, it keeps the value itself.
      const isReplaced = isCurrent && defineField(object, key, changes, kept, watchForReader);
      if (!isReplaced) value = kept;
    }
    if (hasChanged) changes.changed(key);
    return undefined;
  }
  return Reflect.defineProperty(object, key, { get: access, set: access });
}

/** The getters that `wrapAccessor` has made. */
const wrappers = /* @__PURE__ */ new WeakSet<object>();

/**
 * The `Changes` of an object that is watched in place, or that has only a proxy (a `handle` and no `watching`). Other
 * instances of its class have none, and their wrapped accessors only pass through.
 */
function trackedChanges(object: unknown): Changes | undefined {
  const changes = findChanges(toRaw(object));
  return isWatched(changes) || (changes?.handle && !changes.watching) ? changes : undefined;
}

/**
 * Whether a member is one of our accessors, and so subscribes a getter or an effect that reads it, and not only a
 * binding's path.
 */
export function subscribesItsReaders(object: object, property: PropertyDescriptor | undefined): boolean {
  return isWatchedField(property) || (wrappers.has(property?.get as object) && !!trackedChanges(object));
}

/**
 * Whether an object is a proxy on which accessors must not be redefined. MobX's `observable({})` would mistake that
 * for deleting the member. The test reads `__proto__` with an array as the receiver: an ordinary object then gives
 * `Array.prototype`, or undefined if it has no prototype, and such a proxy ignores the receiver.
 */
function isOpaqueProxy(object: object): boolean {
  return (Reflect.get(object, '__proto__', []) ?? Array.prototype) !== Array.prototype;
}

/** Has the getter and the setter of an object or a prototype work as a field's do, for the objects that are watched. */
export function wrapAccessor(
  owner: object,
  key: PropertyKey,
  property: PropertyDescriptor,
  watchForReader: WatchForReader,
): void {
  const { get: read, set: write } = property;
  if (!read || read === write || wrappers.has(read) || isOpaqueProxy(owner)) return;
  // For an object's own accessor, `this` may be another library's proxy around it, which has no record.
  const changesFor = (object: unknown): Changes | undefined =>
    trackedChanges(object) ?? trackedChanges(owner);
  function get(this: unknown): unknown {
    const changes = changesFor(this);
    if (!changes) return read?.call(this);
    const isStep = takeStep(changes, key);
    const trigger = changes.track(key) && changes.find(key);
    const value = read?.call(this);
    if (trigger && write) trigger.seen = [value];
    return trigger && isWatched(changes) ? watchForReader(value, isStep) : value;
  }
  function set(this: unknown, value: unknown): void {
    const changes = changesFor(this);
    if (!changes) {
      write?.call(this, value);
      return;
    }
    // A setter that compares with its getter must not subscribe the effect that assigns.
    const hasChanged = untracked(() => {
      write?.call(this, value);
      // Nobody is woken if the subscribers last read this same value: it was assigned again, or the setter called
      // `notify` and they have read it since.
      const seen = changes.find(key)?.seen;
      return !seen || !Object.is(toRaw(seen[0]), toRaw(value)) || !Object.is(read?.call(this), seen[0]);
    });
    if (hasChanged) changes.changed(key);
  }
  wrappers.add(get);
  Reflect.defineProperty(owner, key, write ? { get, set } : { get });
}
