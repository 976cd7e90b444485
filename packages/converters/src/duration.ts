import { UnsetValue } from '@bindloom/binding-core';
import { type TemporalLike, temporalFrom, temporalType } from '@bindloom/binding-core/internal';
import { scaled } from './decimal.js';
import { formatDuration } from './format/duration.js';
import { isoDurationText, readIsoDuration } from './iso-duration.js';
import { readDuration } from './parse/duration.js';
import type { Maybe, Numeric, TwoWay } from './types.js';
import { isBlank, toNumber } from './values.js';

type Duration = TwoWay<
  Maybe<Numeric | TemporalLike>,
  string | null,
  Maybe<string>,
  number | string | TemporalLike | null
>;

/** The nanoseconds in .NET's own text for a `TimeSpan`, such as `-1.02:30:00.5`; undefined for other text. */
function readTimeSpan(text: string): bigint | undefined {
  const match = /^(-?)(?:(\d{1,8})\.)?([01]?\d|2[0-3]):([0-5]\d):([0-5]\d(?:\.\d{1,7})?)$/.exec(text.trim());
  if (!match) return undefined;
  const [, sign, days = 0, hours, minutes, seconds = 0] = match;
  const whole = ((+days * 24 + Number(hours)) * 60 + Number(minutes)) * 60;
  return (BigInt(whole) * 1_000_000_000n + scaled(seconds, 9)) * (sign ? -1n : 1n);
}

function newDuration(): Duration {
  /** The text or the `Temporal.Duration` that was last shown, whose kind an edit takes. */
  let model: unknown;
  return {
    convert(value, { parameter, culture }) {
      if (isBlank(value)) return null;
      const isNumber = Number.isFinite(toNumber(value));
      const text = typeof value === 'string' || temporalType(value) ? String(value) : '';
      const nanoseconds = isNumber
        ? scaled(toNumber(value), 6)
        : (readIsoDuration(text) ?? readTimeSpan(text));
      if (nanoseconds === undefined) return UnsetValue;
      model = isNumber ? undefined : value;
      return formatDuration(nanoseconds, String(parameter || 'c'), culture);
    },
    convertBack(text, context) {
      if (isBlank(text)) return null;
      const nanoseconds = readDuration(String(text), context, String(context.parameter || 'c'));
      if (!model) return Number(`${nanoseconds}e-6`);
      if (readTimeSpan(String(model)) !== undefined) return formatDuration(nanoseconds, 'c', context.culture);
      const iso = isoDurationText(nanoseconds);
      return (temporalFrom(model, iso) as TemporalLike | undefined) ?? iso;
    },
  };
}

/** Shows milliseconds, ISO 8601 or `TimeSpan` text, or a `Temporal.Duration` in a .NET `TimeSpan` format, and reads it back. */
export const duration: Duration & { perBinding(): Duration } = {
  convert: (value, context) => newDuration().convert(value, context),
  convertBack: (text, context) => newDuration().convertBack(text, context),
  perBinding: newDuration,
};
