import { UnsetValue } from '../base/converter.js';
import { messageOf } from '../base/errors.js';
import { isolated, unwrap } from '../base/tracking.js';
import { describeValue, entriesOf, isCollection, isObject } from '../base/values.js';
import { keyOn, readMember } from '../engine/members.js';
import type { Place } from '../engine/place.js';
import type { Reading } from '../engine/reading.js';
import { Scope } from '../engine/scope.js';
import { toRaw } from '../view-model/changes.js';
import { itemsIn, sameItems } from './compare.js';
import { editors } from './editors.js';

/** What a server said of one property. */
interface Objection {
  readonly messages: string[];
  /** The value that it is about. It ends when the property holds another. */
  readonly about: readonly unknown[];
  ended?: boolean;
}

/** By the object that has the property, and not by its path, so that an objection follows an item that moves. */
const objections = /* @__PURE__ */ new WeakMap<object, Map<string, Objection>>();

/** What the last call made for each object. */
const lastCall = /* @__PURE__ */ new WeakMap<object, readonly Objection[]>();

/** The messages from `setErrors` that still stand against a reading's sources. */
export function serverErrors({ plan, place, input, children }: Reading): readonly string[] {
  if (!plan.path) return children.flatMap(serverErrors);
  const objection = objections.get(toRaw(place?.holder as object))?.get(String(place?.key));
  if (!objection) return [];
  objection.ended ||= !sameItems(objection.about, itemsIn(input));
  return objection.ended ? [] : objection.messages;
}

/** Where `lines[1].qty` or `lines.1.qty` leads. */
function follow(start: object, path: string): Place | undefined {
  let place: Place | undefined;
  let value: unknown = start;
  try {
    for (const [step] of path.matchAll(/[^.[\]'"]+/g)) {
      const holder = unwrap(value);
      if (holder == null || holder === UnsetValue) return undefined;
      place = { holder, key: keyOn(holder, /^\d+$/.test(step) && isCollection(holder) ? +step : step) };
      value = readMember(holder, 'index', place.key);
    }
  } catch {
    // A key from a server may be anything. No field is bound to such a place.
    return undefined;
  }
  return place;
}

/** The place that a field writes. That of a binding to `.` is wherever its data context came from. */
function sourceOf(place: Place | undefined): Place | undefined {
  const { origin } = (place?.holder instanceof Scope ? place.holder : {}) as { origin?: Place };
  return origin ? sourceOf(origin) : place;
}

type Field = readonly [source: Reading, key: string];

/** The fields that can show a message, by the holder of each of their sources. */
function fieldsByHolder(): Map<unknown, Field[]> {
  const found = new Map<unknown, Field[]>();
  for (const editor of editors) {
    for (const leaf of editor.showsErrors ? editor.sources : []) {
      const place = sourceOf(leaf.place);
      const holder = toRaw(place?.holder);
      const field = [leaf, String(place?.key)] as const;
      if (place && !found.get(holder)?.push(field)) found.set(holder, [field]);
    }
  }
  return found;
}

type Said = string | Iterable<string> | null | undefined;

/**
 * Shows what a server said. Keys are paths from `object`, such as `lines[1].qty` or `lines.1.qty`. Each message
 * shows on the fields that are bound to that place, and ends when that property changes. A call replaces the
 * earlier one for the object. Gives the messages that no field took, which block nothing.
 */
export function setErrors(
  object: object,
  errors: Readonly<Record<string, Said>> | ReadonlyMap<string, Said> | null | undefined,
): string[] {
  if (!isObject(object)) throw new TypeError(`setErrors needs an object, but got ${describeValue(object)}.`);
  if (errors != null && (!isObject(errors) || Array.isArray(errors)))
    throw new TypeError(
      `setErrors takes messages by path, such as { email: 'In use.' }, not ${describeValue(errors)}.`,
    );
  return isolated(() => {
    for (const objection of lastCall.get(toRaw(object)) ?? []) objection.ended = true;
    const made: Objection[] = [];
    const untaken: string[] = [];
    const fields = fieldsByHolder();
    const entries = entriesOf(errors ?? {}) as [string, Said][];
    for (const [path, said] of entries) {
      const messages = (isCollection(said) ? [...said] : [said]).filter(Boolean).map(messageOf);
      const place = follow(object, path);
      const takers = (fields.get(toRaw(place?.holder)) ?? []).filter(([, key]) => key === String(place?.key));
      if (!takers.length) untaken.push(...messages);
      for (const [leaf] of takers) made.push(addObjection(leaf, messages, made));
    }
    lastCall.set(toRaw(object), made);
    for (const editor of editors) editor.serverSpoke();
    return untaken;
  });
}

/** Adds messages to what this call has already said of a source, perhaps under another spelling. */
function addObjection(
  { place, input }: Reading,
  messages: readonly string[],
  made: readonly Objection[],
): Objection {
  const holder = toRaw(place?.holder as object);
  const byKey = objections.get(holder) ?? new Map<string, Objection>();
  const earlier = byKey.get(String(place?.key));
  const said = earlier && made.includes(earlier) ? earlier.messages : [];
  const objection = { messages: [...new Set([...said, ...messages])], about: itemsIn(input) };
  objections.set(holder, byKey.set(String(place?.key), objection));
  return objection;
}
