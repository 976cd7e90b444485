import { findProperty, isDate } from '../base/values.js';
import { isWatchedField, subscribesItsReaders } from './accessors.js';
import { type Changes, findChanges, IterateKey, toRaw } from './changes.js';
import { isStandardCollection } from './collections.js';
import { notifiedClasses, prototypeKeyOf } from './path-reads.js';
import { rereadEverything } from './roots.js';

/**
 * Wakes the readers of each getter, and code that iterates the object. It is for a change to state that has no key of
 * its own, such as a `#private` field.
 */
export function notifyAccessors(raw: object, changes: Changes): void {
  for (const key of changes.keys()) {
    const property = findProperty(raw, key as PropertyKey);
    if (key === IterateKey || (property?.get && !isWatchedField(property))) changes.changed(key);
  }
}

function notifyAllKeys(raw: unknown): void {
  const changes = findChanges(raw);
  for (const key of changes?.keys() ?? []) changes?.changed(key);
}

/** Has whatever read a member read again; without `key`, any member. The caller is in an untracked batch. */
export function notifySubscribers(raw: object, key: PropertyKey | undefined): void {
  const changes = findChanges(raw);
  if (key === undefined) {
    notifyAllKeys(raw);
  } else if (changes) {
    changes.changed(key);
    if (!subscribesItsReaders(raw, findProperty(raw, key))) notifyAccessors(raw, changes);
  }
  // The change may be inside the collection that a field holds, as a write to an index is.
  for (const name of key === undefined ? Object.keys(raw) : [key]) {
    const property = Object.getOwnPropertyDescriptor(raw, name);
    const held = toRaw(isWatchedField(property) ? Reflect.get(raw, name) : property?.value);
    if (isStandardCollection(held) || isDate(held)) notifyAllKeys(held);
  }
  if (notifiedClasses.get(prototypeKeyOf(raw)) !== false) return;
  notifiedClasses.set(prototypeKeyOf(raw), true);
  rereadEverything();
}
