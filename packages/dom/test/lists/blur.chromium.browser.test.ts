import { expect, test } from 'vitest';
import { show } from './support.js';

const fields = '<div bind:items="items"><template><input bind:value="."></template></div>';

// Firefox fires no `blur` at an element that is removed.
test('a blur handler may change the list during a removal', () => {
  const { vm, $, $$ } = show(fields, { items: ['a', 'b', 'c'] });
  $('input').focus();
  $('input').addEventListener('blur', () => vm.items.pop());
  vm.items.shift();
  expect($$('input').map(({ value }) => value)).toEqual(['b']);
});
