// Why a change was not heard, and what to do about it.
import { UnsetValue } from '@bindloom/binding-core';
import {
  findChanges,
  findProperty,
  isDate,
  isStandardCollection,
  toRaw,
} from '@bindloom/binding-core/internal';
import type { Step } from './runs.js';

const notifyFor = (key: unknown): string => `call notify(object, '${String(key)}') after the change`;

const storeHint =
  "reads state that no binding reaches, such as a module's store. Watch that object with observable(store)";

/** For a date or a collection that has other contents. `key` is the member that holds it, if a path read it. */
export function contentsHint(object: object, key?: unknown): string {
  if (isDate(object))
    return `The Date was changed in place. Assign a new Date, or ${key === undefined ? 'call notify() on the object that holds it' : notifyFor(key)}.`;
  const { handle = object, watching } = findChanges(object) ?? {};
  if (watching === 'observable' || (watching === 'in-place' && !isStandardCollection(object)))
    return 'A new or deleted key is not seen on this object. Use a Map, or call notify() on the object.';
  if (watching === 'in-place')
    return 'A write to an index or to `length` is not seen inside a class instance. Use splice(), call notify() on the collection, or make the instance observable().';
  return handle === object
    ? "This collection is not watched, as nothing inside a signal's value is. Assign a new one, or call notify() on what holds it."
    : 'The collection was changed through a reference from before it went into the view model. Reach it through the view model, or call notify() on it.';
}

/** For a field that holds another value than it did. */
export function fieldHint({ holder, key, value }: Step): string {
  const raw = Object(toRaw(holder));
  if (isStandardCollection(raw)) return contentsHint(raw);
  const property = findProperty(raw, key as string);
  if (raw !== holder)
    return `It was written through a reference from before its object went into the view model. Reach the object through the view model, or ${notifyFor(key)}.`;
  if (!findChanges(raw)?.watching)
    return `Its object is not watched, as nothing inside a signal's value or a frozen object is. Replace the object, make it observable(), or ${notifyFor(key)}.`;
  if (value === UnsetValue || !property)
    return `It was ${property ? 'added' : 'deleted'}, which is not seen on this object. Declare it as a field and assign to it, or ${notifyFor(key)}.`;
  if (property.configurable) return `It changed unseen. To mend it, ${notifyFor(key)}.`;
  return `Its object is sealed, and cannot be watched. Call observable() before sealing it, or ${notifyFor(key)}.`;
}

/**
 * `Object.create(object)` has the object's public members but not its private ones, so a getter that needs those
 * throws on it.
 */
function readsPrivateState({ holder, key }: Step): boolean {
  try {
    Reflect.get(Object.create(Object(toRaw(holder))), key as string);
    return false;
  } catch {
    return true;
  }
}

/** For the app's code that gives another value though its data is the same. `getter` is the step that differs, if any. */
export function codeHint(getter: Step | undefined, otherwise: string): string {
  if (!getter) return `${otherwise} ${storeHint}.`;
  const name = `\`${String(getter.key)}\``;
  return readsPrivateState(getter)
    ? `${name} reads a private field, which cannot be watched. Give it a setter and assign to that, or ${notifyFor(getter.key)}.`
    : `${name} ${storeHint}.`;
}
