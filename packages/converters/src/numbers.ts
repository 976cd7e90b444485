import { type Locale, UnsetValue } from '@bindloom/binding-core';
import { plus, tidy } from './arithmetic.js';
import { fromDecimal, keepPlaces, toDecimal } from './decimal.js';
import { badParameter, numberParameter, rangeParameter } from './parameters.js';
import { readNumber } from './parse/number.js';
import type { List, Maybe, Numeric, OneWay, TwoWay } from './types.js';
import { isBlank, toNumber } from './values.js';

/** Null and blank text give null. A non-number, or a result that is not finite, is unset. */
function calculate(value: unknown, operate: (value: number) => number): number | null | UnsetValue {
  if (isBlank(value)) return null;
  const operand = toNumber(value);
  // A bigint that no number can hold would silently change.
  const held = Number.isFinite(operand) && (typeof value !== 'bigint' || BigInt(operand) === value);
  const result = held ? operate(operand) : NaN;
  return Number.isFinite(result) ? result : UnsetValue;
}

const typed = (value: unknown, locale: Locale, format?: string): unknown =>
  typeof value === 'string' && value.trim() ? readNumber(value, locale, format) : value;

type Calculation = TwoWay<Maybe<Numeric>, number | null, Maybe<Numeric>, number | null>;

/** Text as a number, in both directions: from data as JavaScript writes it, from people as their culture does. */
export const number: TwoWay<Maybe<Numeric>, number | null, unknown, number | null> = {
  convert(value, context) {
    try {
      return calculate(Number.isNaN(toNumber(value)) ? typed(value, context) : value, Number);
    } catch {
      // The source may be a field that someone is still typing in, which is no fault of the binding.
      return UnsetValue;
    }
  },
  convertBack: (value, context) => calculate(typed(value, context), Number),
};

type Operation = (value: number, operand: number) => number;

const minus: Operation = (value, operand) => plus(value, -operand);
const times: Operation = (value, operand) => tidy(value * operand);
const over: Operation = (value, operand) => tidy(value / operand);

function calculation(name: string, forward: Operation, backward: Operation): Calculation {
  const apply = (operate: Operation, value: unknown, parameter: unknown): number | null | UnsetValue => {
    const operand = numberParameter(parameter, `${name}:2`);
    return calculate(value, (number) => operate(number, operand));
  };
  return {
    convert: (value, { parameter }) => apply(forward, value, parameter),
    // The scaling is ours, so a percent sign is only a label: under multiply:100, 7% is 0.07.
    convertBack: (value, context) => apply(backward, typed(value, context, '0\\%'), context.parameter),
  };
}

/** The value plus the parameter. */
export const add: Calculation = /* @__PURE__ */ calculation('add', plus, minus);
/** The value minus the parameter. */
export const subtract: Calculation = /* @__PURE__ */ calculation('subtract', minus, plus);
/** The value times the parameter. */
export const multiply: Calculation = /* @__PURE__ */ calculation('multiply', times, over);
/** The value divided by the parameter. */
export const divide: Calculation = /* @__PURE__ */ calculation('divide', over, (value, operand) =>
  operand ? times(value, operand) : NaN,
);

/** Rounds to the parameter's number of decimal places, or to none. A half rounds away from zero. */
export const round: OneWay<Maybe<Numeric>, number | null, Maybe<Numeric>> = (value, { parameter }) => {
  const places = isBlank(parameter) ? 0 : toNumber(parameter);
  if (!Number.isInteger(places)) badParameter('round or round:2', parameter);
  return calculate(value, (number) => fromDecimal(keepPlaces(toDecimal(number), places)));
};

const clampRange = /* @__PURE__ */ rangeParameter("clamp:'0;100'");

/** The nearest number in `'low;high'`. */
export const clamp: OneWay<Maybe<Numeric>, number | null, List<Maybe<Numeric>>> = (value, { parameter }) => {
  const [low, high] = clampRange(parameter);
  const clamped = Math.min(Math.max(toNumber(value), low), high);
  return isBlank(value) ? null : Number.isNaN(clamped) ? UnsetValue : clamped;
};
