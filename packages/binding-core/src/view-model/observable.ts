import { Signal } from '@preact/signals-core';
import { defineData, isObject } from '../base/values.js';
import { changesOf, findChanges } from './changes.js';
import { isStandardCollection } from './collections.js';
import { proxying, reactive } from './reactive.js';
import { isWatchable, watchMember, watchMembers } from './watch.js';

/**
 * Makes the fields of a plain object or a class instance reactive, and returns that same object. Plain
 * objects, arrays, maps and sets that are read from it are reactive too. For an array, `Map` or `Set`
 * itself, use the proxy that is returned.
 */
export function observable<T>(object: T): T {
  if (!isObject(object)) return object;
  if (isStandardCollection(object)) return reactive(object);
  if (!isWatchable(object) || Object.isFrozen(object)) return object;
  const changes = changesOf(object);
  if (changes.watching === 'never') return object;
  changes.watching = 'observable';
  changes.proxying = proxying;
  changes.handle ??= object;
  watchMembers(object, changes);
  return object;
}

/** The fields that can be written but not watched, as those of a sealed object are. */
export function unobservableFields(object: unknown): string[] {
  if (!isObject(object) || findChanges(object)?.watching !== 'observable') return [];
  return Object.keys(object).filter((key) => {
    const field = Object.getOwnPropertyDescriptor(object, key);
    return field?.writable && !field.configurable && !(field.value instanceof Signal);
  });
}

function absent(): undefined {
  return undefined;
}

/**
 * An `observable` object is no proxy, and cannot see a new key. So a field that a path missed, as `user` before
 * `vm.user = …`, gets a hidden accessor, which turns into the field when it is first assigned.
 */
export function reserveField(object: object, key: string): void {
  const changes = findChanges(object);
  if (changes?.watching !== 'observable' || changes.handle !== object) return;
  Reflect.defineProperty(object, key, {
    configurable: true,
    get: absent,
    set(value) {
      defineData(object, key, value);
      watchMember(object, key, changes);
      changes.keysChanged(key);
    },
  });
}

/** Whether a property is only such a stand-in. */
export function isReservedField(object: unknown, key: PropertyKey): boolean {
  return Object.getOwnPropertyDescriptor(object, key)?.get === absent;
}
