import { UnsetValue } from '@bindloom/binding-core';
import { isMap, isObject, memoize, temporalType, unwrap } from '@bindloom/binding-core/internal';
import { equals, same } from './logic.js';
import { badParameter, listParameter, toTable } from './parameters.js';
import type { List, Maybe, Numeric, OneWay, TwoWay } from './types.js';
import { hasNothing, isOn, toNumber } from './values.js';

/** A result written in a parameter is text, but the text `false` would turn a target on. */
const result = (entry: unknown): unknown =>
  entry === 'true' || entry === 'false' ? entry === 'true' : entry;

const choices = /* @__PURE__ */ listParameter("choose:'yes;no'", (entries) =>
  entries.length === 2 ? entries.map(result) : undefined,
);

/** The first of `'yes;no'` for a truthy value, else the second. */
export const choose: TwoWay<unknown, unknown, List, boolean> = {
  convert: (value, { parameter }) => choices(parameter)[value ? 0 : 1],
  convertBack(value, { parameter }) {
    const index = choices(parameter).findIndex((choice) => same(choice, value));
    return index < 0 ? UnsetValue : index === 0;
  },
};

const mapTable = /* @__PURE__ */ listParameter("map:'a:x;b:y;default'", (entries) => {
  const table = toTable(entries);
  return (
    table && {
      lookup: new Map(table.rows.map(([key, value]) => [key, result(value)])),
      otherwise: result(table.otherwise ?? UnsetValue),
    }
  );
});

type Lookup = Maybe<string | object>;

/** Looks the value up in `'a:x;b:y;default'`, an object, an array or a `Map`. */
export const map: TwoWay<unknown, unknown, Lookup> = {
  convert(value, { parameter }) {
    if (parameter === null) return UnsetValue;
    const text = String(equals.matchKey(value));
    // A key may name a `Temporal` value in another notation than its own.
    const keyAmong = (keys: () => Iterable<string>): string =>
      (temporalType(value) && [...keys()].find((key) => same(value, key))) || text;
    if (isMap(parameter)) {
      if (parameter.has(value)) return unwrap(parameter.get(value));
      // A control gives as text what the Map may hold as a number.
      for (const [other, found] of parameter) if (same(other, value)) return unwrap(found);
      return UnsetValue;
    }
    if (isObject(parameter)) {
      const key = keyAmong(() => Object.keys(parameter));
      // Read first, so that a key that is added later is noticed.
      const found = (parameter as Record<string, unknown>)[key];
      return Object.hasOwn(parameter, key) ? unwrap(found) : UnsetValue;
    }
    const { lookup, otherwise } = mapTable(parameter);
    return lookup.get(keyAmong(() => lookup.keys())) ?? otherwise;
  },
  convertBack(value, { parameter }) {
    if (parameter === null) return UnsetValue;
    const rows: Iterable<[unknown, unknown]> =
      isMap(parameter) || Array.isArray(parameter)
        ? parameter.entries()
        : isObject(parameter)
          ? Object.entries(parameter)
          : mapTable(parameter).lookup;
    for (const [key, found] of rows) if (same(unwrap(found), value)) return key === 'null' ? null : key;
    return UnsetValue;
  },
};

const thresholdTable = /* @__PURE__ */ listParameter("thresholds:'80:green;50:gold;red'", (entries) => {
  const table = toTable(entries);
  const steps = table?.rows.map(([limit, value]) => ({ limit: toNumber(limit), value }));
  return steps?.every(({ limit }) => !Number.isNaN(limit))
    ? { steps, otherwise: table?.otherwise }
    : undefined;
});

/** The result of the first limit in `'80:green;50:gold;red'` that the number reaches. */
export const thresholds: OneWay<Maybe<Numeric>, string | boolean, List<string>> = (value, { parameter }) => {
  const { steps, otherwise } = thresholdTable(parameter);
  const number = toNumber(value);
  if (Number.isNaN(number)) return UnsetValue;
  return result(steps.find(({ limit }) => number >= limit)?.value ?? otherwise ?? UnsetValue) as
    | string
    | boolean
    | UnsetValue;
};

const alternatives = /* @__PURE__ */ listParameter("alternate:'a;b'", (entries) =>
  entries.length ? entries.map(result) : undefined,
);

/** The entry of `'a;b'` at an index, starting again after the last. */
export const alternate: OneWay<Maybe<Numeric>, unknown, List> = (value, { parameter }) => {
  const entries = alternatives(parameter);
  const index = toNumber(value);
  return Number.isInteger(index) ? entries.at(index % entries.length) : UnsetValue;
};

const visibilityOptions = /* @__PURE__ */ memoize((text) => {
  const words: string[] = text.toLowerCase().match(/[^\s,;]+/g) ?? [];
  if (words.some((word) => word !== 'invert' && word !== 'hidden'))
    badParameter("visibility:'invert hidden'", text);
  return {
    invert: words.includes('invert'),
    off: words.includes('hidden') ? 'Hidden' : 'Collapsed',
  } as const;
});

/** `Visible` for a truthy value that is not blank or empty. A boolean target gets a boolean. */
export const visibility: TwoWay<
  unknown,
  'Visible' | 'Hidden' | 'Collapsed' | boolean,
  Maybe<string>,
  boolean
> = {
  convert(value, { parameter, targetType }) {
    const { invert, off } = visibilityOptions(String(parameter ?? ''));
    const on = (Boolean(value) && !hasNothing(value)) !== invert;
    return targetType === 'boolean' ? on : on ? 'Visible' : off;
  },
  convertBack: (value, { parameter }) =>
    (isOn(value) && !/^(hidden|collapsed)$/i.test(String(value))) !==
    visibilityOptions(String(parameter ?? '')).invert,
};
