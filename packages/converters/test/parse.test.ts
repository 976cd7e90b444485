import { describe, expect, test } from 'vitest';
import { read } from './support.js';

describe('numbers', () => {
  test.for([
    ['en-US', '  42\t', 42],
    ['en-US', '1.', 1],
    ['en-US', '-.5', -0.5],
    ['en-US', '+5', 5],
    ['en-US', '-0', 0],
    ['en-US', '\u22125', -5],
    ['en-US', '(5)', -5],
    ['en-US', '2.5E3', 2500],
    ['en-US', '12,345.6', 12345.6],
    ['en-US', '12 345', 12345],
    ['en-US', '12\u00a0345', 12345],
    ['en-US', '-$5', -5],
    ['en-US', '5 €', 5],
    ['en-US', '7%', 0.07],
    ['en-US', '－１２．５', -12.5],
    ['en-US', '१२३', 123],
    ['en-US', '9007199254740992', 2 ** 53],
    ['en-US', '1e23', 1e23],
    ['en-IN', '12,34,567', 1234567],
    ['en-IN', '1,234,567', 1234567],
    ['de-DE', '12.345,6', 12345.6],
    ['de-CH', "12'345.6", 12345.6],
    ['de-CH', 'CHF 12’345.6', 12345.6],
    ['de-CH', '1,5', 1.5],
    ['fr-FR', '12\u202f345,6', 12345.6],
    ['fr-FR', '1.5', 1.5],
    ['sv-SE', '5 kr', 5],
    ['ar-EG', '\u061c-١٢٬٣٤٥٫٦', -12345.6],
    ['ar-EG', '12,345.6', 12345.6],
    ['fa-IR', '۷٪', 0.07],
  ])('%s reads %j as %d', ([culture, text, value]) => expect(read(text, 'number', culture)).toBe(value));

  test.for([
    '-',
    '.',
    '12abc',
    'abc12',
    '0x10',
    '1e',
    '--5',
    '5-',
    '(5',
    '10²',
    '1_000',
    '5%%',
    'NaN',
    'Infinity',
  ])('%j is no number', (text) => expect(() => read(text, 'number')).toThrow('Enter a number'));

  test.for([
    ['en-US', '1,1,1.2'],
    ['en-US', '1,5'],
    ['en-US', '0,123'],
    ['en-US', '1234,567'],
    ['en-US', '12,34,567'],
    ['en-US', '1.2.3'],
    ['en-US', '1.234,5'],
    ['en-US', '1,234 567'],
    ['de-DE', '1234.7'],
    ['de-DE', '1.5'],
    ['fr-FR', '1.234'],
    ['de-CH', '1,234'],
  ])('%s refuses the separators of %j', ([culture, text]) => {
    expect(() => read(text, 'number', culture)).toThrow(`A separator in "${text}"`);
  });

  test.for(['9007199254740993', '1e400', '1e-400', '1e999999999'])('%s cannot be held', (text) => {
    expect(() => read(text, 'number')).toThrow(/hold exactly/);
  });

  test('bigints', () => {
    expect(read('-9,007,199,254,740,993', 'bigint')).toBe(-9007199254740993n);
    expect(read('1.5e3', 'bigint')).toBe(1500n);
    expect(() => read('1.5', 'bigint')).toThrow(/whole/);
    expect(() => read('1e999999999', 'bigint')).toThrow(/too large/);
  });

  test.for([
    ['C', '$1,200.50', 1200.5],
    ['C', '1200.5', 1200.5],
    ['P0', '7', 0.07],
    ['P0', '7 %', 0.07],
    ['0%', '7', 0.07],
    ['0\\%', '7%', 7],
    ['0\\%', '%7', 7],
    ['{0:F0}%', '7%', 7],
    ['0,K', '12k', 12000],
    ['X', 'ff', 255],
    ['0;(0);none', '(8)', -8],
    ['0;(0);none', '-8', -8],
    ['0;(0);none', 'None', 0],
    ['(###) ###-####', '(202) 555-0143', 2025550143],
    ['Lane 1: {0,9:N1} m', 'Lane 1:   2.5 m', 2.5],
    ['Lane 1: {0,9:N1} m', '2.5', 2.5],
  ])('%s reads %j as %d', ([format, text, value]) =>
    expect(read(text, undefined, 'en-US', { format })).toBe(value),
  );

  test.for([
    ['C', '€5'],
    ['C', '5%'],
    ['D', '1.5'],
    ['X', 'fg'],
    ['0K', '1K234'],
    ['0;(0)', '(-8)'],
  ])('%s refuses %j', ([format, text]) =>
    expect(() => read(text, 'number', 'en-US', { format })).toThrow(/^Enter/),
  );
});

describe('dates', () => {
  test.for([
    ['en-US', '3/9/2031'],
    ['en-US', ' 03-09-31 '],
    ['en-US', 'march 9th, 2031'],
    ['en-US', '9 Mar 2031'],
    ['en-US', '2031/3/9'],
    ['en-GB', '9/3/2031'],
    ['de-DE', '2031-03-09'],
    ['de-DE', '9.3.31'],
    ['de-DE', 'Sonntag, 9. März 2031'],
    ['de-DE', '9 marz 2031'],
    ['de-DE', 'March 9, 2031'],
    ['es-ES', 'mar, 9 de mar de 2031'],
    ['ru-RU', '9 марта 2031 г.'],
    ['ja-JP', '２０３１年３月９日'],
    ['ar-EG', '٩/٣/٢٠٣١'],
  ])('%s reads %j', ([culture, text]) => expect(read(text, 'date', culture)).toEqual(new Date(2031, 2, 9)));

  test.for([
    ['3/9/2031 4 pm', new Date(2031, 2, 9, 16)],
    ['3/9/2031 12:30am', new Date(2031, 2, 9, 0, 30)],
    ['16:05:07.08 3/9/2031', new Date(2031, 2, 9, 16, 5, 7, 80)],
    ['2031-03-09T16:05', new Date(2031, 2, 9, 16, 5)],
    ['2031-03-09T16:05:00Z', new Date('2031-03-09T16:05:00Z')],
    ['2031-03-09T16:05-03:30', new Date('2031-03-09T19:35:00Z')],
    ['Sept 1 75', new Date(1975, 8, 1)],
    ['2/29/2032', new Date(2032, 1, 29)],
    ['0044-03-15', new Date('0044-03-15T00:00')],
  ])('%j', ([text, date]) => expect(read(text, 'date')).toEqual(date));

  test.for([
    '2/31/2031',
    '2031-02-29',
    '31/1/2031',
    '0/1/2031',
    '3/9/2031 24:00',
    '3/9/2031 9:60',
    '3/9/2031 13:00 am',
  ])('%j does not exist', (text) =>
    expect(() => read(text, 'date')).toThrow(`no such date or time as "${text}"`),
  );

  test.for([
    '9',
    '3/9',
    '3/9/2',
    '3/9/203',
    'March',
    'March 2031',
    'soon',
    '3/9/2031 x',
    '3/9/2031 7',
    '3/9/2031 pm',
    '3$9$2031',
    '16:05',
    'Jan Feb 9 2031',
  ])('%j is no date', (text) => expect(() => read(text, 'date')).toThrow('like 12/31/2030'));

  const previous = new Date(2030, 0, 31, 16, 5, 7);

  test.for([
    ['dd/MM/yyyy', '9-3-2031', new Date(2031, 2, 9, 16, 5, 7)],
    ['dd/MM/yyyy', '2031-03-09', new Date(2031, 2, 9, 16, 5, 7)],
    ['dd/MM', '9/3', new Date(2030, 2, 9, 16, 5, 7)],
    ['dd/MM', '9/3/2031', new Date(2031, 2, 9, 16, 5, 7)],
    ['yyyy-dd-MM', '2031-09-03', new Date(2031, 2, 9, 16, 5, 7)],
    ['yyyyMMdd', '20310309', new Date(2031, 2, 9, 16, 5, 7)],
    ['D', '3/9/2031', new Date(2031, 2, 9, 16, 5, 7)],
    ['MMMM yyyy', 'Feb 2031', new Date(2031, 1, 28, 16, 5, 7)],
    ['HH:mm', '9.30', new Date(2030, 0, 31, 9, 30)],
    ['HH:mm', '16:05', previous],
    ['hh:mm', '05:00', new Date(2030, 0, 31, 17)],
    ['mm:ss', '10:20', new Date(2030, 0, 31, 16, 10, 20)],
  ])('%s reads %j, keeping what it hides', ([format, text, date]) => {
    expect(read(text, 'date', 'en-US', { format, previous })).toEqual(date);
  });

  test('a short year does not lead a format that writes it in full', () => {
    expect(() => read('12/5/24', 'date', 'en-US', { format: 'yyyy-MM-dd' })).toThrow('like 2030-12-31');
  });

  test('a source of ISO text gets ISO text of its own kind', () => {
    const edit = (text, format, previous) => read(text, 'string', 'en-US', { format, previous });
    expect(edit('3/9/2031', 'd', '2030-01-31')).toBe('2031-03-09');
    expect(edit('3/9/2031', 'd', '2030-01-31T16:05')).toBe('2031-03-09T16:05');
    expect(edit('2031-03-09 16:05:00Z', 'u', '2030-01-31T00:00:00Z')).toBe('2031-03-09T16:05:00Z');
    expect(edit('3/9/2031 4:05 PM', 'g', '2030-01-31')).toBe('2031-03-09T16:05');
    expect(edit('', 'd', '2030-01-31')).toBe('');
    expect(edit('3/9/2031', 'd', '')).toBe('2031-03-09');
  });
});

test('booleans', () => {
  expect([' True', 'yes', '1', 'FALSE', 'off'].map((text) => read(text, 'boolean'))).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
  expect(() => read('maybe', 'boolean')).toThrow('true or false');
});

test('blank is null, and text stays as it was typed', () => {
  for (const type of ['number', 'bigint', 'boolean', 'date']) expect(read(' ', type)).toBe(null);
  expect(read(' Ａ 1 ', 'string')).toBe(' Ａ 1 ');
  expect(read('007', undefined)).toBe('007');
  expect(read('Dear Ada!', 'string', 'en-US', { format: 'Dear {0}!' })).toBe('Ada');
});

test('a format with several placeholders is not read back', () => {
  expect(() => read('1 2', 'number', 'en-US', { format: '{0} {1}' })).toThrow(/one placeholder/);
});

test.for(['number', 'bigint', 'boolean', 'date'])('long text is refused as a %s', (type) => {
  expect(() => read('1'.repeat(1001), type)).toThrow('at most 1000');
});

test('messages are replaced by name', () => {
  const messages = { misplacedSeparator: '„{0}“ bitte wie {1} schreiben.' };
  expect(() => read('1.5', 'number', 'de-DE', { messages })).toThrow('„1.5“ bitte wie 1.234,5 schreiben.');
  expect(() => read('x', 'number', 'de-DE', { messages })).toThrow('Enter a number');
});
