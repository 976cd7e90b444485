import { DoNothing, observable, UnsetValue } from '@bindloom/binding-core';
import * as exported from '@bindloom/converters';
import { signal } from '@preact/signals-core';
import { describe, expect, test } from 'vitest';
import { convert, convertBack } from './support.js';

const { converters } = exported;
const _ = undefined;
const now = new Date(2031, 2, 9, 18);
const before = (seconds) => new Date(+now - seconds * 1000);
const orders = [{ paid: true, total: 0.1 }, signal({ paid: false, total: signal('0.2') }), null];

// Each row is a value, a parameter and the result.
const forward = {
  equals: [
    ['5', 5, true],
    [5, 6, false],
    [true, 'true', true],
    [NaN, NaN, true],
    [_, null, true],
    [null, 'null', false],
    ['007', 7, false],
    [{}, {}, false],
    [new Date(5), new Date(5), true],
  ],
  gt: [
    ['10', '9', true],
    [5, 5, false],
    [null, -1, false],
    ['x', 1, UnsetValue],
    [1, null, UnsetValue],
    [2n ** 53n + 1n, 2 ** 53, true],
    [now, before(1), true],
  ],
  gte: [[5, 5, true]],
  lt: [
    [5, 5, false],
    ['', 5, false],
  ],
  lte: [[5, 5, true]],
  between: [
    [1, '1;3', true],
    [3.1, '1;3', false],
    [-9, ';3', true],
    [now, [before(1), null], true],
    [true, '0;1', UnsetValue],
  ],
  isNull: [
    [_, _, true],
    ['', _, false],
  ],
  isEmpty: [
    [' \n', _, true],
    [new Map(), _, true],
    [[_], _, false],
    [0, _, false],
    [false, _, false],
  ],
  instanceOf: [
    [now, Date, true],
    [null, Date, false],
  ],
  all: [
    [[], _, true],
    [[1, UnsetValue], _, false],
    [[signal(false)], _, false],
    [orders, 'paid', false],
    [null, _, null],
    ['text', _, UnsetValue],
  ],
  any: [
    [[], _, false],
    [[0, UnsetValue], _, false],
    [[UnsetValue], '!paid', false],
    [orders, 'paid', true],
  ],
  choose: [
    [0, 'a; b', 'b'],
    [null, 'a;', ''],
    [1, 'false;true', false],
  ],
  map: [
    [2, '1:a; 2:b', 'b'],
    ['c', 'a:x', UnsetValue],
    ['c', 'a:x;', ''],
    ['a', 'a:https://x', 'https://x'],
    [_, 'null:none', 'none'],
    ['toString', {}, UnsetValue],
    ['1', new Map([[1, 'a']]), 'a'],
    [now, new Map([[now, 'a']]), 'a'],
    [1, ['a', 'b'], 'b'],
    ['a', null, UnsetValue],
  ],
  thresholds: [
    [80, '80:a;50:b;c', 'a'],
    ['79.9', '80:a;50:b;c', 'b'],
    [-5, '0:a;-9:b', 'b'],
    [1, '80:a', UnsetValue],
    [null, '0:a;b', UnsetValue],
    ['0x10', '0:a;b', UnsetValue],
  ],
  alternate: [
    [4, 'a;b;c', 'b'],
    [-1, 'a;b;c', 'c'],
    [0.5, 'a;b', UnsetValue],
  ],
  visibility: [
    [' ', _, 'Collapsed'],
    [[], 'hidden', 'Hidden'],
    [0, 'Invert', 'Visible'],
    ['x', 'hidden, invert', 'Hidden'],
  ],
  number: [
    [' 1.5 ', _, 1.5],
    ['1,200', _, 1200],
    ['', _, null],
    ['1x', _, UnsetValue],
    [true, _, UnsetValue],
  ],
  add: [
    [0.1, 0.2, 0.3],
    ['1', '2', 3],
    [5n, 1, 6],
    [2n ** 53n + 1n, 1, UnsetValue],
    [null, 1, null],
    [1, null, UnsetValue],
    ['x', 1, UnsetValue],
  ],
  subtract: [[100.1, 100, 0.1]],
  multiply: [
    [0.07, 100, 7],
    [2 ** 52 - 1, 2, 2 ** 53 - 2],
    [0, -1, 0],
  ],
  divide: [
    [0.3, 0.1, 3],
    [1, 3, 1 / 3],
    [1, 0, UnsetValue],
  ],
  round: [
    [-2.5, _, -3],
    [1.005, 2, 1.01],
    [1250, -2, 1300],
    [-0.1, _, 0],
    [5, -9, 0],
  ],
  clamp: [
    [-1, '0;9', 0],
    [Infinity, '0;9', 9],
    [99, '0;', 99],
    [null, '0;9', null],
    ['x', '0;9', UnsetValue],
  ],
  upper: [
    [null, _, null],
    [true, _, 'TRUE'],
  ],
  truncate: [
    ['abcde', 5, 'abcde'],
    ['abc def', 5, 'abc…'],
    ['👩‍🚀👩‍🚀', 2, '👩‍🚀👩‍🚀'],
    ['👩‍🚀👩‍🚀👩‍🚀', 2, '👩‍🚀…'],
    ['ab', 0, ''],
  ],
  plural: [
    [1, 'file;files', 'file'],
    [0, 'file;files', 'files'],
    [0, '0:none;file;files', 'none'],
    [1200, '{0} file;{0:N0} files', '1,200 files'],
    ['x', 'a;b', UnsetValue],
  ],
  relativeTime: [
    [now, now, 'now'],
    [before(59.7), now, '1 minute ago'],
    [before(-7200), now, 'in 2 hours'],
    [before(86400 * 45), now, 'last month'],
    [before(86400 * 800), now, '2 years ago'],
    ['2031-03-09', now, 'today'],
    ['2031-03-10', now, 'tomorrow'],
    ['soon', now, UnsetValue],
  ],
  fileSize: [
    [1, _, '1 byte'],
    [1500, _, '1.5 kB'],
    [999_960, _, '1 MB'],
    [2e18, _, '2,000 PB'],
    ['x', _, UnsetValue],
  ],
  count: [
    [new Set([0, 1]), _, 2],
    [[0, UnsetValue], _, 1],
    [[0, 1], '.', 1],
    [orders, 'paid', 1],
  ],
  sum: [
    [orders, 'total', 0.3],
    [[], _, 0],
    [[1, 'x'], _, UnsetValue],
    [[1, UnsetValue], _, UnsetValue],
  ],
  take: [
    [new Set([1, 2, 3]), '2', [1, 2]],
    [[1], 0, []],
    [[1], null, UnsetValue],
  ],
  skip: [[[1, 2, UnsetValue], 1, [2, _]]],
  pluck: [[orders, 'total', [0.1, '0.2', _]]],
  each: [[[1, null, 'x', UnsetValue, signal('2')], converters.number, [1, null, 2]]],
  join: [
    [['a', null, '', UnsetValue, signal(0)], _, 'a, 0'],
    [[1, 2], '', '12'],
  ],
  concat: [
    [[[1], null, UnsetValue, new Set([[2]]), 'ab'], _, [1, [2], 'ab']],
    [[1], [2], [1, 2]],
    [null, _, null],
  ],
  toArray: [
    [new Set([1]), _, [1]],
    ['ab', _, ['ab']],
    [null, _, []],
  ],
  entries: [
    [{ a: 1 }, _, [{ key: 'a', value: 1 }]],
    [new Map([[1, 2]]), _, [{ key: 1, value: 2 }]],
    [5, _, UnsetValue],
  ],
  record: [[[1, UnsetValue], 'a;b;c', { a: 1, b: _, c: _ }]],
  points: [
    [[[1, 2], { x: 3, y: '4' }, null], _, '1,2 3,4'],
    [[{ at: [1, 2] }], 'at[1];at[0]', '2,1'],
  ],
  linePath: [
    [
      [
        [1, 2],
        [3, 4],
        [5, null],
        [7, 8],
      ],
      _,
      'M1,2 L3,4 M7,8',
    ],
    [[], _, ''],
  ],
  dotPath: [
    [
      [
        [1, 2],
        [NaN, 4],
        ['1"', 2],
      ],
      _,
      'M1,2h0',
    ],
  ],
  contrastColor: [
    ['#fff', _, 'black'],
    ['#757575', _, 'white'],
    ['#767676ff', _, 'black'],
    ['rgb(0 0 255 / 50%)', _, 'white'],
    [null, _, UnsetValue],
  ],
};

describe.for(Object.keys(forward))('%s', (name) => {
  test.for(forward[name])('case %#', ([value, parameter, result]) => {
    expect(convert(converters[name], value, parameter)).toStrictEqual(result);
  });
});

test.for([
  ['equals', false, 3, DoNothing],
  ['equals', 'false', 3, DoNothing],
  ['choose', 'maybe', 'yes;no', UnsetValue],
  ['map', 'z', 'a:x;z', UnsetValue],
  ['map', 1, 'a:0;b:1', 'b'],
  ['map', 'b', ['a', 'b'], 1],
  ['map', 'none', 'null:none', null],
  ['number', ' ', _, null],
  ['multiply', '7 %', 100, 0.07],
  ['multiply', '7', 0, UnsetValue],
  ['divide', '7', 0, UnsetValue],
  ['trim', ' a ', _, 'a'],
  ['join', ' a,b ,, c', _, ['a', 'b', 'c']],
  ['join', 'Sandy and Al', ' and ', ['Sandy', 'Al']],
])('back through %s, %j', ([name, value, parameter, result]) => {
  expect(convertBack(converters[name], value, parameter)).toEqual(result);
});

test.for([
  ['gt', _],
  ['lt', 'five'],
  ['between', '3;1'],
  ['between', 3],
  ['instanceOf', 'Person'],
  ['choose', 'yes'],
  ['map', _],
  ['map', 'a;b:x'],
  ['thresholds', 'high:red;blue'],
  ['thresholds', 'red'],
  ['alternate', _],
  ['visibility', 'inverse'],
  ['add', _],
  ['round', 0.5],
  ['clamp', 'a;b'],
  ['truncate', -1],
  ['plural', 'a;b;c'],
  ['relativeTime', 'later'],
  ['take', 1.5],
  ['skip', _],
  ['pluck', _],
  ['each', 'nothing'],
  ['record', 'a;;b'],
  ['points', 'x'],
])('%s:%s shows the right form', ([name, parameter]) => {
  expect(() => convert(converters[name], [1], parameter)).toThrow(new RegExp(`Write it like .*${name}:`));
});

test('an unsafe path is refused', () => {
  expect(() => convert(converters.pluck, [{}], 'constructor')).toThrow(
    expect.objectContaining({ code: 'unsafe' }),
  );
});

test('the culture decides case, plurals and how numbers are typed', () => {
  expect(convert(converters.upper, 'i', _, { culture: 'tr' })).toBe('İ');
  expect(convert(converters.lower, 'I', _, { culture: 'tr' })).toBe('ı');
  expect(convert(converters.plural, 22, 'one:plik;few:pliki;plików', { culture: 'pl' })).toBe('pliki');
  expect(convertBack(converters.add, '1.000,5', 1, { culture: 'de' })).toBe(999.5);
  expect(() => convertBack(converters.add, '1.5', 1, { culture: 'de' })).toThrow(/separator/);
});

test('visibility gives a boolean to a boolean target', () => {
  expect(convert(converters.visibility, ' ', 'invert', { targetType: 'boolean' })).toBe(true);
});

test('equals agrees with its match key, and sees through reactive forms', () => {
  const item = {};
  const values = [
    0,
    -0,
    '0',
    1,
    1n,
    '1',
    true,
    'true',
    NaN,
    null,
    _,
    '',
    now,
    item,
    observable({ list: [item] }).list[0],
  ];
  const { equals } = converters;
  for (const a of values) {
    for (const b of values) expect(convert(equals, a, b)).toBe(equals.matchKey(a) === equals.matchKey(b));
  }
  expect(convert(equals, values.at(-1), item)).toBe(true);
});

test('dotPath reads each of 100,000 points once', () => {
  let reads = 0;
  const point = {
    get x() {
      return ++reads;
    },
    y: 0,
  };
  expect(convert(converters.dotPath, Array(100_000).fill(point)).endsWith(' M100000,0h0')).toBe(true);
  expect(reads).toBe(100_000);
});

test('each converter is also exported alone', () => {
  const { converters: _all, ...alone } = exported;
  expect(alone).toEqual({ ...converters });
});
