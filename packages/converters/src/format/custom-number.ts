import { memoize } from '@bindloom/binding-core/internal';
import { fractionDigits, keepDigits, keepPlaces, toDecimal, wholeDigits } from '../decimal.js';
import { numberSymbols } from '../intl.js';
import { badFormat, type Token, tokenize, unquoted } from './tokens.js';

/** One of the up to three parts of a custom numeric format: positive;negative;zero. */
export interface Section {
  readonly tokens: readonly Token[];
  /** Digit placeholders before and after the decimal mark, and how many of them show a zero. */
  readonly whole: number;
  readonly minWhole: number;
  readonly places: number;
  readonly minPlaces: number;
  readonly grouped: boolean;
  readonly scientific: boolean;
  /** The power of ten that `%`, `‰` and scaling commas multiply by. */
  readonly shift: number;
}

function toSection(tokens: Token[]): Section | undefined {
  if (!tokens.length) return;
  const symbols = tokens.map(({ symbol }) => symbol[0] ?? '').join('');
  const count = (symbol: string, text = symbols): number => text.split(symbol).length - 1;
  const [before = '', ...after] = symbols.replace(/[^0#,.]/g, '').split('.');
  // Commas mean nothing before the first digit; after the last whole digit each divides by 1,000.
  const integer = before.replace(/^,+/, '');
  const end = Math.max(integer.lastIndexOf('0'), integer.lastIndexOf('#')) + 1;
  const whole = integer.replaceAll(',', '');
  const fraction = after.join('').replaceAll(',', '');
  return {
    tokens,
    whole: whole.length,
    minWhole: whole.replace(/^#+/, '').length,
    places: fraction.length,
    minPlaces: fraction.lastIndexOf('0') + 1,
    grouped: end > whole.length,
    scientific: /e/i.test(symbols),
    shift: 2 * count('%') + 3 * count('‰') - 3 * (integer.length - end),
  };
}

/** .NET would show the letters of these formats in place of the number. */
function refuseMistaken(format: string): void {
  const bare = unquoted(format);
  // Beside digits or sections, a word such as mm or M is a label. Only what no label looks like counts there.
  const hidesNumber = !/[0#;]/.test(bare);
  if (hidesNumber && /^[a-z]\d+[^\d}]/i.test(bare))
    badFormat(format, 'Write text outside the braces: {0:N2} kg');
  if (
    /yyy|\b([Hhm]+:[ms]+|d+\WM+|M+\Wd+)\b/.test(bare) ||
    (hidesNumber && /yy|MM|\b[dDfFghHKmMstTyYz]+\b/.test(bare))
  )
    badFormat(format, 'It takes a date. For a length of time, use the `duration` converter');
}

/** The sections of a format. An empty one is undefined, and the first stands in for it. */
export const sectionsOf = /* @__PURE__ */ memoize((format): [Section, ...(Section | undefined)[]] => {
  refuseMistaken(format);
  const lists: Token[][] = [[]];
  for (const token of tokenize(format, /[0#.,%‰;]|[eE][+-]?0+/)) {
    if (token.symbol === ';') lists.push([]);
    else lists.at(-1)?.push(token);
  }
  const [first, ...others] = lists.map(toSection);
  if (others.length > 2) badFormat(format, 'Write at most three sections: positive;negative;zero');
  return [first ?? (toSection([{ symbol: '', text: '' }]) as Section), ...others];
});

export function formatCustomNumber(value: number | bigint, format: string, culture: string): string {
  const [positive, negative, zero] = sectionsOf(format);
  const section = (value < 0 ? negative : value ? positive : zero) ?? positive;
  const { whole, places } = section;
  const exact = toDecimal(value, section.shift);
  const rounded = section.scientific ? keepDigits(exact, whole + places) : keepPlaces(exact, places);
  if (value && !rounded.digits) return formatCustomNumber(0, format, culture);

  const { decimal, group, groupSize, minus } = numberSymbols(culture, {});
  const exponent = section.scientific && value ? rounded.point - whole : 0;
  const shown = { ...rounded, point: rounded.point - exponent };
  const fraction = [...fractionDigits(shown).padEnd(section.minPlaces, '0')];
  const integer = [...wholeDigits(shown).padStart(section.minWhole, '0')].map((digit, index, all) => {
    const after = all.length - 1 - index;
    return section.grouped && after > 2 && (after - 3) % groupSize === 0 ? digit + group : digit;
  });

  let text = value < 0 && section === positive ? minus : '';
  let placeholdersLeft = whole;
  let inFraction = false;
  // Gives the whole digits that the placeholders still to come have no room for.
  const takeWhole = (): string => integer.splice(0, integer.length - placeholdersLeft).join('');
  for (const { symbol, text: literal } of section.tokens) {
    if (symbol === '0' || symbol === '#') {
      placeholdersLeft--;
      text += inFraction ? (fraction.shift() ?? '') : takeWhole();
    } else if (symbol === '.') {
      if (!inFraction) text += takeWhole() + (fraction.length ? decimal : '');
      inFraction = true;
    } else if (symbol.length > 1) {
      const sign = exponent < 0 ? minus : symbol[1] === '+' ? '+' : '';
      const width = symbol.length - symbol.indexOf('0');
      text += symbol[0] + sign + String(Math.abs(exponent)).padStart(width, '0');
    } else if (symbol !== ',') text += symbol + literal;
  }
  return text;
}
