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
    expect(await page.text('#depots')).toBe('Looking them up…');
    await page.evaluate('void (window.slow = vm.depots.value)');
    await page.select('#state', 'Victoria');
    await page.evaluate('Promise.all([slow, vm.depots.value])');
    expect(await page.texts('#depots li')).toEqual(['Melbourne', 'Geelong', 'Ballarat']);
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
