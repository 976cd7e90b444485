import type { Locale } from '@bindloom/binding-core';
import { nanoseconds } from '@bindloom/binding-core/internal';
import { scaled } from '../decimal.js';
import { type Field, fieldsOf, formatDuration, patternOf, second } from '../format/duration.js';
import { decimalMark } from '../intl.js';
import { refuse } from './messages.js';
import { checkLength, normalize } from './normalize.js';
import { readNumber } from './number.js';

/** The nanoseconds in text that is laid out as the pattern is; else undefined. */
function readFields(text: string, pattern: string, culture: string): bigint | undefined {
  const fields = fieldsOf(pattern);
  const pieces = fields.map(({ symbol, text: literal, size, width }, index) => {
    if (!size) return `(${normalize(literal).replace(/ /g, '').replace(/\W/g, '\\$&')} ?)`;
    if (symbol[0] === '.') return `(?:[.${decimalMark(culture)}](\\d+))?`;
    if (symbol[0] === 'F') return '(\\d*)';
    // Only their widths part fields that touch, as in hhmm.
    return fields[index - 1]?.size ? `(\\d{${width}})` : '(?<!\\d)(\\d+)';
  });
  const match = new RegExp(`^${pieces.join('')}$`).exec(text);
  if (!match) return;
  // By limit, so that a unit which is shown twice counts once. The two must agree.
  const parts = new Map<bigint | undefined, bigint>();
  for (const [index, { size, limit }] of fields.entries()) {
    if (!size) continue;
    const digits = match[index + 1] ?? '';
    const part = limit === second ? BigInt(nanoseconds(digits)) : BigInt(digits) * size;
    if ((limit && part >= limit) || (parts.get(limit) ?? part) !== part) return;
    parts.set(limit, part);
  }
  return [...parts.values()].reduce((sum, part) => sum + part);
}

/** Reads a duration as a person typed it, through a format. The result is in nanoseconds. */
export function readDuration(typed: string, locale: Locale, format: string): bigint {
  checkLength(typed, locale);
  const { culture } = locale;
  const signed = normalize(typed).replace(/(?<!\d) | (?!\d)/g, '');
  const text = signed.replace(/^[-+]/, '');
  const pattern = patternOf(format, 0n);
  const fields = fieldsOf(pattern);
  const units = [...new Set(fields.map(({ symbol }) => /^[dhms]?/.exec(symbol)?.[0]))].join('');
  // Two numbers may be hours and minutes, or minutes and seconds. Only the format can tell.
  const pair = units === 'ms' ? 'm:s.f' : /^d?hm$/.test(units) ? 'h:m' : pattern;
  let length: bigint | undefined;
  for (const layout of [pattern, pair, 'h:m:s.f', 'd.h:m:s.f', 'd:h:m:s.f', 'd.h:m'])
    length ??= readFields(text, layout, culture);

  const isNumber = /^[\d.,٫' ]+$/.test(text);
  const unit = fields.find(({ size }) => size) as Field;
  if (isNumber && units.length < 2) length ??= (scaled(readNumber(text, locale), 9) * unit.size) / second;
  // Zero is the same in every unit.
  if (/^0+(:0+)?$/.test(text)) length = 0n;
  length ??= refuse(
    isNumber || (pair === pattern && /^\d+:\d+([.,٫]\d+)?$/.test(text))
      ? 'ambiguousDuration'
      : 'notADuration',
    locale,
    typed,
    formatDuration(9000n * second, format, culture),
  );
  if (length / 1_000_000n > Number.MAX_SAFE_INTEGER) refuse('outOfRange', locale, typed);
  return signed[0] === '-' ? -length : length;
}
