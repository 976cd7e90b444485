// The one way between a date of any kind (a `Date`, ISO text or a `Temporal` value) and calendar fields.

import { type TemporalValue, temporalFrom, temporalType } from '../base/temporal.js';
import { isDate } from '../base/values.js';
import { clockOf, type DateFields, fieldsAt, fieldsExist } from './fields.js';
import { type DateShape, pad, readIso } from './iso.js';
import { localZone, timeIn, type Zone } from './zones.js';

/** A date as people see it. All its numbers are NaN for an invalid `Date`. */
export interface Moment {
  readonly shape: DateShape;
  /** It is an instant. Any other is only what a clock shows, whatever its zone skips or repeats. */
  readonly exact: boolean;
  /** The zone that it is shown in: local, unless it is a `ZonedDateTime`. */
  readonly zone: Zone;
  readonly fields: DateFields;
  /** Its fields as one number. */
  readonly clock: number;
  /** Milliseconds since 1970. */
  readonly time: number;
  /** Makes a value of its kind, from a time if it is exact and else from a clock. */
  make(at: number, nanosecond: number): unknown;
}

export const noSuchDate: string = 'There is no such date or time as "{0}".';

function moment(
  shape: DateShape,
  exact: boolean,
  at: number,
  nanosecond: number,
  make: Moment['make'],
  zone = localZone,
): Moment {
  const clock = exact ? at + zone(at) : at;
  const time = exact ? at : timeIn(zone, at);
  return { shape, exact, zone, fields: fieldsAt(clock, nanosecond), clock, time, make };
}

/** Goes through the value's text, which is in the ISO calendar and names any other, and the zone, in brackets. */
function temporalMoment(value: TemporalValue, type: string): Moment | undefined {
  const [, text = '', brackets] = /([^[]*)(.*)/.exec(String(value)) as RegExpExecArray;
  // 2000 was a leap year.
  const iso = readIso(text.replace(/^\d\d-/, '2000-$&'));
  if (!iso) return;
  const shape = type === 'PlainYearMonth' ? 'month' : type === 'PlainMonthDay' ? 'month-day' : iso.shape;
  const exact = iso.offset !== undefined;
  const start = exact ? value.epochMilliseconds : clockOf(iso.fields);
  function make(at: number, nanosecond: number): unknown {
    if (at === start && nanosecond === iso?.fields[6]) return value;
    const [year, month] = fieldsAt(at);
    // Another calendar's month is shown as the month that it starts in, so it is the one with that month's last day.
    const whole = new Date(shape === 'month' ? clockOf([year, month + 1, 0]) : at).toISOString().slice(0, -4);
    return temporalFrom(value, whole + pad(nanosecond, 9) + (exact ? 'Z' : '') + brackets);
  }
  const ownZone: Zone = (time) => value.add({ milliseconds: time - start }).offsetNanoseconds / 1e6;
  return moment(shape, exact, start, iso.fields[6], make, type === 'ZonedDateTime' ? ownZone : localZone);
}

/** Undefined for a value that is no date or time of day. */
export function momentOf(value: Date): Moment;
export function momentOf(value: unknown): Moment | undefined;
export function momentOf(value: unknown): Moment | undefined {
  if (isDate(value))
    return moment('datetime-local', true, +value, value.getUTCMilliseconds() * 1e6, (at) => new Date(at));
  const type = temporalType(value);
  if (type) return temporalMoment(value as TemporalValue, type);
  const iso = typeof value === 'string' && readIso(value);
  if (!iso) return;
  const { shape, fields, offset = 0 } = iso;
  return moment(shape, iso.offset !== undefined, clockOf(fields) - offset, fields[6], (at, nanosecond) =>
    iso.write(fieldsAt(at + offset, nanosecond)),
  );
}

/**
 * A value of the moment's kind with other fields, or undefined if there is none. The fields are in its zone,
 * unless an `offset` from UTC is given. A time that the zone skips is refused only if it was `typed`.
 */
export function withFields(old: Moment, fields: DateFields, typed: boolean, offset?: number): unknown {
  if (!fieldsExist(fields) || Number.isNaN(offset)) return;
  const { zone, exact, make } = old;
  const clock = clockOf(fields);
  if (offset !== undefined) return make(clock - offset + (exact ? 0 : zone(clock - offset)), fields[6]);
  if (!exact) return make(clock, fields[6]);
  const time = timeIn(zone, clock, old.clock - old.time);
  return typed && time + zone(time) !== clock ? undefined : make(time, fields[6]);
}
