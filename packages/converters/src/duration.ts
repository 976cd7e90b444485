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

function newDuration(): Duration {
  /** The ISO text or the `Temporal.Duration` that was last shown, whose kind an edit takes. */
  let model: unknown;
  return {
    convert(value, { parameter, culture }) {
      if (isBlank(value)) return null;
      const isNumber = Number.isFinite(toNumber(value));
      const nanoseconds = isNumber
        ? scaled(toNumber(value), 6)
        : readIsoDuration(typeof value === 'string' || temporalType(value) ? String(value) : '');
      if (nanoseconds === undefined) return UnsetValue;
      model = isNumber ? undefined : value;
      return formatDuration(nanoseconds, String(parameter || 'c'), culture);
    },
    convertBack(text, context) {
      if (isBlank(text)) return null;
      const nanoseconds = readDuration(String(text), context, String(context.parameter || 'c'));
      if (!model) return Number(`${nanoseconds}e-6`);
      const iso = isoDurationText(nanoseconds);
      return (temporalFrom(model, iso) as TemporalLike | undefined) ?? iso;
    },
  };
}

/** Shows milliseconds, ISO 8601 text or a `Temporal.Duration` in a .NET `TimeSpan` format, and reads it back. */
export const duration: Duration & { perBinding(): Duration } = {
  convert: (value, context) => newDuration().convert(value, context),
  convertBack: (text, context) => newDuration().convertBack(text, context),
  perBinding: newDuration,
};
