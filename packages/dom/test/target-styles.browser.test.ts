import { expect, test } from 'vitest';
import { render } from '../../../test/support/render.js';
import { bound } from './target-cases.js';

const sides = (element) =>
  ['Top', 'Right', 'Bottom', 'Left']
    .map((side) => Number.parseInt(getComputedStyle(element)[`margin${side}`], 10))
    .join('');

// The page's style, the target, then values and the four margins that each gives.
test.each([
  ['', 'style', ['margin: var(--gap)', '7777'], ['margin: var(--gap); margin-top: 1px', '1777']],
  ['', 'style', ['margin-top: 1px !important; /* ; */ margin: var(--gap)', '1777']],
  ['margin-top: 1px', 'style', [{ margin: '2px' }, '2222'], [{}, '1000']],
  ['margin-top: 1px !important', 'style.margin', ['2px', '2222'], [null, '0000']],
  ['margin: 1px', 'style.margin-top', ['2px', '2111'], [null, '0111']],
  ['margin: var(--gap)', 'style.margin-top', ['2px', '2777'], ['3px', '3777']],
  ['margin: var(--gap) !important', 'style', [{ marginTop: '2px' }, '2777'], [{ marginLeft: '2px' }, '7772']],
  ['margin: var(--gap); margin-left: 1px', 'style', [{ marginTop: '2px' }, '2771'], [{ margin: 0 }, '0000']],
  [
    'margin-left: 1px',
    'style',
    [{ margin: '2px', marginTop: '3px' }, '3222'],
    [{ marginTop: '3px', margin: '2px' }, '2222'],
    [{ marginTop: '3px !important', margin: '2px' }, '3222'],
    [{ margin: '2px', marginTop: null }, '2222'],
    [{ marginTop: '3px' }, '3001'],
  ],
])('over "%s", bind:%s comes and goes', (own, target, ...steps) => {
  const html = `<div style="--gap: 7px"><span @ style="${own}"></span></div>`;
  const { element, show, unresolve } = bound(html, target);
  const state = () => [sides(element), element.style.getPropertyPriority('margin-top')];
  const before = state();
  for (const [value, expected] of steps) {
    show(value);
    expect(sides(element)).toBe(expected);
  }
  unresolve();
  expect(state()).toEqual(before);
});

test('of two bindings that overlap, the later wins whichever changed last', () => {
  const html = '<span bind:style.margin.px="all" bind:style.margin-top.px="top.size"></span>';
  const { $, vm } = render(html, { all: 1, top: { size: 2 } });
  vm.all = 3;
  expect(sides($('span'))).toBe('2333');
  vm.top = null;
  expect(sides($('span'))).toBe('3333');
});

test('what a script does to other declarations stays', () => {
  const { element, show } = bound('<p @ style="margin: var(--gap); top: 1px; left: 1px"></p>', 'style');
  show({ marginTop: '1px' });
  Object.assign(element.style, { top: '', left: '2px' });
  show({});
  expect([element.style.margin, element.style.top, element.style.left]).toEqual(['var(--gap)', '', '2px']);
});

test('a semicolon in a string or an address does not end a declaration', () => {
  const { element, show } = bound('<p @></p>', 'style');
  show(`content: "a;\\"b"; background-image: url(data:image/png;base64,); top: 1px`);
  const { content, backgroundImage, top } = element.style;
  expect([content, backgroundImage, top]).toEqual(['"a;\\"b"', 'url("data:image/png;base64,")', '1px']);
});
