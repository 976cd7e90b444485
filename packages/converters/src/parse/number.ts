import type { Locale } from '@bindloom/binding-core';
import { memoize } from '@bindloom/binding-core/internal';
import { type Decimal, fractionDigits, fromDecimal, toDecimal, wholeDigits } from '../decimal.js';
import { currencyOf, currencyStyle } from '../format/currency.js';
import { sectionsOf } from '../format/custom-number.js';
import { standardLetter } from '../format/number.js';
import { type NumberSymbols, numberSymbols } from '../intl.js';
import { refuse } from './messages.js';
import { checkLength, normalize } from './normalize.js';

/** The largest power of ten that is read, so that `1e999999999` cannot fill the memory as a bigint. */
const maxExponent = 1000;

/** For each section of a custom format, its literal text before, between and after the digits. */
const literalsOf = /* @__PURE__ */ memoize((format) =>
  sectionsOf(format).map((section) => {
    const literals = [''];
    for (const { symbol, text } of section?.tokens ?? []) {
      if (/[0#.,]/.test(symbol)) literals.push('');
      else literals[literals.length - 1] += symbol + text;
    }
    return literals.map((literal) => normalize(literal) || (literal && ' '));
  }),
);

/** What is left of the text without the literals of the section that it matches best, and that section. */
function withoutLiterals(text: string, format: string): [rest: string, section: number] {
  let best: [string, number] = [text, 0];
  for (const [index, [prefix = '', ...others]] of literalsOf(format).entries()) {
    const suffix = others.pop();
    if (suffix === undefined) {
      if (index === 2 && text === prefix) return ['0', index];
      continue;
    }
    // The first section's sign comes before its prefix.
    const sign = !index && text[0] === '-' && !text.startsWith(prefix) ? '-' : '';
    let rest = text.slice(sign.length);
    const hasPrefix = rest.startsWith(prefix);
    const hasSuffix = rest.endsWith(suffix);
    if (index && !(hasPrefix && hasSuffix)) continue;
    rest = rest.slice(hasPrefix ? prefix.length : 0, hasSuffix ? rest.length - suffix.length : undefined);
    for (const literal of others.filter(Boolean)) {
      const at = rest.indexOf(literal, 1);
      if (at > 0) rest = rest.slice(0, at) + rest.slice(at + literal.length).trimStart();
    }
    if (!index || rest.length < best[0].length) best = [sign + rest, index];
  }
  return best;
}

/** The signs that may stand beside a number: the currency's own, or outside `C` any currency's. */
function unitsOf(locale: Locale, money: boolean, text: string): string[] {
  const currency = currencyOf(locale);
  const signs = (['code', 'symbol', 'narrowSymbol'] as const).map((currencyDisplay) =>
    currency ? numberSymbols(locale.culture, { style: 'currency', currency, currencyDisplay }).currency : '',
  );
  return [...signs, ...(money ? [] : ['%', '‰', /\p{Sc}/u.exec(text)?.[0] ?? ''])].map(normalize);
}

/** Digits with group and decimal marks, in JavaScript's notation; undefined if a mark is out of place. */
function withoutMarks(text: string, symbols: NumberSymbols, padded: boolean): string | undefined {
  const own = symbols.decimal === ',' ? ',' : '.';
  const other = own === ',' ? '.' : ',';
  // Where a culture has no use for the other mark, as French has none for the point, one of it alone
  // is a decimal mark; but before three digits it might as well be a group mark.
  const borrowed = symbols.group !== other && !text.includes(own) && text.split(other).length === 2;
  if (borrowed && /^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return;
  const [whole = '', fraction = '', extra] = text.replace('٫', own).split(borrowed ? other : own);
  const [first = '', ...groups] = whole.split(/\D/);
  const groupedBy = (size: number): boolean =>
    first.length <= size &&
    groups.every((group, index) => group.length === (index === groups.length - 1 ? 3 : size));
  const wellGrouped =
    !groups.length ||
    ((padded ? /^\d/ : /^[1-9]/).test(first) &&
      new Set(whole.match(/\D/g)).size === 1 &&
      (groupedBy(3) || groupedBy(symbols.groupSize)));
  if (wellGrouped && extra === undefined && !/\D/.test(fraction))
    return `${first}${groups.join('')}.${fraction}`;
}

function readDecimal(typed: string, locale: Locale, format: string): Decimal {
  const letter = format ? standardLetter(format) : 'G';
  let text = normalize(typed);
  if (letter === 'X') {
    const [, sign, hex] = /^(-?)(?:0x)?([\da-f]+)$/.exec(text) ?? refuse('notANumber', locale, typed, '1F');
    return toDecimal(`${sign}${BigInt(`0x${hex}`)}`);
  }
  let sectionIndex = 0;
  if (!letter) [text, sectionIndex] = withoutLiterals(text, format);
  const section = letter ? undefined : sectionsOf(format)[sectionIndex];
  const symbols = numberSymbols(locale.culture, letter === 'C' ? currencyStyle(locale) : {});
  const fail = (name: 'notANumber' | 'misplacedSeparator'): never =>
    refuse(name, locale, typed, `1${symbols.group}234${symbols.decimal}5`);

  // The number runs from the first digit, or a mark just before it, to the last digit or mark.
  const [, before = '', body = '', exponent = 'e0', after = ''] =
    /^(\D*?)((?:(?<!\p{L})[.,٫])?\d(?:[.,٫' ]*\d)*[.,٫]?)(e[+-]?\d+)?(\D*)$/u.exec(text) ??
    fail('notANumber');
  const around = `${before} ${after}`;
  const sign = around.replace(/[^-+()]/g, '');
  const unit = around.replace(/[-+()]/g, '').trim();
  const signed =
    /^\+?$/.test(sign) || (sign === '-' ? before.includes('-') : sign === '()' && after.includes(')'));
  if (!signed || (sign && sectionIndex === 1)) fail('notANumber');
  if (unit && !unitsOf(locale, letter === 'C', unit).includes(unit)) fail('notANumber');

  const digits = withoutMarks(body, symbols, (section?.minWhole ?? 0) > 3) ?? fail('misplacedSeparator');
  // A sign that a custom format itself writes means what the format makes of it: in 0\% it is only a label.
  const scale = unit === '‰' ? 3 : unit === '%' || letter === 'P' ? 2 : undefined;
  const shift = section && format.includes(unit) ? section.shift : (scale ?? section?.shift ?? 0);
  const negative = sectionIndex === 1 || /[-(]/.test(sign);
  return toDecimal((negative ? '-' : '') + digits + exponent, -shift);
}

/** Reads a number as a person typed it, through the `format` of one placeholder. */
export function readNumber(typed: string, locale: Locale, format = '', big = false): number | bigint {
  checkLength(typed, locale);
  const decimal = readDecimal(typed, locale, format);
  if (Math.abs(decimal.point) > maxExponent) refuse('outOfRange', locale, typed);
  if ((big || /^d\d*$/i.test(format)) && fractionDigits(decimal)) refuse('notWhole', locale, typed);
  const whole = BigInt(wholeDigits(decimal)) * (decimal.negative ? -1n : 1n);
  if (big) return whole;
  const value = fromDecimal(decimal);
  // Past 2^53 a number is held if it is exact, or if it shows as it was typed, as 1e23 does.
  const held =
    Math.abs(value) <= Number.MAX_SAFE_INTEGER
      ? value || !decimal.digits
      : Number.isFinite(value) && (BigInt(value) === whole || toDecimal(value).digits === decimal.digits);
  return held ? value : refuse('outOfRange', locale, typed);
}
