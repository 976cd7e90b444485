import { expect } from 'vitest';
import { userEvent } from 'vitest/browser';
import { field } from './support.js';

/** A `month` or `week` control shows 3 January 2021 as `shown`. Changed to `next`, it writes `edited`. */
export async function expectPeriodEdits(kind, shown, next, edited) {
  const { input, vm, errors } = field(`type="${kind}" bind:value="x"`, { x: new Date(2021, 0, 3, 8, 5) });
  expect(input.value).toBe(shown);
  // Firefox has no such control.
  await userEvent.keyboard(input.type === kind ? '{ArrowUp}' : `{Control>}a{/Control}${next}`);
  expect([vm.x, input.value, errors()]).toEqual([edited, next, '']);
  await userEvent.keyboard('{Backspace}');
  expect([vm.x, errors()]).toEqual([edited, expect.stringMatching(/\w/)]);
}
