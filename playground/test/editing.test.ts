import { packLink } from '../src/formats/share-link.js';
import { describe, expect, test } from './playground.js';

const problem = (place, message) => expect.stringMatching(new RegExp(`^${place} .*${message}`, 's'));

/** Firefox logs a rejection in the frame even though the playground has taken it. */
async function allowInConsole(page, message) {
  expect((await page.takeProblems()).filter((logged) => !logged.includes(message))).toEqual([]);
}

test('an edit shows in the preview, and the focus stays in the editor', async ({ app, page }) => {
  await app.open();
  await app.write('view', '<input bind:focused="name, Mode=OneWay"><b bind:text="name | upper"></b>');
  expect(await (await app.preview()).text('b')).toBe('ADA LOVELACE');
  expect(await page.evaluate('document.activeElement.ariaLabel')).toBe('view.html');

  await app.write('view', '<dialog bind:open.modal="name, Mode=OneWay"><button>OK</button></dialog>');
  expect(await (await app.preview()).isVisible('dialog')).toBe(true);
  await page.puppeteer.keyboard.type('more');
  expect(await app.code('view')).toMatch(/more$/);
});

test.for([
  ['<p bind:visi', 'bind:visibility', '<p bind:visibility=""'],
  ['<p bind:text="firstN', 'firstName', '<p bind:text="firstName'],
  ['<p bind:text="name | upp', 'upper', '<p bind:text="name | upper'],
  ['<p bind:text="name, Fallb', 'FallbackValue', '<p bind:text="name, FallbackValue='],
  ['<p bind:text="name, mode=Tw', 'TwoWay', '<p bind:text="name, mode=TwoWay'],
])('%s completes', async ([typed, label, completed], { app, page }) => {
  await app.open();
  await app.write('view', typed.slice(0, -1));
  await page.press(typed.at(-1));
  await expect.poll(() => page.text('.cm-completionLabel')).toBe(label);
  await page.click('.cm-completionLabel');
  expect(await app.code('view')).toBe(completed);
});

describe('problems', () => {
  test('a diagnostic is at its attribute, also in nested templates', async ({ app, page }) => {
    await app.openCode(
      `<ul bind:items="rows">
        <template><li>
          <template bind:if="name">
            <b bind:title="name"
               bind:style.width.%="nmae"></b>
          </template>
        </li></template>
      </ul>
      <p bind:text="rows,, x">a < b</p>`,
      'export default { rows: [{ name: "a" }, { name: "b" }] };',
    );
    await app.expectProblems().toHaveLength(2);
    expect((await page.texts('#problems li')).sort()).toEqual([
      problem('view.html:5', 'Did you mean `name`'),
      problem('view.html:9', 'column'),
    ]);
    await page.text('#view .cm-lint-marker-error');
    await page.click('#problems button::-p-text(view.html:5)');
    expect(await page.evaluate('String(getSelection())')).toBe('bind:style.width.%="nmae"');
  });

  test('a syntax error keeps the last preview until it is mended', async ({ app, page }) => {
    const preview = await app.open();
    await app.write('view-model', '\nexport default {\n  name: ,\n};');
    await app.expectProblems().toEqual([problem('view-model.js:3', 'SyntaxError')]);
    expect(await preview.text('#greeting')).toBe('Hello, Ada Lovelace!');

    await app.write('view-model', 'export default { name: "Bo", firstName: "Bo", score: 1 };');
    expect(await (await app.preview()).text('#greeting')).toBe('Hello, Bo!');
    expect(await page.texts('#problems li')).toEqual([]);
  });

  test.for([
    ['a throw', 'export default {};\nfor (const a of [1]) null.x;', 'TypeError'],
    ['a timer', 'export default {};\nsetTimeout(() => absent());', 'ReferenceError'],
    ['a rejection', 'export default {};\nPromise.reject(new Error("No"));', 'Error: No'],
    ['a wrong name', 'import {\n  singal } from "bindloom";', 'no export named `singal`'],
    ['a wrong module', '\nimport "./other.js";', 'no module'],
    ['no view model', '\nconst model = {};', 'export default'],
  ])('%s is reported at its line', async ([, script, message], { app }) => {
    await app.load(await packLink({ title: '', view: '', viewModel: script }));
    await app.expectProblems().toEqual([problem('view-model.js:2', message)]);
    await allowInConsole(app.page, message);
  });

  test('a getter that throws is reported in both files', async ({ app }) => {
    await app.openCode('<p bind:text="a"></p>', 'export default {\n get a() {\n throw new Error("No"); } };');
    await app.expectProblems().toEqual([problem('view.html:1', 'No'), problem('view-model.js:3', 'No')]);
  });
});

describe('code that does not end', () => {
  test.for([
    ['a loop', 'while (true);'],
    ['a loop that catches', 'for (;;) try { do {} while (1) } catch {}'],
    ['a loop of microtasks', 'const again = () => Promise.resolve().then(again); again();'],
    ['a loop in an interval', 'setInterval(() => { for (;;) {} });'],
    ['a recursion', 'const f = (n) => n && f(n - 1) + f(n - 1); f(99);'],
  ])('%s is stopped at its line', async ([, code], { app }) => {
    await app.open();
    await app.write('view-model', `export default { name: '', firstName: '', score: 1 };\n${code}`);
    await app.expectProblems().toEqual([problem('view-model.js:2', 'was stopped')]);
    await app.page.click('#reset');
    expect(await (await app.preview()).text('#greeting')).toBe('Hello, Ada Lovelace!');
    await allowInConsole(app.page, 'was stopped');
  });

  test('a loop that waits is left alone', async ({ app, page }) => {
    const preview = await app.openCode(
      '<p bind:text="result"></p>',
      `async function wait() {
        for (let turn = 0; turn < 25; turn++) await new Promise((resolve) => setTimeout(resolve, 100));
        return 'done';
      }
      export default { result: wait() };`,
    );
    await expect.poll(() => preview.text('p'), { timeout: 20_000 }).toBe('done');
    expect(await page.texts('#problems li')).toEqual([]);
  });

  test('code that never starts is given up', async ({ app, page }) => {
    await app.open();
    // The page's ten seconds pass in one.
    await page.evaluate(() => {
      const { setTimeout } = window;
      window.setTimeout = (action, time) => setTimeout(action, time === 10_000 ? 1000 : time);
    });
    await app.write('view-model', 'await new Promise(() => {});');
    await app.reaches('paused');
    expect(await page.text('#stage')).toContain('did not start');
  });

  test('after a page has died in starting some code, the next waits to be told', async ({ app, page }) => {
    await app.open();
    await app.write('view-model', 'await new Promise(() => {});');
    await page.text('iframe.starting');
    // A page that hangs leaves its storage as it is now.
    const left = await page.evaluate(() => ({ ...localStorage }));
    await page.open('');
    await page.evaluate((left) => void Object.assign(localStorage, left), left);

    await app.load();
    await expect.poll(() => page.text('#stage')).toContain('did not finish starting');
    expect(await page.texts('iframe')).toEqual([]);
    await page.click('#reset');
    await app.preview();
    expect(await (await app.open()).text('#greeting')).toBe('Hello, Ada Lovelace!');
  });
});

test('`paused` in the address keeps code from running until asked', async ({ app, page }) => {
  await app.load('?example=tour&paused');
  await app.reaches('paused');
  await app.code('view');
  expect(await page.texts('iframe')).toEqual([]);
  await page.click('#run');
  expect(await (await app.preview()).text('#greeting')).toBe('Hello, Ada Lovelace!');
});

describe('the sandbox', () => {
  test('has no access to the page or its storage', async ({ app }) => {
    const preview = await app.openCode(
      '<p bind:text="page, FallbackValue=refused"></p><p bind:text="storage, FallbackValue=refused"></p>',
      'export default { get page() { return parent.document.title; }, get storage() { return localStorage.length; } };',
    );
    expect(await preview.texts('p')).toEqual(['refused', 'refused']);
  });

  test('its messages are checked, limited and shown as text', async ({ app, page }) => {
    await app.openCode(
      '',
      `const post = (message) => parent.postMessage(JSON.stringify(message), '*');
      for (const odd of [null, '{', { type: 'started' }]) parent.postMessage(odd, '*');
      post({ type: 'outline', entries: 1 });
      for (const message of [{}, 'x'.repeat(600000)]) post({ type: 'problem', severity: 'error', message });
      for (let n = 1; n < 99; n++) post({ type: 'problem', severity: 'error', message: '<hr>'.repeat(n), line: 999 });
      export default {};`,
    );
    const problems = await page.texts('#problems li');
    expect([problems[0], problems.length]).toEqual(['<hr>', 50]);
  });

  test('forms submit and dialogs close, but nothing leaves the preview', async ({ app }) => {
    const preview = await app.openCode(
      `<form bind:command="ask"><input id="field"></form>
      <dialog bind:open.modal="isOpen"><form method="dialog"><button id="close">Close</button></form></dialog>
      <form><button id="plain">Send</button></form> <a id="away" href="other.html">Away</a>`,
      'export default { isOpen: false, ask() { this.isOpen = true; } };',
    );
    await preview.focus('#field');
    await preview.press('Enter');
    await expect.poll(() => preview.isVisible('dialog')).toBe(true);
    await preview.click('#close');
    await expect.poll(() => preview.isVisible('dialog')).toBe(false);
    await preview.click('#plain');
    await preview.click('#away');
    await app
      .expectProblems()
      .toEqual([expect.stringContaining('this form'), expect.stringContaining('This link')]);
  });

  test('examples get their icons, their validation and their million rows', async ({ app }) => {
    let preview = await app.open('?example=file-tree');
    await expect.poll(() => preview.property('img', 'naturalWidth')).toBeGreaterThan(0);

    preview = await app.open('?example=profile-form');
    await preview.fill('#name', 'Grace');
    await preview.press('Enter');
    await expect.poll(() => preview.text('#profile strong')).toBe('Grace');

    preview = await app.open('?example=million-rows');
    await preview.click('#numbers li');
    await preview.press('End');
    await expect.poll(() => preview.text('#chosen')).toBe('You chose 1,000,000.');
  });
});
