// Apps run whole, linked and in development, and do the same in all three.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderPage } from '../../examples/order-editor/page.js';
import { order } from '../../examples/order-editor/store.js';
import { appOf, buildApp } from '../../scripts/build/linked-app.js';
import { root } from '../../scripts/lib/workspace.js';
import { expect, test } from '../support/page.js';
import { exampleOf, linkedExample } from '../support/page-driver.js';

const read = (...path) => readFileSync(join(root, ...path), 'utf8');
const session = read('test/builds/session.js');
const libraries = { whole: read('dist/bindloom.min.js'), development: read('dist/bindloom.dev.js') };

/** Runs an app, and gives its states and its diagnostics. `library` is what its import of `bindloom` gets. */
async function run(page, markup, script, library, steps = 'visit()') {
  page.serve('/session.js', session);
  if (library) page.serve('/bindloom.js', library);
  await page.open(markup, `import '/session.js'; await import('${page.serve('/app.js', script)}');`);
  const states = await page.evaluate(steps);
  // A person's key makes the development build evaluate every binding again.
  await page.press('Shift');
  states.push(await page.evaluate('settle()'));
  await page.evaluate('leave()');
  const problems = await page.takeProblems();
  // What follows the message is the element and the cause, whose class names and stack differ.
  const said = problems.map((problem) => problem.replace(/ (JSHandle|\[object|\w*Error: ).*/s, ''));
  return { states, said: said.filter((problem) => !/\] (stale|edit-dropped):/.test(problem)) };
}

async function expectSame(page, markup, { linked, unbundled }, steps) {
  const whole = await run(page, markup, unbundled, libraries.whole, steps);
  expect(whole.said.filter((problem) => /^uncaught|^not found/.test(problem))).toEqual([]);
  expect(await run(page, markup, linked, undefined, steps)).toEqual(whole);
  expect(await run(page, markup, unbundled, libraries.development, steps)).toEqual(whole);
  return whole;
}

/** An app's script with the library linked in, and with the library left for the page to give. */
async function scriptsOf(files) {
  const { script: linked, logs } = await buildApp(files);
  expect(logs).not.toContain('every part is kept');
  const external = () => ({
    resolve: { alias: { bindloom: '/bindloom.js' } },
    build: { rolldownOptions: { external: ['/bindloom.js'] } },
  });
  return { linked, unbundled: (await buildApp(files, { link: false }, external)).script };
}

const examples = readdirSync(join(root, 'playground/examples'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

test.for(examples)('the example %s', async (name, { page }) => {
  const { markup, module } = exampleOf(name);
  await expectSame(page, `<main>${markup}</main>`, { linked: await linkedExample(name), unbundled: module });
});

const bodyOf = (html) => /<body.*/s.exec(html)[0];

test('the catalog', async ({ page }) => {
  const names = readdirSync(join(root, 'examples/catalog/src'), { recursive: true }).filter((name) =>
    name.includes('.'),
  );
  const files = Object.fromEntries(names.map((name) => [`src/${name}`, read('examples/catalog/src', name)]));
  const html = read('examples/catalog/index.html');
  await expectSame(page, bodyOf(html), await scriptsOf({ ...files, 'index.html': html }));
});

test('the order editor', async ({ page }) => {
  const html = renderPage(order);
  const files = {
    'index.html': html,
    'style.css': '',
    'editor.js': read('examples/order-editor/public/editor.js').replace(
      /from '[^']*bindloom[^']*'/,
      "from 'bindloom'",
    ),
  };
  const { states } = await expectSame(page, bodyOf(html), await scriptsOf(files));
  expect(states.at(-1).requests).not.toEqual([]);
});

const mounting = (script) =>
  `import { collectionView, mount, signal } from 'bindloom'; ${script}; mount(document.body, window.vm);`;

test.for([
  [
    'a number that replaces text',
    '<input bind:value="form.age"><b bind:text="form.age | add:1"></b>',
    `window.vm = { form: { age: '' } }; setTimeout(() => { vm.form = JSON.parse('{"age":30}'); })`,
    '>32<',
  ],
  [
    'a text property with the name of a number',
    '<input bind:value="price"><b bind:text="price | add:1"></b>',
    `window.labels = { price: 'Price' }; window.vm = JSON.parse('{"price":2}')`,
    '>32<',
  ],
  [
    'a promise of the platform',
    '<b bind:text="text"></b>',
    'window.vm = { text: new Blob(["ready"]).text() }; await vm.text',
    '>ready<',
  ],
  [
    'a date from elsewhere',
    '<b bind:text="day"></b>',
    'window.vm = { day: Reflect.construct(window["Da" + "te"], [2030, 0, 2]) }',
    '>1/2/2030<',
  ],
  [
    'an element in the data',
    '<input id="box"><b bind:text="box.value"></b>',
    'const { box } = window; window.vm = { box }',
    '>31<',
  ],
  [
    'a converter that the data names',
    '<b bind:text="name, Converter={Binding style}"></b>',
    "window.vm = { name: 'Ada', style: 'upper' }",
    '>ADA<',
  ],
  [
    'a select over what turns out to be a view',
    '<select bind:items="sizes"></select><b bind:text="sizes/"></b>',
    "window.vm = { sizes: collectionView(['S', 'M']) }",
    '<b bind:text="sizes/">M<',
  ],
  [
    'a form that a script makes',
    '<p><input bind:value="size"><button>Go</button></p>',
    `const form = document.createElement(atob('${btoa('form')}'));
    form.append(...document.body.children);
    form.onsubmit = () => fetch('/size/' + vm.size);
    document.body.append(form);
    window.vm = { size: 1 }`,
    '<form>',
  ],
  [
    'a store that loads on first use',
    '<b bind:text="user"></b>',
    `const store = { name: signal(''), get user() { this.asked ??= fetch('/user').then(() => { this.name.value = 'Ada'; }); return this.name.value; } };
    window.vm = { get user() { return store.user; } }`,
    '>Ada<',
  ],
  [
    'misspelt names',
    '<b bind:text="nmae"></b><b bind:text="name | uper"></b><b bind:clas.on="name"></b>',
    "window.vm = { name: 'Ada' }",
    '"nmae"></b>',
  ],
])('an awkward app: %s', async ([, markup, script, shown], { page }) => {
  const { states } = await expectSame(page, markup, await scriptsOf(appOf(markup, mounting(script))));
  expect(states.at(-1).page).toContain(shown);
});

/** Runs in the page. Gives `a` and `b` values of every type in a seeded order, and uses the controls after each. */
async function shuffle({ signal, collectionView }) {
  const pick = (list) => list[Math.floor(Math.random() * list.length)];
  const plain = [
    () => 'text',
    () => '',
    () => 1234.5,
    () => 12n,
    () => true,
    () => null,
    () => undefined,
    () => new Date(2030, 4, 1),
    () => Object.assign(document.createElement('input'), { value: '7' }),
    () => document.createElement('details'),
    () => ({ value: 1, open: true, valid: false, length: 2 }),
  ];
  const wrappers = [
    (value) => value,
    (value) => signal(value),
    (value) => Promise.resolve(value),
    (value) => [value, 'more'],
    (value) => new Set([value]),
    (value) => new Map([['value', value]]),
    (value) => collectionView([value, 'more']),
  ];
  const states = [];
  for (const make of plain)
    for (const wrap of wrappers) {
      Object.assign(window.vm, { a: wrap(make()), b: pick(wrappers)(pick(plain)()) });
      states.push(...(await window.visit()));
    }
  return states;
}

test.for([
  '<p bind:text="a" bind:title="b"></p>',
  '<p bind:text="a.value"></p><p bind:text="a.open"></p><p bind:text="b.valid"></p>',
  '<p bind:text="a[{Binding key}]"></p><p bind:text="{Binding Path={Binding path}}"></p>',
  '<p bind:class="a" bind:style.width="b" bind:attr.data-x="a" bind:visibility="a"></p>',
  '<input bind:value="a"><input type="date" bind:value="b">',
  '<select bind:items="a"></select><template bind:if="b"><i bind:text="b"></i></template>',
  '<ul bind:items="a"><template><li bind:text="."></li></template></ul><p bind:content="b"></p>',
  '<button bind:command="a | toggle"></button><p bind:text="a | join"></p>',
])('data of every type: %s', async (markup, { page }) => {
  const script = mounting(
    'window.vm = { a: null, b: null, key: "value", path: "b.length" }; window.kit = { signal, collectionView }',
  );
  const { states } = await expectSame(
    page,
    markup,
    await scriptsOf(appOf(markup, script)),
    `(${shuffle})(kit)`,
  );
  expect(new Set(states.map((state) => JSON.stringify([state.page, state.controls]))).size).toBeGreaterThan(
    1,
  );
});
