import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import './items.cases.js';
import './selection.cases.js';
import './templates.cases.js';
import { show } from './support.js';

const fields = '<div bind:items="items"><template><input bind:value="."></template></div>';

test.each([true, false])('a moved row keeps its focus and caret (moveBefore: %s)', (native) => {
  const { vm, $, $$ } = show(fields, { items: ['first', 'b', 'c'] });
  if (!native) $('div').moveBefore = undefined;
  const input = $('input');
  input.focus();
  input.setSelectionRange(2, 3);
  vm.items = ['b', 'c', 'first'];
  expect($$('input')[2]).toBe(input);
  expect([document.activeElement === input, input.selectionStart]).toEqual([true, 2]);
});

test('typing in a primitive row keeps the caret and unfinished numbers', async () => {
  const { vm, $$ } = show(fields, { items: [1, 1] });
  const [, input] = $$('input');
  input.focus();
  await userEvent.keyboard('{End}.50{Home}2');
  expect([input.value, vm.items]).toEqual(['21.50', [1, 21.5]]);
  expect(document.activeElement).toBe(input);
});

test('an unsaved edit goes to its item when its branch is hidden', async () => {
  const html = '<template bind:if="on"><input bind:value="name, UpdateSourceTrigger=LostFocus"></template>';
  const { vm, $ } = show(html, { on: true, name: '' });
  await userEvent.type($('input'), 'Ada');
  vm.on = false;
  expect(vm.name).toBe('Ada');
});

test('a table has rows and cells from templates, and selects as a grid', async () => {
  const html = `<table><tbody bind:items="rows" bind:selected-index="index">
    <template><tr bind:items="."><template><td bind:text="."></td></template></tr></template>
    <template bind:empty><tr><td>none</td></tr></template></tbody></table>`;
  const { vm, $, $$, texts } = show(html, {
    index: -1,
    rows: [
      [1, 2],
      [3, 4],
    ],
  });
  await userEvent.click($$('td')[0]);
  await userEvent.keyboard('{ArrowDown}');
  expect([vm.index, $('table').role]).toEqual([1, 'grid']);
  expect(texts('[aria-selected=true] > td')).toEqual(['3', '4']);
  vm.rows = [];
  expect(texts('tbody > tr > td')).toEqual(['none']);
});

test('the keyboard scrolls a list, and mirrors in right-to-left text', async () => {
  const html =
    '<ul dir="rtl" style="height:50px;overflow:auto" bind:items="items" bind:selected-index="index"></ul>';
  const { vm, $ } = show(html, { index: 0, items: Array.from({ length: 50 }, (_, n) => n) });
  $('ul').focus();
  await userEvent.keyboard('{End}{ArrowRight}');
  expect(vm.index).toBe(48);
  expect($('ul').scrollTop).toBeGreaterThan(500);
});

test('a custom element in a row is upgraded before it is bound', () => {
  const set = vi.fn();
  customElements.define(
    'row-badge',
    class extends HTMLElement {
      set count(value) {
        set(value);
      }
    },
  );
  show('<p bind:items="items"><template><row-badge bind:count="."></row-badge></template></p>', {
    items: [4],
  });
  expect(set).toHaveBeenCalledWith(4);
});

test('an observing mount keeps a list working after it is cleared', async () => {
  const html =
    '<ul bind:items="items"><template id="row"><li bind:text="."></li></template></ul><ol bind:items="items" bind:template="#row"></ol>';
  const { vm, texts } = show(html, { items: [1, 2] }, { observe: true });
  vm.items = [];
  await new Promise((resolve) => setTimeout(resolve));
  vm.items = [3];
  await new Promise((resolve) => setTimeout(resolve));
  expect(texts('li')).toEqual(['3', '3']);
});

test('templates in SVG survive a copy of the page', () => {
  const html = '<svg bind:items="radii"><template><circle bind:attr.r="."></circle></template></svg>';
  const { $$ } = show(show(html, { radii: [1, 2] }).root.innerHTML, { radii: [4] });
  expect($$('circle').map((circle) => circle.r.baseVal.value)).toEqual([4]);
});

test('resetting a form writes what its select then shows', async () => {
  const html =
    '<form><select bind:items="items" bind:selected-item="item"><option value="">None</option></select></form>';
  const { vm, $ } = show(html, { items: [1, 2], item: 2 });
  $('form').reset();
  await vi.waitFor(() => expect(vm.item).toBe(null));
});
