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

/** Percent-encodes all that has a meaning in an address. Half of a surrogate pair, which cannot be, is replaced. */
export function percentEncoded(text: string): string {
  return encodeURIComponent(text.replace(/\p{Cs}/gu, '\uFFFD'));
}

/** Whether the format's own text before a placeholder ends inside a query's value, as `/?tag=` does. */
function isQueryValue(before: readonly string[]): boolean {
  const text = before.join('');
  return /[?&][^?&=#]*=[^&#]*$/.test(text) && !/^\s*data:/i.test(text);
}

/** In an address, a query value is encoded. Escapes that it has are kept, since the app may have encoded it. */
export function formatComposite(
  source: string,
  values: readonly unknown[],
  locale: Locale,
  isAddress = false,
): string {
  const { texts, placeholders } = parseComposite(source);
  return placeholders.reduce((result, { index, width, format }, position) => {
    if (index >= values.length)
      badFormat(source, `There is no {${index}}: the last is {${values.length - 1}}`);
    let text = formatValue(values[index], format, locale).padStart(width).padEnd(-width);
    if (isAddress && isQueryValue(texts.slice(0, position + 1)))
      text = percentEncoded(text).replace(/%25(?=[\da-f]{2})/gi, '%');
    return result + text + texts[position + 1];
  }, texts[0] as string);
}
