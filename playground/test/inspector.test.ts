import { expect, test } from './playground.js';

/** The stations of the selected element's bindings, as `name value`. */
const expectStations = (page, within = '') =>
  expect.poll(() => page.texts(`#details ${within} .stations > li`));
const select = (page, label) => page.click(`#outline code::-p-text(${label})`);

test('it starts on an element worth seeing, and follows it live', async ({ app, page }) => {
  const preview = await app.open();
  await page.text('.stations');
  expect(await page.text('#outline [aria-selected=true] code')).toBe('h2#greeting');
  await select(page, 'p#bar');
  const colour = '[data-target="style.background-color"]';
  await expectStations(page, colour).toEqual([
    expect.stringContaining('Tour {name: "Ada Lovelace", score: 60}'),
    'score 60',
    'thresholds "goldenrod"',
    'style.background-color "goldenrod"',
  ]);
  await preview.focus('#score');
  await preview.press('End');
  await expectStations(page, colour).toContain('thresholds "seagreen"');

  await page.click(`${colour} button`);
  await expect
    .poll(() => page.evaluate('String(getSelection())'))
    .toMatch(/^bind:style.background-color=".*"$/);
});

test('it shows where a value stopped and why, on elements that cannot be seen', async ({ app, page }) => {
  await app.openCode(
    `<p id="a" bind:text="user.name | upper, FallbackValue=Nobody"></p>
    <p id="b" bind:text="size | map:'1:small'"></p>
    <p id="c" bind:text="late"></p>
    <p id="d" bind:visibility="user">Hidden</p>
    <p id="e" bind:text="user"></p>`,
    'export default { user: null, size: 2, late: new Promise(() => {}) };',
  );
  await expect
    .poll(() => page.texts('#outline .badge'))
    .toEqual(['fallback', 'unresolved', 'pending', 'hidden', 'empty']);
  await select(page, 'p#a');
  await expectStations(page).toEqual([
    expect.anything(),
    'user null',
    'stopped no value',
    'FallbackValue "Nobody"',
    'text "Nobody"',
  ]);
  expect(await page.text('.reason')).toBe('`user` is null.');

  await page.press('ArrowDown');
  await expectStations(page).toEqual([expect.anything(), 'size 2', 'map UnsetValue', 'text nothing']);
  expect(await page.texts('[data-kind=stop] b')).toEqual(['map']);
  await page.press('ArrowDown');
  await expectStations(page).toContain('late waiting…');
  await page.press('ArrowDown');
  await expectStations(page).toContain('user null');
});

test('it shows the children of a composite, and DoNothing', async ({ app, page }) => {
  const preview = await app.open('?example=joined-fields');
  await expectStations(page, '.children').toEqual([
    '#user <input#user>',
    'value "ada"',
    '#domain <input#domain>',
    'value "example.org"',
  ]);
  await expectStations(page).toContain('MultiBinding (2) ["ada", "example.org"]');
  await preview.fill('#user', '');
  await expectStations(page).toContain('text unchanged');
});

test('it shows the mode and validation errors', async ({ app, page }) => {
  const preview = await app.open('?example=profile-form');
  await select(page, 'input#age');
  await preview.fill('#age', '7');
  await expect.poll(() => page.texts('#details .invalid')).toEqual(['Invalid: You must be 18 or older.']);
  expect(await page.text('#details .mode')).toBe('TwoWay');
});

test('the pointer picks an element without using it, even a disabled one', async ({ app, page }) => {
  const preview = await app.openCode(
    `<p bind:text="count | add:0 | add:0"></p>
    <button id="on" bind:command="add"><b>Add</b></button> <button id="off" bind:enabled="count">Off</button>`,
    'export default { count: 0, add() { this.count++; } };',
  );
  const picking = () => preview.texts('bindloom-inspector >>> .picking');
  for (const [selector, label] of [
    ['#on b', 'button#on'],
    ['#off', 'button#off'],
  ]) {
    await page.click('#pick:enabled');
    await expect.poll(picking).toHaveLength(1);
    await preview.click(selector);
    await expect.poll(() => page.text('#outline [aria-selected=true] code')).toBe(label);
    expect(await page.attribute('#pick', 'aria-pressed')).toBe('false');
  }
  expect(await preview.text('p')).toBe('0');
  const left = await preview.evaluate(() => document.querySelector('#off').getBoundingClientRect().left);
  await expect
    .poll(async () => Number.parseFloat(await preview.style('bindloom-inspector >>> i', 'left')))
    .toBeCloseTo(left, 0);

  await page.click('#pick');
  await page.press('Escape');
  await expect.poll(picking).toEqual([]);
  await preview.click('#on');
  await expect.poll(() => preview.text('p')).toBe('1');
});

test('the caret selects the element of its tag, and the choice outlasts an edit', async ({ app, page }) => {
  await app.open();
  await page.text('.stations');
  await page.click('#view .cm-line ::-p-text(greeting)');
  await expectStations(page).toContain('StringFormat "Hello, Ada Lovelace!"');
  await app.write('view-model', 'export default { name: "Bo", firstName: "Bo", score: 1 };');
  await expectStations(page).toContain('StringFormat "Hello, Bo!"');
});

test('it lists the first 300 elements, and says when the chosen one has gone', async ({ app, page }) => {
  const preview = await app.openCode(
    '<button bind:command="clear">Clear</button><ul bind:items="rows"><template><li bind:text=". | add:1"></li></template></ul>',
    'export default { rows: [...Array(400).keys()], clear() { this.rows = []; } };',
  );
  await expect.poll(() => page.isVisible('#outline + .hint')).toBe(true);
  expect(await page.texts('#outline li')).toHaveLength(300);
  await preview.click('button');
  await expect.poll(() => page.isVisible('#details .hint')).toBe(true);
  expect(await page.text('#details .hint')).toContain('li has left the page');
});
