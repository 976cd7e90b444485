// Why a change was not heard, and what to do about it.
import {
  findChanges,
  findProperty,
  formulaOf,
  isDate,
  isObject,
  isPlainObject,
  isStandardCollection,
  isWatchedField,
  toRaw,
} from '@bindloom/binding-core/internal';
import { Signal } from '@preact/signals-core';
import { Contents, isSame } from './contents.js';
import type { Footprint } from './look.js';
import { sourceOf } from './source.js';

const notifyFor = (key: unknown): string => `call notify(object, '${String(key)}') after the change`;

const unheard =
  "A Date changed in place, a #private field, a write to an index or through an old reference, and any change inside a signal's value or a platform object are not seen.";

export const viewMend = `${unheard} Change the collection with its methods, or call notify() on the collection or the item that changed.`;

export const anyMend = `${unheard} Call notify() on the object that changed.`;

function collectionMend(collection: object): string {
  const { form = collection, watching } = findChanges(collection) ?? {};
  if (watching === 'reached' && !isStandardCollection(collection))
    return 'A new or deleted key is not seen inside a class instance. Use a Map, call notify() on the object, or make the instance observable().';
  if (watching === 'reached') {
    return 'A write to an index or to `length` is not seen inside a class instance. Use splice(), call notify() on the collection, or make the instance observable().';
  }
  return form === collection
    ? "This collection is not watched, as nothing inside a signal's value is. Assign a new one, or call notify() on what holds it."
    : 'The collection was changed through a reference from before it went into the view model. Reach it through the view model, or call notify() on it.';
}

/** For a member that gives another value than it did. */
function memberMend({ holder, key }: Footprint, hadValue: boolean): string {
  const raw = Object(toRaw(holder));
  if (isStandardCollection(raw)) return collectionMend(raw);
  const name = `\`${String(key)}\``;
  const property = findProperty(raw, key as string);
  if (property?.get && !isWatchedField(property)) {
    const hidden = [...sourceOf(property.get).members].find((member) => member[0] === '#');
    return hidden
      ? `${name} reads the private \`${hidden}\`, which cannot be watched. Call notify(this, '${String(key)}') after changing it.`
      : `${name} is a getter, and what it reads changed unseen. ${unheard} To mend it, ${notifyFor(key)}.`;
  }
  if (raw !== holder) {
    return `${name} was written through a reference from before its object went into the view model. Reach the object through the view model, or ${notifyFor(key)}.`;
  }
  if (!findChanges(raw)?.watching) {
    return `${name} is on an object that is not watched, as nothing inside a signal's value or a frozen object is. Replace the object, make it observable(), or ${notifyFor(key)}.`;
  }
  if (!hadValue || !property) {
    return `${name} was ${property ? 'added' : 'deleted'}, which is not seen on this object. Declare it as a field and assign to it, or ${notifyFor(key)}.`;
  }
  if (property.configurable) return `${name} changed unseen. To mend it, ${notifyFor(key)}.`;
  return `${name} is on a sealed object, which cannot be watched. Call observable() before sealing it, or ${notifyFor(key)}.`;
}

/** For a member that gives the object that it did. */
function insideMend({ key, value }: Footprint): string | undefined {
  if (value instanceof Signal && formulaOf(value))
    return `\`${String(key)}\` is a computed, and what it reads changed unseen. ${anyMend}`;
  return undefined;
}

/** Compares what a binding read with what it would read now. `shown` is the value that differs. */
export function mendFor(before: readonly Footprint[], now: readonly Footprint[], shown: unknown): string {
  for (const [index, step] of now.entries()) {
    const old = before[index]?.value;
    const { key, value } = step;
    if (isSame(old, value)) continue;
    if (old instanceof Contents && value instanceof Contents && old.of === value.of && isDate(old.of))
      return `The Date in \`${String(key)}\` was changed in place. Assign a new Date, or ${notifyFor(key)}.`;
    return memberMend(step, typeof old !== 'symbol');
  }
  const last = now.at(-1);
  // A converter may have made what is shown of an object's entries.
  const held = shown instanceof Contents && !isPlainObject(last?.value) ? shown.of : last?.value;
  return (
    (last && insideMend(last)) ??
    (isObject(held) && (isStandardCollection(held) || isPlainObject(held)) && findChanges(held)
      ? collectionMend(held)
      : anyMend)
  );
}
