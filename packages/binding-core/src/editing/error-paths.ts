// Reading a server's reply: which property each of its messages is about.
import { UnsetValue } from '../base/converter.js';
import { messageOf } from '../base/errors.js';
import { limits } from '../base/limits.js';
import { unwrap } from '../base/tracking.js';
import { bounded, entriesOf, isCollection, isMap, isObject, isPlainObject } from '../base/values.js';
import { keyOn, readMember } from '../engine/members.js';
import type { Place } from '../engine/place.js';

/** How far a path has come. */
export interface PathEnd {
  /** Undefined at the start, and where the path leads nowhere. */
  readonly place?: Place;
  readonly value?: unknown;
  /** It has gone through an item of a collection. */
  readonly isInItem?: boolean;
}

/** Where `lines[1].qty` or `lines.1.qty` leads. */
function follow(start: PathEnd, path: string): PathEnd {
  let stop = start;
  try {
    for (const [step] of path.matchAll(/[^.[\]'"]+/g)) {
      const holder = stop.value;
      if (holder == null || holder === UnsetValue) return {};
      const key = keyOn(holder, /^\d+$/.test(step) && isCollection(holder) ? +step : step);
      const isInItem = stop.isInItem || isCollection(stop.place?.holder);
      stop = { place: { holder, key }, value: unwrap(readMember(holder, 'index', key)), isInItem };
    }
  } catch {
    // A key from a server may be anything. No field is bound to such a place.
    return {};
  }
  return stop;
}

/** Whether something holds more errors, and is not one message, as an `Error` or `{ message, code }` is. */
function isNested(errors: unknown, data: unknown): errors is object {
  if (!isPlainObject(errors)) return isCollection(errors);
  // For `{ contact: { message: 'Too short.' } }` the data tells: `message` may be one of its properties.
  return typeof errors.message !== 'string' || (isObject(data) && 'message' in data);
}

/** Calls back with each message in a reply, and the place in the data that it is about. */
export function forEachMessage(
  at: PathEnd,
  errors: object,
  found: (stop: PathEnd, message: string) => void,
  depth = 0,
): void {
  if (depth > limits.bindingDepth)
    throw new TypeError(`The errors for setErrors may nest ${limits.bindingDepth} deep at most.`);
  const isList = isCollection(errors) && !isMap(errors);
  for (const [key, part] of isList ? [...bounded(errors)].entries() : entriesOf(errors)) {
    if (!part) continue;
    const stop = follow(at, String(key));
    if (isNested(part, stop.value)) forEachMessage(stop, part, found, depth + 1);
    // A list of messages is about the property itself, and not about its items.
    else found(isList ? at : stop, messageOf(part));
  }
}
