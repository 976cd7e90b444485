import { Signal } from '@preact/signals-core';
import { isObject, isPageObject, isPromise } from '../values.js';
import { changesOf, findChanges, rawByProxy, toRaw } from './changes.js';
import { reactive } from './reactive.js';
import { isAnySignal } from './tracking.js';

/** Whether an object's fields are a view model's to watch, and not the platform's or a signal's. */
function hasOwnState(object: object): boolean {
  return !(
    isAnySignal(object) ||
    rawByProxy.has(object) ||
    Array.isArray(object) ||
    ArrayBuffer.isView(object) ||
    isPromise(object) ||
    isPageObject(object)
  );
}

/** Turns a data property into a reactive accessor, if it can be. `wrap` gives what readers get. */
export function observeField(object: object, key: PropertyKey, wrap = reactive): boolean {
  const field = Object.getOwnPropertyDescriptor(object, key);
  if (!field?.writable || !field.configurable || !hasOwnState(object)) return false;
  const changes = changesOf(object);
  let { value } = field;
  Object.defineProperty(object, key, {
    get() {
      changes.track(key);
      return wrap(value);
    },
    set(next) {
      if (Object.is(toRaw(next), toRaw(value))) return;
      value = next;
      changes.changed(key);
    },
  });
  return true;
}

/**
 * Makes the fields of a plain object or a class instance reactive, and returns that same object. Plain
 * objects, arrays, maps and sets that are read from it are reactive too. An array, `Map` or `Set` cannot
 * be watched in place: for one of those, use the reactive form that is returned.
 */
export function observable<T>(object: T): T {
  if (!isObject(object)) return object;
  if (Array.isArray(object) || object instanceof Map || object instanceof Set) return reactive(object);
  if (!hasOwnState(object) || Object.isFrozen(object)) return object;
  for (const key of Object.keys(object)) observeField(object, key);
  changesOf(object).form ??= object;
  return object;
}

/** Whether `observable` has been applied to this very object. */
export function isObservedInPlace(object: unknown): object is object {
  return isObject(object) && findChanges(object) !== undefined;
}

/** The fields that can be written but not watched, as those of a sealed object are. */
export function unobservableFields(object: unknown): string[] {
  if (!isObservedInPlace(object)) return [];
  return Object.keys(object).filter((key) => {
    const field = Object.getOwnPropertyDescriptor(object, key);
    return field?.writable && !field.configurable && !(field.value instanceof Signal);
  });
}

function absent(): undefined {
  return undefined;
}

/**
 * An object that is observed in place cannot hear of a new key. So a field that a path missed gets a hidden
 * stand-in, which turns into the field when it is first assigned.
 */
export function expectField(object: object, key: string): void {
  if (findChanges(object)?.form !== object) return;
  Reflect.defineProperty(object, key, {
    configurable: true,
    get: absent,
    set(value) {
      Object.defineProperty(object, key, { value, writable: true, enumerable: true });
      observeField(object, key);
      changesOf(object).reshaped(key);
    },
  });
}

/** Whether a property is only such a stand-in. */
export function isExpected(object: unknown, key: PropertyKey): boolean {
  return Object.getOwnPropertyDescriptor(object, key)?.get === absent;
}
