import { batch } from '@preact/signals-core';
import { isObject, isPlainObject, isPromise } from '../values.js';
import { changesOf, findChanges, rawByProxy, Shape, toRaw } from './changes.js';
import { fire, type Trigger, track, trigger } from './tracking.js';

/** The reactive form of a plain object, array, `Map` or `Set`. Any other value is its own. */
export function reactive<T>(value: T): T {
  if (!isObject(value)) return value;
  const known = findChanges(value)?.form;
  if (known) return known as T;
  if (rawByProxy.has(value)) return value;
  const handler = handlerFor(value);
  if (!handler || Object.isFrozen(value) || isPromise(value)) return value;
  const proxy = new Proxy(value, handler);
  changesOf(value).form = proxy;
  rawByProxy.set(proxy, value);
  return proxy as T;
}

function handlerFor(value: object): ProxyHandler<object> | undefined {
  const prototype = Object.getPrototypeOf(value);
  if (isPlainObject(value) || prototype === Array.prototype) return objectHandler;
  return prototype === Map.prototype || prototype === Set.prototype ? keyedHandler : undefined;
}

/** An array has one trigger for all its indexes: a splice changes most of them anyway. */
function triggerKey(raw: object, key: PropertyKey): PropertyKey {
  return Array.isArray(raw) ? Shape : key;
}

function readProperty(raw: object, key: PropertyKey, receiver: unknown): unknown {
  changesOf(raw).track(triggerKey(raw, key));
  const value = Reflect.get(raw, key, receiver);
  const form = reactive(value);
  if (form === value) return value;
  // A proxy must give a constant property's own value.
  const field = Reflect.getOwnPropertyDescriptor(raw, key);
  return !field || (field.writable === false && !field.configurable) ? value : form;
}

const objectHandler: ProxyHandler<object> = {
  get: (raw, key, receiver) =>
    (Array.isArray(raw) && arrayMethod(raw, key)) || readProperty(raw, key, receiver),
  has(raw, key) {
    changesOf(raw).track(triggerKey(raw, key));
    return key in raw;
  },
  ownKeys(raw) {
    changesOf(raw).track(Shape);
    return Reflect.ownKeys(raw);
  },
  // Assignments arrive here too, so this is the one place where a property changes.
  defineProperty(raw, key, field) {
    const old = Reflect.getOwnPropertyDescriptor(raw, key);
    if ('value' in field && (old ?? field).configurable) field.value = toRaw(field.value);
    const done = Reflect.defineProperty(raw, key, field);
    if (!old) changesOf(raw).reshaped(key);
    else if (!Object.is(toRaw(old.value), field.value)) changesOf(raw).changed(triggerKey(raw, key));
    return done;
  },
  deleteProperty(raw, key) {
    const had = Object.hasOwn(raw, key);
    const done = Reflect.deleteProperty(raw, key);
    if (had) changesOf(raw).reshaped(key);
    return done;
  },
};

type Method = (...parameters: unknown[]) => unknown;

/** Runs an array method on the raw array, as one change that subscribes its caller to nothing. */
function mutate(raw: unknown[], name: string, parameters: unknown[]): unknown {
  const compare = parameters[0] as Method;
  const given =
    name === 'sort' && compare
      ? [(a: unknown, b: unknown) => compare(reactive(a), reactive(b))]
      : parameters.map(toRaw);
  const result = (Reflect.get(raw, name) as Method).apply(raw, given);
  changesOf(raw).changed(Shape);
  return name === 'splice' ? (result as unknown[]).map(reactive) : reactive(result);
}

function arrayMethod(raw: unknown[], key: PropertyKey): Method | undefined {
  switch (key) {
    case 'push':
    case 'pop':
    case 'shift':
    case 'unshift':
    case 'splice':
    case 'sort':
    case 'reverse':
    case 'fill':
    case 'copyWithin':
      return (...parameters) => mutate(raw, key, parameters);
    case 'indexOf':
    case 'lastIndexOf':
    case 'includes':
      return (item, ...from) => {
        changesOf(raw).track(Shape);
        return (isObject(item) ? raw.map(toRaw) : raw)[key](toRaw(item), ...(from as number[]));
      };
    case Symbol.iterator:
      return () => iterate(raw, raw, reactive);
  }
  return undefined;
}

function* iterate<T>(raw: object, items: Iterable<T>, wrap: (item: T) => unknown): Generator<unknown> {
  changesOf(raw).track(Shape);
  for (const item of items) yield wrap(item);
}

/** A `Map` or a `Set`: they keep their entries in internal slots, which a proxy lacks. */
type Keyed = Map<unknown, unknown> & Set<unknown>;

/** The form in which a key is stored: a collection built from reactive items holds their proxies. */
function storedKey(raw: Keyed, key: unknown): unknown {
  const form = isObject(key) && findChanges(toRaw(key))?.form;
  return form && raw.has(form) ? form : toRaw(key);
}

/** For each collection, the triggers of keys that are objects. Asking about one must not keep it alive. */
const objectKeys = /* @__PURE__ */ new WeakMap<Keyed, WeakMap<object, Trigger>>();

function trackEntry(raw: Keyed, key: unknown): void {
  if (isObject(key)) {
    const triggers = objectKeys.get(raw) ?? new WeakMap<object, Trigger>();
    const found = triggers.get(key) ?? trigger();
    objectKeys.set(raw, triggers.set(key, found));
    track(found);
  } else changesOf(raw).track(key);
}

function entryChanged(raw: Keyed, key: unknown): void {
  batch(() => {
    fire(objectKeys.get(raw)?.get(key as object));
    changesOf(raw).reshaped(key);
  });
}

function keyedMethod(raw: Keyed, name: PropertyKey, proxy: Keyed): Method {
  switch (name) {
    case 'get':
    case 'has':
      return (key) => {
        trackEntry(raw, toRaw(key));
        return reactive(raw[name](storedKey(raw, key)));
      };
    case 'set':
    case 'add':
    case 'delete':
      return (key, value) => {
        const stored = storedKey(raw, key);
        const { size } = raw;
        const old = raw.get?.(stored);
        const result = raw[name](stored, toRaw(value));
        if (raw.size !== size || !Object.is(toRaw(old), toRaw(value))) entryChanged(raw, toRaw(key));
        return reactive(result);
      };
    case 'getOrInsert':
    case 'getOrInsertComputed':
      return (key, value) => {
        if (!proxy.has(key)) proxy.set(key, name === 'getOrInsert' ? value : (value as Method)(key));
        return proxy.get(key);
      };
    case 'clear':
      return () =>
        batch(() => {
          for (const key of raw.keys()) proxy.delete(key);
        });
    case 'keys':
    case 'values':
      return () => iterate(raw, raw[name](), reactive);
    case 'entries':
      return () => iterate(raw, raw.entries(), (entry) => entry.map(reactive));
    case Symbol.iterator:
      return keyedMethod(raw, raw instanceof Map ? 'entries' : 'values', proxy);
    default:
      // The rest only read (`forEach`, `union`…), so a copy that holds the reactive forms serves.
      return (...parameters) => {
        const copy = raw instanceof Map ? new Map(proxy) : new Set(proxy);
        return (Reflect.get(copy, name) as Method).apply(copy, parameters);
      };
  }
}

const keyedHandler: ProxyHandler<object> = {
  get(raw, key, proxy) {
    if (key === 'size') changesOf(raw).track(Shape);
    const value = Reflect.get(raw, key);
    return typeof value === 'function' && key !== 'constructor'
      ? keyedMethod(raw as Keyed, key, proxy)
      : value;
  },
};
