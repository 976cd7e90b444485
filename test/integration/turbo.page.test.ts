import { expect, test } from '../support/page.js';
import { card, expectLiveCard, observedPage, scriptOf } from './support.js';

const morphing = '<meta name="turbo-refresh-method" content="morph">';
const pageOf = (page, body, head = '') =>
  observedPage(head + scriptOf(page, '@hotwired/turbo/dist/turbo.es2017-umd.js'), body);

/** Runs code in the page, and waits for the event that ends what it starts. */
async function until(page, event, code) {
  await page.evaluate(
    `window.done = false; addEventListener('${event}', () => { done = true; }); void ${code}`,
  );
  await expect.poll(() => page.evaluate('done')).toBe(true);
}

async function refresh(page, body) {
  page.serve('/index.html', pageOf(page, body, morphing));
  await until(page, 'turbo:morph', "Turbo.visit(location.href, { action: 'replace' })");
}

test('a visit is bound, and going back shows no row twice and nothing stale', async ({ page }) => {
  page.serve('/other.html', pageOf(page, '<p id="other" bind:text="user.name"></p>'));
  await page.openDocument(pageOf(page, card));
  await until(page, 'turbo:load', "Turbo.visit('/other.html')");
  await expect.poll(() => page.text('#other')).toBe('Ada');
  // So that only Turbo's saved copy can bring the card back.
  page.serve('/index.html', pageOf(page, 'Gone'));
  await page.evaluate("vm.items.push('z'); history.back()");
  await expectLiveCard(page, 'a,b,z');
});

test('a frame is bound', async ({ page }) => {
  page.serve('/frame.html', `<turbo-frame id="frame">${card}</turbo-frame>`);
  await page.openDocument(pageOf(page, '<turbo-frame id="frame" src="/frame.html"></turbo-frame>'));
  await expectLiveCard(page);
});

test.for(['', 'method="morph"'])('an update by a stream %s is bound', async (method, { page }) => {
  await page.openDocument(pageOf(page, `<div id="slot">${card}</div>`));
  const stream = `<turbo-stream action="update" target="slot" ${method}><template>${card}<hr></template></turbo-stream>`;
  await page.evaluate((html) => void Turbo.renderStreamMessage(html), stream);
  await expect.poll(() => page.texts('hr')).toHaveLength(1);
  await expectLiveCard(page);
});

test('a page stays bound through morphing refreshes that change its bindings', async ({ page }) => {
  const first = card.replace('bind:text="."', 'bind:text="length"').replace('bind:class="user.look"', '');
  await page.openDocument(pageOf(page, first, morphing));
  await page.evaluate("void (window.old = document.querySelector('#name'))");
  await refresh(page, card);
  await refresh(page, card);
  await expectLiveCard(page);
  expect(await page.evaluate('old.isConnected')).toBe(true);
});

test('a morph may put a row to another use, and bind or unbind an element', async ({ page }) => {
  const list = '<template><li bind:text="."></li></template>';
  await page.openDocument(
    pageOf(page, `<ul bind:items="items">${list}</ul><b>plain</b><i bind:text="user.name"></i>`, morphing),
  );
  await refresh(
    page,
    `<ul bind:items="items"><li bind:text="user.name"></li>${list}</ul><b bind:text="user.name"></b><i>plain</i>`,
  );
  await page.evaluate("vm.user.name = 'Bo'; vm.items.shift()");
  expect(await page.texts('li, b, i')).toEqual(['Bo', 'b', 'Bo', 'plain']);
});

test('a morph saves an edit that is waiting', async ({ page }) => {
  const field = '<input id="field" bind:value="user.name, UpdateSourceTrigger=LostFocus">';
  await page.openDocument(pageOf(page, field, morphing));
  await page.fill('#field', 'Bo');
  await refresh(page, field);
  expect([await page.value('#field'), await page.evaluate('vm.user.name')]).toEqual(['Bo', 'Bo']);
});
