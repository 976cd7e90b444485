import type { Signal } from '@preact/signals-core';

import { findProperty, isObject, isPlainObject } from '../base/values.js';

import { isReservedField } from '../view-model/observable.js';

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
  if (property && (signal || !isReservedField(object, key as PropertyKey)))
    return Boolean(property.set ?? property.writable);
  return (isPlainObject(object) || Array.isArray(object)) && Object.isExtensible(object);
}

/** Objects that a converter has made of copies. An edit of one would reach no source. */
export const recordCopies = /* @__PURE__ */ new WeakSet<object>();
