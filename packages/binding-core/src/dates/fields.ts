// Calendar arithmetic. A clock is the time, in milliseconds since 1970, at which UTC shows some fields.

/** Year, month (from 1), day, hour, minute, second and nanosecond, in the ISO calendar. */
export type DateFields = [number, number, number, number, number, number, number];

export const dayLength = 86_400_000;

/** Fields that overflow carry over. Not `Date.UTC`, which takes the years 0–99 for 1900–1999. */
export const clockOf = ([
  year = 0,
  month = 1,
  day = 1,
  hour = 0,
  minute = 0,
  second = 0,
  nanosecond = 0,
]: readonly number[]): number =>
  new Date(0).setUTCFullYear(year, month - 1, day) +
  ((hour * 60 + minute) * 60 + second) * 1000 +
  Math.floor(nanosecond / 1e6);

/** The fraction of the second is given apart, since a clock is too coarse for it. */
export function fieldsAt(clock: number, nanosecond = 0): DateFields {
  const date = new Date(clock);
  return [
    date.getUTCFullYear(),
    date.getUTCMonth() + 1,
    date.getUTCDate(),
    date.getUTCHours(),
    date.getUTCMinutes(),
    date.getUTCSeconds(),
    nanosecond,
  ];
}

/** False for such as 31 February or 25:00. */
export const fieldsExist = (fields: DateFields): boolean =>
  String(fieldsAt(clockOf(fields), fields[6])) === String(fields);

/** The Monday of a day's week. */
export const mondayOf = (clock: number): number =>
  clock - ((new Date(clock).getUTCDay() + 6) % 7) * dayLength;
