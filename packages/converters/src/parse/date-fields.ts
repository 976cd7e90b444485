import type { Vocabulary, Word } from './date-words.js';

// Indexes into DateFields.
export const YEAR = 0;
export const MONTH = 1;
export const DAY = 2;
export const HOUR = 3;
const MINUTE = 4;
const SECOND = 5;
export const FRACTION = 6;

/** Fields in the order that they are written, as the symbols of a custom format. */
type Order = readonly string[];

const fieldIndex = (symbol: string): number =>
  'yMdHmsf'.indexOf(symbol.charAt(0).replace('h', 'H').replace('F', 'f'));

const isDayField = (symbol: string): boolean => fieldIndex(symbol) < HOUR;

/** The ways in which people write a day, the likeliest first. */
function dayOrders({ fields, shortDate }: Vocabulary, monthNamed: boolean): Order[] {
  const shown = fields.filter(isDayField);
  const yearFirst = ['yyyy', 'M', 'd'];
  // A field for a time takes no day, except one that cannot be mistaken for a time.
  if (fields.length && !shown.length) return [[], yearFirst];
  // A format that shows both day and month overrules the culture on which comes first.
  const day = /d.*M|M.*d/.test(shown.join('')) ? shown : shortDate;
  const yearless = day.filter((symbol) => fieldIndex(symbol) !== YEAR);
  const yearLast = monthNamed || yearless.length === day.length ? [...yearless, 'yyyy'] : day;
  // A year that is shown must be typed, or 2/3 on the way to 2/31/2024 would count as a date.
  return [day, yearFirst, yearLast];
}

function fits(symbol: string, { length }: string, position: number): boolean {
  const index = fieldIndex(symbol);
  if (index !== YEAR) return length <= 2 || index === FRACTION;
  // Two digits in front are a year only where the format writes it so: 12/5/24 is not in 2012.
  return (
    length === 4 || (length === 2 && (position > 0 || symbol.length <= 2)) || length + symbol.length === 2
  );
}

/** The numbers in the text. Where a format writes fields with nothing between them, their widths part them. */
function numbersIn(text: string, packed: Order): string[] {
  const numbers = text.match(/\d+/g) ?? [];
  const digits = [...numbers.join('')];
  if (digits.length !== packed.join('').length) return numbers;
  return packed.map(({ length }) => digits.splice(0, length).join(''));
}

/**
 * Decides which number is which field, and gives their digits by field index. `text` has no words left;
 * `said` is what they meant. Undefined if the numbers fit neither the format nor the culture.
 */
export function assignNumbers(
  text: string,
  said: Word,
  vocabulary: Vocabulary,
  packed: boolean,
): (string | undefined)[] | undefined {
  const found: (string | undefined)[] = [];
  const numeric = (order: Order): Order =>
    order.filter((symbol) => !said.month || fieldIndex(symbol) !== MONTH);
  let shown = numeric(vocabulary.fields);
  const shownTime = shown.find((symbol) => !isDayField(symbol));

  // Numbers joined by colons are the time, wherever they stand. It starts at the hour, except in mm:ss.
  const start = shownTime?.[0] === 'm' ? MINUTE : HOUR;
  const rest = text.replace(/(?<!\d)(\d\d?):(\d\d?)(?::(\d\d?))?(?:[.,](\d+))?(?![\d:])/, (all, ...time) => {
    const fields: string[] = time.slice(0, 3).filter(Boolean);
    const last = start + fields.length - 1;
    if (last > SECOND || (time[3] && last < SECOND)) return all;
    for (const [position, digits] of fields.entries()) found[start + position] = digits;
    found[FRACTION] = time[3];
    shown = shown.filter(isDayField);
    return ' ';
  });
  if (rest.includes(':') && (found.length || !shownTime)) return;

  const numbers = numbersIn(rest, packed ? shown : []);
  const days = dayOrders(vocabulary, Boolean(said.month)).map(numeric);
  // A time without colons, as in 13.45 or 3 pm, follows the whole day.
  const times = found.length ? [] : said.afternoon === undefined ? ['Hm', 'Hms'] : ['H', 'Hm', 'Hms'];
  const order = [
    shown,
    shown.filter((symbol) => symbol[0] !== 'F'),
    ...days,
    ...times.map((time) => [...(days[0] as Order), ...time]),
  ].find(
    (fields) =>
      fields.length === numbers.length &&
      fields.every((symbol, position) => fits(symbol, numbers[position] as string, position)),
  );
  // Text without a number is a date only in a format that shows a month's name alone.
  if (!order || !(order.length || found.length || (said.month && vocabulary.fields.length))) return;
  for (const [position, symbol] of order.entries()) found[fieldIndex(symbol)] = numbers[position];
  return found;
}
