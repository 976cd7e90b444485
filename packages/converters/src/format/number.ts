import type { Locale } from '@bindloom/binding-core';
import { limits, memoize } from '@bindloom/binding-core/internal';
import { fractionDigits, keepDigits, keepPlaces, toDecimal, wholeDigits } from '../decimal.js';
import { decimalMark, numberFormat } from '../intl.js';
import { currencyStyle } from './currency.js';
import { formatCustomNumber } from './custom-number.js';
import { badFormat, withinLimit } from './tokens.js';

/** The most decimal places that `Intl` takes in every engine. */
const intlPlaces = 20;

/** The upper-case letter of a standard numeric format (`N2`), or undefined for a custom one. */
export const standardLetter = (format: string): string | undefined =>
  /^([a-z])\d*$/i.exec(format)?.[1]?.toUpperCase();

/** `String(value)` with the culture's decimal mark. */
export const displayNumber = (value: number | bigint, culture: string): string =>
  String(value).replace('.', () => decimalMark(culture));

/** For a culture, and then a format like `N2` or `F0`: its `Intl` formatter and its places; else null. */
const plainFixed = /* @__PURE__ */ memoize((culture) =>
  memoize((format) => {
    if (!/^[NF]\d?$/i.test(format)) return null;
    const places = Number(format[1] ?? 2);
    const useGrouping = /N/i.test(format);
    const options = { useGrouping, minimumFractionDigits: places, maximumFractionDigits: places };
    return { scale: 10 ** places, intl: numberFormat(culture, options) };
  }),
);

/** The quick way for the commonest case, a number that needs no rounding, so that `Intl` can do it all. */
function formatExact(value: number, format: string, culture: string): string | undefined {
  const fixed = plainFixed(culture)(format);
  if (!fixed) return undefined;
  const units = Math.round(value * fixed.scale);
  return Math.abs(units) < 1e15 && units / fixed.scale === value ? fixed.intl.format(value || 0) : undefined;
}

/** `C`, `F`, `N` and `P`. We round, so that all formats round alike; `Intl` lays the digits out. */
function formatFixed(value: number | bigint, letter: string, locale: Locale, precision?: number): string {
  const { culture } = locale;
  const percent = letter === 'P';
  const style: Intl.NumberFormatOptions =
    letter === 'C' ? currencyStyle(locale) : percent ? { style: 'percent' } : {};
  const places =
    precision ??
    (style.currency ? numberFormat(culture, style).resolvedOptions().maximumFractionDigits : 2) ??
    2;
  const rounded = keepPlaces(toDecimal(value, percent ? 2 : 0), places);
  const fraction = fractionDigits(rounded).padEnd(places, '0');
  const head = fraction.slice(0, intlPlaces);
  const text = numberFormat(culture, {
    ...style,
    useGrouping: letter !== 'F',
    minimumFractionDigits: head.length,
    maximumFractionDigits: head.length,
  }).format(
    `${rounded.negative ? '-' : ''}0${wholeDigits(rounded)}.${head}e${percent ? -2 : 0}` as `${number}`,
  );
  if (places <= intlPlaces) return text;
  const tail = fraction.slice(intlPlaces).replace(/\d/g, (digit) => numberFormat(culture, {}).format(+digit));
  return text.replace(/\p{Nd}(?=\P{Nd}*$)/u, (last) => last + tail);
}

/** The custom format that `G` comes to: the shorter of fixed and scientific. */
function generalFormat(value: number | bigint, e: string, precision?: number): string {
  const exact = toDecimal(value);
  const { digits, point } = precision ? keepDigits(exact, precision) : exact;
  const longest = precision || Math.max(15, typeof value === 'bigint' ? point : digits.length);
  if (point > longest || point < -3) return `0.${'#'.repeat(digits.length - 1)}${e}+00`;
  return `0.${'#'.repeat(Math.max(digits.length - point, 0))}`;
}

export function formatNumber(value: number | bigint, format: string, locale: Locale): string {
  const { culture } = locale;
  const exact = typeof value === 'number' && formatExact(value, format, culture);
  if (exact) return exact;
  if (typeof value === 'number' && !Number.isFinite(value)) return numberFormat(culture, {}).format(value);
  const letter = standardLetter(format);
  if (!letter) return formatCustomNumber(value, format, culture);

  const precision = format[1]
    ? withinLimit('precision', +format.slice(1), limits.formatPrecision)
    : undefined;
  const upperCase = letter === format[0];
  const e = upperCase ? 'E' : 'e';
  if ('CFNP'.includes(letter)) return formatFixed(value, letter, locale, precision);
  if (letter === 'E') return formatCustomNumber(value, `0.${'0'.repeat(precision ?? 6)}${e}+000`, culture);
  // R promises text that reads back as the same number, so it ignores its precision.
  if ('GR'.includes(letter))
    return formatCustomNumber(value, generalFormat(value, e, letter === 'G' ? precision : 0), culture);
  if (!'DX'.includes(letter))
    badFormat(format, 'A number takes C, D, E, F, G, N, P, R, X or a pattern like 0.00');
  if (fractionDigits(toDecimal(value))) badFormat(format, `It takes whole numbers; for ${value} use F0`);
  if (letter === 'D') return formatCustomNumber(value, '0'.repeat(precision || 1), culture);
  const hex = (value < 0 ? -value : value).toString(16).padStart(precision ?? 0, '0');
  return (value < 0 ? '-' : '') + (upperCase ? hex.toUpperCase() : hex);
}
