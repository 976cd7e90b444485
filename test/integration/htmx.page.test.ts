import { describe, expect, test } from '../support/page.js';
import { card, expectLiveCard, observedPage, scriptOf } from './support.js';

/** Opens a page whose button fetches `answer` into `#slot`, clicks it, and waits until htmx has finished. */
async function swap(page, library, { before, answer, how = 'innerHTML', target = '#slot' }) {
  page.serve('/answer.html', answer);
  const button = `<button id="go" hx-get="/answer.html" hx-target="${target}" hx-swap="${how}">Go</button>`;
  await page.openDocument(observedPage(scriptOf(page, library), `${button}<div id="slot">${before}</div>`));
  await page.evaluate(() => {
    window.old = document.querySelector('#name');
    for (const type of ['htmx:afterSettle', 'htmx:after:settle'])
      addEventListener(type, () => (window.settled = true));
  });
  await page.click('#go');
  await expect.poll(() => page.evaluate('window.settled')).toBe(true);
}

describe.each([
  ['htmx 2', 'htmx-2/dist/htmx.js'],
  ['htmx 4', 'htmx.org/dist/htmx.js'],
])('%s', (_, library) => {
  test('a swap over the same ids is bound, and what it replaces is released', async ({ page }) => {
    await swap(page, library, { before: card, answer: card });
    await expectLiveCard(page);
    expect(await page.evaluate('old.textContent')).toBe('Ada');
  });

  test("a swap of a list's template remakes its rows", async ({ page }) => {
    const answer = '<template><li bind:text=". | upper"></li></template>';
    await swap(page, library, { before: card, answer, target: 'ul' });
    await expectLiveCard(page, 'A,B', 'C');
  });

  test('going back shows no row twice, and nothing stale', async ({ page }) => {
    page.serve('/other.html', '<p id="other" bind:text="user.name"></p>');
    const link = '<a id="go" hx-get="/other.html" hx-target="body" hx-push-url="true">Go</a>';
    await page.openDocument(observedPage(scriptOf(page, library), link + card));
    await page.click('#go');
    await expect.poll(() => page.text('#other')).toBe('Ada');
    await page.evaluate("vm.items.push('z'); history.back()");
    await expectLiveCard(page, 'a,b,z');
  });
});

describe('a morph by htmx 4', () => {
  const library = 'htmx.org/dist/htmx.js';

  test('keeps the elements, and they stay bound', async ({ page }) => {
    await swap(page, library, { before: card, answer: card, how: 'innerMorph' });
    await expectLiveCard(page);
    expect(await page.evaluate('old.isConnected')).toBe(true);
  });

  test('follows changed bindings and templates', async ({ page }) => {
    const before = card
      .replace('bind:text="."', 'bind:text="length"')
      .replace('"user.look"', '"user.colour"');
    await swap(page, library, { before, answer: card, how: 'innerMorph' });
    await expectLiveCard(page);
  });
});
