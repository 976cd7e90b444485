import { virtualItems } from 'bindloom';
import { expect, test } from 'vitest';
import { render } from '../../../test/support/render.js';

test('a virtual list without layout shows its first rows, and follows its items', () => {
  const items = [...Array(1000).keys()];
  const { $$, vm } = render('<ul bind:virtual-items="items"></ul>', { items }, { targets: { virtualItems } });
  expect($$('li')).toHaveLength(20);
  vm.items = ['a', 'b'];
  expect($$('li').map((row) => row.textContent)).toEqual(['a', 'b']);
});
