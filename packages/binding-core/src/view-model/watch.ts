// Watching in place: an object's fields become accessors, and it stays the object that it was.
import { computed } from '@preact/signals-core';
import { isAnySignal, type Trigger, track, trigger } from '../base/tracking.js';
import { defineData, isMap, isObject, isPageObject, isPlainObject, isPromise } from '../base/values.js';
import { type Changes, changesOf, findChanges, Hidden, rawByProxy, Shape, toRaw } from './changes.js';
import { announceChanges, isStandardCollection } from './collections.js';
import { isBeingRead } from './links.js';

/** Whether an object is a view model's to watch, and not the page's, a signal or a promise. */
export function hasOwnState(object: object): boolean {
  return !(
    rawByProxy.has(object) ||
    isAnySignal(object) ||
    ArrayBuffer.isView(object) ||
    isPromise(object) ||
    isPageObject(object)
  );
}

/** Whether an object is watched in place, so that what it holds is too. */
export function isWatched(changes: Changes | undefined): boolean {
  return changes?.watching === 'reached' || changes?.watching === 'observable';
}

/** Whether a value is an object that has no reactive form and is not watched in place. */
export function isLeftAlone(value: unknown): boolean {
  return isObject(value) && !rawByProxy.has(value) && !isWatched(findChanges(value));
}

/** Turns a data property into a reactive accessor, if it can be. */
export function watchField(object: object, key: PropertyKey, changes: Changes): boolean {
  const field = Object.getOwnPropertyDescriptor(object, key);
  if (!field?.writable || !field.configurable) return false;
  let { value } = field;
  // Kept here and not among the object's triggers, so that most instances need no table of those.
  let written: Trigger | undefined;
  // One function for both ways, which halves what a field costs. It also marks the accessor as ours.
  function access(this: object, ...given: unknown[]): unknown {
    if (!given.length) {
      written ??= trigger();
      track(written);
      return handOut(changes, key, value, isBeingRead(written));
    }
    const [next] = given;
    // As with a data property, an object that inherits the field gets one of its own.
    if (!changes.wrapping && !Object.hasOwn(this, key)) return defineData(this, key, next);
    const isNews = !Object.is(toRaw(next), toRaw(value));
    if (next !== Hidden) value = changes.wrapping ? changes.wrapping.strip(next) : next;
    return isNews && changes.changed(key, written);
  }
  changes.wrapping?.strip(value);
  return Reflect.defineProperty(object, key, { get: access, set: access });
}

/** Tells the readers of a watched field that its value has changed inside. */
export function touchField(object: object, field: PropertyDescriptor): void {
  field.set?.call(object, Hidden);
}

/** Whether a property is a field that `watchField` has made. */
export function isWatchedField(property: PropertyDescriptor | undefined): boolean {
  return !!property?.get && property.get === property.set;
}

/** Watches the fields that an object has now, and the methods of a collection. */
export function watchFields(object: object, changes: Changes): void {
  // A list's indexes are too many. A class that extends `Array` may have fields besides.
  if (Array.isArray(object) && object.constructor === Array) return;
  for (const key of Object.keys(object))
    if (!Array.isArray(object) || Number.isNaN(+key)) watchField(object, key, changes);
}

/** An instance of one of the platform's own classes, such as `URL`, and not of a class that extends one. */
function isPlatformObject(object: object): boolean {
  const tag = Object.prototype.toString.call(object).slice(8, -1);
  return tag !== 'Object' && Reflect.get(globalThis, tag)?.prototype === Object.getPrototypeOf(object);
}

let count = 0;

/** How many objects bindings have come upon. What was computed before it grew may lack a subscription. */
export function watchCount(): number {
  return count;
}

/** Starts to watch a value that a binding has come upon, unless it is to be left alone. Gives the value. */
export function watch<T>(value: T): T {
  if (!isObject(value) || findChanges(value)?.watching || !hasOwnState(value) || Object.isFrozen(value))
    return value;
  const changes = changesOf(value);
  changes.watching = 'reached';
  count++;
  if (isStandardCollection(value)) announceChanges(value);
  else if (!isPlainObject(value) && isPlatformObject(value)) return value;
  watchFields(value, changes);
  return value;
}

/** The collections whose members are being entered, one inside another. A collection may contain itself. */
const entering = /* @__PURE__ */ new Set<object>();

function enterMembers(collection: Iterable<unknown>, changes: Changes): object {
  entering.add(collection);
  try {
    changes.track(Shape);
    for (const member of isMap(collection) ? [...collection].flat() : collection) enter(watch(member));
  } finally {
    entering.delete(collection);
  }
  return {};
}

/**
 * Says that code has been handed a value, and may read anything in it. No accessor hears that code read an
 * index, a private member or a date, so it depends on all of those from the start.
 */
export function enter<T>(value: T): T {
  const changes = isObject(value) ? findChanges(value) : undefined;
  if (!changes?.watching || !changes.track(Hidden)) return value;
  if (changes.watching === 'reached' && isStandardCollection(value) && !entering.has(value)) {
    changes.track(Shape);
    // A computed, so that a loop over `this.items[index]` goes through the members once and not each time.
    changes.members ??= computed(() => enterMembers(value, changes));
    track(changes.members);
  }
  return value;
}

/** The step of a path that is being read. A path says exactly what it needs, so nothing is entered for it. */
export const step: { on?: Changes | undefined; key?: unknown; wasField?: boolean } = {};

/** What the reader of a field gets. If it is one that subscribes, what it gets is watched in turn. */
function handOut(changes: Changes, key: unknown, value: unknown, subscribes: boolean): unknown {
  const isStep = step.on === changes && step.key === key;
  if (isStep) step.wasField = true;
  if (!isObject(value)) return value;
  const form = changes.wrapping ? changes.wrapping.wrap(value) : value;
  if (!subscribes || form !== value || !isWatched(changes)) return form;
  return isStep ? watch(value) : enter(watch(value));
}

/** Keeps an object, and all that is reached through it, from being watched. Gives that same object. */
export function unobserved<T>(object: T): T {
  const raw = toRaw(object);
  if (isObject(raw)) Object.assign(changesOf(raw), { form: raw, watching: 'never', wrapping: undefined });
  return object;
}
