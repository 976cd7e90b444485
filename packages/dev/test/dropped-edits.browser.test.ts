import { collectionView } from 'bindloom/dev';
import { expect, test } from 'vitest';
import { render } from '../../../test/support/render.js';
import { type } from '../../dom/test/forms/support.js';

const field = '<input bind:value="qty">';

function grid(row, group = 'bind:edit-group') {
  const vm = { lines: [1, 2].map((id) => ({ id, qty: 1, open: true })), least: 0 };
  vm.view = collectionView(() => vm.lines, { filter: ({ id }) => id >= vm.least, pageSize: 1 });
  return render(
    `<template bind:control="a-box" bind:inputs="value"><input bind:value="value"></template>
    <form ${group} bind:items="view">${row}</form>`,
    vm,
  );
}

const close = ({ lines }) => Object.assign(lines[0], { open: false });
const changes = {
  'its branch closes': close,
  'its branch closes on another page': (vm) => Object.assign(vm.view, { page: 1 }) && close(vm),
  'a filter hides it': (vm) => Object.assign(vm, { least: 2 }),
  'the page turns': ({ view }) => Object.assign(view, { page: 1 }),
  'its item is removed': ({ lines }) => lines.shift(),
};

test.for([
  ['7', 'its branch closes', true],
  ['7', 'its branch closes on another page', true],
  ['1', 'its branch closes', false],
  ['junk', 'its branch closes', false],
  ['junk', 'a filter hides it', true],
  ['7', 'a filter hides it', false],
  ['7', 'the page turns', false],
  ['junk', 'the page turns', false],
  ['7', 'its item is removed', false],
  ['junk', 'its item is removed', false],
])('with %s typed, when %s, a warning is given: %s', ([text, change, warns]) => {
  for (const inner of [field, '<a-box bind:value="qty"></a-box>']) {
    const rows = [
      `<template><template bind:if="open">${inner}</template></template>`,
      `<template bind:when="open">${inner}</template><template></template>`,
    ];
    for (const row of rows) {
      const { $, vm, takeDiagnostics } = grid(row);
      type($('input'), text);
      changes[change](vm);
      const warning = {
        code: 'edit-dropped',
        severity: 'warning',
        message: expect.stringMatching(/`qty` is dropped.*`visibility`.*`commitEdit` or `cancelEdit`/),
      };
      expect(takeDiagnostics()).toMatchObject(warns ? [warning] : []);
    }
  }
});

test('an edit that was written, committed or cancelled first is not warned of', () => {
  const step = (
    command,
  ) => `<template><p bind:name="step" bind:edit-group="$root.least | equals:${command ? 0 : 1}"
    bind:on.edit-committed="open | toggle" bind:on.edit-cancelled="open | toggle">
    <template bind:if="open">${field}</template><a bind:command="${command ?? 'open | toggle'}"></a></p></template>`;
  for (const command of ['#step.commitEdit', '#step.cancelEdit', undefined]) {
    const { $, $$, takeCodes } = grid(step(command), '');
    type($('input'), '7');
    $('a').click();
    expect([$$('input'), takeCodes()]).toEqual([[], []]);
  }
});
