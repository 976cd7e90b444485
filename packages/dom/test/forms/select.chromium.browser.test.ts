// Only Chromium has the customizable select.
import { expect, test } from 'vitest';
import { render } from '../../../../test/support/render.js';
import { settle } from './support.js';

test.for([
  ['selected-index', 0, 1],
  ['selected-item', 'a', 'b'],
  ['value', 'a', 'b'],
])('a customizable select with %s shows its choice in its button', async ([target, first, second]) => {
  const { $, vm } = render(
    `<select style="appearance: base-select" bind:items="names" bind:${target}="chosen">
      <button><selectedcontent></selectedcontent></button>
      <template><option bind:value="."><b bind:text="."></b></option></template>
    </select>`,
    { names: ['a', 'b'], chosen: first },
    { observe: true },
  );
  await settle();
  expect($('selectedcontent').textContent).toBe('a');
  vm.chosen = second;
  await settle();
  expect($('selectedcontent').textContent).toBe('b');
});
