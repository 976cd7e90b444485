import type { Locale } from '@bindloom/binding-core';
import { limits, memoize, momentOf, type TemporalLike, temporalType } from '@bindloom/binding-core/internal';
import { formatDate, isDateFormat, plainFormat } from './date.js';
import { displayNumber, formatNumber } from './number.js';
import { badFormat, withinLimit } from './tokens.js';

/** `{index,width:format}` */
export interface Placeholder {
  readonly index: number;
  readonly width: number;
  readonly format: string;
}

/** There is one text before each placeholder, and one after the last. */
export interface Composite {
  readonly texts: readonly string[];
  readonly placeholders: readonly Placeholder[];
}

// As in .NET Framework, a doubled brace is an escape inside a placeholder's format too.
const pieces = /\{\{|\}\}|[^{}]+|\{(\d+) *(?:, *(-?\d+) *)?(?::((?:[^{}]|\{\{|\}\})*))?\}|(.)/g;

const unescapeBraces = (text: string): string => text.replace(/([{}])\1/g, '$1');

export const parseComposite = /* @__PURE__ */ memoize((source): Composite => {
  withinLimit('length', source.length, limits.formatWidth);
  const texts = [''];
  const placeholders: Placeholder[] = [];
  const composite = /[{}]/.test(source) ? source.replace(/^\{\}/, '') : `{0:${source}}`;
  for (const [piece, index, width = 0, format = '', stray] of composite.matchAll(pieces)) {
    if (stray) badFormat(source, 'Write {0}, {0:N2} or {0,8:N2}, and {{ or }} for a brace');
    if (index) {
      withinLimit('width', +width, limits.formatWidth);
      placeholders.push({ index: +index, width: +width, format: unescapeBraces(format) });
      texts.push('');
    } else texts[texts.length - 1] += unescapeBraces(piece);
  }
  return { texts, placeholders };
});

export function display(value: number | bigint | Date | TemporalLike, { culture }: Locale): string {
  if (typeof value !== 'object') return displayNumber(value, culture);
  const moment = momentOf(value);
  return moment ? formatDate(moment, plainFormat(moment), culture) : String(value);
}

function formatValue(value: unknown, format: string, locale: Locale): string {
  if (typeof value === 'number' || typeof value === 'bigint') {
    return format ? formatNumber(value, format, locale) : display(value, locale);
  }
  if (format && temporalType(value) === 'Duration')
    badFormat(format, 'For a length of time, use the `duration` converter');
  const isText = typeof value === 'string';
  const moment = (format || !isText) && momentOf(value);
  return moment && (!isText || isDateFormat(format))
    ? formatDate(moment, format || plainFormat(moment), locale.culture)
    : String(value ?? '');
}

export function formatComposite(source: string, values: readonly unknown[], locale: Locale): string {
  const { texts, placeholders } = parseComposite(source);
  return placeholders.reduce((result, { index, width, format }, position) => {
    if (index >= values.length)
      badFormat(source, `There is no {${index}}: the last is {${values.length - 1}}`);
    const text = formatValue(values[index], format, locale);
    return result + text.padStart(width).padEnd(-width) + texts[position + 1];
  }, texts[0] as string);
}
