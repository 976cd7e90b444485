import { join } from 'node:path';
import { readableBundle } from '../../../scripts/build/readable-bundle.js';
import { root } from '../../../scripts/lib/workspace.js';
import { expect, test } from '../../../test/support/page.js';

test('a tap opens the inspector over a modal dialog', async ({ page }) => {
  const { code } = await readableBundle(join(root, 'packages/dev/src/dev.ts'), 'dev.js', 'es');
  await page.puppeteer.setViewport({ width: 375, height: 667, hasTouch: true });
  await page.open(
    '<dialog><input id="a" autofocus bind:value="a"></dialog>',
    `import { mount } from '${page.serve('/dev.js', code)}';
    mount(document.body, { a: 'x' });
    document.querySelector('dialog').showModal();`,
  );
  await page.puppeteer.touchscreen.tap(347, 639);
  await expect.poll(() => page.text('bindloom-inspector >>> #panel > header small')).toBe('input#a');
  expect(await page.evaluate('document.activeElement.id')).toBe('a');
});
