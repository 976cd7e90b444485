import { bind, collectionView } from 'bindloom';
import { expect, test } from 'vitest';
import { render } from '../../../../test/support/render.js';

const endless = Object.freeze({
  [Symbol.iterator]: () => ({ next: () => ({ value: 0, done: false }) }),
});
const nest = (depth, wrap) => (depth ? wrap(nest(depth - 1, wrap)) : 'n');

function codesOf(description, target = 'text') {
  const { $, takeCodes } = render('<p></p>', {
    n: 1,
    endless,
    view: collectionView(endless),
    long: 'n'.repeat(1e6),
  });
  bind($('p'), target, description);
  return takeCodes();
}

test.each([
  ['length', (size) => 'n'.padEnd(size), 10_000],
  ['nesting', (size) => nest(size, (inner) => `{MultiBinding ${inner}}`), 32],
  ['format length', (size) => `n, StringFormat=${'#'.repeat(size)}`, 1000],
  ['format width', (size) => `n, StringFormat={0,${size}}`, 1000],
  ['format precision', (size) => `n, StringFormat=F${size}`, 100],
])('%s works up to its limit, and no further', (_, make, limit) => {
  expect([codesOf(make(limit)), codesOf(make(limit + 1))]).toEqual([[], ['limit']]);
});

test('a bound path or format that is too long', () => {
  expect([codesOf('Path={Binding long}'), codesOf('n, StringFormat={Binding long}')]).toEqual([
    ['limit'],
    ['limit'],
  ]);
});

test.each(['Source', 'ConverterCulture'])('a %s that children inherit cannot multiply the work', (option) => {
  expect(codesOf(nest(30, (inner) => `{MultiBinding ., ., ., ${option}=${inner}}`))).toEqual(['limit']);
});

test('a description that contains itself', () => {
  const description = { bindings: [] };
  description.bindings.push(description, description);
  expect(codesOf(description)).toEqual(['limit']);
});

test.each([
  ['items', 'endless'],
  ['items', 'view'],
  ['text', 'endless | count'],
  ['text', 'endless | toArray'],
  ['text', 'n | concat:{Binding endless}'],
  ['text', 'endless[99999999999]'],
  ['class', 'endless | toArray'],
])('an iterable that never ends: %s="%s"', { timeout: 30_000 }, (target, text) => {
  expect(codesOf(text, target)).toEqual(['limit']);
});

test('the start of an iterable that never ends can be shown', () => {
  expect(render('<p bind:text="endless | take:3"></p>', { endless }).$('p').textContent).toBe('0,0,0');
});

test('bound paths still work when there are more than a cache holds', () => {
  const { $, vm } = render('<p bind:text="Path={Binding path}"></p>', {
    path: '',
    list: Array.from({ length: 2100 }, (_, index) => index),
  });
  for (const index of [...vm.list, 0]) {
    vm.path = `list[${index}]`;
    expect($('p').textContent).toBe(String(index));
  }
});
