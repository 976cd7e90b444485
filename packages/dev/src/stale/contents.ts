// Remembering and comparing values, with none of the app's code run.
import { UnsetValue } from '@bindloom/binding-core';
import {
  describeValue,
  isDate,
  isMap,
  isObject,
  isPlainObject,
  isSet,
  isWatchedField,
  temporalType,
  toRaw,
} from '@bindloom/binding-core/internal';

/** What a date, a collection or an object held at one moment. */
export class Contents {
  constructor(
    readonly of: object,
    readonly parts: readonly unknown[],
  ) {}
}

/** The value of a field, watched or not; undefined for any other accessor. */
function fieldOf(object: object, key: PropertyKey, property: PropertyDescriptor | undefined): unknown {
  return toRaw(isWatchedField(property) ? Reflect.get(object, key) : property?.value);
}

function fieldsOf(object: object): [key: string, value: unknown][] {
  return Object.keys(object).map((key) => [
    key,
    fieldOf(object, key, Object.getOwnPropertyDescriptor(object, key)),
  ]);
}

function partsOf(object: object): unknown[] {
  if (isDate(object)) return [Date.prototype.getTime.call(object)];
  if (temporalType(object)) return [String(object)];
  // A subclass's own iterator is the app's code.
  if (Array.isArray(object)) return Array.from(Array.prototype.values.call(object), toRaw);
  if (isSet(object)) return Array.from(Set.prototype.values.call(object), toRaw);
  return (isMap(object) ? [...Map.prototype.entries.call(object)] : fieldsOf(object)).flat().map(toRaw);
}

/** A value, with what it holds kept, one level deep. */
export function withContents(value: unknown): unknown {
  const raw = toRaw(value);
  return isObject(raw) ? new Contents(raw, partsOf(raw)) : raw;
}

/** Whether two values are the same, or are objects with the same contents. */
export function isSame(before: unknown, now: unknown): boolean {
  if (!(before instanceof Contents && now instanceof Contents)) return Object.is(before, now);
  return before.parts.length === now.parts.length && firstChange(before, now) < 0;
}

function firstChange(before: Contents, now: Contents): number {
  return now.parts.findIndex((part, index) => !Object.is(part, before.parts[index]));
}

function briefly(value: unknown, from = 0, depth = 1): string {
  if (value === UnsetValue) return 'no value';
  if (!isObject(value)) return describeValue(value);
  const { of, parts } = value instanceof Contents ? value : (withContents(value) as Contents);
  if (isDate(of)) return new Date(parts[0] as number).toJSON() ?? 'an invalid date';
  if (temporalType(of)) return String(parts[0]);
  const isList = Array.isArray(of) || isSet(of);
  if (depth < 0) return isList ? '[…]' : '{…}';
  const size = isList ? 1 : 2;
  const start = Math.max(0, from - (from % size) - size);
  const shown: string[] = start ? ['…'] : [];
  for (let index = start; index < Math.min(parts.length, start + 3 * size); index += size) {
    const key = isList ? '' : `${isObject(parts[index]) ? '{…}' : String(parts[index])}: `;
    const part = parts[index + size - 1];
    const isUnread =
      !isList && part === undefined && Object.getOwnPropertyDescriptor(of, String(parts[index]))?.get;
    shown.push(key + (isUnread ? '…' : briefly(part, 0, depth - 1)));
  }
  if (parts.length > start + 3 * size) shown.push('…');
  if (isList) return `[${shown.join(', ')}]${shown.includes('…') ? ` (${parts.length} items)` : ''}`;
  return `${isPlainObject(of) ? '' : `${of.constructor?.name} `}{${shown.join(', ')}}`;
}

/** Two values for a message. Long ones are shown around the place where they part. */
export function describeBoth(before: unknown, now: unknown): [before: string, now: string] {
  if (typeof before === 'string' && typeof now === 'string') {
    let same = 0;
    while (same < before.length && before[same] === now[same]) same++;
    const cut = (text: string): string => describeValue(same > 30 ? `…${text.slice(same - 15)}` : text);
    return [cut(before), cut(now)];
  }
  const areContents = before instanceof Contents && now instanceof Contents;
  const change = areContents ? firstChange(before, now) : 0;
  const from = areContents && change < 0 ? now.parts.length : change;
  return [briefly(before, from), briefly(now, from)];
}
