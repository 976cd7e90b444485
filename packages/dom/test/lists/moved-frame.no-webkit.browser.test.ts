import { expect, test, vi } from 'vitest';
import { show } from './support.js';

test('a moved frame is not reloaded', async () => {
  const html = '<div bind:items="items"><template><iframe srcdoc="<p>in</p>"></iframe></template></div>';
  const { vm, $, $$ } = show(html, { items: [1, 2, 3] });
  const frame = $('iframe');
  const inside = await vi.waitUntil(() => frame.contentDocument.querySelector('p'));
  vm.items = [2, 3, 1];
  expect($$('iframe')[2].contentDocument.querySelector('p')).toBe(inside);
});
