import { join } from 'node:path';
import { readableBundle } from '../../../scripts/build/readable-bundle.js';
import { root } from '../../../scripts/lib/workspace.js';
import { expect, test } from '../../../test/support/page.js';

const { code } = await readableBundle(join(root, 'packages/dev/src/dev.ts'), 'dev.js', 'es');
const policy = "default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";
const ui = (selector) => `bindloom-inspector >>> ${selector}`;
const stations = (page) => expect.poll(() => page.texts(ui('.stations > li')));
const chosen = (page) => expect.poll(() => page.text(ui('#panel > header small')));
const focused = (page) => page.evaluate('document.activeElement.id || document.activeElement.localName');

/** Every test runs under the strictest policy, whose violations would fail it. */
async function open(page, body, script, styles = '') {
  page.serve('/dev.js', code);
  page.serve('/app.css', styles);
  page.serve('/app.js', `import { mount } from '/dev.js'; ${script}`);
  await page.openDocument(
    `<!doctype html><html lang="en-US"><meta charset="utf-8"><link rel="stylesheet" href="/app.css">
    <script type="module" src="/app.js"></script><body>${body}`,
    { 'content-security-policy': policy },
  );
  await page.text(ui('#launcher'));
}

async function pick(page, selector) {
  await page.click(ui('#pick'));
  await page.click(selector);
}

test('the button opens it, and a picked element shows each step, live', async ({ page }) => {
  await open(
    page,
    '<input id="name" bind:value="user.name"><p id="shout" bind:text="user.name | upper"></p>',
    "mount(document.body, { user: { name: 'Ada' } });",
  );
  await page.click(ui('#launcher'));
  await pick(page, '#name');
  await chosen(page).toBe('input#name');
  await page.click(ui('#outline li:last-of-type'));
  await page.fill('#name', 'Bo');
  await stations(page).toEqual([
    expect.stringContaining('{user: {…}}'),
    'user {name: "Bo"}',
    'name "Bo"',
    'upper "BO"',
    'text "BO"',
  ]);
  await page.click(ui('#close'));
  expect(await page.texts(ui('#panel'))).toEqual([]);
  expect(await page.isVisible(ui('#launcher'))).toBe(true);
});

test('the app notices nothing: no click, no blur, no saved edit and no change of layout', async ({
  page,
}) => {
  await open(
    page,
    `<input id="name" bind:value="name, UpdateSourceTrigger=LostFocus">
    <menu bind:on.click.outside="hear"><button id="go" bind:command="hear">Go</button></menu>`,
    `window.heard = [];
    window.vm = { name: '', hear: (_, event) => heard.push(event.type) };
    mount(document.body, vm);
    for (const type of ['pointerdown', 'mousedown', 'mouseup', 'click', 'focusout', 'blur'])
      addEventListener(type, () => heard.push(type), true);`,
    'html { display: grid; gap: 9px } * { padding: 4px !important } body > :last-child { margin: 0 }',
  );
  const layout = () =>
    page.evaluate(
      'JSON.stringify([document.documentElement.getBoundingClientRect(), document.body.innerHTML])',
    );
  await page.type('#name', 'Ada');
  const before = await layout();
  await page.click(ui('#launcher'));
  await pick(page, '#go');
  await chosen(page).toBe('button#go');
  await page.click(ui('#outline li'));
  await chosen(page).toBe('input#name');
  expect(await layout()).toBe(before);
  await page.click(ui('#close'));
  expect(await page.evaluate('[heard, vm.name]')).toEqual([[], '']);
  expect(await focused(page)).toBe('name');
  await page.evaluate("document.querySelector('bindloom-inspector').remove()");
  await page.text(ui('#launcher'));
  expect(await layout()).toBe(before);
});

test.for([
  ['a modal dialog', '<dialog id="top">', '</dialog>', 'showModal'],
  ['a popover', '<div id="top" popover>', '</div>', 'showPopover'],
])('it works over %s, which stays open and as it was', async ([, start, end, show], { page }) => {
  await open(
    page,
    `${start}<input id="a" autofocus bind:value="a"><p id="b" bind:text="a"></p>${end}`,
    `mount(document.body, { a: 'x' }); document.querySelector('#top').${show}();`,
    '#top > :last-child { margin-bottom: 0 }',
  );
  const height = await page.property('#top', 'offsetHeight');
  await page.click(ui('#launcher'));
  await chosen(page).toBe('input#a');
  await pick(page, '#b');
  await chosen(page).toBe('p#b');
  await page.click(ui('#pick'));
  await page.press('Escape');
  expect(await page.attribute(ui('#pick'), 'aria-pressed')).toBe('false');
  expect(await page.property('#top', 'offsetHeight')).toBe(height);
  expect(await focused(page)).toBe('a');

  await page.evaluate("document.querySelector('#top').remove()");
  await expect.poll(() => page.text(ui('#details'))).toContain('p#b has left the page');
});

test('the keyboard opens it on the focused element, enters it and comes back', async ({ page }) => {
  await open(
    page,
    '<input id="a" bind:value="a"><input id="b" bind:value="b"><p bind:text="a | upper"></p>',
    `mount(document.body, { a: 'x', b: 'y' });
    window.keys = [];
    addEventListener('keydown', ({ key }) => /^(Alt|Shift)$/.test(key) || keys.push(key), true);`,
  );
  await page.focus('#b');
  await page.press('Alt+Shift+L');
  await chosen(page).toBe('input#b');
  expect(await focused(page)).toBe('b');
  await page.press('Alt+Shift+L', 'Tab', 'Tab', 'Tab', 'ArrowUp');
  await chosen(page).toBe('input#a');
  await page.press('Escape');
  expect(await page.texts(ui('#panel'))).toEqual([]);
  expect(await focused(page)).toBe('b');
  expect(await page.evaluate('keys')).toEqual([]);
  expect(await page.value('#b')).toBe('y');
});

test('it lists earlier diagnostics that the app took, and each leads to its element', async ({ page }) => {
  await open(
    page,
    `<p id="far" bind:text="nmae"></p><ul bind:items="rows"><template><li bind:text="a |"></li></template></ul>
    <template bind:if="isShown"><b bind:text="missing"></b></template>`,
    `window.vm = { name: 'Ada', rows: [{}], isShown: false };
    window.codes = [];
    mount(document.body, vm, { onDiagnostic: ({ code }) => codes.push(code) });`,
    '#far { margin-top: 300vh; height: 20px }',
  );
  await expect.poll(() => page.text(ui('#launcher'))).toBe('2');
  await page.click(ui('#launcher'));
  await page.evaluate(() => {
    vm.isShown = true;
    vm.isShown = false;
  });
  await expect
    .poll(() => page.texts(ui('#problems b')))
    .toEqual(['path-not-found', 'syntax', 'path-not-found']);
  expect(await page.evaluate('codes')).toEqual(['path-not-found', 'syntax', 'path-not-found']);

  await page.click(ui('#problems li:nth-of-type(1) button'));
  await chosen(page).toBe('p#far');
  expect(await page.evaluate('scrollY > innerHeight')).toBe(true);
  await page.click(ui('#problems li:nth-of-type(2) button'));
  await chosen(page).toBe('li');
  await page.click(ui('#problems li:nth-of-type(3) button'));
  expect(await page.text(ui('#problems small'))).toBe('Its element is not on the page.');
  await page.click(ui('#clear'));
  await expect.poll(() => page.text(ui('#count'))).toBe('0 problems');
});

test('it outlasts a new body, and follows the colours of the page', async ({ page }) => {
  await open(
    page,
    '<p id="old" bind:text="a"></p>',
    "mount(document.documentElement, { a: 'x' }, { observe: true });",
    '.dark { background: #111; color: oklch(0.9 0 0) }',
  );
  await page.click(ui('#launcher'));
  expect(await page.style(ui('#panel'), 'color-scheme')).toBe('light');
  await page.evaluate(() => {
    const body = Object.assign(document.createElement('body'), { className: 'dark' });
    body.appendChild(document.createElement('h1')).setAttribute('bind:text', 'a');
    document.body.replaceWith(body);
  });
  await expect.poll(() => page.texts(ui('#outline code'))).toEqual(['h1']);
  expect(await page.style(ui('#panel'), 'color-scheme')).toBe('dark');
});

test('it reaches into shadow roots and through the inputs of controls', async ({ page }) => {
  await open(
    page,
    `<div id="host"></div><template id="inside">
      <template bind:control="name-tag" bind:inputs="label"><b bind:text="label"></b></template>
      <name-tag bind:label="name | upper"></name-tag></template>`,
    `const shadow = document.querySelector('#host').attachShadow({ mode: 'open' });
    shadow.append(document.querySelector('#inside').content);
    mount(shadow, { name: 'Ada' });`,
  );
  await page.click(ui('#launcher'));
  await pick(page, '#host >>> b');
  await chosen(page).toBe('b');
  await stations(page).toEqual(expect.arrayContaining(['name "Ada"', 'upper "ADA"', 'text "ADA"']));
});

test('looking repeats no request', async ({ page }) => {
  await open(
    page,
    '<p bind:text="user.name"></p><b bind:text="count"></b>',
    `window.requests = 0;
    window.vm = { count: 0, get user() { requests++; return Promise.resolve({ name: 'Ada' }); } };
    mount(document.body, vm);`,
  );
  await page.click(ui('#launcher'));
  await stations(page).toContain('text "Ada"');
  expect(await page.evaluate('requests')).toBe(1);
});

test('a change that no binding heard shows as stale', async ({ page }) => {
  await open(
    page,
    '<p bind:text="counter.count"></p>',
    `class Counter { #count = 1; get count() { return this.#count; } add() { this.#count++; } }
    window.counter = new Counter();
    mount(document.body, { counter }, { onDiagnostic() {} });`,
  );
  await page.click(ui('#launcher'));
  await page.evaluate('counter.add()');
  await stations(page).toEqual([
    expect.anything(),
    expect.anything(),
    'count 2',
    'stale not heard',
    'text unchanged',
  ]);
  await expect.poll(() => page.text(ui('#outline .badge'))).toBe('stale');
  await expect.poll(() => page.texts(ui('#problems b'))).toEqual(['stale']);
});

test('it runs no code of the app while the page is idle, and still follows the data', async ({ page }) => {
  await open(
    page,
    '<p id="name" bind:text="name | logged"></p><p bind:text="nextId"></p>',
    `window.runs = 0;
    window.vm = { name: 'Ada', get nextId() { return ++runs; } };
    mount(document.body, vm, { resources: { logged: (name) => (runs++, name) } });`,
  );
  await page.click(ui('#launcher'));
  await pick(page, '#name');
  await stations(page).toContain('name "Ada"');
  const runsOverASecond = () =>
    page.evaluate(
      '(async (before) => (await new Promise((done) => setTimeout(done, 1000)), runs - before))(runs)',
    );
  await expect.poll(runsOverASecond).toBe(0);
  await page.evaluate("vm.name = 'Bo'");
  await stations(page).toContain('name "Bo"');
});
