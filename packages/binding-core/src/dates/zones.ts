import { clockOf, dayLength } from './fields.js';

/** How many milliseconds a zone's clocks are ahead of UTC at a time. */
export type Zone = (time: number) => number;

/** Not `getTimezoneOffset`, which may drop the seconds of a historical offset. */
export const localZone: Zone = (time) => {
  const date = new Date(time);
  return (
    clockOf([
      date.getFullYear(),
      date.getMonth() + 1,
      date.getDate(),
      date.getHours(),
      date.getMinutes(),
      date.getSeconds(),
      date.getMilliseconds() * 1e6,
    ]) - time
  );
};

/**
 * The time at which a zone shows a clock. If it does so twice, that is the one with the `preferred` offset, or
 * else the first. If the zone skips that clock, it is as much later as the clocks jumped.
 */
export function timeIn(zone: Zone, clock: number, preferred?: number): number {
  const before = zone(clock - dayLength);
  const offsets = [preferred ?? before, before, zone(clock + dayLength)];
  return clock - (offsets.find((offset) => zone(clock - offset) === offset) ?? before);
}

/** The milliseconds of `Z` or of an offset such as `+05:30`; NaN if there is no such offset. */
export function offsetOf(text: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d?):?(\d\d)?/.exec(text) ?? [];
  return +hours > 23 || +minutes > 59 ? NaN : (sign === '-' ? -60_000 : 60_000) * (+hours * 60 + +minutes);
}
