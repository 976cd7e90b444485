// Edits and errors are kept by object and property. A record lives no longer than its object.
import { isMap, isObject } from '../base/values.js';
import type { Place } from '../engine/place.js';
import type { Reading } from '../engine/reading.js';
import { toRaw } from '../view-model/changes.js';
import { none } from './compare.js';
import type { Edit, EditField } from './edit.js';

/** What a property needs of a field that is bound to it. */
export interface BoundField extends EditField {
  /** Whether a person would see a server's message on it. */
  readonly takesErrors: boolean;
  /** What the server says of the property has changed. */
  serverErrorsChanged(): void;
  /** `notify` was called for the property. */
  notified(): void;
}

/** What a server said of a property. */
export interface ServerError {
  messages: readonly string[];
  /** The value that it is about. It ends when the property holds another. */
  readonly about: readonly unknown[];
}

/** One property of one object. */
export class Property {
  readonly fields: BoundField[] = [];
  /** The edits that are not yet written: one in each edit group, and one in each field outside any. */
  edits: readonly Edit[] = none;
  serverError: ServerError | undefined;

  constructor(
    private readonly siblings: Map<unknown, Property>,
    private readonly key: unknown,
  ) {}

  /** Takes a field off, and forgets the property if no more is known of it. Its key may be an item, in a `Map`. */
  remove(field: BoundField): void {
    const { fields } = this;
    // Many boxes on one collection end from the last or from the first, and neither way is searched.
    fields.splice(fields.at(-1) === field ? -1 : fields.indexOf(field), 1);
    if (!fields.length && !this.serverError) this.siblings.delete(this.key);
  }
}

/** The properties that a field is bound to, in the order of its paths. An unresolved path has none. */
export type Properties = readonly (Property | undefined)[];

const byObject = /* @__PURE__ */ new WeakMap<object, Map<unknown, Property>>();

function keyOf(holder: unknown, key: unknown): unknown {
  return typeof key === 'number' && !isMap(holder) ? String(key) : toRaw(key);
}

/** The records that an object has: of one property, or without `key` of all. */
export function knownProperties(object: unknown, key?: unknown): Property[] {
  const known = byObject.get(toRaw(object) as object);
  return key === undefined ? [...(known?.values() ?? [])] : [known?.get(keyOf(object, key)) ?? []].flat();
}

/** The record of a place; none for a member of a primitive, such as the length of a text. */
export function propertyAt(place: Place | undefined): Property | undefined {
  const holder = toRaw(place?.holder ?? place?.signal);
  if (!isObject(holder) && typeof holder !== 'function') return undefined;
  const key = keyOf(holder, place?.key);
  let known = byObject.get(holder);
  if (!known) {
    known = new Map();
    byObject.set(holder, known);
  }
  const property = known.get(key) ?? new Property(known, key);
  known.set(key, property);
  return property;
}

/** Makes a field one of those of its new properties, and of its old ones no longer. */
export function moveField(field: BoundField, from: Properties, to: Properties): void {
  if (from === to) return;
  for (const property of to) property?.fields.push(field);
  for (const property of from) property?.remove(field);
}

export function propertiesOf(reading: Reading): Properties {
  return reading.leaves().map(({ place }) => propertyAt(place));
}
