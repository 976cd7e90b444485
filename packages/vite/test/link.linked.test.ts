import { appOf, buildApp } from '../../../scripts/build/linked-app.js';
import { describe, expect, test } from '../../../test/support/page.js';

const start = "import { mount } from 'bindloom';";
const hello = '<p bind:text="name"></p>';
/** Lets a test mount markup that the linker never saw, and gives its text and its diagnostics. */
const mounter = `window.later = (markup, viewModel) => {
  const root = document.body.appendChild(document.createElement('div'));
  root.innerHTML = markup;
  const said = [];
  mount(root, viewModel, { onDiagnostic: ({ code, message }) => said.push(code + ' ' + message) });
  return [root.textContent, ...said];
};`;
const keptAll = (logs) => /every part is kept, because (.*)/.exec(logs)?.[1] ?? false;

async function open(page, markup, module, options = {}, more = {}) {
  const { script, logs } = await buildApp({ ...appOf(markup, start + module + mounter), ...more }, options);
  await page.open(markup, script);
  return logs;
}

const later = (page, markup, viewModel) => page.evaluate(`later(${JSON.stringify(markup)}, ${viewModel})`);

test.for([hello, `${hello}<input bind:title="name | trim">`])(
  'what was not linked is reported with the word to keep: %s',
  async (markup, { page }) => {
    await open(page, markup, "mount(document.body, { name: 'Ada' });");
    for (const [markup, word] of [
      ['<ul bind:items="x"></ul>', 'items'],
      ['<input bind:value="x">', 'value'],
      ['<b bind:inner-html="x"></b>', 'html'],
      ['<b bind:text="x | upper"></b>', 'upper'],
      ['<b bind:text="x, StringFormat=N2"></b>', 'format'],
      ['<b bind:is="card"></b>', 'is'],
      ['<b bind:animate.enter="fade"></b>', 'animate'],
    ]) {
      const [, ...said] = await later(page, markup, '{ x: 1 }');
      expect(said).toEqual([expect.stringMatching(new RegExp(`^not-linked .*keep: \\['${word}'\\]`))]);
    }
  },
);

test("`not-linked` is no field's error", async ({ page }) => {
  await open(page, '<input id="a" bind:value="x"><b bind:text="#a.errors | join"></b>', '');
  const form = '<form><input id="b" bind:value="x | upper"><b bind:text="#b.errors | join"></b></form>';
  expect(await later(page, form, "{ x: 'a' }")).toEqual(['', expect.stringMatching(/^not-linked/)]);
  await page.fill('#b', 'typed');
  await page.press('Tab');
  expect([await page.text('form'), await page.property('#b', 'validationMessage')]).toEqual(['', '']);
});

test('words in scripts change nothing', async () => {
  const size = async (words) =>
    (await buildApp(appOf(hello, `${start} ${words}; mount(document.body, {});`))).script.length;
  const words =
    'window.x = [(prefix) => ({ prefix }), { observe: true, controls: 1, targets: 2 }, async () => new Date(), app.mount]';
  expect((await size(words)) - (await size(''))).toBeLessThan(words.length);
});

test('every word that `keep` has ever taken is still taken', async () => {
  const keep =
    `editing forms promises comparisons elements properties observe lists controls animation textFields selects
    choices editableText otherValues dates options extensions descriptions sources converters rules classObjects
    handlerObjects modifiers outside keys templates conditions plainRows is control animate selected-item`.split(
      /\s+/,
    );
  expect(keptAll((await buildApp(appOf(hello, `${start} mount(document.body);`), { keep })).logs)).toBe(
    false,
  );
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
  [
    'a call of bind',
    "import { bind } from 'bindloom'; mount(box, vm); bind(box, 'text', 'name | upper');",
    true,
  ],
  [
    'options that are made elsewhere',
    `const options = { prefix: 'x-' }; box.innerHTML = '<b x-text="name | upper"></b>'; mount(box, vm, options);`,
    true,
  ],
  [
    'a mount that is passed on',
    `box.innerHTML = '<b x-text="name | upper"></b>'; [mount][0](box, vm, { prefix: 'x-' });`,
    true,
  ],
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

describe("Vite's configuration", () => {
  const shout = '<b bind:text="name | upper"></b>';
  const main = `${start} mount(document.body, { name: 'Ada' });`;
  const app = appOf(`${hello}<!--partial-->`, main);
  const partial = (html) => html.replace('<!--partial-->', shout);
  const pageOf = (output, name = 'index.html') => output.find(({ fileName }) => fileName === name).source;

  test.for([
    ['before the scripts are loaded', { transformIndexHtml: { order: 'pre', handler: partial } }, false],
    ['after they are bundled', { transformIndexHtml: partial }, false],
    [
      'as a tag',
      { transformIndexHtml: () => [{ tag: 'b', attrs: { 'bind:text': 'name | upper' }, injectTo: 'body' }] },
      false,
    ],
    [
      'in `transform`',
      { enforce: 'pre', transform: (code, id) => (id.endsWith('.html') ? partial(code) : null) },
      false,
    ],
    [
      'from the bundle',
      { transformIndexHtml: (html, { chunk }) => chunk.fileName && partial(html) },
      expect.stringContaining('the plugin partials'),
    ],
  ])('markup that a plugin adds %s is bound', async ([, hooks, reason], { page }) => {
    const { script, logs, output } = await buildApp(app, {}, () => ({
      plugins: [{ name: 'partials', ...hooks }],
    }));
    await page.open(pageOf(output).replace(/<script.*<\/script>/, ''), script);
    expect([await page.text('b'), keptAll(logs)]).toEqual(['ADA', reason]);
  });

  test('markup that nobody could see ahead fails the build, with the word to keep', async () => {
    const late = {
      name: 'late',
      generateBundle() {
        this.emitFile({ type: 'asset', fileName: 'late.html', source: shout });
      },
    };
    const configure = () => ({ plugins: [late] });
    await expect(buildApp(app, {}, configure)).rejects.toThrow(/late.html .* Add 'upper' to `keep`/);
    expect(pageOf((await buildApp(app, { keep: ['upper'] }, configure)).output, 'late.html')).toBe(shout);
  });

  test.for([
    [
      'a library',
      {},
      (folder) => ({ build: { lib: { entry: `${folder}/main.js`, formats: ['es'] } } }),
      /library/,
    ],
    [
      'no HTML entry',
      {},
      (folder) => ({ build: { rolldownOptions: { input: `${folder}/main.js` } } }),
      /no HTML entry/,
    ],
    [
      'no HTML entry, and `keep`',
      { keep: ['upper'] },
      (folder) => ({ build: { rolldownOptions: { input: `${folder}/main.js` } } }),
      /false/,
    ],
  ])('%s', async ([, options, configure, reason], { page }) => {
    const { script, logs } = await buildApp(app, options, configure);
    await page.open(shout, script);
    expect([await page.text('b'), String(keptAll(logs))]).toEqual(['ADA', expect.stringMatching(reason)]);
  });

  test.for([
    [
      'a public folder outside the root',
      { 'static/part.html': shout },
      '',
      (folder) => ({ publicDir: `${folder}/static` }),
    ],
    [
      'a workspace package, by an alias',
      {
        'kit/index.js': `export { default } from './card.html?template'; export { signal } from 'loom';`,
        'kit/card.html': shout,
      },
      "import card from 'kit'; window.card = card;",
      (folder) => ({ resolve: { alias: { kit: `${folder}/kit/index.js`, loom: 'bindloom' } } }),
    ],
    [
      'a virtual module',
      {},
      "import view from 'virtual:view'; window.view = view;",
      () => ({
        plugins: [
          {
            name: 'views',
            resolveId: (id) => (id === 'virtual:view' ? id : null),
            load: (id) => (id === 'virtual:view' ? `export default '${shout}'` : null),
          },
        ],
      }),
    ],
  ])('markup in %s is linked', async ([, more, imports, configure], { page }) => {
    const files = { 'app/index.html': app['index.html'], 'app/main.js': imports + main, ...more };
    const { script, logs } = await buildApp(files, {}, (folder) => ({
      root: `${folder}/app`,
      ...configure(folder),
    }));
    await page.open(shout, script);
    expect([await page.text('b'), keptAll(logs)]).toEqual(['ADA', false]);
  });

  test('an import of `bind` by an alias is seen, and an external module is passed over', async () => {
    const files = appOf(
      hello,
      `import { bind } from 'loom'; import 'outside'; import 'https://example.invalid/x.js'; ${main} window.bind = bind;`,
    );
    const { logs } = await buildApp(files, {}, () => ({
      resolve: { alias: { loom: 'bindloom' } },
      build: { rolldownOptions: { external: ['outside'] } },
    }));
    expect(keptAll(logs)).toBe('main.js imports `bind`.');
  });

  test('several entries share the parts that any of them needs', async ({ page }) => {
    const files = {
      ...app,
      'other.html': '<script type="module" src="/other.js"></script>',
      'other.js': `${start} document.body.innerHTML = '${shout}'; mount(document.body, { name: 'Bo' });`,
    };
    const { output, logs } = await buildApp(files, {}, (folder) => ({
      build: {
        rolldownOptions: {
          input: [`${folder}/index.html`, `${folder}/other.html`],
          output: { codeSplitting: true },
        },
      },
    }));
    for (const { fileName, code, source } of output) page.serve(`/${fileName}`, code ?? source);
    await page.openDocument(pageOf(output, 'other.html'));
    expect([await page.text('b'), keptAll(logs)]).toEqual(['BO', false]);
  });

  test.for(['/', '/shop/', './'])(
    'assets in a view are found as in an entry page, under the base %s',
    async (base, { page }) => {
      const picture = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1"/>`;
      const view = `<img src="/src/logo.svg"><img src=logo.svg?v=1#top><img srcset="./my%20logo.svg 1x, /src/logo.svg 2x">
      <img src="/public.svg"><img src="@/logo.svg"><img vite-ignore src="/served.svg"><img src="/served.svg">
      <p style='background: url("logo.svg")' title="logo.svg" bind:text="name"></p><style>p { border-image: url(/public.svg) }</style>`;
      const files = {
        ...appOf(
          '',
          `import view from './src/view.html?template'; ${start} document.body.append(view.content.cloneNode(true)); ${main.slice(start.length)}`,
        ),
        'src/view.html': view,
        'src/logo.svg': picture(2),
        'src/my logo.svg': picture(3),
        'public/public.svg': picture(4),
      };
      const { output, logs } = await buildApp(files, {}, (folder) => ({
        base,
        resolve: { alias: { '@': `${folder}/src` } },
      }));
      const folder = base === '/' ? '/' : '/shop/';
      for (const { fileName, code, source } of output)
        page.serve(encodeURI(folder + fileName), code ?? source);
      page.serve(`${folder}public.svg`, picture(4));
      page.serve('/served.svg', picture(5));
      await page.goto(page.serve(`${folder}index.html`, pageOf(output)));
      await expect
        .poll(() => page.evaluate('[...document.images].map((image) => image.naturalWidth)'))
        .toEqual([2, 2, 3, 4, 2, 5, 5]);
      expect(await page.style('p', 'background-image')).toContain(`${folder}assets/logo-`);
      expect([await page.text('p'), await page.attribute('p', 'title'), keptAll(logs)]).toEqual([
        'Ada',
        'logo.svg',
        false,
      ]);
    },
  );
});
