import { describe, expect, test } from '../../test/support/page.js';

describe('external-collection', () => {
  test('both levels follow their own events', async ({ page }) => {
    await page.openExample('external-collection');
    expect(await page.texts('li')).toEqual(['Box 1', 'Empty']);
    await page.click('article button');
    await page.click('#add');
    await page.click('article:last-of-type button');
    expect(await page.texts('h2')).toEqual(['Shelf 1', 'Shelf 2', 'Shelf 3']);
    expect(await page.texts('li')).toEqual(['Box 1', 'Box 2', 'Empty', 'Box 1']);
  });
});

describe('paging', () => {
  test('the size is bound, and the lead follows the first story', async ({ page }) => {
    await page.openExample('paging');
    await page.focus('#size');
    await page.press('ArrowLeft');
    await page.click('#add');
    expect(await page.text('#lead')).toBe('Story 8');
    expect(await page.texts('#latest li')).toEqual(['Story 8', 'Bridge reopens']);
    expect(await page.text('#position')).toBe('Page 1 of 4');
  });

  test('the buttons turn pages, and stop at the ends', async ({ page }) => {
    await page.openExample('paging');
    expect(await page.property('#newer', 'disabled')).toBe(true);
    await page.click('#older');
    await page.click('#older');
    expect(await page.texts('#archive li')).toEqual(['Lido to be heated']);
    expect(await page.property('#older', 'disabled')).toBe(true);
    await page.click('#newer');
    expect(await page.text('#position')).toBe('Page 2 of 3');
  });
});

describe('books', () => {
  test('search and sort apply together', async ({ page }) => {
    await page.openExample('books');
    expect(await page.texts('tbody th')).toEqual(['Fiction', 'Science', 'Computing']);
    await page.type('#search', 'kernighan');
    await page.select('#sort', 'Newest');
    expect(await page.texts('.authors')).toEqual([
      'Brian Kernighan, Rob Pike',
      'Brian Kernighan, Dennis Ritchie',
    ]);
    await page.type('#search', 'x');
    expect([await page.text('caption'), await page.texts('tbody')]).toEqual(['No books', []]);
  });

  test('a book moves to its new group', async ({ page }) => {
    await page.openExample('books');
    await page.select('#group', 'Status');
    await page.click('[aria-label="Read Good Omens"]');
    expect(await page.texts('tbody th')).toEqual(['To read', 'Read']);
    expect(await page.texts('tbody:last-of-type .title')).toEqual(['Good Omens']);
    await page.select('#group', 'Nothing');
    expect([await page.isVisible('tbody th'), (await page.texts('.title')).length]).toEqual([false, 5]);
  });
});

describe('postcodes', () => {
  test('the second list follows the current state, and a late reply never wins', async ({ page }) => {
    await page.openExample('postcodes');
    expect(await page.texts('#postcode option')).toEqual(['4000', '4870']);
    await page.select('#state', 'Tasmania');
    expect(await page.texts('#postcode option')).toEqual(['7000', '7250']);
    expect([await page.text('#depots'), await page.isVisible('#waiting')]).toEqual(['', true]);
    await page.evaluate('void (window.slow = vm.depots.value)');
    await page.select('#state', 'Victoria');
    await page.evaluate('Promise.all([slow, vm.depots.value])');
    expect(await page.texts('#depots li')).toEqual(['Melbourne', 'Geelong', 'Ballarat']);
    expect(await page.isVisible('#waiting')).toBe(false);
  });
});

describe('million-rows', () => {
  test('the last row can be reached and chosen, with few rows on the page', async ({ page }) => {
    await page.openExample('million-rows');
    await page.click('[aria-posinset="4"]');
    expect(await page.text('#chosen')).toBe('You chose 4.');
    await page.press('End', 'ArrowUp');
    expect(await page.text('#chosen')).toBe('You chose 999,999.');
    expect(await page.text('[aria-selected=true] small')).toBe('3 × 3 × 3 × 7 × 11 × 13 × 37');
    expect((await page.texts('li')).length).toBeLessThan(100);
  });
});

test('editable-grid: rows are committed, cancelled, added and deleted, and no edit is lost', async ({
  page,
}) => {
  await page.openExample('editable-grid');
  const cell = (row, name) => `tbody tr:nth-of-type(${row}) [name=${name}]`;
  const focused = () =>
    page.evaluate(
      '[document.activeElement.closest("tr").cells[0].textContent, document.activeElement.value]',
    );
  expect(await page.text('#total')).toBe('10,000 lines, worth 420,002.00');

  await page.fill(cell(1, 'quantity'), '11');
  expect(await page.text('#total')).toBe('10,000 lines, worth 420,002.00');
  await page.press('Enter');
  expect([await page.text('#total'), await page.text('[role=status]')]).toEqual([
    '10,000 lines, worth 420,022.00',
    'Line 1 is saved.',
  ]);
  await page.fill(cell(1, 'name'), 'Other');
  await page.press('Escape');
  expect(await page.value(cell(1, 'name'))).toBe('Assam 1');

  await page.fill(cell(1, 'price'), '3');
  await page.fill(cell(2, 'quantity'), '0');
  await page.click('th button');
  await expect.poll(() => page.value(cell(1, 'name'))).toBe('Sencha 10000');
  expect(await page.texts('#summary li')).toEqual(['Enter more than zero.']);
  await page.click('#summary button');
  expect(await focused()).toEqual(['2', '0']);
  await page.press('Escape');
  expect(await page.isVisible('#summary')).toBe(false);

  await page.click('#add');
  await expect.poll(focused).toEqual(['10001', '']);
  await page.press('T', 'e', 'a');
  await page.click('#save');
  expect([await page.text('#total'), await page.text('[role=status]')]).toEqual([
    '10,001 lines, worth 420,033.00',
    'All lines are saved.',
  ]);
  await page.click('tbody button');
  expect(await page.text('#total')).toBe('10,000 lines, worth 420,033.00');
});
