import { isolated } from '../base/tracking.js';
import { describeValue, findProperty, isDate, isObject } from '../base/values.js';
import { findChanges, Hidden, Shape, toRaw } from './changes.js';
import { isStandardCollection } from './collections.js';
import { rereadEverything } from './roots.js';
import { kindOf, notifiedKinds } from './steps.js';
import { isWatchedField, touchField } from './watch.js';

function announceMember(raw: object, key: PropertyKey | undefined): void {
  const changes = findChanges(raw);
  if (!changes) return;
  if (key === undefined) {
    changes.allChanged();
    return;
  }
  const property = findProperty(raw, key);
  changes.changed(key);
  if (isStandardCollection(raw)) changes.changed(Shape);
  // Code can read such a member unheard, so whatever might have done that reads again.
  if (!isWatchedField(property)) changes.changed(Hidden);
}

/**
 * Says that a member has changed where nothing could see it, as a `#private` field or a `Date` may. Whatever
 * read that member reads again; without `key`, whatever read any member of the object.
 */
export function notify(object: object, key?: PropertyKey): void {
  if (!isObject(object) && typeof object !== 'function')
    throw new TypeError(`notify needs the object that changed, but got ${describeValue(object)}.`);
  const raw = toRaw(object);
  isolated(() => {
    announceMember(raw, key);
    // The change may be inside the collection that a field holds, as a write to an index is.
    for (const name of key === undefined ? Object.keys(raw) : [key]) {
      const property = Object.getOwnPropertyDescriptor(raw, name);
      if (property && isWatchedField(property)) touchField(raw, property);
      const held = toRaw(isWatchedField(property) ? Reflect.get(raw, name) : property?.value);
      if (isStandardCollection(held) || isDate(held)) announceMember(held, undefined);
    }
    if (notifiedKinds.get(kindOf(raw)) !== false) return;
    notifiedKinds.set(kindOf(raw), true);
    rereadEverything();
  });
}
