import type { SourceType } from './formatter.js';
import { temporalType } from './temporal.js';
import { isDate } from './values.js';

/** The type to read text as, so that it can replace this value. Every `Temporal` type counts as a date. */
export function typeOf(value: unknown): SourceType | undefined {
  const type = isDate(value) || temporalType(value) ? 'date' : typeof value;
  return /^(string|number|bigint|boolean|date)$/.test(type) ? (type as SourceType) : undefined;
}

/** Whether a value says less about a source's kind than the last one did: null, or ISO text that was emptied. */
export function isEmptied(value: unknown, last: unknown): boolean {
  return value == null || (value === '' && typeof last === 'string' && /^\d+[-:]/.test(last));
}
