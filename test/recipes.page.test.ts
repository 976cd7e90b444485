// Uses each recipe of the manual as a person would. test/integration/moving.page.test.ts does the dragging.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { root } from '../scripts/lib/workspace.js';
import { findExamples, findFiles, runExample } from './support/doc-examples.js';
import { expect, test } from './support/page.js';

const recipe = (name) => readFileSync(join(root, 'docs/recipes', `${name}.md`), 'utf8');

/** Runs a recipe, and then `more` in its module. */
function open(page, name, more = '') {
  const [example] = findExamples(recipe(name));
  return runExample(page, { ...example, js: example.js + more });
}

/** From here on each request waits in `requests` until the test answers it. */
const holdRequests = (page) =>
  page.evaluate(`window.requests = [];
    window.fetch = (url, init) => new Promise((resolve) => requests.push({ url, ...init, resolve }));`);

async function answer(page, index, status, body = null) {
  await expect.poll(() => page.evaluate('requests.length')).toBeGreaterThan(index);
  await page.evaluate(
    `requests[${index}].resolve(Response.json(${JSON.stringify(body)}, { status: ${status} }))`,
  );
}

test('loading and searching', async ({ page }) => {
  const titles = () => expect.poll(() => page.texts('li'));
  await open(page, 'loading-and-searching');
  await titles().toEqual(['Emma', 'Persuasion']);
  expect(await page.isVisible('[role=status]')).toBe(false);

  await holdRequests(page);
  await page.type('input', '&');
  await expect.poll(() => page.isVisible('[role=status]')).toBe(true);
  await titles().toEqual(['Emma', 'Persuasion']);
  await page.fill('input', 'x');
  await answer(page, 1, 200, []);
  await answer(page, 0, 200, [{ id: 3, title: 'Late' }]);
  await expect.poll(() => page.isVisible('#none')).toBe(true);
  expect(await page.evaluate('requests.map(({ url, signal }) => [url, signal.aborted])')).toEqual([
    ['/books.json?q=%26', true],
    ['/books.json?q=x', false],
  ]);

  await page.fill('input', 'e');
  await answer(page, 2, 500);
  await expect.poll(() => page.text('[role=alert] span')).toBe('The search failed.');
  expect(await page.isVisible('#none')).toBe(false);
  await page.click('button');
  await answer(page, 3, 200, [{ id: 1, title: 'Emma' }]);
  await titles().toEqual(['Emma']);
  expect(await page.isVisible('[role=alert]')).toBe(false);
});

test('saving', async ({ page }) => {
  await open(page, 'saving');
  await holdRequests(page);
  await page.click('button');
  expect([await page.text('button'), await page.property('button', 'disabled')]).toEqual(['Saving…', true]);
  await answer(page, 0, 422, { email: 'In use.', plan: ['Expired.'] });
  await expect.poll(() => page.text('small')).toBe('In use.');
  expect(await page.texts('li')).toEqual(['Expired.']);
  await page.evaluate('document.forms[0].requestSubmit()');
  expect(await page.evaluate('requests.length')).toBe(1);

  await page.fill('#email', 'ada@example.org');
  expect(await page.text('small')).toBe('');
  await page.press('Enter');
  await answer(page, 1, 503);
  await expect.poll(() => page.text('[role=alert]')).toBe('Nothing was saved. Try again.');
  expect(await page.takeProblems()).toEqual([expect.stringContaining('The handler was rejected')]);

  // The field was disabled meanwhile, and has the focus back.
  await page.press('Enter');
  await answer(page, 2, 200);
  await expect.poll(() => page.texts('li')).toEqual([]);
  expect(await page.text('[role=alert]')).toBe('');
  expect(await page.evaluate('requests[2].body')).toBe('{"email":"ada@example.org"}');
});

test('a server-filled form', async ({ page }) => {
  await open(page, 'server-filled-form', 'window.booking = booking;');
  expect(await page.texts('output, li')).toEqual(['$270.00', 'Ada']);
  await page.fill('[name=nights]', '4');
  await page.click('[name=breakfast]');
  await page.evaluate("booking.guests = ['Bo', 'Cy']");
  expect(await page.texts('output, li')).toEqual(['$320.00', 'Bo', 'Cy']);
  await page.evaluate(`addEventListener('submit', (event) => {
    window.posted = !event.defaultPrevented && [...new FormData(event.target)];
    event.preventDefault();
  })`);
  await page.click('button');
  expect(await page.evaluate('posted')).toEqual([['nights', '4']]);
});

test('a reusable field', async ({ page }) => {
  await open(page, 'reusable-field', 'window.member = member;');
  const saved = () => page.evaluate('[member.name, member.fee]');
  expect([await page.texts('span'), await page.value('#fee input')]).toEqual([['Name', 'Fee'], '$20.00']);
  await page.fill('#name input', '');
  await page.fill('#fee input', '0');
  expect(await page.texts('small')).toEqual([expect.stringMatching(/fill/i), 'Enter more than zero.']);
  await page.fill('#name input', 'Grace');
  await page.fill('#fee input', '$1,250');
  expect(await saved()).toEqual(['Ada', 20]);
  await page.click('button');
  expect(await saved()).toEqual(['Grace', 1250]);
});

test('splitting views', async ({ page }) => {
  await open(page, 'splitting-views');
  expect(await page.text('main li')).toBe('Welcome');
  await page.click('button::-p-text(Profile)');
  await page.fill('main input', 'Grace');
  expect(await page.texts('main li')).toEqual([]);
  await page.click('button::-p-text(Inbox)');
  expect(await page.text('main li')).toBe('Welcome');
  await page.click('button::-p-text(Profile)');
  expect(await page.value('main input')).toBe('Grace');
});

test('a component kit', async ({ page }) => {
  await open(page, 'component-kit');
  await expect.poll(() => page.value('sl-input >>> input')).toBe('2');
  await page.fill('sl-input >>> input', 'many');
  await expect.poll(() => page.property('sl-input', 'validationMessage')).toMatch(/number/);
  await page.fill('sl-input >>> input', '12');
  await page.click('sl-switch >>> label');
  await page.click('sl-button >>> button');
  await expect.poll(() => page.text('output')).toBe('Saved 12 seats, with a reminder.');
});

test('wrapping a widget', async ({ page }) => {
  await open(page, 'wrapping-a-widget', 'window.trip = trip;');
  await page.evaluate('void (trip.day = new Date(2030, 6, 4))');
  expect(await page.attribute('.flatpickr-day.selected', 'aria-label')).toBe('July 4, 2030');
  await page.evaluate(`document.querySelector('[aria-label="July 9, 2030"]').click()`);
  expect(await page.evaluate('trip.day.toDateString()')).toBe('Tue Jul 09 2030');
  await page.evaluate('trip.day = null');
  expect(await page.value('input')).toBe('');
});

test('passing a constant', async ({ page }) => {
  await open(page, 'passing-a-constant', 'window.tip = tip;');
  await page.click('#ten');
  await page.click('#euros');
  expect(await page.evaluate('[tip.amount, tip.currency]')).toEqual([15, 'EUR']);
  expect([await page.texts('option'), await page.value('select')]).toEqual([['USD', 'EUR'], 'EUR']);
});

test('testing a view model', async ({ site, onTestFinished }) => {
  const folder = mkdtempSync(join(tmpdir(), 'bindloom-recipe-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const library = await fetch(new URL('/bindloom.js', site.serve('/', '')));
  for (const [path, content] of [
    ...findFiles(recipe('testing-a-view-model')),
    ['package.json', '{ "type": "module" }'],
    ['node_modules/bindloom/package.json', '{ "type": "module", "exports": "./index.js" }'],
    ['node_modules/bindloom/index.js', await library.text()],
  ]) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  const report = execFileSync(process.execPath, ['--test', '--test-reporter=tap'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(report).toContain('# pass 2\n# fail 0');
});

test('an editable grid', async ({ page }) => {
  const quantity = '[aria-label=Quantity]';
  await open(page, 'editable-grid');
  await page.fill(quantity, '500');
  await page.press('Enter');
  expect([await page.text('[role=alert]'), await page.text('output')]).toEqual(['We have only 100.', '']);
  await page.press('Escape');
  expect([await page.value(quantity), await page.text('[role=alert]')]).toEqual(['1', '']);
  await page.fill(quantity, '5');
  await page.press('Enter');
  expect(await page.text('output')).toBe('5 × Assam');

  await page.fill(`tr:nth-of-type(2) ${quantity}`, '6x');
  await page.click('#next');
  await page.fill(quantity, '7');
  await page.click('[type=submit]');
  expect(await page.evaluate('document.activeElement.value')).toBe('6x');
  await page.press('End', 'Backspace');
  await page.click('[type=submit]');
  expect(await page.text('output')).toBe('5 + 6 + 7 saved');
});

test('a wizard', async ({ page }) => {
  await open(page, 'wizard');
  await page.click('#who button');
  expect(await page.isVisible('#when')).toBe(false);
  await page.type('#name', 'Ada');
  await page.press('Enter');
  await page.fill('#nights', '3');
  await page.click('#back');
  await page.fill('#name', 'Grace');
  await page.press('Enter');
  await page.focus('#nights');
  await page.press('Enter');
  expect([await page.isVisible('p'), await page.text('p')]).toEqual([true, '3 nights for Grace']);
});

test('routing', async ({ page }) => {
  const shown = () =>
    expect.poll(() =>
      page.evaluate(
        '[location.search, document.querySelector("input")?.value ?? document.querySelector("h1").textContent]',
      ),
    );
  await open(
    page,
    'routing',
    'window.asked = 0; window.agrees = false; window.confirm = () => ++asked && agrees;',
  );
  await page.click('a[href$=profile]');
  await page.fill('input', 'Grace');
  await page.click('a[href$=home]');
  await page.evaluate('history.back()');
  await expect.poll(() => page.evaluate('asked')).toBe(2);
  await shown().toEqual(['?page=profile', 'Grace']);

  await page.evaluate('agrees = true; history.back()');
  await shown().toEqual(['', 'Hello, Ada']);
  await page.evaluate('history.forward()');
  await shown().toEqual(['?page=profile', 'Ada']);
  await page.fill('input', 'Grace');
  await page.click('button');
  await shown().toEqual(['?page=home', 'Hello, Grace']);
  await page.click('a[href$=profile]');
  expect(await page.evaluate('asked')).toBe(3);
});

test('switching language', async ({ page }) => {
  await open(page, 'switching-language');
  await page.select('select', 'Deutsch');
  expect([await page.property('input', 'value'), ...(await page.texts('span, p'))]).toEqual([
    '7,5',
    'Stunden',
    'Sonntag, 9. März 2031',
  ]);
  await page.fill('input', '30,5');
  await page.click('p');
  expect(await page.text('small')).toBe('Ein Tag hat 24 Stunden.');
  await page.select('select', 'English');
  expect([await page.property('input', 'value'), await page.text('small')]).toEqual([
    '30.5',
    'A day has 24 hours.',
  ]);
  await page.fill('input', 'abc');
  await page.select('select', 'Deutsch');
  expect(await page.text('small')).toBe('Bitte eine Zahl eingeben.');
});

test('row actions', async ({ page }) => {
  const rows = () =>
    expect.poll(() =>
      page.evaluate(
        '[...document.querySelectorAll("button")].map((each) => [each.getAttribute("aria-pressed"), each.disabled].join())',
      ),
    );
  await open(page, 'row-actions');
  await holdRequests(page);
  await page.click('li:first-of-type button');
  await rows().toEqual(['true,true', 'false,false']);
  await page.click('li:last-of-type button');
  await answer(page, 1, 200);
  await rows().toEqual(['true,true', 'true,false']);
  await answer(page, 0, 500);
  await rows().toEqual(['false,false', 'true,false']);
  expect(await page.texts('small')).toEqual(['That was not saved.', '']);
});
