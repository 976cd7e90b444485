import type { Locale } from '@bindloom/binding-core';
import { type DateFields, dateFrom, localFields, milliseconds, utcDate } from '../calendar.js';
import { dateTokens, formatDate } from '../format/date.js';
import { type Vocabulary, vocabularyOf, type Word } from './date-words.js';
import { refuse } from './messages.js';
import { checkLength, normalize } from './normalize.js';

// Indexes into DateFields.
const [YEAR, MONTH, DAY, HOUR, MINUTE, SECOND, FRACTION] = [0, 1, 2, 3, 4, 5, 6] as const;

const fieldIndex = (symbol: string): number =>
  'yMdHmsf'.indexOf(symbol.charAt(0).replace('h', 'H').replace('F', 'f'));

/** Takes the words out of the text, leaving digits and punctuation. Undefined if a word is unknown. */
function takeWords(text: string, { words }: Vocabulary): [rest: string, said: Word] | undefined {
  const said: Word = {};
  let rest = '';
  for (let at = 0; at < text.length; ) {
    const [word, meaning] = words.find(([known]) => text.startsWith(known, at)) ?? [];
    if (meaning?.month) {
      // A second month is an error, unless the first was a weekday too, as Spanish "mar" is.
      if (said.month && !said.weekday) return;
      said.month = meaning.month;
      said.weekday = meaning.weekday;
    }
    said.afternoon = meaning?.afternoon ?? said.afternoon;
    const piece = word ?? /^(?:\d+|[^\p{L}\p{N}])/u.exec(text.slice(at))?.[0];
    if (!piece) return;
    rest += word ? ' ' : piece;
    at += piece.length;
  }
  return [rest, said];
}

/** Decides which number is which field: by the format if they fit it, else by the culture. */
function assignNumbers(
  text: string,
  said: Word,
  vocabulary: Vocabulary,
  packed: boolean,
): string[] | undefined {
  const found: string[] = [];
  const unnamed = (symbol: string): boolean => !said.month || symbol[0] !== 'M';
  let shown = vocabulary.fields.filter(unnamed);

  // Numbers joined by colons are the time, wherever they stand. It starts at the hour unless the format is mm:ss.
  const firstTimeField = shown.map(fieldIndex).find((index) => index >= HOUR) === MINUTE ? MINUTE : HOUR;
  const rest = text.replace(/(?<!\d)(\d\d?):(\d\d?)(?::(\d\d?))?(?:[.,](\d+))?(?![\d:])/, (all, ...time) => {
    if (time[3] && !time[2] && firstTimeField === HOUR) return all;
    for (const index of [0, 1, 2]) found[firstTimeField + index] = time[index];
    found[FRACTION] = time[3];
    shown = shown.filter((symbol) => fieldIndex(symbol) < HOUR);
    return ' ';
  });
  if (rest.includes(':') && !shown.some((symbol) => fieldIndex(symbol) >= HOUR)) return;
  let numbers: string[] = rest.match(/\d+/g) ?? [];
  const digits = numbers.join('');
  if (packed && digits.length === shown.join('').length) {
    let at = 0;
    numbers = shown.map(({ length }) => {
      at += length;
      return digits.slice(at - length, at);
    });
  }

  const formatDay = vocabulary.fields.filter((symbol) => fieldIndex(symbol) < HOUR);
  const ordered = [DAY, MONTH].every((index) => formatDay.map(fieldIndex).includes(index as 1 | 2));
  const day = (ordered ? formatDay : vocabulary.shortDate).filter(unnamed);
  const yearless = day.filter((symbol) => symbol[0] !== 'y');
  const days = [day, ['yyyy', 'M', 'd'].filter(unnamed), yearless];
  if (said.month || day.length === yearless.length) days.push([...yearless, 'yyyy']);
  days.push(vocabulary.shortDate.filter(unnamed));
  // A time without colons, as in 13.45 or 3 pm, follows the whole date or stands alone.
  const times = found.length
    ? []
    : [['H', 'm'], ['H', 'm', 's'], ...(said.afternoon === undefined ? [] : [['H']])];
  const orders = [
    shown,
    shown.filter((symbol) => symbol[0] !== 'F'),
    ...(formatDay.length || !vocabulary.fields.length ? days : [['yyyy', 'M', 'd']]),
    ...times.map((time) => [...(formatDay.length || !vocabulary.fields.length ? day : []), ...time]),
  ];
  const fits = (symbol: string, position: number): boolean => {
    const { length } = numbers[position] as string;
    if (symbol[0] !== 'y') return length <= 2 || fieldIndex(symbol) === FRACTION;
    // Two digits in front are a year only where the format writes it so: 12/5/24 is not in 2012.
    return (
      length === 4 ||
      (symbol.length > 2 ? length === 2 && position > 0 : length <= 2 && length >= symbol.length)
    );
  };
  const order = orders.find((fields) => fields.length === numbers.length && fields.every(fits));
  if (!order || !(order.length || found.length || (said.month && vocabulary.fields.length))) return;
  for (const [position, symbol] of order.entries()) found[fieldIndex(symbol)] = numbers[position] as string;
  return found;
}

/** Reads a date as a person typed it. `previous`, or else today, supplies what the text leaves out. */
export function readDate(typed: string, locale: Locale, format = '', previous?: Date): Date {
  checkLength(typed, locale);
  const { culture } = locale;
  const fail = (): never =>
    refuse('notADate', locale, typed, formatDate(new Date(2030, 11, 31, 13, 45), format || 'd', culture));
  const symbols =
    format.length > 1
      ? dateTokens(format)
          .map(({ symbol }) => symbol || ' ')
          .join('')
      : '';
  let text = normalize(typed);

  // An offset is told from the last number of 5-2-24 by the time before it, or by the format.
  const offset = /[zK]/.test(symbols) || /:\d\d(?:[.,]\d+)? ?[+-]\d\d(?::?\d\d)?$/.test(text);
  const zone = (offset ? /[+-]\d\d?(?::?\d\d)?$/.exec(text) : null) ?? /(?<=\d ?)(?:z|gmt|utc)$/.exec(text);
  if (zone) text = text.slice(0, zone.index);

  // ISO text is read the same under every format.
  const vocabulary = vocabularyOf(
    culture,
    /^\d{4}-\d\d-\d\d(?!\d)/.test(text) ? 'yyyy-MM-dd HH:mm:ss' : format,
  );
  const [rest, said] = takeWords(text, vocabulary) ?? fail();
  const found = assignNumbers(rest, said, vocabulary, /yM|Md|dM|My|[Hh]m|ms/.test(symbols)) ?? fail();
  const given = Array.from(
    found,
    (digits, index) => digits && (index === FRACTION ? milliseconds(digits) : +digits),
  ) as (number | undefined)[];
  given[MONTH] ??= said.month;

  const base = previous && !Number.isNaN(+previous) ? localFields(previous) : undefined;
  const year = given[YEAR];
  if (year !== undefined && (found[YEAR] as string).length <= 2) {
    given[YEAR] = base && base[YEAR] % 100 === year ? base[YEAR] : year + (year < 50 ? 2000 : 1900);
  }
  const hour = given[HOUR];
  // A 12-hour format without AM or PM stays in the half of the day that it was in.
  const afternoon =
    said.afternoon ?? (/h/.test(symbols) && !/t/.test(symbols) && base ? base[HOUR] > 11 : undefined);
  if (hour !== undefined && hour <= 12 && afternoon !== undefined)
    given[HOUR] = (hour % 12) + (afternoon ? 12 : 0);
  else if (said.afternoon === false && hour !== undefined) refuse('noSuchDate', locale, typed);

  const [thisYear, thisMonth, today] = localFields(new Date());
  const dayGiven = given.slice(0, HOUR).some((field) => field !== undefined);
  const fields = base ?? (dayGiven ? [thisYear, 1, 1, 0, 0, 0, 0] : [thisYear, thisMonth, today, 0, 0, 0, 0]);
  let timeChanged = false;
  for (let index = 0; index <= FRACTION; index++) {
    const value = given[index];
    // 9:30 is on the minute, unless it is the time that was shown, whose hidden seconds then stay.
    timeChanged ||= index >= HOUR && index <= SECOND && value !== undefined && value !== fields[index];
    fields[index] = value ?? (timeChanged ? 0 : (fields[index] as number));
  }
  // A day that the format hides must not make February impossible.
  if (given[DAY] === undefined) {
    fields[DAY] = Math.min(
      fields[DAY],
      utcDate([fields[YEAR], fields[MONTH] + 1, 0, 0, 0, 0, 0]).getUTCDate(),
    );
  }
  return (
    dateFrom(fields as DateFields, zone?.[0] ?? (format === 'U' ? 'Z' : '')) ??
    refuse('noSuchDate', locale, typed)
  );
}
