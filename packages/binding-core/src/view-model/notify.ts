import { findProperty, isDate } from '../base/values.js';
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

/** Has whatever read a member read again; without `key`, any member. The caller is in an untracked batch. */
export function tellReaders(raw: object, key: PropertyKey | undefined): void {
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
}
