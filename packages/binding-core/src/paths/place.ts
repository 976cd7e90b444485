import type { Signal } from '@preact/signals-core';
import { findProperty, isObject, isPlainObject } from '../values.js';
import { changesOf, rawByProxy, sameValue } from '../view-model/changes.js';
import { isExpected, isObservedInPlace, observeField } from '../view-model/observable.js';
import { reactive } from '../view-model/reactive.js';

/** Where a path ends: a member of a holder, or the signal that was found there. */
export interface Place {
  readonly holder: unknown;
  readonly key: unknown;
  /** The key is an entry of a `Map`, not a property. */
  readonly entry?: boolean;
  signal?: Signal;
  /** It holds a promise, which can be read through but not written through. */
  awaited?: boolean;
}

export function canWrite({ holder, key, entry, signal, awaited }: Place): boolean {
  const object = signal ?? holder;
  if (awaited || (!isObject(object) && typeof object !== 'function')) return false;
  if (entry && !signal) return true;
  const property = findProperty(object, signal ? 'value' : (key as PropertyKey));
  if (property && (signal || !isExpected(object, key as PropertyKey)))
    return Boolean(property.set ?? property.writable);
  return (isPlainObject(object) || Array.isArray(object)) && Object.isExtensible(object);
}

export function samePlace(a: Place | undefined, b: Place | undefined): boolean {
  return sameValue(a?.holder, b?.holder) && sameValue(a?.key, b?.key) && a?.signal === b?.signal;
}

/** Writes a value. Gives true if bindings may have read the place as a constant, and so will not hear. */
export function writePlace({ holder, key, entry, signal }: Place, value: unknown): boolean {
  if (signal) {
    signal.value = value;
    return false;
  }
  const object = holder as Record<string, unknown>;
  const name = key as string;
  const before = entry ? undefined : findProperty(object, name);
  if (entry) (holder as Map<unknown, unknown>).set(key, value);
  else object[name] = value;
  if (rawByProxy.has(object) || before?.set) return false;
  if (entry) return true;
  // From now on the field is watched, so only its first edit needs the other bindings to be told.
  const created = !before && isObservedInPlace(object);
  observeField(object, name, created ? reactive : (held) => held);
  if (created) changesOf(object).reshaped(name);
  return !created;
}
