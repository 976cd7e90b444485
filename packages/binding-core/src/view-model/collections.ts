// How a change to an array, a `Map` or a `Set` is announced, whether it came through a proxy or not.
import { batch } from '@preact/signals-core';
import { fire, type Trigger, track, trigger } from '../base/tracking.js';
import { isMap, isObject, isSet } from '../base/values.js';
import { changesOf, findChanges, IterateKey, toRaw } from './changes.js';
import { originalPrototypes, userPrototypes } from './prototypes.js';
import { isBeingRead } from './signals-internals.js';

export type Method = (this: never, ...parameters: unknown[]) => unknown;

/** A `Map` or a `Set`. */
export type Keyed = Map<unknown, unknown> & Set<unknown>;

export const arrayMutators =
  /* @__PURE__ */ 'push pop shift unshift splice sort reverse fill copyWithin'.split(' ');
const keyedMutators = /* @__PURE__ */ 'set add delete clear getOrInsert getOrInsertComputed'.split(' ');

export function isStandardCollection(value: unknown): value is unknown[] | Keyed {
  return Array.isArray(value) || isMap(value) || isSet(value);
}

/** For each collection, the triggers of keys that are objects. Asking about one must not keep it alive. */
const objectKeys = /* @__PURE__ */ new WeakMap<Keyed, WeakMap<object, Trigger>>();

export function trackEntry(raw: Keyed, key: unknown): boolean {
  if (!isObject(key)) return changesOf(raw).track(key);
  const triggers = objectKeys.get(raw) ?? new WeakMap<object, Trigger>();
  const found = triggers.get(key) ?? trigger();
  objectKeys.set(raw, triggers.set(key, found));
  track(found);
  return isBeingRead(found);
}

/** Calls a method that may change a collection, and tells the readers of what it did change. */
export function mutate(raw: unknown[] | Keyed, name: string, method: Method, parameters: unknown[]): unknown {
  const run = (): unknown => method.apply(raw as never, parameters);
  if (Array.isArray(raw)) {
    try {
      return run();
    } finally {
      changesOf(raw).changed(IterateKey);
    }
  }
  const keys = name === 'clear' ? [...raw.keys()] : [parameters[0]];
  const { size } = raw;
  const old = raw.get?.(keys[0]);
  return batch(() => {
    const result = run();
    if (raw.size === size && Object.is(toRaw(old), toRaw(raw.get?.(keys[0])))) return result;
    for (const key of keys.map(toRaw)) {
      fire(objectKeys.get(raw)?.get(key as object));
      changesOf(raw).keysChanged(key);
    }
    return result;
  });
}

function notifyingMethod(name: string, method: Method): PropertyDescriptor {
  function value(this: unknown[], ...parameters: unknown[]): unknown {
    const raw = toRaw(this);
    if (!findChanges(raw)) return method.apply(this as never, parameters);
    // One update, even where a subclass's own `push` goes on to `super.push`.
    return batch(() => mutate(raw, name, method, parameters));
  }
  return { value, writable: true, configurable: true };
}

/** For each prototype of a collection, the one that is put in front of it. */
const notifyingPrototypes = /* @__PURE__ */ new WeakMap<object, object>();

/** Puts announcing methods between an object and its prototype. */
function insertNotifyingPrototype(object: object, names: readonly string[]): void {
  const base = Object.getPrototypeOf(object);
  if (originalPrototypes.has(base)) return;
  if (!notifyingPrototypes.has(base)) {
    const announcer = Object.create(base);
    for (const name of names) Object.defineProperty(announcer, name, notifyingMethod(name, base[name]));
    notifyingPrototypes.set(base, announcer);
    originalPrototypes.set(announcer, base);
    // For a subclass, whose `super.push` would pass by what is in front of it.
    const last = userPrototypes(object).at(-1);
    if (last) insertNotifyingPrototype(last, names);
  }
  Reflect.setPrototypeOf(object, notifyingPrototypes.get(base) as object);
}

/**
 * Makes a collection's own mutating methods announce what they do. They go on a prototype and not on the
 * collection, where a library that wraps them, as Chart.js does, would delete them along with its own.
 */
export function patchMutators(raw: unknown[] | Keyed): void {
  const names = (Array.isArray(raw) ? arrayMutators : keyedMutators).filter((name) => name in raw);
  insertNotifyingPrototype(raw, names);
  // Chart.js may have put its own `push` on the array already. That calls the original method directly, so it is
  // wrapped too.
  for (const name of names)
    if (Object.hasOwn(raw, name))
      Reflect.defineProperty(raw, name, notifyingMethod(name, Reflect.get(raw, name)));
}
