import type { Locale } from '@bindloom/binding-core';
import {
  clockOf,
  type DateFields,
  fieldsAt,
  type Moment,
  momentOf,
  nanoseconds,
  offsetOf,
  pad,
  readIso,
  withFields,
} from '@bindloom/binding-core/internal';
import { dateTokens, formatDate, plainFormat } from '../format/date.js';
import { assignNumbers, DAY, FRACTION, HOUR, MONTH, YEAR } from './date-fields.js';
import { takeWords, vocabularyOf } from './date-words.js';
import { refuse } from './messages.js';
import { normalize } from './normalize.js';

/** Splits a zone off the end. An offset is told from the 24 of 5-2-24 by the time before it, or by the format. */
function takeZone(text: string, formatHasZone: boolean): [rest: string, zone?: string] {
  const hasOffset = formatHasZone || /:\d\d(?:[.,]\d+)? ?[+-]\d\d(?::?\d\d)?$/.test(text);
  const zone = (hasOffset && /[+-]\d\d?(?::?\d\d)?$/.exec(text)) || /(?<=\d ?)(?:z|gmt|utc)$/.exec(text);
  return [text.slice(0, zone?.index), zone?.[0]];
}

/** Fills in the fields that the text left out, from the previous date or else from today. */
function complete(given: readonly (number | undefined)[], previous?: DateFields): DateFields {
  const [year, month, day] = momentOf(new Date()).fields;
  const dayGiven = given.slice(0, HOUR).some((field) => field !== undefined);
  const base = previous ?? [year, dayGiven ? 1 : month, dayGiven ? 1 : day, 0, 0, 0, 0];
  let timeChanged = false;
  const fields = base.map((old, index) => {
    // 9:30 is on the minute, unless it is the time that was shown, whose hidden seconds then stay.
    const value = given[index] ?? (timeChanged ? 0 : old);
    timeChanged ||= index >= HOUR && value !== old;
    return value;
  }) as DateFields;
  // A day that the format hides must not make February impossible.
  const lastDay = fieldsAt(clockOf([fields[YEAR], fields[MONTH] + 1, 0]))[DAY];
  fields[DAY] = given[DAY] ?? Math.min(fields[DAY], lastDay);
  return fields;
}

/**
 * Reads a date as a person typed it, through the format of one placeholder. The result is of the kind of
 * `previous`, or else of `model`.
 */
export function readDate(
  typed: string,
  locale: Locale,
  written: string,
  previous: Moment | undefined,
  model: Moment,
): unknown {
  const { culture } = locale;
  const kind = previous ?? model;
  // A value without a whole day is read as it is shown.
  const format = written || (kind.shape.startsWith('date') ? '' : plainFormat(kind));
  const malformed = (): never =>
    refuse(
      'notADate',
      locale,
      typed,
      formatDate(momentOf(new Date(2030, 11, 31, 13, 45)), format || 'd', culture),
    );
  const impossible = (): never => refuse('noSuchDate', locale, typed);
  // The ISO text of a month or a week is too short to pass for a day below.
  const own = /^(month|week)$/.test(kind.shape) && readIso(typed.trim().toUpperCase());
  if (own && own.shape === kind.shape) return withFields(kind, own.fields, false);
  const symbols = (format.length > 1 ? dateTokens(format) : []).map(({ symbol }) => symbol || ' ').join('');
  const [text, zone = format === 'U' ? 'Z' : ''] = takeZone(normalize(typed), /[zK]/.test(symbols));

  // ISO text is read the same under every format but one that itself writes year, day, month.
  const iso = /^\d{4}-\d\d-\d\d(?!\d)/.test(text) && !/y d+ M/.test(symbols);
  const vocabulary = vocabularyOf(culture, iso ? 'yyyy-MM-dd HH:mm:ss' : format);
  const [rest, said] = takeWords(text, vocabulary) ?? malformed();
  const found = assignNumbers(rest, said, vocabulary, /yM|Md|dM|My|[Hh]m|ms/.test(symbols)) ?? malformed();
  const given = found.map((digits, index) =>
    digits === undefined ? digits : index === FRACTION ? nanoseconds(digits) : +digits,
  );
  given[MONTH] ??= said.month;

  const offset = zone ? offsetOf(zone) : undefined;
  // What the text leaves out is taken as it stands in the zone that the text names.
  const clock = previous && (offset === undefined ? previous.clock : previous.time + offset);
  const base =
    clock === undefined || Number.isNaN(clock) ? undefined : fieldsAt(clock, kind.fields[FRACTION]);
  // The places of a second that the format cuts off stay, as long as those that it shows do.
  const places = /^o$/i.test(format) ? 7 : /f+/i.exec(symbols)?.[0].length;
  if (base && places && pad(base[FRACTION], 9).slice(0, places) === found[FRACTION])
    given[FRACTION] = base[FRACTION];
  const [year, , , hour] = given;
  // AM or PM needs an hour, and a time needs a day from somewhere, unless the format shows none.
  if (hour === undefined ? said.afternoon !== undefined : !format && !base && !found[DAY]) malformed();
  if (year !== undefined && found[YEAR]?.length !== 4) {
    given[YEAR] = base && base[YEAR] % 100 === year ? base[YEAR] : year + (year < 50 ? 2000 : 1900);
  }
  // A 12-hour format without AM or PM stays in the half of the day that it was in.
  const staysInHalf = base && symbols.includes('h') && !symbols.includes('t');
  const afternoon = said.afternoon ?? (staysInHalf ? base[HOUR] > 11 : undefined);
  if (hour !== undefined && afternoon !== undefined) {
    if (hour <= 12) given[HOUR] = (hour % 12) + (afternoon ? 12 : 0);
    else if (said.afternoon === false) impossible();
  }
  return withFields(kind, complete(given, base), hour !== undefined, offset) ?? impossible();
}
