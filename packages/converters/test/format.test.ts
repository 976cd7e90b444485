import { UnsetValue } from '@bindloom/binding-core';
import { format } from '@bindloom/converters';
import { Temporal } from 'temporal-polyfill/full';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { convert, convertBack, read, show } from './support.js';

afterEach(() => vi.unstubAllEnvs());

describe('numbers', () => {
  test.for([
    [48213.456, 'N', '48,213.46'],
    [-0.03, 'N1', '0.0'],
    [1.005, 'F2', '1.01'],
    [2.5, 'F0', '3'],
    [-2.5, 'F0', '-3'],
    [99.996, 'F2', '100.00'],
    [1e-23, 'F24', '0.000000000000000000000010'],
    [1e21, 'F0', '1000000000000000000000'],
    [0.575, 'P0', '58%'],
    [0.125, 'P', '12.50%'],
    [-19.9, 'C', '-$19.90'],
    [-42, 'D5', '-00042'],
    [48879, 'X', 'BEEF'],
    [-10, 'x2', '-0a'],
    [48213.456, 'E', '4.821346E+004'],
    [0.0999, 'e1', '1.0e-001'],
    [48213.456, 'G', '48213.456'],
    [48213.456, 'G3', '4.82E+04'],
    [999.9, 'g3', '1e+03'],
    [0.0001, 'G', '0.0001'],
    [0.00001, 'G', '1E-05'],
    [Math.PI, 'R2', '3.141592653589793'],
    [1234, 'r1', '1234'],
    [0.1 + 0.2, 'R', '0.30000000000000004'],
    [10n ** 20n + 1n, 'N0', '100,000,000,000,000,000,001'],
    [10n ** 20n + 1n, 'G', '100000000000000000001'],
    [2n ** 64n, 'X', '10000000000000000'],
    [NaN, 'N2', 'NaN'],
    [-Infinity, '0.0', '-∞'],
    [3.1, '00.0#', '03.1'],
    [3.1, '#0#.#0#', '03.10'],
    [12.5, '.00', '12.50'],
    [5, '0.', '5'],
    [5, '0,000', '0,005'],
    [2500000, '0,,.0M', '2.5M'],
    [2500000, '0.0,,', '2500000.0'],
    [0.0312, '0.0%', '3.1%'],
    [0.0312, '0‰', '31‰'],
    [48213, '##.#E+0', '48.2E+3'],
    [99.9, '0.0e00', '1.0e02'],
    [2025550143, '(###) ###-####', '(202) 555-0143'],
    [-8, '$0', '-$8'],
    [-8, '0;(0)', '(8)'],
    [-0.2, '0;(0)', '0'],
    [0, '0;(0);none', 'none'],
    [-8, '0;;none', '-8'],
    [8, `'#'0\\;"%"`, '#8;%'],
  ])('%s in %s is %s', ([value, pattern, text]) => expect(show(value, pattern)).toBe(text));

  test.for([
    ['en-IN', 'N0', '12,34,568'],
    ['en-IN', '#,##0', '12,34,568'],
    ['de-DE', '#,##0.0', '1.234.567,8'],
    ['de-DE', '{0}', '1234567,8'],
    ['ar-EG', 'N1', '١٬٢٣٤٬٥٦٧٫٨'],
    ['ar-EG', '0', '1234568'],
    ['en-GB', 'C0', '£1,234,568'],
    ['ja-JP', 'C', '￥1,234,568'],
    ['en-IE', 'C', '€1,234,567.80'],
    ['es-EC', 'C0', '$1.234.568'],
  ])('%s writes %s as %s', ([culture, pattern, text]) =>
    expect(show(1234567.8, pattern, culture)).toBe(text),
  );

  test('a given currency beats the region, and none is guessed from a language', () => {
    expect(show(3, 'C', 'en-US', { currency: 'EUR' })).toBe('€3.00');
    for (const culture of ['en', 'es-419']) expect(() => show(3, 'C', culture)).toThrow(/`currency`/);
  });
});

describe('dates', () => {
  const date = new Date(2031, 2, 9, 16, 5, 7, 80);

  test.for([
    ['d', '3/9/2031'],
    ['D', 'Sunday, March 9, 2031'],
    ['f', 'Sunday, March 9, 2031 4:05 PM'],
    ['G', '3/9/2031 4:05:07 PM'],
    ['m', 'March 9'],
    ['Y', 'March 2031'],
    ['T', '4:05:07 PM'],
    ['s', '2031-03-09T16:05:07'],
    ['ddd, dddd', 'Sun, Sunday'],
    ['y yy yyy yyyyy', '31 31 2031 02031'],
    ['h:m:s t', '4:5:7 P'],
    ['s.f s.ffff s.FFFF s.F', '7.0 7.0800 7.08 7'],
    ['%M', '3'],
    ['yyyy g', '2031 AD'],
    ["'day' d \\o\\f MMM", 'day 9 of Mar'],
  ])('%s is %s', ([pattern, text]) => expect(show(date, pattern).replace(/\s/g, ' ')).toBe(text));

  test.for([
    ['de-DE', 'dd/MM/yyyy', '09.03.2031'],
    ['fi-FI', 'HH:mm', '16.05'],
    ['fi-FI', 's', '2031-03-09T16:05:07'],
    ['ru-RU', 'd MMMM', '9 марта'],
    ['ru-RU', 'MMMM', 'март'],
    ['ja-JP', 'MMMM d', '3月 9'],
    ['th-TH', 'd', '9/3/2031'],
  ])('%s writes %s as %s', ([culture, pattern, text]) => expect(show(date, pattern, culture)).toBe(text));

  test('zones', () => {
    vi.stubEnv('TZ', 'America/St_Johns');
    const moment = new Date('2031-01-09T02:00:00Z');
    expect(show(moment, 'z zz zzz')).toBe('-3 -03 -03:30');
    expect(show(moment, 'o')).toBe('2031-01-08T22:30:00.0000000-03:30');
    expect(show(moment, 'u')).toBe('2031-01-09 02:00:00Z');
    expect(show(moment, 'r')).toBe('Thu, 09 Jan 2031 02:00:00 GMT');
    expect(show(moment, 'U')).toMatch(/January 9, 2031 2:00:00/);
  });

  test.for(['Pacific/Kiritimati', 'Pacific/Pago_Pago', 'America/Sao_Paulo'])(
    'a day never slips in %s',
    (zone) => {
      vi.stubEnv('TZ', zone);
      // São Paulo's clocks skipped this day's midnight.
      expect(show('2018-11-04', 'd')).toBe('11/4/2018');
      expect(read('2018-11-04', 'date').getDate()).toBe(4);
      expect(show(read('11/4/2018', 'date'), 'yyyy-MM-dd')).toBe('2018-11-04');
    },
  );

  test('text is formatted only if it is ISO and the format is a date’s', () => {
    expect(show('2031-03-09T16:05', 'HH:mm')).toBe('16:05');
    expect(show('2031-03-09', 'N2')).toBe('2031-03-09');
    expect(show('2031-02-31', 'd')).toBe('2031-02-31');
    expect(show('12.5', 'N2')).toBe('12.5');
  });
});

describe('composite formats', () => {
  const fill = (pattern, ...values) => format.formatter.format(pattern, values, { culture: 'en-US' });

  test('indexes, widths and braces', () => {
    expect(fill('{1}, {0} {1}', 'a', 'b')).toBe('b, a b');
    expect(fill('[{0,4}|{0,-4}|{1,2:F1}]', 'ab', 100)).toBe('[  ab|ab  |100.0]');
    expect(fill('{{{0}}} {{0}}', 3)).toBe('{3} {0}');
    expect(fill('{}{0} km', 3)).toBe('3 km');
    expect(fill('<{0}{1}{2}>', null, undefined, true)).toBe('<true>');
  });

  test('a value is never read as a format', () => expect(fill('{0}{1}', '{1}$&', 'x')).toBe('{1}$&x'));

  test('a doubled brace after a format belongs to that format', () => {
    expect(fill('{{{0:N1}}}', 3)).toBe('{N1}');
    expect(fill('{{ {0:N1} }}', 3)).toBe('{ 3.0 }');
  });

  test.for([
    ['{0', 1, /\{0:N2\}/],
    ['0}', 1, /\}\}/],
    ['{name}', 1, /\{0\}/],
    ['{1}', 1, /no \{1\}/],
    ['Q2', 1, /C, D, E/],
    ['D', 1.5, /whole/],
    ['X', 1.5, /whole/],
    ["0 'kg", 1, /literal/],
    ['0;0;0;0', 1, /three/],
    ['yyyy-MM-dd', 1, /takes a date/],
    ['N2', new Date(0), /yyyy-MM-dd/],
    ['0.00', new Date(0), /yyyy-MM-dd/],
    ['ffffffff', new Date(0), /7 places/],
    ['d', new Date(NaN), /invalid/],
  ])('%s is refused for %s', ([pattern, value, message]) =>
    expect(() => fill(pattern, value)).toThrow(message),
  );

  test.for(['{0,1001}', '{0,-999999999}', 'N101', 'D999999999', '0'.repeat(1001)])('limit %#', (pattern) => {
    expect(() => fill(pattern, 1)).toThrow(expect.objectContaining({ code: 'limit' }));
  });
});

describe('a format never shows its own pattern', () => {
  const date = new Date(2031, 2, 9, 16, 5);

  test.for([
    ...['m:ss', 'hh\\:mm', 'HH:mm', 'dd.MM', 'mm:ss.fff', '%d', 'ddd', 'ss', "h'h' m'm'", 'HH:mm Uhr'],
    ...['h:mm:00', 'yyyy-MM-01', 'm:ss;-m:ss', 'dd.MM;;never', 'Took {0:m:ss}', 'DD.MM.YYYY'],
  ])('%s on a number points to duration', (pattern) => {
    for (const value of [65000, 0, 5n]) expect(() => show(value, pattern)).toThrow(/`duration`/);
  });

  test('nor does a standard format with text after it', () =>
    expect(() => show(5, 'N2 kg')).toThrow('{0:N2} kg'));

  test.for(['0.00 kg', '#,##0;(0)', '$0', '0.0e+0', "0 'days'", '0.0 mm', 'N2 kg', 'YYYY-MM-DD', 'xx'])(
    '%s on a date is refused',
    (pattern) => expect(() => show(date, pattern)).toThrow(/yyyy-MM-dd/),
  );

  test.for(['m:ss', 'c', 'g', 'N2'])('%s on a Duration points to duration', (pattern) =>
    expect(() => show(Temporal.Duration.from('PT1H'), pattern)).toThrow(/`duration`/),
  );

  test.for([
    [1, 'Yes;;No', 'Yes'],
    [0, 'Yes;;No', 'No'],
    [-1, 'm;f', 'f'],
    [1, "'mm:ss'", 'mm:ss'],
    [1, 'some', 'some'],
    [5, '0 mm', '5 mm'],
    [5, '0 m/s', '5 m/s'],
    [5e6, '0,,MM', '5MM'],
    [5, '0 "h:mm"', '5 h:mm'],
    [date, 'HH:00', '16:00'],
    [date, 'h:00', '4:00'],
    [date, '01.MM.yyyy', '01.03.2031'],
    [date, "'#'d", '#9'],
    [date, "'DD'", 'DD'],
  ])('%s in %s is still %s', ([value, pattern, text]) => expect(show(value, pattern)).toBe(text));
});

describe('the format converter', () => {
  test('takes one value or a multi-binding’s', () => {
    expect(convert(format, [2, 3], '{0} of {1}')).toBe('2 of 3');
    expect(convert(format, [2, UnsetValue], '{0} of {1}')).toBe(UnsetValue);
    expect(convert(format, 2.6, 0)).toBe('3');
    expect(convert(format, null, 'N2')).toBe(null);
    expect(() => convert(format, 2)).toThrow(/format:N2/);
  });

  test('tells a number from a date by the format', () => {
    expect(convertBack(format, '$1,200.50', 'C')).toBe(1200.5);
    expect(convertBack(format, '42', 'D')).toBe(42);
    expect(convertBack(format, 'Sunday, March 9, 2031', 'D')).toEqual(new Date(2031, 2, 9));
    expect(convertBack(format, '3/9/2031', 'd')).toEqual(new Date(2031, 2, 9));
    expect(convertBack(format, 'Hi, Ada', 'Hi, {0}')).toBe('Ada');
  });

  test('in a binding, gives back the kind of value that it showed', () => {
    const edit = (value, pattern, text) => {
      const own = format.perBinding();
      convert(own, value, pattern);
      return convertBack(own, text, pattern);
    };
    expect(edit(1n, 'N0', '2,000')).toBe(2000n);
    expect(edit(1, '{0} km', '2.5 km')).toBe(2.5);
    expect(edit('2031-03-09', 'd', '4/1/2031')).toBe('2031-04-01');
    expect(edit(new Date(2031, 2, 9, 16, 5), 'd', '4/1/2031')).toEqual(new Date(2031, 3, 1, 16, 5));
  });
});

test('without a format, a value is shown so that it can be edited', () => {
  const display = (value, culture) => format.formatter.display(value, { culture }).replace(/\s/g, ' ');
  expect(display(-1234.5, 'de-DE')).toBe('-1234,5');
  expect(display(new Date(2031, 2, 9), 'en-GB')).toBe('09/03/2031');
  expect(display(new Date(2031, 2, 9, 16, 5), 'en-US')).toBe('3/9/2031 4:05 PM');
  expect(display(new Date(2031, 2, 9, 0, 0, 7), 'en-US')).toBe('3/9/2031 12:00:07 AM');
});
