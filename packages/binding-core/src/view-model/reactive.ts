// The proxies of plain objects and collections: proxies, which see indexes and new keys too.
import { batch, untracked } from '@preact/signals-core';
import { isolated } from '../base/tracking.js';
import { isDate, isMap, isObject, isPlainObject, isPromise } from '../base/values.js';
import { subscribesItsReaders } from './accessors.js';
import { changesOf, findChanges, IterateKey, rawByProxy, toRaw } from './changes.js';
import {
  arrayMutators,
  isStandardCollection,
  type Keyed,
  type Method,
  mutate,
  trackEntry,
} from './collections.js';
import { isStep, takeStep } from './current-step.js';
import { notifyAccessors } from './notify.js';
import { prototypeOf } from './prototypes.js';
import { isBeingRead } from './signals-internals.js';
import { strip } from './strip.js';
import { trackContents, watch, watchMember } from './watch.js';

/** The proxy of a plain object, array, `Map` or `Set`. Any other value is its own. */
export function reactive<T>(value: T): T {
  if (!isObject(value)) return value;
  const known = findChanges(value)?.handle;
  if (known) return known as T;
  if (rawByProxy.has(value)) return value;
  const handler = handlerFor(value);
  if (!handler || Object.isFrozen(value) || isPromise(value)) return value;
  const proxy = new Proxy(value, handler);
  changesOf(value).handle = proxy;
  rawByProxy.set(proxy, value);
  return proxy as T;
}

export const proxying = { wrap: reactive, strip };

function handlerFor(value: object): ProxyHandler<object> | undefined {
  const prototype = prototypeOf(value);
  if (isPlainObject(value) || prototype === Array.prototype) return objectHandler;
  return prototype === Map.prototype || prototype === Set.prototype ? keyedHandler : undefined;
}

/** A member as its reader gets it. One that has no proxy is watched in place, for a reader that subscribes. */
function member(value: unknown, subscribes: boolean): unknown {
  // The fast path for a class instance that was read before: it is already watched in place, gets no proxy, and is no
  // collection.
  const known = findChanges(value);
  if (known?.isInstance && known.watching === 'in-place') {
    if (subscribes) known.track(IterateKey);
    return value;
  }
  const proxied = reactive(value);
  if (known?.watching === 'in-place' && proxied === value)
    known.isInstance = !isStandardCollection(value) && !isDate(value);
  return subscribes && proxied === value ? trackContents(watch(value)) : proxied;
}

/** An array has one trigger for all its indexes: a splice changes most of them anyway. */
function triggerKey(raw: object, key: PropertyKey): PropertyKey {
  return Array.isArray(raw) ? IterateKey : key;
}

function isConstant(field: PropertyDescriptor | undefined): boolean {
  return field?.writable === false && !field.configurable;
}

function readProperty(raw: object, key: PropertyKey, receiver: unknown): unknown {
  const changes = changesOf(raw);
  // A setter may keep its value in a closure, where the proxy would not see it change.
  if (!Array.isArray(raw) && !changes.find(key) && Reflect.getOwnPropertyDescriptor(raw, key)?.get)
    watchMember(raw, key, changes);
  const subscribes = changes.track(triggerKey(raw, key));
  const isOnPath = isStep(changes, key);
  const value = Reflect.get(raw, key, receiver);
  takeStep(changes, key);
  // A library keeps its own state under a hidden symbol, as MobX does, and changes that whenever it is read.
  if (
    !isObject(value) ||
    (typeof key === 'symbol' && !Reflect.getOwnPropertyDescriptor(raw, key)?.enumerable)
  )
    return value;
  const proxied = member(value, subscribes && !isOnPath);
  if (proxied === value) return subscribes ? watch(value) : value;
  // A proxy must give a constant property's own value.
  const field = Reflect.getOwnPropertyDescriptor(raw, key);
  return !field || isConstant(field) ? value : proxied;
}

const objectHandler: ProxyHandler<object> = {
  get: (raw, key, receiver) =>
    (Array.isArray(raw) && arrayMethod(raw, key)) || readProperty(raw, key, receiver),
  has(raw, key) {
    changesOf(raw).track(triggerKey(raw, key));
    return key in raw;
  },
  ownKeys(raw) {
    changesOf(raw).track(IterateKey);
    return Reflect.ownKeys(raw);
  },
  getOwnPropertyDescriptor(raw, key) {
    // `Object.keys` asks about each key too, but does not depend on their values.
    if (!isBeingRead(changesOf(raw).find(IterateKey))) changesOf(raw).track(triggerKey(raw, key));
    return Reflect.getOwnPropertyDescriptor(raw, key);
  },
  set(raw, key, value, receiver) {
    const own = toRaw(receiver) === raw ? Reflect.getOwnPropertyDescriptor(raw, key) : undefined;
    if (own?.writable) return define(raw, key, { value });
    // An assignment asks for the property first, which must not subscribe the writer.
    const done = untracked(() => Reflect.set(raw, key, strip(value), receiver));
    // An accessor that could not be wrapped, as in MobX's `observable({})`, tells no one by itself.
    if (own?.set && !subscribesItsReaders(raw, own)) isolated(() => notifyAccessors(raw, changesOf(raw)));
    return done;
  },
  defineProperty: define,
  deleteProperty(raw, key) {
    const had = Object.hasOwn(raw, key);
    const done = Reflect.deleteProperty(raw, key);
    if (had) changesOf(raw).keysChanged(key);
    return done;
  },
};

/** The one place where a property changes. */
function define(raw: object, key: PropertyKey, field: PropertyDescriptor): boolean {
  const old = Reflect.getOwnPropertyDescriptor(raw, key);
  if ('value' in field && (old ?? field).configurable) field.value = strip(field.value);
  const done = Reflect.defineProperty(raw, key, field);
  if (!old || (field.enumerable ?? old.enumerable) !== old.enumerable) changesOf(raw).keysChanged(key);
  else if (!Object.is(toRaw(old.value), field.value) || field.get)
    changesOf(raw).changed(triggerKey(raw, key));
  return done;
}

/** Runs an array method on the raw array, as one change that subscribes its caller to nothing. */
function mutateArray(raw: unknown[], name: string, parameters: unknown[]): unknown {
  const compare = parameters[0] as (a: unknown, b: unknown) => unknown;
  const given =
    name === 'sort' && typeof compare === 'function'
      ? [(a: unknown, b: unknown) => compare(reactive(a), reactive(b))]
      : strip(parameters);
  const result = mutate(raw, name, Reflect.get(Array.prototype, name), given);
  return name === 'splice' ? (result as unknown[]).map(reactive) : reactive(result);
}

function arrayMethod(raw: unknown[], key: PropertyKey): ((...parameters: unknown[]) => unknown) | undefined {
  if (arrayMutators.includes(key as string)) {
    // A library's own method, as Chart.js adds, goes on to the one that it found there.
    const own = Reflect.getOwnPropertyDescriptor(raw, key);
    if (isConstant(own)) return undefined;
    return own
      ? (...parameters) => isolated(() => own.value.apply(reactive(raw), parameters))
      : (...parameters) => mutateArray(raw, key as string, parameters);
  }
  switch (key) {
    case 'indexOf':
    case 'lastIndexOf':
    case 'includes':
      return (item, ...from) => {
        changesOf(raw).track(IterateKey);
        return (isObject(item) ? raw.map(toRaw) : raw)[key](toRaw(item), ...(from as number[]));
      };
    case Symbol.iterator:
      return () => iterate(raw, raw, member);
    case 'every':
    case 'findIndex':
    case 'forEach':
    case 'map':
    case 'reduce':
    case 'some':
      return raw[key] === Array.prototype[key] ? directLoops[key] : undefined;
  }
  return undefined;
}

/**
 * The direct loop: runs a method on the raw array, and so spares two traps for each index. The traps would only
 * subscribe to the array's one trigger and give each member its form, and both are done here.
 */
function directLoop(name: string): (this: unknown[], ...parameters: unknown[]) => unknown {
  return function (...parameters) {
    const method: Method = Reflect.get(Array.prototype, name);
    const raw = toRaw(this);
    const [visit, second] = parameters as [(...given: unknown[]) => unknown, unknown];
    // Without a start, `reduce` would hand out the first member as it is.
    const isDirect =
      raw !== this && typeof visit === 'function' && (name !== 'reduce' || parameters.length > 1);
    if (!isDirect || !Object.isExtensible(raw)) return method.apply(this as never, parameters);
    const subscribes = changesOf(raw).track(IterateKey);
    const each =
      name === 'reduce'
        ? (sum: unknown, item: unknown, index: number) => visit(sum, member(item, subscribes), index, this)
        : (item: unknown, index: number) => visit.call(second, member(item, subscribes), index, this);
    return method.call(raw as never, each, second);
  };
}

const directLoops = /* @__PURE__ */ Object.fromEntries(
  ['every', 'findIndex', 'forEach', 'map', 'reduce', 'some'].map((name) => [name, directLoop(name)]),
);

function* iterate<T>(raw: object, items: Iterable<T>, wrap: (item: T, subscribes: boolean) => unknown) {
  const subscribes = changesOf(raw).track(IterateKey);
  for (const item of items) yield wrap(item, subscribes);
}

/** The form in which a key is stored: a collection that an instance has filled may hold proxies. */
function storedKey(raw: Keyed, key: unknown): unknown {
  const proxied = findChanges(toRaw(key))?.handle;
  return proxied && raw.has(proxied) ? proxied : toRaw(key);
}

/** The other side of `union` and its like, which finds and gives its members in their proxies. */
function reactiveSetLike(other: Set<unknown>): unknown {
  if (typeof other?.has !== 'function' || typeof other.keys !== 'function') return other;
  return {
    size: other.size,
    has: (key: unknown) => other.has(key) || other.has(toRaw(key)),
    keys: () => Array.from({ [Symbol.iterator]: () => other.keys() }, reactive).values(),
  };
}

/** A `Map` and a `Set` keep their entries in internal slots, which a proxy lacks. So each method is made here. */
function keyedMethod(raw: Keyed, name: PropertyKey, proxy: Keyed): (...parameters: never[]) => unknown {
  const method: Method = Reflect.get(prototypeOf(raw) as object, name);
  switch (name) {
    case 'get':
    case 'has':
      return (key) => member(raw[name](storedKey(raw, key)), trackEntry(raw, toRaw(key)));
    case 'set':
    case 'add':
    case 'delete':
    case 'clear':
      return (key, value) =>
        reactive(
          mutate(raw, name, method, [
            name === 'add' ? storedKey(raw, strip(key)) : storedKey(raw, key),
            strip(value),
          ]),
        );
    case 'getOrInsert':
    case 'getOrInsertComputed':
      return (key, value: (key: unknown) => unknown) =>
        batch(() => {
          if (!proxy.has(key)) proxy.set(key, name === 'getOrInsert' ? value : value(key));
          return proxy.get(key);
        });
    case 'keys':
    case 'values':
      return () => iterate(raw, raw[name](), member);
    case 'entries':
      return () =>
        iterate(raw, raw.entries(), (entry, subscribes) => entry.map((part) => member(part, subscribes)));
    case Symbol.iterator:
      return keyedMethod(raw, isMap(raw) ? 'entries' : 'values', proxy);
    case 'forEach':
      return (visit: Method, self) => {
        for (const [key, value] of proxy.entries()) visit.call(self, value, key, proxy);
      };
    default:
      // The rest compare two sets, so a copy that holds the proxies serves.
      return (other) => method.call(new Set(proxy) as never, reactiveSetLike(other));
  }
}

const keyedHandler: ProxyHandler<object> = {
  get(raw, key, proxy) {
    if (key === 'size') changesOf(raw).track(IterateKey);
    const value = Reflect.get(raw, key);
    const isMethod = typeof value === 'function' && !(key in Object.prototype) && !Object.hasOwn(raw, key);
    return isMethod ? keyedMethod(raw as Keyed, key, proxy) : value;
  },
};
