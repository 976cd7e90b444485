import { appOf, buildApp } from '../../../scripts/linked-app.js';
import { expect, test } from '../../../test/support/page.js';

const start = "import { bind, mount } from 'bindloom'; window.mount = mount;";
const hello = '<p bind:text="name"></p>';

async function open(page, markup, module, options = {}, more = {}) {
  const { script, logs } = await buildApp({ ...appOf(markup, start + module), ...more }, options);
  await page.open(markup, script);
  return logs;
}

/** Mounts markup that the linker never saw, and gives its text and its diagnostics. */
const later = (page, markup, viewModel) =>
  page.evaluate(`{
    const root = document.body.appendChild(document.createElement('div'));
    root.innerHTML = ${JSON.stringify(markup)};
    const said = [];
    mount(root, ${viewModel}, { onDiagnostic: ({ code, message }) => said.push(code + ' ' + message) });
    [root.textContent, ...said];
  }`);

test('what was not linked is reported with its name and the option that keeps it', async ({ page }) => {
  await open(page, `${hello}<input bind:title="name | trim">`, "mount(document.body, { name: 'Ada' });");
  expect(await page.text('p')).toBe('Ada');
  for (const [markup, viewModel, part] of [
    ['<ul bind:items="x"></ul>', '{ x: [1] }', 'items'],
    ['<input bind:value="x">', '{ x: 1 }', 'value'],
    ['<b bind:text="x | upper"></b>', "{ x: 'a' }", 'upper'],
    ['<b bind:text="x"></b>', '{ x: Promise.resolve() }', 'promises'],
    ['<b bind:text="x"></b>', '{ x: new Date() }', 'format'],
    ['<b bind:text="x.id"></b>', '{ x: document.body }', 'elements'],
    ['<b bind:text="x, Mode=OneTime"></b>', '{ x: 1 }', 'options'],
    ['<b bind:text="{Binding x}"></b>', '{ x: 1 }', 'extensions'],
  ]) {
    const [, ...said] = await later(page, markup, viewModel);
    expect(said).toEqual([expect.stringMatching(new RegExp(`^not-linked .*keep: \\['${part}'\\]`))]);
  }
  expect(await later(page, '<b bind:text="nmae"></b>', '{}')).toEqual([
    '',
    expect.stringMatching(/^path-not-found <b> bind:text="nmae": `nmae`/),
  ]);
});

test('keep serves markup that comes later, and refuses a name that is none', async ({ page }) => {
  await open(page, hello, "mount(document.body, { name: 'Ada' });", { keep: ['items', 'upper'] });
  const list =
    '<ul bind:items="x" bind:key="."><template><li bind:text="{Binding ., Converter=upper}"></li></template></ul>';
  expect(await later(page, list, "{ x: ['a'] }")).toEqual(['A']);
  await expect(buildApp(appOf(hello, start), { keep: ['itmes'] })).rejects.toThrow('Did you mean `items`?');
});

test.for([
  ['a string', `box.innerHTML = '<b bind:text="name | upper"></b>'; mount(box, vm);`, false],
  ['a call of bind', "mount(box, vm); bind(box, 'text', 'name | upper');", false],
  [
    'a module that is loaded later',
    "box.innerHTML = (await import('./view.js')).default; mount(box, vm);",
    false,
  ],
  ['a raw file', "import view from './view.txt?raw'; box.innerHTML = view; mount(box, vm);", false],
  [
    'another prefix',
    `box.innerHTML = '<b x-text="name | upper"></b>'; mount(box, vm, { prefix: 'x-' });`,
    false,
  ],
  [
    'pieces',
    `box.innerHTML = '<b bind:text="name | ' + document.title + 'upper"></b>'; mount(box, vm);`,
    true,
  ],
  ['a description', "bind(box, 'text', { source: vm, path: 'name', converter: 'upper' });", true],
  [
    'observe',
    `mount(box, vm, { observe: true }); box.innerHTML = atob('${btoa('<b bind:text="name | upper"></b>')}');`,
    true,
  ],
])('markup from %s works', async ([, module, keepsAll], { page }) => {
  const view = '<b bind:text="name | upper"></b>';
  const logs = await open(
    page,
    `${hello}<div id="box"></div>`,
    `const vm = { name: 'Ada' }; ${module}`,
    {},
    { 'view.js': `export default '${view}';`, 'view.txt': view },
  );
  expect([await page.text('#box'), logs.includes('every part is kept')]).toEqual(['ADA', keepsAll]);
});

test('a field whose source may be a number reads it in the culture', async ({ page }) => {
  await open(page, '<input lang="de" bind:value="n">', 'window.vm = { n: 1.5 }; mount(document.body, vm);');
  expect(await page.value('input')).toBe('1,5');
  await page.fill('input', '1.200');
  expect(await page.evaluate('vm.n')).toBe(1200);
});

test('a view that is imported as a template is linked, with its control', async ({ page }) => {
  const logs = await open(
    page,
    '<name-card bind:who="name"></name-card>',
    "import template from './card.html?template'; mount(document.body, { name: 'Ada' }, { controls: { nameCard: { template } } });",
    {},
    { 'card.html': '<template bind:inputs="who"><b bind:text="who | upper"></b></template>' },
  );
  expect([await page.text('b'), logs.includes('every part is kept')]).toEqual(['ADA', false]);
});
