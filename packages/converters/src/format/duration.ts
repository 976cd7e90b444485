import { limits, memoize } from '@bindloom/binding-core/internal';
import { decimalMark } from '../intl.js';
import { badFormat, type Token, tokenize, withinLimit } from './tokens.js';

/** A piece of a duration's format. For a symbol, the other members say what its digits count. */
export interface Field extends Token {
  /** The nanoseconds in one step of its last digit; zero for literal text. */
  readonly size: bigint;
  /** The size of the next larger unit in the format. The largest has none, and so takes the overflow. */
  readonly limit: bigint | undefined;
  readonly width: number;
}

export const second = 1_000_000_000n;

const unitSeconds: Readonly<Record<string, bigint>> = { d: 86_400n, h: 3600n, m: 60n, s: 1n };

export const fieldsOf = /* @__PURE__ */ memoize((pattern): Field[] => {
  withinLimit('length', pattern.length, limits.formatWidth);
  const tokens = tokenize(pattern, /d+|h+|m+|s+|\.?(?:f+|F+)|[\w#%]/).filter(({ symbol }) => symbol !== '%');
  const units = Object.keys(unitSeconds).filter((unit) => tokens.some(({ symbol }) => symbol[0] === unit));
  const sizes = units.map((unit) => (unitSeconds[unit] as bigint) * second);
  return tokens.map((token) => {
    const width = token.symbol.replace('.', '').length;
    const seconds = unitSeconds[token.symbol.charAt(0)];
    const size = seconds ? seconds * second : width ? second / 10n ** BigInt(width) : 0n;
    return { ...token, width, size, limit: sizes.filter((larger) => larger > size).pop() };
  });
});

/** The custom format that `format` comes to for a length. A standard format leaves out what is zero. */
export function patternOf(format: string, length: bigint): string {
  const hasDays = length >= 86_400n * second;
  if (/^[ctT]$/.test(format)) return `${hasDays ? 'd.' : ''}hh:mm:ss${length % second ? '.fffffff' : ''}`;
  if (format === 'g') return `${hasDays ? 'd:' : ''}h:mm:ss.FFFFFFF`;
  if (format === 'G') return 'd:hh:mm:ss.fffffff';
  const symbols = fieldsOf(format).filter(({ symbol }) => symbol);
  return symbols.length && symbols.every(({ symbol }) => /^(d{1,8}|hh?|mm?|ss?|\.?[fF]{1,7})$/.test(symbol))
    ? format
    : badFormat(format, "A duration takes c, g, G or a pattern like d.hh:mm:ss.fff or m 'min'");
}

/** Writes a length of nanoseconds. What is smaller than the pattern's last unit is cut off, as on a clock. */
export function writeFields(length: bigint, pattern: string): string {
  const texts = fieldsOf(pattern).map(({ symbol, text, size, limit, width }) => {
    if (!size) return text;
    const digits = String((limit ? length % limit : length) / size).padStart(width, '0');
    const shown = symbol[0] === '.' ? `.${digits}` : digits;
    return symbol.endsWith('F') && limit === second ? shown.replace(/\.?0*$/, '') : shown;
  });
  return texts.join('');
}

export function formatDuration(nanoseconds: bigint, format: string, culture: string): string {
  const length = nanoseconds < 0 ? -nanoseconds : nanoseconds;
  const pattern = patternOf(format, length);
  const text = writeFields(length, pattern);
  // As with numbers, what shows as zero has no sign.
  const sign = nanoseconds < 0 && text !== writeFields(0n, pattern) ? '-' : '';
  return sign + (/^g$/i.test(format) ? text.replace('.', decimalMark(culture)) : text);
}
