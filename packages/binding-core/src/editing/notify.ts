import { isolated } from '../base/tracking.js';
import { describeValue, isObject } from '../base/values.js';
import { toRaw } from '../view-model/changes.js';
import { notifySubscribers } from '../view-model/notify.js';
import { knownProperties } from './property.js';

/**
 * Says that a member has changed where nothing could see it, as a `#private` field or a `Date` may. Whatever
 * read that member reads again; without `key`, whatever read any member of the object. Text that was refused
 * for it gives way to its value, unless the field has the focus.
 */
export function notify(object: object, key?: PropertyKey): void {
  if (!isObject(object) && typeof object !== 'function')
    throw new TypeError(`notify needs the object that changed, but got ${describeValue(object)}.`);
  isolated(() => {
    for (const { fields } of knownProperties(object, key)) for (const field of [...fields]) field.notified();
    notifySubscribers(toRaw(object), key);
  });
}
