import { type ConverterContext, DoNothing, UnsetValue } from '@bindloom/binding-core';
import { toRaw } from '@bindloom/binding-core/internal';
import { itemReader, overItems } from './items.js';
import { badParameter, numberParameter, rangeParameter } from './parameters.js';
import type { List, Maybe, Numeric, OneWay, TwoWay } from './types.js';
import { hasNothing, isBlank, isOn, toNumber } from './values.js';

/** The opposite of a value's truthiness. */
export const not: TwoWay<unknown, boolean, unknown, boolean> = {
  convert: (value) => !value,
  convertBack: (value) => !isOn(value),
};

function matchKey(value: unknown): unknown {
  if (value == null) return null;
  if (typeof value === 'object') return value instanceof Date ? value.toJSON() : toRaw(value);
  if (typeof value === 'function' || typeof value === 'symbol') return value;
  // A number stands for its own text, so that rows with numeric ids need not make any.
  if (typeof value === 'number' && !Number.isNaN(value)) return value;
  const text = String(value);
  return text !== 'NaN' && String(Number(text)) === text ? Number(text) : text;
}

/** Whether the value is the parameter. Text, numbers and booleans compare by their text. */
export const equals: TwoWay<unknown, boolean> & { matchKey(value: unknown): unknown } = {
  convert: (value, { parameter }) => matchKey(value) === matchKey(parameter),
  convertBack: (value, { parameter }) => (isOn(value) ? parameter : DoNothing),
  matchKey,
};

type Ordered = Numeric | Date;
type Comparison = OneWay<Maybe<Ordered>, boolean, Maybe<Ordered>>;

/** A bigint stays one, since `<` compares it with a number exactly. */
const magnitude = (value: unknown, read: (value: unknown) => number): number | bigint =>
  typeof value === 'bigint' ? value : value instanceof Date ? +value : read(value);

/** Null and blank text are in no range; other values that have no order are unset. */
function test(value: unknown, holds: (value: number | bigint) => boolean): boolean | UnsetValue {
  if (isBlank(value)) return false;
  const size = magnitude(value, toNumber);
  return Number.isNaN(size) ? UnsetValue : holds(size);
}

const comparison =
  (name: string, holds: (value: number | bigint, limit: number | bigint) => boolean): Comparison =>
  (value, { parameter }) => {
    const limit = magnitude(parameter, (text) => numberParameter(text, `${name}:5`));
    return Number.isNaN(limit) ? UnsetValue : test(value, (size) => holds(size, limit));
  };

/** Whether a number or date is greater than the parameter. */
export const gt: Comparison = /* @__PURE__ */ comparison('gt', (value, limit) => value > limit);
/** Whether a number or date is at least the parameter. */
export const gte: Comparison = /* @__PURE__ */ comparison('gte', (value, limit) => value >= limit);
/** Whether a number or date is less than the parameter. */
export const lt: Comparison = /* @__PURE__ */ comparison('lt', (value, limit) => value < limit);
/** Whether a number or date is at most the parameter. */
export const lte: Comparison = /* @__PURE__ */ comparison('lte', (value, limit) => value <= limit);

const betweenRange = /* @__PURE__ */ rangeParameter("between:'1;10'");

/** Whether a number or date is in `'low;high'`, both ends included. */
export const between: OneWay<Maybe<Ordered>, boolean, List<Maybe<Ordered>>> = (value, { parameter }) => {
  const [low, high] = betweenRange(parameter);
  return test(value, (size) => size >= low && size <= high);
};

/** Whether the value is null or undefined. */
export const isNull = (value: unknown): boolean => value == null;

/** Whether the value is null, blank text or a collection without items. */
export const isEmpty = (value: unknown): boolean => hasNothing(value);

type Class = abstract new (...parameters: never[]) => unknown;

/** Whether the value is an instance of a class, given as a resource's name or bound. */
export const instanceOf: {
  convert(value: unknown, context: ConverterContext<Class>): boolean;
  readonly resourceParameter: true;
} = {
  convert: (value, { parameter }) =>
    typeof parameter === 'function'
      ? value instanceof parameter
      : badParameter('instanceOf:Person, with the class among the resources', parameter),
  resourceParameter: true,
};

type Quantifier = OneWay<Maybe<Iterable<unknown>>, boolean | null, string | undefined>;

/** Stops at the first item whose truthiness is `decisive`: no later one can change the answer until it does. */
const quantifier = (decisive: boolean): Quantifier =>
  overItems((items, { parameter }) => {
    const read = itemReader(parameter, items);
    for (const item of items) if (Boolean(read(item)) === decisive) return decisive;
    return !decisive;
  });

/** Whether every item, or a path on it, is truthy. */
export const all: Quantifier = /* @__PURE__ */ quantifier(false);
/** Whether some item, or a path on it, is truthy. */
export const any: Quantifier = /* @__PURE__ */ quantifier(true);
