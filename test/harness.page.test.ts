import { expect, test } from './support/page.js';

test.for([
  ['a console error', "console.error('trouble')", /console.error: trouble/],
  ['a console warning', "console.warn('trouble')", /console.warn: trouble/],
  ['an uncaught error', "setTimeout(() => { throw new Error('trouble'); })", /uncaught: .*trouble/],
  ['an unhandled rejection', "Promise.reject(new Error('trouble'))", /uncaught: .*trouble/],
  ['a missing file', "await fetch('/absent.json')", /not found: \/absent.json/],
])('%s is a problem', async ([, module, problem], { page }) => {
  await page.open('', module);
  expect(await page.takeProblems()).toEqual([expect.stringMatching(problem)]);
});

test('a diagnostic is a problem', async ({ page }) => {
  await page.open(
    '<p bind:text="nmae"></p>',
    "import { mount } from 'bindloom'; mount(document.body, { name: 1 });",
  );
  expect(await page.takeProblems()).toEqual([expect.stringContaining('nmae')]);
});

test.fails('a problem that is not taken fails the test', ({ page }) =>
  page.open('', "console.warn('trouble')"));

// Whichever runs second finds what the first left, if anything.
test.for(['one', 'another'])('%s test finds nothing of an earlier one', async (_, { page }) => {
  const state = "[localStorage.length, sessionStorage.length, window.name, 'timer' in window, innerWidth]";
  expect(await page.evaluate(state)).toEqual([0, 0, '', false, 1000]);
  await page.open(
    '',
    "localStorage.a = sessionStorage.a = window.name = 'a'; window.timer = setInterval(() => {});",
  );
  await page.resize(700, 600);
});

test('keys, clicks and choices reach the page', async ({ page }) => {
  await page.open(
    '<input id="name" value="old"><input id="tick" type="checkbox"><select><option>A<option value="2">B</select>',
    "window.trusted = []; addEventListener('keydown', (event) => trusted.push(event.isTrusted));",
  );
  await page.fill('#name', 'ac');
  await page.press('ArrowLeft', 'Shift+ArrowRight');
  await page.type('#name', 'b');
  await page.click('#tick');
  await page.select('select', 'B');

  expect(await page.value('#name')).toBe('ab');
  expect(new Set(await page.evaluate('trusted'))).toEqual(new Set([true]));
  expect(await page.property('#tick', 'checked')).toBe(true);
  expect(await page.value('select')).toBe('2');
  await expect(page.select('select', 'C')).rejects.toThrow('No option "C"');
});
