/** Year, month (from 1), day, hour, minute, second and millisecond. */
export type DateFields = [number, number, number, number, number, number, number];

export const localFields = (date: Date): DateFields => [
  date.getFullYear(),
  date.getMonth() + 1,
  date.getDate(),
  date.getHours(),
  date.getMinutes(),
  date.getSeconds(),
  date.getMilliseconds(),
];

/** The moment at which a clock in UTC shows these fields. Unlike `Date.UTC` it takes years below 100. */
export function utcDate([year, month, day, ...time]: DateFields): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  date.setUTCHours(...time);
  return date;
}

/**
 * The date with these fields, or undefined if there is none, as for 31 February or 25:00.
 * `zone` is `Z` or an offset such as `+05:30`; without one the fields are local.
 */
export function dateFrom(fields: DateFields, zone?: string): Date | undefined {
  const [year, month, day, ...time] = fields;
  const date = utcDate(fields);
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day || time[1] > 59 || time[2] > 59) return;
  if (zone) {
    const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d?):?(\d\d)?/.exec(zone) ?? [];
    if (+hours > 23 || +minutes > 59) return;
    return new Date(+date - (sign === '-' ? -1 : 1) * (+hours * 60 + +minutes) * 60_000);
  }
  // From noon, so that no change of the clocks moves the day.
  const local = new Date(2000, 0, 1, 12);
  local.setFullYear(year, month - 1, day);
  local.setHours(...time);
  return local;
}

export const milliseconds = (fraction: string): number => +fraction.padEnd(3, '0').slice(0, 3);

const isoPattern =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

/** Reads ISO 8601 text. Without a zone it is local, so a day alone is that day wherever it is read. */
export function fromIso(text: string): Date | undefined {
  const match = isoPattern.exec(text);
  if (!match) return;
  const fields = [...match.slice(1, 7).map((field = '0') => +field), milliseconds(match[7] ?? '')];
  return dateFrom(fields as DateFields, match[8]);
}

/** A `Date` as it is, or the date that ISO text names. */
export const asDate = (value: unknown): Date | undefined =>
  value instanceof Date ? value : typeof value === 'string' ? fromIso(value) : undefined;
