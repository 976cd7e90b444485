import { UnsetValue } from '@bindloom/binding-core';
import { converters } from '@bindloom/converters';
import { Temporal } from 'temporal-polyfill/full';
import { expect, test } from 'vitest';
import { convert } from './support.js';

const { Duration, Instant, PlainDate, PlainDateTime, PlainMonthDay, PlainTime, PlainYearMonth } = Temporal;
const day = PlainDate.from('2025-06-15');
const instant = Instant.from('2025-06-15T21:00:00Z');
const inTokyo = instant.toZonedDateTimeISO('Asia/Tokyo');

test.for([
  ['equals', day, PlainDate.from('2025-06-15'), true],
  ['equals', day, '2025-06-15', true],
  ['equals', day, '2025-06-16', false],
  ['equals', day, 'soon', false],
  ['equals', day, day.toPlainDateTime(), false],
  ['equals', '13:45', PlainTime.from('13:45'), true],
  ['equals', '13:45', '13:45:00', false],
  ['equals', instant, '2025-06-15T23:00+02:00', true],
  ['equals', instant, new Date('2025-06-15T21:00Z'), true],
  ['equals', inTokyo, '2025-06-15T21:00Z', true],
  ['equals', Duration.from('PT1H'), 'PT60M', true],
  ['gt', day, '2025-06-14', true],
  ['gt', day.withCalendar('hebrew'), day, false],
  ['gt', instant.add({ nanoseconds: 1 }), instant, true],
  ['gt', inTokyo, '2025-06-16T05:00', true],
  ['gt', day, 5, UnsetValue],
  ['gt', day, PlainTime.from('09:00'), UnsetValue],
  ['gt', null, 'PT1H', false],
  ['gte', inTokyo, new Date('2025-06-15T21:00Z'), true],
  ['gte', PlainMonthDay.from('02-29'), '03-01', false],
  ['lt', Duration.from('PT59M'), 'PT1H', true],
  ['lt', '2025-06-15T23:00+02:00', '2025-06-15T22:00Z', true],
  ['lte', PlainYearMonth.from('2019-02'), '2019-02', true],
  ['between', PlainTime.from('13:45'), '09:00;17:00', true],
  ['between', day, [null, day.subtract({ days: 1 })], false],
  ['between', Duration.from('PT2H'), 'PT1H;', true],
  ['map', day, '2025-06-15:party;work', 'party'],
  ['map', PlainTime.from('12:00'), { '12:00': 'noon' }, 'noon'],
  ['map', day, new Map([[PlainDate.from('2025-06-15'), 'party']]), 'party'],
  ['relativeTime', instant, instant.add({ hours: 3 }), '3 hours ago'],
  ['relativeTime', day, inTokyo, 'yesterday'],
  ['relativeTime', PlainDateTime.from('2025-06-15T10:00'), '2025-06-15T09:55', 'in 5 minutes'],
  ['relativeTime', PlainYearMonth.from('2025-07'), day, 'next month'],
  ['relativeTime', PlainTime.from('10:00'), day, UnsetValue],
])('%s of %s and %s is %s', ([name, value, parameter, result]) => {
  expect(convert(converters[name], value, parameter)).toBe(result);
});

test('equal Temporal values share a match key', () => {
  const { matchKey } = converters.equals;
  expect(matchKey(day)).toBe(matchKey(PlainDate.from('2025-06-15')));
  expect(matchKey(day)).not.toBe(matchKey(day.add({ days: 1 })));
});
