import { type Moment, memoize, pad } from '@bindloom/binding-core/internal';
import { dateFormat, partOf } from '../intl.js';
import { badFormat, tokenize, unquoted } from './tokens.js';

/** The standard formats that the culture lays out. */
export const cultureLayouts: Readonly<Record<string, Intl.DateTimeFormatOptions>> = {
  d: {},
  D: { dateStyle: 'full' },
  t: { hour: 'numeric', minute: 'numeric' },
  T: { hour: 'numeric', minute: 'numeric', second: 'numeric' },
  M: { month: 'long', day: 'numeric' },
  Y: { year: 'numeric', month: 'long' },
};

/** The standard formats that are other standard formats, joined by a space. */
const combinations: Readonly<Record<string, string>> = {
  f: 'Dt',
  F: 'DT',
  g: 'dt',
  G: 'dT',
  U: 'DT',
  m: 'M',
  y: 'Y',
};

const isoFormat = "yyyy-MM-ddTHH':'mm':'ss";

/** The layouts that a standard format is made of; none for any other format. */
export const layoutsOf = (format: string): Intl.DateTimeFormatOptions[] =>
  format.length > 1
    ? []
    : [...(combinations[format] ?? format)].flatMap((letter) => cultureLayouts[letter] ?? []);

export const dateTokens = /* @__PURE__ */ memoize((format) =>
  tokenize(format, /d+|f+|\.?F+|g+|h+|H+|m+|M+|s+|t+|y+|z+|[K:/%]/),
);

/** Whether a format can be a date's. Some single letters, such as `D`, are a number's too. */
export const isDateFormat = (format: string): boolean =>
  format.length === 1
    ? /[dDfFgGmMoOrRstTuUyY]/.test(format)
    : !/^[a-z]\d+$/i.test(format) &&
      !dateTokens(format).some(({ text }) => text === '0' || text === '#') &&
      dateTokens(format).some(({ symbol }) => /\w/.test(symbol));

/** Whether a format would show its own letters or digit placeholders in place of a date. */
const isMistaken = /* @__PURE__ */ memoize((format) => {
  const bare = unquoted(format);
  // Other libraries write the year and the day as YYYY and DD.
  if (/\b(YY|DD)/.test(bare)) return true;
  // A zero is plain text in what is clearly a date's pattern, such as HH:00.
  if (/[0#]|^[CFNP]\d/.test(bare)) return !/yy|MMM|dd|HH|hh|\b([Hhm]+[:.]|[dM]+\W[dM])/.test(bare);
  return (
    !isDateFormat(format) &&
    (/^.\d*$|^[.,%]+$/.test(format) || (/\w/.test(bare) && !/[dfFghHKmMstyz]/.test(bare)))
  );
});

function formatCustomDate({ fields, clock, time }: Moment, format: string, culture: string): string {
  const tokens = dateTokens(format);
  const [year, month, day, hour, minute, second, nanosecond] = fields;
  const whole = (options: Intl.DateTimeFormatOptions): string => dateFormat(culture, options).format(clock);
  const part = (type: string, options: Intl.DateTimeFormatOptions): string =>
    partOf(dateFormat(culture, options).formatToParts(clock), type);
  const numbers: Record<string, number> = {
    d: day,
    M: month,
    H: hour,
    h: hour % 12 || 12,
    m: minute,
    s: second,
  };

  function expand(symbol: string): string {
    const { length } = symbol;
    const letter = symbol.charAt(length - 1);
    const width = length > 3 ? 'long' : 'short';
    if (letter === 'd' && length > 2) return whole({ weekday: width });
    if (letter === 'M' && length > 2) {
      // Beside a day, many languages inflect the month. Others then give a bare number, which is no name.
      const withDay = tokens.some((token) => /^dd?$/.test(token.symbol));
      const inflected = withDay ? part('month', { month: width, day: 'numeric' }) : '';
      return /\p{L}/u.test(inflected) ? inflected : whole({ month: width });
    }
    switch (letter) {
      case 'y':
        return pad(length > 2 ? year : year % 100, length);
      case 'f':
      case 'F': {
        const point = symbol[0] === '.' ? '.' : '';
        const places = length - point.length;
        if (places > 7) badFormat(format, 'A second has at most 7 places');
        const text = point + pad(nanosecond, 9).slice(0, places);
        return letter === 'f' ? text : text.replace(/\.?0*$/, '');
      }
      case 't':
        return part('dayPeriod', { hour: 'numeric', hour12: true }).slice(0, length > 1 ? undefined : 1);
      case 'g':
        return part('era', { era: 'short' });
      case 'z':
      case 'K': {
        const offset = Math.round(Math.abs(clock - time) / 60_000);
        const full = letter === 'K' || length > 2;
        const hours = (clock < time ? '-' : '+') + pad(Math.floor(offset / 60), full ? 2 : length);
        return full ? `${hours}:${pad(offset % 60, 2)}` : hours;
      }
      case '/':
        return /[./-]/.exec(whole({}))?.[0] ?? '/';
      case ':':
        return /[.:]/.exec(whole({ timeStyle: 'short', hour12: false }))?.[0] ?? ':';
      case '%':
        return '';
      default:
        return pad(numbers[letter] as number, Math.min(length, 2));
    }
  }
  return tokens.map(({ symbol, text }) => (symbol ? expand(symbol) : text)).join('');
}

export function formatDate(moment: Moment, format: string, culture: string): string {
  const date = new Date(moment.time);
  if (Number.isNaN(+date)) throw new Error('The date is invalid.');
  if (isMistaken(format)) {
    badFormat(
      format,
      'A date takes d, D, f, F, g, G, M, o, r, s, t, T, u, U, Y or a pattern like yyyy-MM-dd',
    );
  }
  if (/^r$/i.test(format)) return date.toUTCString();
  if (/^o$/i.test(format)) return formatCustomDate(moment, `${isoFormat}.fffffffK`, culture);
  if (format === 's') return formatCustomDate(moment, isoFormat, culture);
  if (format === 'u') return date.toISOString().replace('T', ' ').replace(/\.\d+/, '');
  const layouts = layoutsOf(format);
  if (!layouts.length) return formatCustomDate(moment, format, culture);
  const clock = format === 'U' ? date : moment.clock;
  return layouts.map((layout) => dateFormat(culture, layout).format(clock)).join(' ');
}

/** The format of a date that was given none: the fields that it has, and as much of the time as is not zero. */
export function plainFormat({ shape, fields: [, , , hour, minute, second] }: Moment): string {
  if (shape === 'time') return second ? 'T' : 't';
  return shape === 'month' ? 'Y' : shape === 'month-day' ? 'M' : second ? 'G' : hour || minute ? 'g' : 'd';
}
