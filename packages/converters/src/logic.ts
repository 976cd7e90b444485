import { type ConverterContext, DoNothing, toRaw, UnsetValue } from '@bindloom/binding-core';
import {
  isDate,
  type TemporalLike,
  type TemporalValue,
  temporalFrom,
  temporalOrder,
  temporalType,
} from '@bindloom/binding-core/internal';
import { itemReader, overItems } from './items.js';
import { compare, hasOrder } from './order.js';
import { badParameter, listParameter } from './parameters.js';
import type { List, Maybe, Numeric, OneWay, TwoWay } from './types.js';
import { hasNothing, isBlank, isOn } from './values.js';

/** The opposite of a value's truthiness. */
export const not: TwoWay<unknown, boolean, unknown, boolean> = {
  convert: (value) => !value,
  convertBack: (value) => !isOn(value),
};

function matchKey(value: unknown): unknown {
  if (value == null) return null;
  if (typeof value === 'object')
    return isDate(value) || temporalType(value) ? (value as Date).toJSON() : toRaw(value);
  if (typeof value === 'function' || typeof value === 'symbol') return value;
  // A number stands for its own text, so that rows with numeric ids need not make any.
  if (typeof value === 'number' && !Number.isNaN(value)) return value;
  const text = String(value);
  return text !== 'NaN' && String(Number(text)) === text ? Number(text) : text;
}

/** Whether a `Temporal` value is what ISO text in any notation, or a `Date`, names. */
function isNamedBy(value: unknown, other: unknown): boolean {
  if (!temporalType(value) || temporalType(other)) return false;
  const text = matchKey(other);
  const named = temporalFrom(value, text) ?? temporalFrom((value as TemporalValue).toInstant?.(), text);
  return temporalOrder(named) === temporalOrder(value);
}

export const same = (a: unknown, b: unknown): boolean =>
  matchKey(a) === matchKey(b) || isNamedBy(a, b) || isNamedBy(b, a);

/** Whether the value is the parameter. Text, numbers and booleans compare by their text. */
export const equals: TwoWay<unknown, boolean> & { matchKey(value: unknown): unknown } = {
  convert: (value, { parameter }) => same(value, parameter),
  convertBack: (value, { parameter }) => (isOn(value) ? parameter : DoNothing),
  matchKey,
};

type Ordered = Numeric | Date | TemporalLike;
type Comparison = OneWay<Maybe<Ordered>, boolean, Maybe<Ordered>>;

/** Null and blank text are in no range; other values that have no order are unset. */
const comparison =
  (name: string, holds: (order: number) => boolean): Comparison =>
  (value, { parameter }) => {
    // A bound parameter is blank while it loads or is retyped, which is no fault.
    if (parameter !== undefined && isBlank(parameter)) return UnsetValue;
    if (!hasOrder(parameter)) badParameter(`${name}:5`, parameter);
    if (isBlank(value)) return false;
    const order = compare(value, parameter);
    return Number.isNaN(order) ? UnsetValue : holds(order);
  };

/** Whether a number or date is greater than the parameter. */
export const gt: Comparison = /* @__PURE__ */ comparison('gt', (order) => order > 0);
/** Whether a number or date is at least the parameter. */
export const gte: Comparison = /* @__PURE__ */ comparison('gte', (order) => order >= 0);
/** Whether a number or date is less than the parameter. */
export const lt: Comparison = /* @__PURE__ */ comparison('lt', (order) => order < 0);
/** Whether a number or date is at most the parameter. */
export const lte: Comparison = /* @__PURE__ */ comparison('lte', (order) => order <= 0);

const betweenRange = /* @__PURE__ */ listParameter("between:'1;10'", (ends) =>
  ends.length === 2 && ends.every((end) => isBlank(end) || hasOrder(end)) && !(compare(ends[0], ends[1]) > 0)
    ? ends
    : undefined,
);

/** Whether a number or date is in `'low;high'`, both ends included. */
export const between: OneWay<Maybe<Ordered>, boolean, List<Maybe<Ordered>>> = (value, { parameter }) => {
  const ends = betweenRange(parameter);
  if (isBlank(value)) return false;
  // An open end is as good as the value itself.
  const [low, high] = ends.map((end) => compare(value, isBlank(end) ? value : end)) as [number, number];
  return Number.isNaN(low + high) ? UnsetValue : low >= 0 && high <= 0;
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
