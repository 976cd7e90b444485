// A real `vite dev`, on an app that has the built package in its node_modules.
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createServer } from 'vite';
import { afterAll, onTestFinished } from 'vitest';
import { appOf, buildApp } from '../../../scripts/build/linked-app.js';
import { root } from '../../../scripts/lib/workspace.js';
import { expect, test } from '../../../test/support/page.js';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'bindloom-dev-')));
const modules = join(scratch, 'node_modules');
for (const name of ['package.json', 'dist'])
  cpSync(join(root, name), join(modules, 'bindloom', name), {
    recursive: true,
    filter: (file) => !/linked|\.map$/.test(file.slice(root.length)),
  });
cpSync(join(root, 'node_modules/@preact/signals-core'), join(modules, '@preact/signals-core'), {
  recursive: true,
});
for (const name of ['@preact/signals', 'preact'])
  cpSync(join(root, 'node_modules', name), join(modules, name), { recursive: true });
for (const name of ['@exodus', 'html-encoding-sniffer', 'parse5', 'typescript'])
  symlinkSync(join(root, 'node_modules', name), join(modules, name), 'junction');
// Vite bundles this one ahead, and it must still share the app's engine.
mkdirSync(join(modules, 'a-library'));
writeFileSync(join(modules, 'a-library/package.json'), '{ "name": "a-library", "type": "module" }');
writeFileSync(join(modules, 'a-library/index.js'), "export { inspect } from 'bindloom';");
afterAll(() => rmSync(scratch, { recursive: true }));

/** Serves an app and opens it. Gives the function that saves a file. `loads` counts the page's loads. */
async function serve(page, markup, script, files, options) {
  const folder = mkdtempSync(join(scratch, 'app-'));
  const save = (name, content) => writeFileSync(join(folder, name), content);
  const module = `import { mount } from 'bindloom'; ${script}
    window.loads = sessionStorage.loads = Number(sessionStorage.loads ?? 0) + 1;`;
  for (const file of Object.entries({ ...appOf(markup, module), ...files })) save(...file);
  mkdirSync(join(folder, 'public'));
  save('public/favicon.ico', '');
  const plugin = pathToFileURL(join(modules, 'bindloom/dist/vite.js'));
  const { default: bindloom } = await import(/* @vite-ignore */ plugin.href);
  const server = await createServer({
    root: folder,
    configFile: false,
    logLevel: 'silent',
    cacheDir: join(folder, 'node_modules/.vite'),
    plugins: [bindloom({ check: false, ...options })],
    // Without the wait, the watcher drops a second change that comes within 50 ms.
    server: {
      host: '127.0.0.1',
      port: 0,
      watch: { awaitWriteFinish: { stabilityThreshold: 60, pollInterval: 20 } },
    },
  });
  onTestFinished(() => server.close());
  await server.listen();
  await page.puppeteer.goto(server.resolvedUrls.local[0]);
  await expect.poll(() => server.ws.clients.size).toBe(1);
  await page.evaluate('sessionStorage.loads = window.loads = 1');
  return { save, leave: () => page.puppeteer.goto('about:blank') };
}

const shows = (page, selector) => expect.poll(() => page.texts(selector));
const problems = (page) => expect.poll(() => page.text('bindloom-inspector >>> #launcher'));

test('an edit redraws the uses of a view, which keep their state, also past a broken edit', async ({
  page,
}) => {
  const view = (text) => `<p bind:text="${text}"></p><input bind:value="name">`;
  const { save, leave } = await serve(
    page,
    '<main bind:items="people" bind:template="view"></main><aside bind:content="hidden" bind:template="other"></aside>',
    `import view from './view.html?template';
    import other from './other.html?template';
    import { signal } from '@preact/signals-core';
    import { inspect } from 'a-library';
    window.inspect = inspect;
    window.vm = { view, other, hidden: null, people: [{ name: 'Ada' }, { name: signal('Bo') }] };
    mount(document.body, vm, { onDiagnostic() {} });`,
    { 'view.html': view('name'), 'other.html': '<i>old</i>' },
  );
  expect(await page.evaluate("inspect(document.querySelector('p')).length")).toBe(1);
  await page.fill('input', 'Grace');
  await page.press('ArrowLeft');
  save('other.html', '<i>new</i>');
  save('view.html', view('name | upper'));
  await shows(page, 'p').toEqual(['GRACE', 'BO']);
  await page.puppeteer.keyboard.type('i');
  await shows(page, 'p').toEqual(['GRACIE', 'BO']);

  save('view.html', view('name |'));
  await problems(page).toBe('1');
  save('view.html', '');
  await shows(page, 'p').toEqual([]);
  save('view.html', view('name | lower'));
  await shows(page, 'p').toEqual(['gracie', 'bo']);
  await problems(page).toBe('');
  await page.evaluate('vm.hidden = {}');
  await shows(page, 'i').toEqual(['new']);
  expect(await page.evaluate('loads')).toBe(1);
  await leave();
});

test('controls keep their models, also when the view around them is edited', async ({ page }) => {
  const stepper = (label) =>
    `<button bind:command="add">${label}</button><output bind:text="value"></output><slot></slot>`;
  const steppers =
    '<count-stepper id="a" value="3"><u bind:text="note"></u></count-stepper><count-stepper id="b"></count-stepper>';
  const tag = (name) => `<template bind:control="name-tag"><s>${name}</s></template><name-tag></name-tag>`;
  const { save, leave } = await serve(
    page,
    '<main bind:content="." bind:template="view"></main>',
    `import view from './view.html?template';
    import template from './stepper.html?template';
    window.log = [];
    class Stepper {
      value = 0;
      constructor() { log.push('made'); }
      add() { this.value++; }
      dispose() { log.push('ended ' + this.value); }
    }
    mount(document.body, { view, note: 'slotted' }, { controls: { countStepper: { template, model: Stepper } } });`,
    { 'view.html': steppers + tag('one'), 'stepper.html': stepper('More') },
  );
  await page.click('#a button');
  await page.click('#b button');
  save('stepper.html', stepper('Plus'));
  await shows(page, 'button, output, u').toEqual(['Plus', '4', 'slotted', 'Plus', '1']);
  save('view.html', `<count-stepper id="c"></count-stepper>${steppers}${tag('two')}`);
  await shows(page, 'output, s').toEqual(['0', '4', '1', 'two']);
  await page.click('#b button');
  save('view.html', '<count-stepper id="b" class="wide"></count-stepper>');
  await shows(page, 'output').toEqual(['2']);
  expect(await page.evaluate('[log.sort(), loads]')).toEqual([
    ['ended 0', 'ended 4', 'made', 'made', 'made'],
    1,
  ]);
  await leave();
});

test('unsaved edits are saved, made again, or reported as dropped', async ({ page }) => {
  const field = (inputs, more = '') =>
    `<template bind:inputs="${inputs}"><input bind:value="value">${more}</template>`;
  const form = `<input id="late" bind:value="late, UpdateSourceTrigger=LostFocus"><input id="age" bind:value="age">
    <form bind:edit-group><text-field hint="Who" bind:value="name"></text-field><input id="tick" type="checkbox" bind:checked="isOn">
    <select bind:value="size"><option>S</option><option>L</option></select><button>Save</button></form>`;
  const { save, leave } = await serve(
    page,
    '<main bind:content="." bind:template="view"></main>',
    `import view from './view.html?template';
    import template from './field.html?template';
    window.vm = { view, late: '', age: 1, name: 'Ada', isOn: false, size: 'S' };
    mount(document.body, vm, { controls: { textField: { template } } });`,
    { 'view.html': form, 'field.html': field('value') },
  );
  const held = () => page.evaluate('[vm.late, vm.age, vm.name, vm.isOn, vm.size]');
  await page.fill('#age', 'old');
  await page.fill('text-field input', 'Grace');
  await page.click('#tick');
  await page.select('select', 'L');
  await page.fill('#late', 'typed');
  save('field.html', field('value, hint', '<small bind:text="hint"></small>'));
  await shows(page, 'small').toEqual(['Who']);
  save('view.html', `<h1>New</h1>${form}`);
  await shows(page, 'h1').toEqual(['New']);
  expect(await page.value('text-field input')).toBe('Grace');
  expect([await page.value('#age'), await page.attribute('#age', 'aria-invalid')]).toEqual(['old', 'true']);
  expect(await held()).toEqual(['typed', 1, 'Ada', false, 'S']);
  await page.evaluate('document.forms[0].onsubmit = () => false');
  await page.click('button');
  await expect.poll(held).toEqual(['typed', 1, 'Grace', true, 'L']);

  save('view.html', '<h1>Empty</h1>');
  await shows(page, 'h1').toEqual(['Empty']);
  expect(await page.takeProblems()).toEqual([
    expect.stringContaining('Reloading view.html dropped the unsaved edit "old" of bind:value="age".'),
  ]);
  expect(await page.evaluate('loads')).toBe(1);
  await leave();
});

test.for([
  ['the app copies the view itself', 'document.body.append(view.content.cloneNode(true));', {}],
  [
    '`dev` is off',
    "document.body.innerHTML = '<main bind:content=. bind:template=view></main>';",
    { dev: false },
  ],
])('the page loads again if %s', async ([, script, options], { page }) => {
  const { save, leave } = await serve(
    page,
    '',
    `import view from './view.html?template'; ${script} mount(document.body, { view });`,
    { 'view.html': '<p>old</p>' },
    options,
  );
  expect(await page.texts('p, bindloom-inspector')).toEqual(options.dev === false ? ['old'] : ['old', '']);
  save('view.html', '<p>new</p>');
  await expect.poll(() => page.evaluate('window.loads').catch(() => 0)).toBe(2);
  expect(await page.texts('p')).toEqual(['new']);
  await leave();
});

test('a fault that the checker shows can be mended without losing the state', async ({ page }) => {
  const view = (path) =>
    `<div bind:type="./model.js#Model"><input bind:value="name"><p bind:text="${path}"></p></div>`;
  const { save, leave } = await serve(
    page,
    '<main bind:type="./model.js#Model" bind:content="." bind:template="{StaticResource view}"></main>',
    `import view from './view.html?template';
    import { Model } from './model.js';
    mount(document.body, new Model(), { resources: { view }, onDiagnostic() {} });`,
    { 'view.html': view('name'), 'model.js': "export class Model { name = 'Ada'; }" },
    { check: true },
  );
  await page.fill('input', 'Bo');
  save('view.html', view('nmae'));
  await shows(page, 'vite-error-overlay').toHaveLength(1);
  save('view.html', view('name | upper'));
  await shows(page, 'p').toEqual(['BO']);
  await shows(page, 'vite-error-overlay').toEqual([]);
  expect(await page.evaluate('loads')).toBe(1);
  await leave();
});

test('an app that uses @preact/signals has one copy of signals-core, served and built', async ({ page }) => {
  const markup = '<p bind:text="count"></p>';
  const script =
    "import { signal } from '@preact/signals'; window.count = signal(1); mount(document.body, { count });";
  const { leave } = await serve(page, markup, script, {});
  await page.evaluate('count.value++');
  await shows(page, 'p').toEqual(['2']);
  await leave();
  const alias = { '@preact/signals': join(root, 'node_modules/@preact/signals') };
  const app = appOf(markup, `import { mount } from 'bindloom'; ${script}`);
  await page.open(markup, (await buildApp(app, {}, () => ({ resolve: { alias } }))).script);
  await page.evaluate('count.value++');
  await shows(page, 'p').toEqual(['2']);
});

test('a view finds its assets under `vite dev`', async ({ page }) => {
  const { leave } = await serve(
    page,
    '<main bind:content="." bind:template="view"></main>',
    "import view from './view.html?template'; mount(document.body, { view });",
    {
      'view.html': '<img src="logo.svg">',
      'logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="1"/>',
    },
  );
  await expect.poll(() => page.property('img', 'naturalWidth')).toBe(2);
  await leave();
});
