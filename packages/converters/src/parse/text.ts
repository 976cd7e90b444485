import {
  invalidMessage,
  type Moment,
  momentOf,
  type ParseOptions,
  temporalFrom,
  temporalType,
  typeOf,
} from '@bindloom/binding-core/internal';
import { parseComposite } from '../format/composite.js';
import { isDateFormat } from '../format/date.js';
import { badFormat } from '../format/tokens.js';
import { decimalMark } from '../intl.js';
import { readDate } from './date.js';
import { refuse } from './messages.js';
import { checkLength, normalize } from './normalize.js';
import { readNumber } from './number.js';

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
  const previousDate = momentOf(previous);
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
  // A duration has only its ISO text, and so has a value that names its zone or calendar in brackets.
  if (temporalType(previous) && (!previousDate || /\d\S*\[/.test(text))) {
    const value = temporalFrom(previous, withoutFrame(typed, before, after).trim());
    if (value) return value;
    throw new Error(invalidMessage(options));
  }
  const model = momentOf(isoText ? '2000-01-01' : new Date(NaN)) as Moment;
  return readDate(inner, options, format, previousDate, model);
}
