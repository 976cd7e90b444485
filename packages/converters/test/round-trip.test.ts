import { converters } from '@bindloom/converters';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convert, convertBack, read, show } from './support.js';

function holds(...arbitraries) {
  const check = arbitraries.pop();
  // fast-check would take the value of an `expect` for the verdict.
  fc.assert(
    fc.property(...arbitraries, (...values) => void check(...values)),
    { seed: 1, numRuns: 150 },
  );
}

const { display } = converters.format.formatter;

const cents = fc.integer({ min: -1e11, max: 1e11 }).map((count) => count / 100);
const doubles = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
// Noon to evening, which no change of the clocks touches.
const dates = fc
  .tuple(
    ...[
      [1950, 2049],
      [0, 11],
      [1, 31],
      [12, 21],
      [0, 59],
      [0, 59],
    ].map(([min, max]) => fc.integer({ min, max })),
  )
  .map((fields) => new Date(...fields));
const oneOf = fc.constantFrom;

const cultures =
  'en-US en-GB en-IN de-DE de-CH de-AT fr-FR fr-CA es-ES pt-BR sv-SE fi-FI ru-RU tr-TR ar-EG fa-IR he-IL hi-IN bn-BD th-TH vi-VN ja-JP zh-TW ko-KR';

describe.for(cultures.split(' '))('what is shown in %s reads back', (culture) => {
  const through = (value, format, type) => read(show(value, format, culture), type, culture, { format });

  test('numbers', () => {
    const formats = oneOf(
      'N2',
      'C2',
      'F3',
      'P0',
      'E12',
      '#,##0.00',
      '0.00;(0.00);nil',
      "0.00 'kg'",
      '0%',
      '0,.00000K',
      'Sum: {0,20:C2}!',
    );
    holds(cents, formats, (value, format) => expect(through(value, format, 'number')).toBe(value));
    holds(doubles, (value) => {
      expect(through(value, 'G', 'number')).toBe(value);
      expect(read(display(value, { culture }), 'number', culture)).toBe(value);
    });
  });

  test('bigints', () => {
    holds(fc.bigInt(), oneOf('N0', 'C', 'D', 'X', '#,0'), (value, format) =>
      expect(through(value, format, 'bigint')).toBe(value),
    );
  });

  test('dates', () => {
    const whole = oneOf(
      'F',
      'G',
      'o',
      'r',
      's',
      'u',
      'U',
      'ddd, d MMM yy h:mm:ss tt',
      'yyyyMMddHHmmss',
      'MM/dd/yyyy HH:mm:ss zzz',
    );
    holds(dates, whole, oneOf('d', 'D', 'd MMMM yyyy'), (date, format, dayFormat) => {
      // Offsets from before 1980 may hold seconds, which no format writes.
      if (date.getFullYear() >= 1980 || !/^o|z$/.test(format))
        expect(through(date, format, 'date')).toEqual(date);
      expect(through(date, dayFormat, 'date').toDateString()).toBe(date.toDateString());
      expect(read(display(date, { culture }), 'date', culture)).toEqual(date);
    });
  });
});

describe('converters round-trip', () => {
  const words = fc.stringMatching(/^[a-z]{1,8}$/);
  const cases = {
    not: [fc.boolean(), oneOf(undefined)],
    equals: [oneOf(3), oneOf(3)],
    choose: [fc.boolean(), oneOf('yes;no', 'false;true', [1, 0])],
    map: [oneOf('a', 'b'), oneOf('a:x;b:y;z', { a: 1, b: 2 }, new Map(Object.entries({ a: 1, b: 2 })))],
    visibility: [fc.boolean(), oneOf(undefined, 'invert', 'hidden', 'invert hidden')],
    number: [doubles, oneOf(undefined)],
    add: [cents, cents],
    subtract: [cents, cents],
    multiply: [cents, oneOf(100, 2.54, -3, 0.001)],
    divide: [cents, oneOf(100, 8, -0.5, 1000)],
    duration: [fc.integer(), fc.constant('g')],
    format: [cents, oneOf('N2', 'C', '{0:0.00} m')],
    trim: [words, oneOf(undefined)],
    join: [fc.array(words), oneOf(undefined, ';', ' ', '\n', ' & ')],
  };

  test('every one that converts back has a case', () => {
    const twoWay = Object.keys(converters).filter((name) => converters[name].convertBack);
    expect(twoWay.sort()).toEqual(Object.keys(cases).sort());
  });

  test.for(Object.keys(cases))('%s, also as the text of a field', (name) => {
    holds(...cases[name], oneOf('en-US', 'de-DE'), (value, parameter, culture) => {
      const shown = convert(converters[name], value, parameter, { culture });
      const text = typeof shown === 'number' ? display(shown, { culture }) : String(shown);
      for (const held of [shown, text]) {
        expect(convertBack(converters[name], held, parameter, { culture })).toEqual(value);
      }
    });
  });
});

test('any text is read or refused with one of the messages', () => {
  const pieces = oneOf(...'0 1 12 2031 . , : / - + ( ) % $ e pm Mar z ٣ 😀'.split(' '), ' ');
  const messages = new Proxy({}, { get: () => 'refused' });
  const formats = { number: ['', 'C', '0;(0)'], bigint: ['', 'X'], date: ['', 'D', 't', 'yyyyMMdd zzz'] };
  holds(fc.array(pieces, { minLength: 1, maxLength: 8 }), (parts) => {
    for (const [type, ofType] of Object.entries(formats)) {
      for (const format of ofType) {
        let outcome: unknown;
        try {
          outcome = Number.isFinite(Number(read(parts.join(''), type, 'en-US', { format, messages })));
        } catch (error) {
          outcome = error.message;
        }
        expect([true, 'refused']).toContain(outcome);
      }
    }
  });
});
