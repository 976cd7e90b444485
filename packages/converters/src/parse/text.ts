import type { ParseOptions, SourceType } from '@bindloom/binding-core/internal';
import { asDate } from '../calendar.js';
import { parseComposite } from '../format/composite.js';
import { formatDate, isDateFormat } from '../format/date.js';
import { badFormat } from '../format/tokens.js';
import { decimalMark } from '../intl.js';
import { readDate } from './date.js';
import { refuse } from './messages.js';
import { checkLength, normalize } from './normalize.js';
import { readNumber } from './number.js';

/** The type to read text as, so that it can replace this value. */
export function typeOf(value: unknown): SourceType | undefined {
  const type = value instanceof Date ? 'date' : typeof value;
  return /^(string|number|bigint|boolean|date)$/.test(type) ? (type as SourceType) : undefined;
}

/** `D`, `F`, `G` and `R` serve numbers and dates alike; only a date has words or a time. */
const impliesDate = (format: string, text: string): boolean =>
  isDateFormat(format) && (!/^[DFGR]$/.test(format) || /\p{L}{2}|[:/年]/u.test(text));

/** Removes the text around the placeholder, as far as the person kept it. */
function withoutFrame(text: string, before: string, after: string): string {
  const prefix = [before, before.trim()].find((part) => text.startsWith(part)) ?? '';
  const rest = text.slice(prefix.length);
  const suffix = [after, after.trim()].find((part) => rest.endsWith(part)) ?? '';
  return rest.slice(0, rest.length - suffix.length);
}

/** Writes a date as ISO text of the same kind as `model`: a day, a local time, or a time with a zone. */
function isoLike(date: Date, model: string): string {
  if (/:.*[z+-]/i.test(model)) return date.toISOString();
  const local = formatDate(date, 'o', 'en');
  // As long as the model, but never so short as to lose a time that was typed.
  const needed = local.slice(0, 19).replace(/T00:00:00$|:00$/, '').length;
  return local.slice(0, Math.max(Math.min(model.length, 27), needed));
}

/**
 * The quick way for most keystrokes: a few ASCII digits, perhaps with the culture's own decimal mark, under a
 * format that adds nothing to them. Up to 15 digits are always held exactly.
 */
function readPlainNumber(typed: string, { type, format = '', culture }: ParseOptions): number | undefined {
  if (type !== 'number' || typed.length > 15 || !/^([NF]\d?)?$/i.test(format)) return undefined;
  const match = /^-?\d+(?:([.,])\d*)?$/.exec(typed);
  return match && (!match[1] || match[1] === decimalMark(culture))
    ? Number(typed.replace(',', '.')) || 0
    : undefined;
}

export function parse(typed: string, options: ParseOptions): unknown {
  const plain = readPlainNumber(typed, options);
  if (plain !== undefined) return plain;
  const { previous } = options;
  const { texts, placeholders } = parseComposite(options.format || '{0}');
  const [placeholder, second] = placeholders;
  if (!placeholder || second)
    badFormat(options.format as string, 'Reading back needs exactly one placeholder');
  const { format, width } = placeholder;
  const [before = '', after = ''] = texts;

  const implied = !format ? 'string' : impliesDate(format, typed) ? 'date' : 'number';
  const type =
    options.type ?? (format && typeof previous !== 'string' ? typeOf(previous) : undefined) ?? implied;
  const previousDate = asDate(previous);
  const isoText =
    type === 'string' && (previousDate ? isDateFormat(format) : !previous && implied === 'date');
  if (type === 'string' && !isoText) {
    const text = withoutFrame(typed, before, after);
    return width ? text.trim() : text;
  }

  checkLength(typed, options);
  const text = withoutFrame(normalize(typed), normalize(before), normalize(after)).trim();
  // Messages quote what was typed, so pass that on where there is no frame to take off.
  const inner = before || after ? text : typed;
  if (!text) return isoText ? '' : null;
  if (type === 'boolean') {
    if (/^(true|yes|on|1)$/.test(text)) return true;
    return /^(false|no|off|0)$/.test(text) ? false : refuse('notABoolean', options, typed);
  }
  if (type === 'number' || type === 'bigint') return readNumber(inner, options, format, type === 'bigint');
  const date = readDate(inner, options, format, previousDate);
  if (!isoText) return date;
  return previousDate && +date === +previousDate ? previous : isoLike(date, String(previous ?? ''));
}
