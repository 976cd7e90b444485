import { describe, expect, test } from '../../test/support/page.js';

describe('tour', () => {
  test('typing changes the greeting, which hides without a name', async ({ page }) => {
    await page.openExample('tour');
    expect(await page.text('#greeting')).toBe('Hello, Ada Lovelace!');

    await page.fill('#name', '');
    expect(await page.isVisible('#greeting')).toBe(false);

    await page.type('#name', 'Grace <b>');
    expect(await page.text('#greeting')).toBe('Hello, Grace <b>!');
    expect(await page.isVisible('#greeting')).toBe(true);
    expect(await page.text('#praise')).toBe('Top marks, Grace!');
  });

  test('the slider changes text, styles and visibility', async ({ page }) => {
    await page.openExample('tour');
    expect(await page.style('#bar', 'background-color')).toBe('rgb(218, 165, 32)');

    await page.focus('#score');
    await page.press('PageUp', 'PageUp', 'ArrowLeft');
    expect(await page.text('#result')).toBe('79 out of 100');
    expect(await page.isVisible('#praise')).toBe(false);

    await page.press('ArrowRight');
    expect(await page.evaluate('vm.score')).toBe(80);
    expect(await page.isVisible('#praise')).toBe(true);
    expect(await page.style('#bar', 'background-color')).toBe('rgb(46, 139, 87)');
    expect(await page.attribute('#bar', 'style')).toContain('width: 80%');

    await page.press('Home');
    expect(await page.style('#bar', 'width')).toBe('0px');
    expect(await page.style('#bar', 'background-color')).toBe('rgb(220, 20, 60)');
  });
});
