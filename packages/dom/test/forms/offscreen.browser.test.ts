// An edit whose row leaves the page, crossed with the features that random sessions do not have.
import { collectionView, setErrors, signal, virtualItems } from 'bindloom';
import { describe, expect, test, vi } from 'vitest';
import { render } from '../../../../test/support/render.js';
import { settle, slowRule, ticks, type } from './support.js';

const linesOf = (count, more) => Array.from({ length: count }, (_, id) => ({ id, qty: 1, ...more?.(id) }));

function virtual(row, viewModel = {}, { attributes = 'bind:edit-group', items = 'lines', resources } = {}) {
  const page = render(
    `<template bind:control="a-line" bind:inputs="line"><input bind:value="line.qty"></template>
    <form id="f" novalidate bind:command="save" ${attributes}>
      <div id="list" style="height: 100px; overflow: auto" bind:virtual-items="${items}">
        <template><div style="height: 30px">${row}</div></template>
      </div>
    </form><u bind:text="#f.errors | join"></u><i bind:text="#f.dirty"></i>`,
    { lines: linesOf(200), save: vi.fn(), ...viewModel },
    { targets: { virtualItems }, resources },
  );
  const { $, vm } = page;
  function scroll(top) {
    $('#list').scrollTop = top;
    $('#list').dispatchEvent(new Event('scroll'));
  }
  return {
    ...page,
    away: () => scroll(4000),
    back: () => scroll(0),
    errors: () => $('u').textContent,
    /** Gives whether the command ran. */
    submit() {
      vm.save.mockClear();
      $('form').requestSubmit();
      return vm.save.mock.calls.length > 0;
    },
  };
}

describe.each([
  ['a path', '<input bind:value="qty">', {}, ({ lines }) => lines[0].qty],
  ['a delay', '<input bind:value="qty, Delay=9000">', {}, ({ lines }) => lines[0].qty],
  ['a control that gets the item', '<a-line bind:line="."></a-line>', {}, ({ lines }) => lines[0].qty],
  ['a context', '<input bind:context="qty" bind:value=".">', {}, ({ lines }) => lines[0].qty],
  [
    'content',
    '<div bind:content="part"><template><input bind:value="n"></template></div>',
    () => ({ lines: linesOf(200, () => ({ part: { n: 1 } })) }),
    ({ lines }) => lines[0].part.n,
  ],
  [
    'an inner list',
    '<div bind:items="parts"><template><input bind:value="n"></template></div>',
    () => ({ lines: linesOf(200, () => ({ parts: [{ n: 1 }] })) }),
    ({ lines }) => lines[0].parts[0].n,
  ],
  [
    'an inner map',
    '<div bind:items="parts"><template><input bind:value="value"></template></div>',
    () => ({ lines: linesOf(200, () => ({ parts: new Map([['n', 1]]) })) }),
    ({ lines }) => lines[0].parts.get('n'),
  ],
  [
    'a number in an array',
    '<input bind:value=".">',
    () => ({ lines: Array(200).fill(1) }),
    ({ lines }) => lines[0],
  ],
  [
    'the same in a signal, with a delay',
    '<input bind:value="., Delay=9000">',
    () => ({ lines: signal(Array(200).fill(1)) }),
    ({ lines }) => lines.value[0],
  ],
  [
    'a map',
    '<input bind:value="value">',
    () => ({ lines: new Map(linesOf(200).map(({ id }) => [id, 1])) }),
    ({ lines }) => lines.get(0),
  ],
  [
    'a key by index',
    '<input bind:value="$root.counts[{Binding $index}]">',
    () => ({ counts: Array(200).fill(1) }),
    ({ counts }) => counts[0],
  ],
])('an edit through %s', (_, row, model, read) => {
  const start = (options) => virtual(row, typeof model === 'function' ? model() : model, options);

  test('is held while its row is away, shows again, and is saved', () => {
    const { $, vm, away, back, submit } = start();
    type($('input'), '7');
    away();
    expect([read(vm), $('input').value, $('i').textContent]).toEqual([1, '1', 'true']);
    back();
    expect($('input').value).toBe('7');
    away();
    expect([submit(), read(vm), $('i').textContent]).toEqual([true, 7, 'false']);
  });

  test('is written, outside a group', () => {
    const { $, vm, away } = start({ attributes: '' });
    type($('input'), '7');
    away();
    expect(read(vm)).toBe(7);
  });

  test('blocks if it is refused, and brings its row back', () => {
    const { $, away, submit, errors } = start({ attributes: '' });
    type($('input'), '12abc');
    away();
    expect([submit(), errors()]).toEqual([false, expect.stringMatching(/number/)]);
    expect([document.activeElement, $('input').value]).toEqual([$('input'), '12abc']);
  });
});

test.for(['', 'bind:edit-group'])('a required field that was emptied blocks from afar (%s)', (attributes) => {
  const { $, vm, away, submit } = virtual('<input required bind:value="qty">', {}, { attributes });
  type($('input'), '');
  away();
  expect([submit(), document.activeElement, $('input').value]).toEqual([false, $('input'), '']);
  type($('input'), '5');
  expect([submit(), vm.lines[0].qty]).toEqual([true, 5]);
});

test('an error that no longer holds when its row is back does not refuse the submit', () => {
  const { $, vm, away, submit } = virtual('<input bind:required="$root.strict" bind:value="qty">', {
    strict: true,
  });
  type($('input'), '');
  away();
  vm.strict = false;
  expect([submit(), vm.lines[0].qty]).toEqual([true, null]);
});

test('getErrors is asked about a row that is away, and a reset takes that write back', async () => {
  const lines = linesOf(200, () => ({
    getErrors() {
      return this.qty > 100 && 'Too many.';
    },
  }));
  const { $, away, submit, errors } = virtual('<input bind:value="qty">', { lines });
  type($('input'), '500');
  away();
  expect([submit(), errors(), $('input').value]).toEqual([false, 'Too many.', '500']);
  away();
  $('form').reset();
  await settle();
  expect([lines[0].qty, errors()]).toEqual([1, '']);
});

test('a rule answers, and is asked again, while the row is away', async () => {
  const { rule, answer } = slowRule();
  const limit = signal(5);
  const resources = { rules: [rule, () => undefined], most: (qty) => qty <= limit.value || 'Too many.' };
  const { $$, away, errors } = virtual(
    '<input bind:value="qty, ValidationRules=rules"><input bind:value="id, ValidationRules=most">',
    {},
    { resources },
  );
  type($$('input')[0], '7');
  type($$('input')[1], '7');
  away();
  await answer(7, 'Taken.');
  expect(errors()).toBe('Taken., Too many.');
  limit.value = 9;
  expect(errors()).toBe('Taken.');
});

test('scrolling does not call off a submit that waits for a rule', async () => {
  const { $, vm, away, submit } = virtual(
    '<input bind:value="qty, ValidationRules=slow">',
    {},
    { resources: { slow: async () => undefined } },
  );
  type($('input'), '7');
  submit();
  away();
  await expect.poll(() => vm.save.mock.calls.length).toBe(1);
  expect(vm.lines[0].qty).toBe(7);
});

test('held ticks of a checkbox group outlast their rows', () => {
  const { $, $$, vm, away, back, submit } = virtual(
    '<input type="checkbox" bind:value="id" bind:group="$root.chosen">',
    { chosen: [1] },
  );
  $('input').click();
  away();
  const far = $('input').value;
  $('input').click();
  back();
  expect(ticks($$('input')).slice(0, 3)).toBe('110');
  expect([submit(), [...vm.chosen].sort((a, b) => a - b)]).toEqual([true, [0, 1, Number(far)]]);
});

test('a server’s message for a row that is away is given back, and shows when the row comes', () => {
  const { $, vm, away, back } = virtual('<input bind:value="qty">');
  away();
  expect(setErrors(vm, { 'lines[0].qty': 'Sold out.' })).toEqual(['Sold out.']);
  back();
  expect($('input').validationMessage).toBe('Sold out.');
});

test('what a converter leaves out is hidden, and not gone', () => {
  const from = (lines, { parameter }) => lines.filter(({ id }) => id >= parameter);
  const { $, vm, submit } = virtual(
    '<input bind:value="qty">',
    { least: 0 },
    { items: 'lines | from:{Binding least}', resources: { from } },
  );
  type($('input'), '7');
  vm.least = 5;
  expect([submit(), vm.lines[0].qty]).toEqual([true, 7]);
});

test('another collection drops the edits of the last', () => {
  const { $, vm, away, submit } = virtual('<input bind:value="qty">');
  const [first] = vm.lines;
  type($('input'), '7');
  away();
  vm.lines = linesOf(200);
  expect([$('i').textContent, submit(), first.qty]).toEqual(['false', true, 1]);
});

describe('in the groups of a view', () => {
  function grouped() {
    const lines = linesOf(6, (id) => ({
      kind: id < 3 ? 'a' : 'b',
      ...{
        getErrors() {
          return this.qty > 100 && 'Too many.';
        },
      },
    }));
    const vm = { lines, hidden: -1, save: vi.fn() };
    const passing = collectionView(() => vm.lines, { filter: ({ id }) => id !== vm.hidden });
    vm.view = collectionView(passing, { groupBy: 'kind', pageSize: 3 });
    return render(
      `<form id="f" bind:edit-group bind:command="save" bind:items="view.groups"><template>
        <div bind:items="items"><template><input bind:attr.name="id" bind:value="qty"></template></div>
      </template></form><u bind:text="#f.errors | join"></u>`,
      vm,
    );
  }

  test('an edit follows its item to another group, and to another page', () => {
    const { $, vm } = grouped();
    type($('[name="1"]'), 'junk');
    vm.lines[1].kind = 'b';
    expect($('[name="1"]').value).toBe('junk');
    vm.view.page = 1;
    $('form').requestSubmit();
    expect([vm.view.page, document.activeElement.name, document.activeElement.value]).toEqual([
      0,
      '1',
      'junk',
    ]);
  });

  test('an error of a row that a filter hides is told beside the list', async () => {
    const { $, vm } = grouped();
    type($('[name="1"]'), '500');
    vm.hidden = 1;
    $('form').requestSubmit();
    expect([vm.save.mock.calls.length, $('u').textContent]).toEqual([0, 'Too many.']);
    expect(document.activeElement.validationMessage).toBe('Too many.');
    $('input').focus();
    await expect.poll(() => document.querySelector('button[form=""]')).toBe(null);
    vm.hidden = -1;
    expect($('[name="1"]').validationMessage).toBe('Too many.');
  });
});

test('a row hears of its own commit, though that filters it away', () => {
  const vm = { lines: linesOf(2), saved: vi.fn() };
  vm.view = collectionView(() => vm.lines, { filter: ({ qty }) => qty < 5 });
  const { $, $$ } = render(
    `<div bind:items="view"><template><p bind:name="row" bind:edit-group bind:on.edit-committed="$root.saved">
      <input bind:value="qty"><a bind:command="#row.commitEdit"></a></p></template></div>`,
    vm,
  );
  type($('input'), '7');
  $('a').click();
  expect([$$('p').length, vm.saved.mock.calls.map(([{ qty }]) => qty)]).toEqual([1, [7]]);
});
