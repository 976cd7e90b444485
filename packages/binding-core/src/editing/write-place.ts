// Writing to the end of a path, and telling those who would not hear of it by themselves.

import { BindingError } from '../base/errors.js';
import { countEdit } from '../base/tracking.js';
import { findProperty } from '../base/values.js';
import type { Place } from '../engine/place.js';
import { recordCopies } from '../engine/place.js';
import { Scope } from '../engine/scope.js';
import { isWatchedField } from '../view-model/accessors.js';
import { changesOf, rawByProxy, sameValue, toRaw } from '../view-model/changes.js';
import { isStandardCollection } from '../view-model/collections.js';
import { notifyAccessors } from '../view-model/notify.js';
import { notifiedClasses, prototypeKeyOf } from '../view-model/path-reads.js';
import { isWatchable, watchMember } from '../view-model/watch.js';

export function samePlace(a: Place | undefined, b: Place | undefined): boolean {
  return sameValue(a?.holder, b?.holder) && sameValue(a?.key, b?.key) && a?.signal === b?.signal;
}

/** Where a place's value is really kept. For a binding to `.`, that is wherever its data context came from. */
export function originOf(place: Place | undefined): Place | undefined {
  const { origin } = (place?.holder instanceof Scope ? place.holder : {}) as { origin?: Place };
  return origin ? originOf(origin) : place;
}

/** Writes a value. Gives true if bindings may have read the place as a constant, and so will not hear. */
export function writePlace({ holder, key, entry, signal }: Place, value: unknown): boolean {
  countEdit();
  if (signal) {
    signal.value = value;
    return false;
  }
  const object = holder as Record<string, unknown>;
  if (recordCopies.has(object))
    throw new BindingError(
      'not-writable',
      'This edit would go to a copy that `record` made. Use a control with inputs.',
    );
  const name = key as string;
  const before = entry ? undefined : findProperty(object, name);
  if (entry) (holder as Map<unknown, unknown>).set(key, value);
  else object[name] = value;
  if (rawByProxy.has(object)) return false;
  return notifyOfWrite(object, key, before);
}

/** Announces what a write alone would not. Gives true if some readers have no subscription to hear it by. */
function notifyOfWrite(object: object, key: unknown, before: PropertyDescriptor | undefined): boolean {
  const changes = changesOf(object);
  const isFirst = !changes.edited && changes.watching !== 'observable';
  changes.edited = true;
  // Another binding may have read this object inside a signal, with no subscription, before it was watched. So the
  // first edit makes all bindings read again.
  if (isWatchedField(before)) return isFirst && notifiedClasses.get(prototypeKeyOf(object)) === false;
  if (before?.set) {
    // A setter may keep its value anywhere, and any other accessor may show it.
    notifyAccessors(object, changes);
    return false;
  }
  const canWatch = changes.watching !== 'never' && !isStandardCollection(object) && isWatchable(object);
  // From now on the field is watched, so only its first edit needs the other bindings to be told.
  if (canWatch) watchMember(object, key as string, changes);
  changes.keysChanged(key);
  return changes.watching !== 'observable' || !!before;
}

/** The accessor that an assignment to a place goes through. A plain field is made into one. */
export function watchPlace({ holder, key, signal }: Place): readonly [object, PropertyKey] {
  if (signal) return [signal, 'value'];
  const raw = toRaw(holder as object);
  watchMember(raw, key as string, changesOf(raw));
  return [raw, key as string];
}
