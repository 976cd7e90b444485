import { expect } from 'vitest';
import { test } from '../../test/support/page.js';

test('to-dos are added, ticked, filtered and cleared', async ({ page }) => {
  await page.openExample('todos');
  await page.type('#new', '  Weave  ');
  await page.press('Enter', 'Enter');
  expect(await page.texts('li span')).toEqual(['Read the tour', 'Bind something', 'Weave']);
  expect(await page.text('output')).toBe('2 items left');

  await page.click('[value=Active]');
  await page.click('li input');
  expect(await page.texts('li span')).toEqual(['Weave']);
  expect(await page.text('output')).toBe('1 item left');

  await page.click('#clear');
  await page.click('[value=All]');
  expect(await page.texts('li span')).toEqual(['Weave']);
  expect(await page.property('#clear', 'disabled')).toBe(true);
  await page.click('#all');
  expect(await page.text('output')).toBe('0 items left');
});

test('an edit is saved by Enter or by leaving, cancelled by Escape, and deletes when empty', async ({
  page,
}) => {
  await page.openExample('todos');
  const edit = async (text, ...keys) => {
    await page.click('li span', { count: 2 });
    expect(await page.evaluate(() => document.activeElement.getAttribute('aria-label'))).toBe('Title');
    await page.fill('[aria-label=Title]', text);
    await page.press(...keys);
    return page.texts('li span');
  };
  expect(await edit('One', 'Enter')).toEqual(['One', 'Bind something']);
  expect(await edit('Two', 'Escape')).toEqual(['One', 'Bind something']);
  expect(await edit('Three', 'Tab')).toEqual(['Three', 'Bind something']);
  expect(await edit(' ', 'Enter')).toEqual(['Bind something']);
});

test('a product changes only when a valid edit is saved, and no edit is lost to another product', async ({
  page,
}) => {
  await page.openExample('master-detail');
  expect(await page.value('#price')).toBe('$38.00');
  await page.fill('#name', 'Yarn swift');
  await page.fill('#price', '12abc');
  await page.fill('#launch', 'Feb 31, 2025');
  await page.click('[type=submit]');
  expect((await page.texts('[role=alert]')).map(Boolean)).toEqual([false, true, true]);
  await page.click('#products li:nth-of-type(2)');
  expect(await page.value('#name')).toBe('Yarn swift');
  expect(await page.texts('#products span')).toEqual(['Boat shuttle', 'Table loom', 'Warping board']);

  await page.fill('#price', '1200.5');
  await page.fill('#launch', '2025-02-28');
  await page.click('[type=submit]');
  expect(await page.texts('#products span')).toEqual(['Table loom', 'Warping board', 'Yarn swift']);
  expect(await page.text('[aria-selected=true] small')).toBe('$1,200.50');
  expect(await page.value('#launch')).toBe('Feb 28, 2025');
});

test('products are added and removed, and Cancel drops an edit', async ({ page }) => {
  await page.openExample('master-detail');
  await page.click('#add');
  await page.fill('#name', 'Reed');
  await page.click('[type=reset]');
  await expect.poll(() => page.value('#name')).toBe('New product');
  await page.click('#remove');
  expect(await page.value('#name')).toBe('Table loom');
});
