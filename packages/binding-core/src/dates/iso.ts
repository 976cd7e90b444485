// ISO 8601 text, in the forms that date controls give and with a zone.

import { clockOf, type DateFields, dayLength, fieldsAt, fieldsExist, mondayOf } from './fields.js';
import { offsetOf } from './zones.js';

/** Which fields a value has, named after the control that shows just those. No control shows a `month-day`. */
export type DateShape = 'date' | 'time' | 'datetime-local' | 'month' | 'week' | 'month-day';

/** What ISO text says. Fields that it lacks are those of the start of 2000. */
export interface Iso {
  readonly shape: DateShape;
  readonly fields: DateFields;
  /** From UTC, if the text has a zone. */
  readonly offset: number | undefined;
  /** Writes other fields in the notation of this text. */
  write(fields: DateFields): string;
}

export const pad = (number: number, length = 2): string => String(number).padStart(length, '0');

/** The digits after a second's point, as nanoseconds. */
export const nanoseconds = (fraction: string): number => +fraction.padEnd(9, '0').slice(0, 9);

/** The time has at least `length` characters, and as many more as its seconds need. */
export function isoText(fields: DateFields, shape: string, length = 5): string {
  const [year, month, day, hour, minute, second, nanosecond] = fields;
  if (shape === 'week') {
    // A week belongs to the year of its Thursday.
    const thursday = mondayOf(clockOf(fields)) + 3 * dayLength;
    const [weekYear] = fieldsAt(thursday);
    return `${pad(weekYear, 4)}-W${pad(Math.floor((thursday - clockOf([weekYear])) / dayLength / 7) + 1)}`;
  }
  const monthText = `${pad(year, 4)}-${pad(month)}`;
  const dayText = `${monthText}-${pad(day)}`;
  const full = `${pad(hour)}:${pad(minute)}:${pad(second)}.${pad(nanosecond, 9)}`;
  const time = full.slice(0, Math.max(length, full.search(/((:00)?\.)?0*$/))).padEnd(length, '0');
  return { month: monthText, date: dayText, time }[shape] ?? `${dayText}T${time}`;
}

const isoPattern =
  /^(?=.)(?:(\d{4,6}|[+-]\d{6})-(?:W(\d\d)$|(\d\d)(?:$|-(\d\d)(?:$|([T ])(?=.)))))?((\d\d):(\d\d)(?::(\d\d)(?:([.,])(\d+))?)?)?( ?(?:Z|[+-]\d\d(?::?\d\d)?))?$/i;

/** Undefined unless the text is ISO, and names a day or a time that exists. */
export function readIso(text: string): Iso | undefined {
  const match = isoPattern.exec(text);
  if (!match) return;
  const [
    ,
    year,
    week,
    month = 1,
    day,
    separator = 'T',
    time = '',
    hour = 0,
    minute = 0,
    second = 0,
    point = '.',
    fraction = '',
    zone = '',
  ] = match;
  const shape = week ? 'week' : !year ? 'time' : time ? 'datetime-local' : day ? 'date' : 'month';
  // The first week is the one with 4 January in it.
  const fields = week
    ? fieldsAt(mondayOf(clockOf([Number(year), 1, 7 * +week - 3])))
    : ([year ?? 2000, month, day ?? 1, hour, minute, second, nanoseconds(fraction)].map(
        Number,
      ) as DateFields);
  const offset = zone ? offsetOf(zone) : undefined;
  const exists = week ? isoText(fields, shape) === text : fieldsExist(fields);
  if (!exists || (zone && (shape !== 'datetime-local' || Number.isNaN(offset)))) return;
  return {
    shape,
    fields,
    offset,
    write(next) {
      // A day gains a time sooner than lose one that was typed.
      const grown = shape === 'date' && clockOf(next) % dayLength ? 'datetime-local' : shape;
      return isoText(next, grown, time.length).replace('T', separator).replace('.', point) + zone;
    },
  };
}
