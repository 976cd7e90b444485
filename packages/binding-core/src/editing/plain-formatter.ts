import { BindingError } from '../base/errors.js';
import type { Formatter } from '../base/formatter.js';
import { temporalFrom, temporalType } from '../base/temporal.js';

function needsFormat(): never {
  throw new BindingError('unknown-resource', 'Formats and dates need `format` among the `converters`.');
}

/** Stands in where the `format` converter was left out: numbers and `Temporal` values as JavaScript writes them, and no more. */
export const plainFormatter: Formatter = {
  format: needsFormat,
  display: (value) => String(value),
  parse(text, { type, format, previous }) {
    const temporal = temporalType(previous);
    if (format !== undefined || (type === 'date' && !temporal)) needsFormat();
    if (!type || type === 'string') return text;
    const trimmed = text.trim();
    if (!trimmed) return null;
    if (type === 'boolean' && /^(true|false)$/.test(trimmed)) return trimmed === 'true';
    if (type === 'bigint' && /^-?\d+$/.test(trimmed)) return BigInt(trimmed);
    if (type === 'number' && /^-?\d*\.?\d*$/.test(trimmed.slice(0, 400)) && Math.abs(+trimmed) < 2 ** 53)
      return +trimmed;
    const value = temporalFrom(previous, trimmed);
    if (value) return value;
    throw new Error(`This is not a ${temporal ?? type}.`);
  },
};
