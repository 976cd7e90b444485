import { expect, test } from '../../test/support/page.js';

test('fruit-bowl: colours follow ripeness, and an empty bowl says so', async ({ page }) => {
  await page.openExample('fruit-bowl');
  expect(await page.style('li:nth-of-type(2)', 'border-left-color')).toBe('rgb(255, 165, 0)');
  expect(await page.style('li:nth-of-type(4)', 'border-left-color')).toBe('rgb(128, 128, 128)');

  await page.click('li:nth-of-type(2) button');
  expect(await page.texts('li b')).toEqual(['Pear', 'Banana', 'Fig']);
  for (let left = 3; left > 0; left--) await page.click('li button');
  expect(await page.texts('li')).toEqual(['The bowl is empty.']);

  await page.click('#refill');
  expect(await page.texts('li')).toHaveLength(4);
});

test('log-views: a new entry reaches the text and the tabs', async ({ page }) => {
  await page.openExample('log-views');
  await page.type('#message', 'Backup done');
  await page.press('Enter');
  expect(await page.text('pre')).toBe('[info] Server started [warn] Disk 90% full [note] Backup done');
  expect(await page.text('[role=tab][aria-selected=true]')).toBe('Entry 3');
  expect(await page.text('[role=tabpanel]')).toBe('Backup done');

  await page.click('[role=tab]');
  await page.press('ArrowRight');
  expect(await page.text('[role=tabpanel]')).toBe('Disk 90% full');
});

test('restart-notice: follows each item and the collection', async ({ page }) => {
  await page.openExample('restart-notice');
  const seen = [await page.isVisible('[role=alert]')];
  for (const control of ['input', 'input', 'button', 'button']) {
    await page.click(control);
    seen.push(await page.isVisible('[role=alert]'));
  }
  expect(seen).toEqual([false, true, false, true, false]);
});

test('late-lookup: shows the fallback, then the value', async ({ page }) => {
  await page.openExample('late-lookup');
  expect(await page.texts('.price')).toEqual(Array(3).fill('Not known yet'));
  await page.click('button');
  await expect.poll(() => page.texts('.price')).toEqual(['$39.00', '$24.50', '$4.25']);
});

test('shared-flag: all boxes stay in step', async ({ page }) => {
  await page.openExample('shared-flag');
  await page.click('article input');
  expect(await page.texts('input:checked')).toHaveLength(0);
  expect(await page.texts('output')).toEqual(['68 °F', '23 °F']);

  await page.click('#main');
  expect(await page.texts('input:checked')).toHaveLength(3);
  expect(await page.texts('output')).toEqual(['20 °C', '-5 °C']);
});

test('auction: a bid reaches the price, the order and the total', async ({ page }) => {
  await page.openExample('auction');
  for (let bids = 0; bids < 2; bids++) await page.click('article:nth-of-type(2) button');
  expect(await page.texts('h2')).toEqual(['Oak desk: $130', 'Ship’s clock: $125']);
  await page.fill('article:nth-of-type(2) input', '200');
  expect(await page.texts('h2')).toEqual(['Ship’s clock: $200', 'Oak desk: $130']);
  expect(await page.text('#total')).toBe('All lots: $330');
});
