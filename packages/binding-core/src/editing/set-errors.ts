import { isolated } from '../base/tracking.js';
import { describeValue, isCollection, isObject } from '../base/values.js';
import { Scope } from '../engine/scope.js';
import { toRaw } from '../view-model/changes.js';
import { itemsIn } from './compare.js';
import { allEditors } from './editors.js';
import { forEachMessage, type PathEnd } from './error-paths.js';
import { type Property, propertyAt, type ServerError } from './property.js';
import { originOf } from './write-place.js';

/** What the last call made for each object. */
const lastCall = /* @__PURE__ */ new WeakMap<object, ReadonlySet<ServerError>>();

/** A binding to `.` has its row for its property, so that an error follows the item. These are found by its origin. */
function rowsByOrigin(): Map<Property | undefined, Property[]> {
  const found = new Map<Property | undefined, Property[]>();
  for (const { reading, properties } of allEditors()) {
    for (const [index, { place }] of reading?.leaves().entries() ?? []) {
      const origin = place?.holder instanceof Scope && propertyAt(originOf(place));
      if (origin) found.set(origin, [...(found.get(origin) ?? []), properties[index] as Property]);
    }
  }
  return found;
}

/** Gives each message to the properties whose fields take it, or else to `untaken`. */
function deliver(messages: readonly (readonly [PathEnd, string])[], unshown: string[]): Set<ServerError> {
  const rows = rowsByOrigin();
  const made = new Set<ServerError>();
  for (const [{ place, value, isInItem }, message] of messages) {
    const own = propertyAt(place);
    const bound = own ? [own, ...(rows.get(own) ?? [])] : [];
    const showing = bound.filter(({ fields }) => fields.some(({ takesErrors }) => takesErrors));
    if (!showing.length) unshown.push(message);
    // The row of an item may be off the page, in a virtual list or on another page. It shows this when it comes.
    if (own && isInItem && bound.every(({ fields }) => !fields.length)) showing.push(own);
    for (const property of showing) {
      const earlier = property.serverError;
      const error = earlier && made.has(earlier) ? earlier : { messages: [], about: itemsIn(value) };
      error.messages = [...new Set([...error.messages, message])];
      property.serverError = error;
      made.add(error);
    }
  }
  return made;
}

/** Messages by path, or nested as the data is. */
interface NestedErrors {
  readonly [path: string]: Said;
}
type Said = string | Iterable<Said> | NestedErrors | ReadonlyMap<string, Said> | null | undefined;

/**
 * Shows what a server said. Keys are paths from `object`, such as `lines[1].qty` or `lines.1.qty`, and errors may
 * be nested as the data is. Each message shows on the fields that are bound to that place, and ends when that
 * property changes. A call replaces the earlier one for the object. Gives the messages that no field took, which
 * block nothing.
 */
export function setErrors(
  object: object,
  errors: NestedErrors | ReadonlyMap<string, Said> | readonly Said[] | null | undefined,
): string[] {
  if (!isObject(object)) throw new TypeError(`setErrors needs an object, but got ${describeValue(object)}.`);
  if (errors != null && (!isObject(errors) || (Array.isArray(errors) && !isCollection(object))))
    throw new TypeError(
      `setErrors takes messages by path, such as { email: 'In use.' }, not ${describeValue(errors)}.`,
    );
  return isolated(() => {
    // Read whole before anything changes, so that a reply that cannot be read loses nothing.
    const messages: (readonly [PathEnd, string])[] = [];
    forEachMessage({ value: object }, errors ?? {}, (stop, message) => messages.push([stop, message]));
    const unshown: string[] = [];
    const ended = lastCall.get(toRaw(object)) ?? new Set();
    for (const error of ended) Object.assign(error, { messages: [], about: [] });
    const made = deliver(messages, unshown);
    lastCall.set(toRaw(object), made);
    const isNews = (error: ServerError | undefined): boolean =>
      !!error && (made.has(error) || ended.has(error));
    for (const editor of allEditors())
      if (editor.properties.some((property) => isNews(property?.serverError))) editor.serverErrorsChanged();
    return unshown;
  });
}
