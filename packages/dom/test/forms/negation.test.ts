import { expect, test } from 'vitest';
import { render } from '../../../../test/support/render.js';
import { send } from './support.js';

const record = { name: 'Ada' };

test.for([
  ['!!x', record, [null, null]],
  ['!x', record, [null, null]],
  ['!!x', new Date(0), [null, null]],
  ['!!x', true, [false, true]],
  ['!x', null, [true, false]],
])('toggling %s on %o gives %o', ([path, x, results]) => {
  const { $, vm } = render(`<input type="checkbox" bind:checked="${path}">`, { x });
  for (const result of results) {
    $('input').click();
    expect(vm.x).toBe(result);
    expect($('input').checked).toBe(path === '!x' ? !result : !!result);
  }
});

test.for([
  [record, true],
  [null, false],
])('%o stays when the control says %s', ([x, checked]) => {
  const { $, vm } = render('<input type="checkbox" bind:checked="!!x, UpdateSourceTrigger=LostFocus">', {
    x,
  });
  $('input').focus();
  $('input').click();
  $('input').click();
  expect($('input').checked).toBe(checked);
  send($('input'), 'blur', 'focusout');
  expect(vm.x).toEqual(x);
});

test('closing a dialog takes its record away', () => {
  const { $, vm } = render('<dialog bind:open="!!editing"></dialog>', { editing: null });
  vm.editing = record;
  $('dialog').close();
  expect(vm.editing).toBe(null);
});
