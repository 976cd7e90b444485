import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/workspace.js';
import { announced, violations } from '../../test/support/accessibility.js';
import { expect, test } from '../../test/support/page.js';

const examples = readdirSync(join(root, 'playground/examples'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

/** Runs in the page. Each gives whether it found anything to do. */
function spoilFields() {
  const fields = document.querySelectorAll(
    'input:not([type]), input[type=text], input[type=email], input[type=number]',
  );
  for (const field of [...fields].slice(0, 10)) {
    field.value = field.required || field.type === 'number' ? '' : 'x';
    field.dispatchEvent(new Event('input', { bubbles: true }));
  }
  for (const form of document.forms) form.requestSubmit();
  return fields.length > 0;
}

function openAll() {
  const closed = document.querySelectorAll('details:not([open]), dialog, [popover]');
  for (const element of closed) {
    if (element.popover) element.showPopover();
    else if (element.showModal) element.open || element.showModal();
    else element.open = true;
  }
  for (const button of document.querySelectorAll('button[aria-expanded=false]')) button.click();
  return closed.length > 0 || !!document.querySelector('[aria-expanded]');
}

test.for(examples)(
  '%s has no violation as it opens, with errors, and with all that opens',
  async (name, { page }) => {
    await page.openExample(name);
    await page.evaluate(
      `document.title = '${name}'; addEventListener('submit', (event) => event.preventDefault())`,
    );
    const found = await violations(page);
    for (const step of [spoilFields, openAll])
      if (await page.evaluate(step)) found.push(...(await violations(page)));
    expect([...new Set(found)]).toEqual([]);
  },
);

test('axe-core does find a violation', async ({ page }) => {
  await page.open('<title>A list</title><ul role="listbox"><h2>Heading</h2></ul>');
  expect((await violations(page)).join()).toMatch(/aria-input-field-name.*aria-required-children/s);
});

test('the editable grid, by keyboard alone', async ({ page }) => {
  const hears = (text) => expect.poll(() => announced(page)).toMatch(text);
  const type = (text) => page.puppeteer.keyboard.type(text);
  await page.openExample('editable-grid');
  await page.press('Tab');
  await hears('button | Add a line');
  await page.press('Enter');
  await hears(/^textbox \| Name/);
  await type('Twine');
  await page.press('Tab');
  await type('0');
  await page.press('Enter');
  await hears(/^textbox \| Quantity \| 0 \| invalid/);
  await page.press('Backspace', '3', 'Enter');
  await hears(/^textbox \| Quantity \| 3$/);
  await page.press('Tab', 'Tab');
  const before = await page.evaluate('vm.lines.length');
  await page.press('Enter');
  await hears('button | Delete');
  expect(await page.evaluate("[vm.lines.length, vm.lines.some(({ name }) => name === 'Twine')]")).toEqual([
    before - 1,
    false,
  ]);
});
