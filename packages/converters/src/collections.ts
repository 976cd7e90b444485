import { UnsetValue } from '@bindloom/binding-core';
import {
  bounded,
  isCollection,
  isMap,
  isObject,
  recordCopies,
  unwrap,
} from '@bindloom/binding-core/internal';
import { plus } from './arithmetic.js';
import { itemReader, overItems, resolved } from './items.js';
import { badParameter, countParameter, listParameter } from './parameters.js';
import type { List, Maybe, Numeric, OneWay, TwoWay } from './types.js';
import { isBlank, toNumber } from './values.js';

type OverItems<Out, Parameter = unknown> = OneWay<Maybe<Iterable<unknown>>, Out | null, Parameter>;

/** The number of items, or of those on which a path is truthy. */
export const count: OverItems<number, string | undefined> = /* @__PURE__ */ overItems(
  (items, { parameter }) => {
    const counts = parameter == null ? (item: unknown) => item !== UnsetValue : itemReader(parameter, items);
    let total = 0;
    for (const item of items) if (counts(item)) total++;
    return total;
  },
);

/** The sum of the items, or of a path on each. Null and blank count as nothing. */
export const sum: OverItems<number, string | undefined> = /* @__PURE__ */ overItems(
  (items, { parameter }) => {
    const read = itemReader(parameter, items);
    let total = 0;
    for (const item of items) {
      // A total that leaves out a term it could not read would be a wrong number.
      if (item === UnsetValue) return UnsetValue;
      const term = read(item);
      if (!isBlank(term)) total = plus(total, toNumber(term));
    }
    return Number.isNaN(total) ? UnsetValue : total;
  },
);

/** The first items, as many as the parameter says. */
export const take: OverItems<unknown[], Maybe<Numeric>> = /* @__PURE__ */ overItems(
  (items, { parameter }) => {
    const limit = countParameter(parameter, 'take:10');
    if (Number.isNaN(limit)) return UnsetValue;
    const taken: unknown[] = [];
    for (const item of items) {
      if (taken.length >= limit) break;
      taken.push(resolved(item));
    }
    return taken;
  },
);

/** The items after as many as the parameter says. */
export const skip: OverItems<unknown[], Maybe<Numeric>> = /* @__PURE__ */ overItems(
  (items, { parameter }) => {
    const start = countParameter(parameter, 'skip:10');
    return Number.isNaN(start) ? UnsetValue : Array.from(items, resolved).slice(start);
  },
);

/** The value of a path on each item. */
export const pluck: OverItems<unknown[], string> = /* @__PURE__ */ overItems((items, { parameter }) =>
  Array.from(items, itemReader(parameter ?? badParameter('pluck:name', parameter), items)),
);

const separatorOf = (parameter: unknown): string => String(parameter ?? ', ');

/** The items as one text, without the blank ones. Back: an array of trimmed texts. */
export const join: TwoWay<Maybe<Iterable<unknown>>, string | null, Maybe<string>, string[]> = {
  convert: /* @__PURE__ */ overItems((items, { parameter }) =>
    Array.from(items, itemReader())
      .filter((item) => !isBlank(item))
      .join(separatorOf(parameter)),
  ),
  convertBack(text, { parameter }) {
    const separator = separatorOf(parameter);
    // People type "a,b" for "a, b". But a word needs its spaces, or " and " would split "Sandy".
    const mark = /\p{L}/u.test(separator) ? separator : separator.trim() || separator;
    return String(text ?? '')
      .split(mark)
      .map((part) => part.trim())
      .filter(Boolean);
  },
};

/** One array from a collection of collections, or from the value and the parameter. Null is left out. */
export const concat: OneWay<unknown, unknown[] | null> = (value, { parameter }) => {
  const parts = parameter === undefined ? value : [value, parameter];
  if (!isCollection(parts)) return parts == null ? null : UnsetValue;
  return Array.from(bounded(parts), itemReader()).flatMap((part) =>
    isCollection(part) ? [...bounded(part)] : part == null ? [] : [part],
  );
};

/** A new array of the items. A single value becomes an array of one, and null an empty one. */
export const toArray = (value: unknown): unknown[] =>
  isCollection(value) ? Array.from(bounded(value), resolved) : value == null ? [] : [value];

interface Entry {
  readonly key: unknown;
  value: unknown;
}

/** `{ key, value }` for each entry of a `Map` or an object. Writing `value` writes the entry. */
export const entries: OneWay<Maybe<object>, Entry[] | null> = (source) => {
  if (!isObject(source)) return source == null ? null : UnsetValue;
  const inMap = isMap(source);
  const fields = source as Record<string, unknown>;
  return Array.from(inMap ? source.keys() : Object.keys(source), (key) => ({
    key,
    get value() {
      return inMap ? source.get(key) : fields[key as string];
    },
    set value(next) {
      if (inMap) source.set(key, next);
      else fields[key as string] = next;
    },
  }));
};

const recordNames = /* @__PURE__ */ listParameter("record:'text;ignoreCase'", (names) =>
  names.some(isBlank) ? undefined : names,
);

/** An object that holds the items under the names in `'a;b'`. */
export const record: OverItems<Record<string, unknown>, List<string>> = /* @__PURE__ */ overItems(
  (items, { parameter }) => {
    const values = [...items];
    const made = Object.fromEntries(
      recordNames(parameter).map((name, index) => [name, unwrap(resolved(values[index]))]),
    );
    recordCopies.add(made);
    return made;
  },
);
