// Nothing is linked here. The file is in that project because the server sends the built library.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach } from 'vitest';
import { announced, violations } from '../support/accessibility.js';
import { expect, test } from '../support/page.js';
import { copyStarter } from './support.js';

const { folder, remove } = copyStarter('order-editor');
let server: ChildProcess;
let address: string;
let firstOrder: { customer: string; lines: object[] };

const stored = async () => (await fetch(`${address}order`)).json();
const put = (body) => fetch(`${address}order`, { method: 'PUT', body: JSON.stringify(body) });
const open = (page) => page.goto(address);
const quantity = (name) => `input[aria-label^="Quantity of ${name}"]`;
const errors = async (page) => (await page.texts('small')).filter(Boolean);
/** Chromium logs a refused request, and the other browsers do not. */
const allowRefusal = async (page) =>
  expect((await page.takeProblems()).filter((problem) => !problem.includes('status of 422'))).toEqual([]);

beforeAll(async () => {
  const env = { ...process.env, PORT: '0' };
  server = spawn(process.execPath, ['server.js'], { cwd: folder, env, stdio: ['ignore', 'pipe', 'inherit'] });
  [address] = String(await once(server.stdout, 'data')).match(/http:\S+/);
  firstOrder = await stored();
});
beforeEach(() => put(firstOrder));
afterAll(async () => {
  if (server?.kill()) await once(server, 'exit');
  remove();
});

test('the server sends the whole order under a strict policy, and the script is short', async () => {
  const response = await fetch(address);
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect(response.headers.get('content-security-policy')).toContain(
    "script-src 'self'; style-src 'self'; require-trusted-types-for 'script'",
  );
  expect(await response.text()).toMatch(
    /value="Warp &#38; Weft Studio".*selected>Express.*<td>Shetland wool.*\$105\.50/s,
  );
  const script = readFileSync(join(folder, 'public/editor.js'), 'utf8');
  expect(script.split('\n').filter((line) => line.trim()).length).toBeLessThanOrEqual(26);
});

test('the server keeps its order when it is sent a bad one, and its prices always', async () => {
  for (const body of [undefined, null, 7, { ...firstOrder, lines: [null] }, { ...firstOrder, email: [] }])
    expect([400, 422]).toContain((await put(body)).status);
  await put({ ...firstOrder, lines: firstOrder.lines.map((line) => ({ ...line, price: 0 })) });
  expect(await stored()).toEqual(firstOrder);
});

test('what the server filled in goes back unchanged, whatever its text', async ({ page }) => {
  const order = { ...firstOrder, customer: `"><b bind:text="x">&amp; Zoë's` };
  await put(order);
  await open(page);
  expect(await page.value('#customer')).toBe(order.customer);
  await put(firstOrder);
  await page.click('.primary');
  expect(await page.text('#toasts p')).toBe('The order is saved.');
  expect(await stored()).toEqual(order);
  await expect.poll(() => page.texts('#toasts p')).toEqual([]);
});

test('rows are edited, added and removed, the totals follow, and the next page has them', async ({
  page,
}) => {
  await open(page);
  await page.fill(quantity('Linen'), '10');
  expect(await page.texts('tbody td:nth-child(4), #total')).toEqual(['$125.00', '$55.50', '$180.50']);
  await page.type('search input', 'shuttle');
  await page.click('search button::-p-text(Boat)');
  expect([await page.value('search input'), await page.texts('search li')]).toEqual(['', []]);
  await page.click('[aria-label^="Remove Shetland"]');
  await page.select('select', 'Pickup');
  await page.click('.primary');
  await page.text('#toasts p');
  await open(page);
  expect(await page.texts('tbody td:first-child, #total')).toEqual([
    'Linen thread, 40/2',
    'Boat shuttle, 28 cm',
    '$167.00',
  ]);
  expect(await page.value('select')).toBe('Pickup');
});

test('the server’s errors show on their fields, follow their rows and end with an edit', async ({ page }) => {
  await open(page);
  await page.fill('#email', 'ada@example');
  await page.fill(quantity('Shetland'), '9');
  await page.press('Enter');
  expect(await page.text('#toasts .failed')).toBe('The order was not saved.');
  expect(await errors(page)).toEqual([
    'Enter a whole address, such as name@example.com.',
    'Only 8 in stock.',
  ]);
  await page.click('[aria-label^="Remove Linen"]');
  await page.fill('#email', 'ada@example.com');
  expect(await errors(page)).toEqual(['Only 8 in stock.']);
  await page.fill(quantity('Shetland'), '8');
  await page.press('Enter');
  await page.text('#toasts p:not(.failed)');
  expect(await stored()).toMatchObject({ email: 'ada@example.com', lines: [{ quantity: 8 }] });
  await allowRefusal(page);
});

test('nothing can be changed while the order is on its way', async ({ page }) => {
  await open(page);
  await page.evaluate('window.fetch = () => new Promise(() => {}); 0');
  await page.click('.primary');
  expect(await page.texts('form :is(input, select, button):enabled, search:not([inert])')).toEqual([]);
});

test('an empty field is not sent, and an error that has no field goes into the toast', async ({ page }) => {
  await open(page);
  await page.fill(quantity('Linen'), '');
  await page.click('.primary');
  expect(await errors(page)).toHaveLength(1);
  for (const name of ['Linen', 'Shetland']) await page.click(`[aria-label^="Remove ${name}"]`);
  expect(await page.texts('tbody tr, #total, #toasts p')).toEqual(['The order has no products.', '$0.00']);
  await page.click('.primary');
  expect(await page.text('#toasts p')).toBe('The order was not saved. Add at least one product.');
  await allowRefusal(page);
});

test('a newer search and Escape each cancel the request that is under way', async ({ page }) => {
  await open(page);
  await page.evaluate(
    'window.asked = []; window.fetch = (url, { signal }) => new Promise(() => asked.push([url, signal])); 0',
  );
  const asked = (word) =>
    page.evaluate(`asked.find(([url]) => url.endsWith('=${word}'))?.[1].aborted ?? null`);
  await page.type('search input', 'w');
  await expect.poll(() => asked('w')).toBe(false);
  expect(await page.text('search li')).toBe('Searching…');
  await page.type('search input', '&');
  await expect.poll(() => asked('w%26')).toBe(false);
  expect(await asked('w')).toBe(true);
  await page.press('Escape');
  await expect.poll(() => asked('w%26')).toBe(true);
  expect([await page.value('search input'), await page.texts('search li')]).toEqual(['', []]);
  expect(await asked('')).toBeNull();
});

test('a search that finds nothing, and a server that is away, are told', async ({ page }) => {
  await open(page);
  await page.type('search input', 'silk');
  await expect.poll(() => page.text('search li')).toBe('No product matches.');
  await page.evaluate("window.fetch = () => Promise.reject(new TypeError('Offline')); 0");
  await page.type('search input', 'y');
  await expect.poll(() => page.property('search ul', 'innerText')).toBe('The search failed.');
  await page.click('.primary');
  await expect.poll(() => page.text('[role=alert]')).toMatch(/^The server did not answer/);
  expect(await page.takeProblems()).toEqual([expect.stringContaining('Offline')]);
});

test('the menu closes by Escape and by a click outside, and discards changes', async ({ page }) => {
  await open(page);
  const state = async () => [
    await page.isVisible('menu'),
    await page.attribute('nav button', 'aria-expanded'),
  ];
  for (const close of [() => page.press('Escape'), () => page.click('h1'), () => page.click('nav button')]) {
    await page.click('nav button');
    expect(await state()).toEqual([true, 'true']);
    await close();
    expect(await state()).toEqual([false, 'false']);
  }
  await page.fill('#customer', 'Ada');
  await page.click('nav button');
  await Promise.all([page.puppeteer.waitForNavigation(), page.click('a::-p-text(Discard)')]);
  expect(await page.value('#customer')).toBe(firstOrder.customer);
});

test('it works by keyboard alone, is announced, and has no violation', async ({ page }) => {
  const hears = (text) => expect.poll(() => announced(page)).toMatch(text);
  const isClean = async () => expect(await violations(page)).toEqual([]);
  const tabTo = async (text) => {
    for (let left = 20; left && !(await announced(page)).includes(text); left--) await page.press('Tab');
    await hears(text);
  };
  await open(page);
  await isClean();
  await page.press('Tab', 'Enter');
  await hears('button | Actions | expanded');
  await isClean();
  await page.press('Escape', 'Tab', 'Backspace', 'Enter');
  await hears(/^textbox \| Customer.* \| invalid \| .*fill/);
  await isClean();
  await page.puppeteer.keyboard.type('Ada');
  await tabTo('button | Remove');
  await page.press('Enter');
  await hears(`button | Remove ${firstOrder.lines[1].name}`);
  await tabTo('searchbox');
  await page.puppeteer.keyboard.type('wool');
  await page.text('search li button');
  await isClean();
  await page.press('Tab', 'Enter');
  await hears(/^(searchbox|textbox|spinbutton)/);
  await tabTo('button | Save order');
  await page.press('Enter');
  await expect.poll(async () => (await stored()).customer).toBe('Ada');
  await page.text('#toasts p');
  await isClean();
  await hears('button | Save order');
});
