import { describe, expect, test } from '../../test/support/page.js';

describe('thresholds', () => {
  test('each box follows its own table, and falls back for text', async ({ page }) => {
    await page.openExample('thresholds');
    const colors = () => Promise.all(['#bands', '#alarm'].map((box) => page.style(box, 'background-color')));
    expect(await colors()).toEqual(['rgb(0, 0, 255)', 'rgb(144, 238, 144)']);
    await page.focus('#level');
    await page.press('End');
    expect(await colors()).toEqual(['rgb(240, 255, 255)', 'rgb(250, 128, 114)']);
    await page.press('PageDown');
    expect(await colors()).toEqual(['rgb(255, 105, 180)', 'rgb(250, 128, 114)']);
    await page.press('Home');
    expect(await colors()).toEqual(['rgb(255, 165, 0)', 'rgb(255, 215, 0)']);
    await page.click('#connected');
    expect(await colors()).toEqual(['rgb(192, 192, 192)', 'rgb(192, 192, 192)']);
    expect(await page.text('#alarm')).toBe('Unknown');
  });
});

describe('markup-and-code', () => {
  test('both shapes follow the drop-down alike', async ({ page }) => {
    await page.openExample('markup-and-code');
    const green = await page.style('#circle', 'fill');
    expect(await page.style('#square', 'fill')).not.toBe(green);
    await page.click('button');
    expect(await page.style('#square', 'fill')).toBe(green);
    await page.select('#color', 'Crimson');
    expect(await page.attribute('#circle', 'style')).toMatch(/crimson 70%/i);
    expect(await page.style('#square', 'fill')).toBe(await page.style('#circle', 'fill'));
  });
});

describe('release-dates', () => {
  test('dates follow the language and the format', async ({ page }) => {
    await page.openExample('release-dates');
    const dates = () => page.texts('td:last-child');
    expect(await dates()).toEqual(['Friday, March 8, 2019', 'Friday, October 21, 2022', 'To be announced']);
    await page.select('#culture', 'de-DE');
    expect(await dates()).toContain('Freitag, 8. März 2019');
    await page.select('#pattern', 'MMMM yyyy');
    expect(await dates()).toEqual(['März 2019', 'Oktober 2022', 'To be announced']);
  });
});

describe('blank-title', () => {
  test('a blank title hides the heading, disables the button and shows the hint', async ({ page }) => {
    await page.openExample('blank-title');
    const state = () =>
      Promise.all([page.isVisible('h2'), page.property('button', 'disabled'), page.isVisible('#hint')]);
    await page.fill('#title', '  ');
    expect(await state()).toEqual([false, true, true]);
    await page.type('#title', 'Tides');
    expect(await state()).toEqual([true, false, false]);
    await page.click('button');
    expect(await page.text('[role=status]')).toBe('Published “Tides”.');
  });
});

describe('clock', () => {
  test('ticks only while it is shown', async ({ page }) => {
    await page.openExample('clock');
    const time = await page.text('#time');
    expect(time).toMatch(/^\d\d:\d\d:\d\d$/);
    await expect.poll(() => page.text('#time'), { timeout: 5000 }).not.toBe(time);
    await page.click('#shown');
    expect([await page.texts('#time'), await page.text('#timer')]).toEqual([[], 'The timer has stopped.']);
    await page.click('#shown');
    expect(await page.text('#timer')).toBe('The timer is running.');
  });
});

describe('joined-fields', () => {
  test('the last whole address stays while a part is blank', async ({ page }) => {
    await page.openExample('joined-fields');
    await page.fill('#user', 'grace');
    await page.fill('#domain', '');
    expect(await page.text('output')).toBe('grace@example.org');
    await page.type('#domain', 'example.net');
    expect(await page.text('output')).toBe('grace@example.net');
  });
});

describe('plot', () => {
  test('each drawing is one element with all the points', async ({ page }) => {
    await page.openExample('plot');
    const before = await page.attribute('#route', 'd');
    await page.focus('#turns');
    await page.press('ArrowRight');
    const route = await page.attribute('#route', 'd');
    expect(route === before).toBe(false);
    expect(route.match(/[ML]/g).length).toBe(10_000);
    expect((await page.attribute('#dots', 'd')).match(/M/g).length).toBe(10_000);
    expect(await page.evaluate('document.querySelector("polyline").points.numberOfItems')).toBe(10_000);
    expect(await page.texts('svg *')).toHaveLength(3);
  });

  test('the markers follow the width', async ({ page }) => {
    await page.openExample('plot');
    await page.puppeteer.setViewport({ width: 482, height: 800 });
    const width = await page.property('#ruler', 'clientWidth');
    expect(width).toBeLessThan(482);
    await expect.poll(() => page.style('#ruler small', 'left')).toBe(`${width / 4}px`);
  });
});

describe('wrapped-models', () => {
  test('adding one track wraps one track', async ({ page }) => {
    await page.openExample('wrapped-models');
    await page.click('tbody input');
    await page.click('button');
    expect(await page.texts('td:nth-child(2)')).toEqual(['3:34', '5:05', '3:21']);
    expect(await page.text('#wrapped')).toBe('View models made so far: 3');
    expect(await page.property('tbody input', 'checked')).toBe(true);
  });
});
