import { UnsetValue } from '@bindloom/binding-core';
import { duration } from '@bindloom/converters';
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill/full';
import { describe, expect, test } from 'vitest';
import { render } from '../../../test/support/render.js';
import { convert, convertBack } from './support.js';

const { Duration } = Temporal;

describe('showing', () => {
  test.for([
    [65000, undefined, '00:01:05'],
    [-183845006, 't', '-2.03:04:05.0060000'],
    [0.0001, 'T', '00:00:00.0000001'],
    [65250, 'g', '0:01:05,25', 'de-DE'],
    [183845006, 'G', '2:03:04:05,0060000', 'de-DE'],
    [65250, 'c', '00:01:05.2500000', 'de-DE'],
    [183845006, 'ddd\\.hh\\:mm', '002.03:04'],
    [183845006, "d 'days' m 'min'", '2 days 184 min'],
    [183845006, '%h', '51'],
    [65250, 'fff "ms"', '65250 ms'],
    [65000, 'FFF', '65000'],
    [5000, 'ss\\.FF', '05.'],
    [5678, 's.ff', '5.67'],
    [4.35 * 1000, 's.ff', '4.35'],
    [-400, 'm:ss', '0:00'],
    [65000n, 'm:ss', '1:05'],
    ['65000', 'm:ss', '1:05'],
    ['-P1W1DT0,5H', 'd.hh:mm', '-8.00:30'],
    ['P0Y0M1D', '%h', '24'],
    [Duration.from({ minutes: 90, milliseconds: 5 }), 'g', '1:30:00.005'],
    [null, 'c', null],
    [' ', 'c', null],
    ...['soon', 'P', 'P1DT', NaN, Infinity, true, new Date(0)].map((value) => [value, 'c', UnsetValue]),
  ])('%s in %s is %s', ([value, format, text, culture = 'en-US']) =>
    expect(convert(duration, value, format, { culture })).toBe(text),
  );

  test.for(['P1Y', 'P2M3D', Duration.from('P1M')])('%s has no fixed length', (value) =>
    expect(() => convert(duration, value)).toThrow(/months/),
  );

  test.for([
    'HH:mm',
    'hhh',
    'ddddddddd',
    's.ffffffff',
    'm min',
    'N2',
    '0.0',
    "'soon'",
    "m 'min",
    '{0:m}',
    '%',
  ])('%s is a bad format', (format) => expect(() => convert(duration, 1, format)).toThrow(/Bad format/));
});

describe('reading', () => {
  test.for([
    [' − 2 : 30 ', 'm:ss', -150000],
    ['２：３０', 'mm\\:ss', 150000],
    ['2:30,5', 'm:ss', 150500, 'de-DE'],
    ['٢:٣٠٫٥', 'm:ss', 150500, 'ar-EG'],
    ['2:30', 'm:ss.fff', 150000],
    ['2:30', 'd.hh:mm', 9000000],
    ['1:02:03', 'd:hh:mm', 93780000],
    ['1:02:03', 'G', 3723000],
    ['1.02:03', 'c', 93780000],
    ['36:00:00', 'c', 129600000],
    ['1H5M', "h'h' mm'm'", 3900000],
    ['1:05', "h'h' mm'm'", 3900000],
    ['130', 'hhmm', 5400000],
    ['90', "m 'min'", 5400000],
    ['250', "fff 'ms'", 250],
    ['1,500', '%s', 1500000],
    ['1,1', '%h', 3960000, 'de-DE'],
    ['0', 'c', 0],
    ['-0:00', 'c', 0],
    [' ', 'c', null],
  ])('%s in %s is %s', ([text, format, value, culture = 'en-US']) =>
    expect(convertBack(duration, text, format, { culture })).toBe(value),
  );

  test.for([
    ['90', 'c', '"90" is ambiguous. Write it like 02:30:00.'],
    ['2:30', 'h:mm:ss', /ambiguous/],
    ['2:30', '%m', /ambiguous/],
    ['130', 'h m', /ambiguous/],
    ['3:30 (2)', 'm:ss (m)', /Enter a duration/],
    ['soon', 'h:mm', 'Enter a duration like 2:30.'],
    ...['1:60:00', '1.24:00:00', '1:2:3:4:5', '2:', '--2:30', '2:-30', '-', '2:30,5'].map((text) => [
      text,
      'm:ss',
      /Enter a duration/,
    ]),
    ['9'.repeat(20), '%d', /too large/],
    ['9'.repeat(1001), '%d', /at most/],
  ])('%s in %s is refused', ([text, format, message]) =>
    expect(() => convertBack(duration, text, format)).toThrow(message),
  );
});

test.for([
  [1000, 150000],
  ['1000', '150000'],
  [1000n, 150000n],
  ['PT1S', 'PT2M30S'],
  [Duration.from('PT1S'), Duration.from('PT2M30S')],
])('an edit of %s keeps its kind, even through a blank field', ([length, edited]) => {
  const { $, vm } = render(`<input bind:value="length | duration:'m:ss'">`, { length }, { culture: 'en-US' });
  const enter = (text) => {
    $('input').value = text;
    $('input').dispatchEvent(new Event('input', { bubbles: true }));
  };
  expect($('input').value).toBe('0:01');
  enter('');
  expect(vm.length).toBe(null);
  enter('2:30');
  expect(vm.length.constructor).toBe(edited.constructor);
  expect(String(vm.length)).toBe(String(edited));
});

test.for([
  ['0', 'PT0S'],
  ['-36:00:00', '-P1DT12H'],
  ['10.00:00:00', 'P10D'],
  ['0:10:00.000000001', 'PT10M0.000000001S'],
])('%s is written as %s', ([text, iso]) => {
  const own = duration.perBinding();
  convert(own, 'PT1S');
  expect(convertBack(own, text)).toBe(iso);
});

test('what is shown reads back, for every kind of value', () => {
  // Each format, and the milliseconds in its smallest unit.
  const formats = fc.constantFrom(
    ...['c', 'g', 'G', 'm:ss.fff', 's.FFF', 'ss\\.FFF', 'fff', 'hhmmssfff', 'h:mm:ss,fff'].map((format) => [
      format,
      1,
    ]),
    ...['m:ss', 'd.hh:mm:ss', '%s', 'h m s', "h'h' s's'", 'm分s秒', "m:ss '('m')'"].map((format) => [
      format,
      1000,
    ]),
    ...['h:mm', 'hhmm', 'd:hh:mm', "d 'Tage,' m 'Min.'"].map((format) => [format, 60000]),
  );
  const kinds = fc.constantFrom(
    (milliseconds) => milliseconds,
    (milliseconds) => Duration.from({ milliseconds }).round({ largestUnit: 'days' }),
    (milliseconds) => String(Duration.from({ milliseconds }).round({ largestUnit: 'days' })),
  );
  const cultures = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'ar-EG', 'fi-FI');
  const property = fc.property(
    formats,
    fc.integer(),
    kinds,
    cultures,
    ([format, unit], count, kind, culture) => {
      const own = duration.perBinding();
      const value = kind(count * unit);
      const back = convertBack(own, convert(own, value, format, { culture }), format, { culture });
      expect([back.constructor, String(back)]).toEqual([value.constructor, String(value)]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
