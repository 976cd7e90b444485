// @vitest-environment node
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { check } from '../src/check.js';
import { findFiles } from '../src/html/files.js';
import { folders, marksIn, placesOf, timeout, withoutMarks } from './support.js';

const write = folders();

/** Checks `path` in an app. Findings must be as marked, and `‹unchecked›` stands in each line that goes unchecked. */
function expectMarks(files, path = '.') {
  const folder = write(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, withoutMarks(text)])),
  );
  const paths = [join(folder, path)];
  const { findings, unchecked } = check(findFiles(paths), { paths });
  const found = [
    ...findings.map((each) => `${relative(folder, each.file)} ${placesOf([each])}`),
    ...unchecked.flatMap(({ file, lines }) =>
      lines.map((line) => `${relative(folder, file)} ${line} unchecked`),
    ),
  ];
  const marked = Object.entries(files).flatMap(([name, text]) =>
    marksIn(text).map((mark) => `${join(name)} ${mark.replace(/:\d+ unchecked/, ' unchecked')}`),
  );
  expect(found.sort(), findings.map(({ message }) => message).join('\n')).toEqual(marked.sort());
}

const shop = `export class Order { total = 0; readonly id: number = 1 }
  export class Shop { title = ''; orders = [new Order()]; people = [{ name: '' }]; loose: any; bag!: Record<string, unknown> }`;
const options = '{ resources: { money: String, adult: () => "" }, targets: { toolTip: {} } }';
const main = (imports = '') => `${imports}\nmount(document.body, {}, ${options});`;
const fragment = `<p bind:type="../shop#Order" bind:tool-tip="total | money" bind:title="total | ‹unknown-resource›mony">
  <input bind:value="total, ValidationRules=adult"><input bind:value="total, ValidationRules=‹unknown-resource›adlt">
  <b ‹unchecked›bind:text="$root.title"></b><b bind:text="$root.‹›totl"></b></p>`;
const index = '<!doctype html><script type="module" src="/main.ts"></script>';

test.for([
  ['imports it as text', { 'index.html': index, 'main.ts': main("import a from './views/a.html?raw';") }],
  ['imports it, and no page loads that module', { 'main.ts': main("import a from './views/a.html';") }],
  ['imports it as a template', { 'main.ts': main("import a from './views/a.html?template';") }],
  ['fetches it', { 'index.html': index, 'main.ts': main("fetch('/views/a.html');") }],
  ['imports its view model', { 'main.ts': main("import './shop';") }],
  ['never names it', { 'main.ts': main() }],
  ['is in a page that was not named', { 'index.html': `<!doctype html><script>${main()}</script>` }],
])('a fragment has the resources of a mount that %s', { timeout }, ([, files]) => {
  expectMarks({ 'package.json': '{}', 'shop.ts': shop, 'views/a.html': fragment, ...files }, 'views');
});

test("a document does not get another's resources, and a guess proves no resource missing", {
  timeout,
}, () => {
  expectMarks({
    'main.ts': main(),
    'index.html': index,
    'other.html': '<!doctype html><p bind:text=". | ‹unknown-resource›money"></p>',
    'part.html': '<input ‹unchecked›bind:value="., ValidationRules=positive">',
  });
});

test('a template is named from another file, and gets the items of its lists', { timeout }, () => {
  expectMarks({
    'shop.ts': shop,
    'main.ts': "document.body.insertAdjacentHTML('beforeend', '<template id=\"made\"></template>');",
    'index.html': `${index}<body bind:type="./shop#Shop"><ul bind:items="orders" bind:template="#row"></ul>
      <ul bind:items="orders" bind:template="#both"></ul><ul bind:items="orders" bind:template="#twice"></ul>
      <ul bind:items="orders" bind:template="#made"></ul><ul bind:items="orders" bind:template="‹unknown-element›#rwo"></ul>`,
    'rows.html': `<template id="row"><b bind:text="total" bind:title="‹›name" bind:lang="$root.title"></b></template>
      <template id="twice"><b ‹unchecked›bind:text="name"></b></template>`,
    'people.html': `<!doctype html><ul bind:type="./shop#Shop" bind:items="people">
      <template id="both"><b bind:text="{PriorityBinding name, total}" bind:title="‹›other"></b></template></ul>
      <template id="twice"></template>`,
  });
});

test("aliases come from the app's config, wherever it stands among the references", { timeout }, () => {
  const config = (include, folder) =>
    JSON.stringify({ include, compilerOptions: { paths: { '@/*': [`./${folder}/*`] } } });
  expectMarks({
    'tsconfig.json':
      '{ "files": [], "references": [{ "path": "./tsconfig.node.json" }, { "path": "./tsconfig.app.json" }] }',
    'tsconfig.node.json': config(['vite.config.ts', 'server'], 'server'),
    'tsconfig.app.json': config(['src'], 'src'),
    'vite.config.ts': '',
    'server/model.ts': 'export class Order { secret = 1 }',
    'src/model.ts': shop,
    'src/shop.ts': `import { Order } from '@/model'; import row from '@/row.html?template';
      export class Shop { orders = [new Order()]; row = row }`,
    'src/row.html': '<b bind:text="total" bind:title="‹›secret"></b>',
    'src/order.html': '<b bind:type="@/model#Order" bind:text="total"></b>',
    'index.html': '<!doctype html><ul bind:type="@/shop#Shop" bind:items="orders" bind:template="row"></ul>',
  });
});

test('a control is used under another tsconfig.json', { timeout }, () => {
  const config = '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }';
  expectMarks({
    'kit/tsconfig.json': config,
    'kit/model.ts': 'export class Clock { hour = 0 }',
    'kit/card.html': `<template bind:control="order-card" bind:inputs="order"><b bind:text="order.‹›totl"></b></template>
      <b bind:type="@/model#Clock" bind:text="hour"></b>`,
    'app/tsconfig.json': config,
    'app/model.ts': shop,
    'app/index.html': `<!doctype html><body bind:type="@/model#Shop">
      <order-card bind:order="orders[0]" ‹unknown-target›bind:ordr="title"></order-card>`,
  });
});

test('what no type decides is counted as unchecked', { timeout }, () => {
  expectMarks({
    'shop.ts': `${shop}; import a from './a.html?template'; import b from './b.html?template';
      export class Chooser extends Shop { get view() { return a } }
      export const options = { resources: { pick: () => b, pair: { convert: String, convertBack: Array } } };`,
    'a.html': '<b bind:text="total"></b>',
    'b.html': '<b ‹unchecked›bind:text="total"></b>',
    'index.html': `<!doctype html><body bind:type="./shop#Chooser"><b bind:text="loose" bind:title="title"></b>
      <ul bind:items="orders" bind:template="view"></ul><ul bind:items="orders" bind:template=". | pick"></ul>
      <b ‹unchecked›bind:text="loose.a"></b>
      <b ‹unchecked›bind:text="bag.a"></b>
      <b ‹unchecked›bind:text="Path={Binding title}"></b>
      <div bind:skip><b ‹unchecked›bind:text="title"></b></div>
      <template bind:control="a-pair" bind:inputs="a, b"><input bind:value="{MultiBinding a, b, Converter=pair}"></template>
      <a-pair bind:a="title" ‹unchecked›bind:b="orders[0].id"></a-pair>`,
  });
});

const aliased = JSON.stringify({ compilerOptions: { paths: { '@/*': ['./src/*'] } } });

test.for([
  [
    'a template that is imported through an alias gets its items',
    {
      'tsconfig.json': aliased,
      'src/shop.ts':
        "import row from '@/row.html?template';\nexport class Shop { row = row; orders = [{ total: 0 }] }",
      'src/row.html': '<li bind:text="total" bind:title="‹›totl"></li>',
      'index.html':
        '<!doctype html><ul bind:type="@/shop#Shop" bind:items="orders" bind:template="row"></ul>',
    },
  ],
  [
    'each template that a getter may give gets the items',
    {
      'shop.ts': `import wide from './wide.html?template';
        import narrow from './narrow.html?template';
        export class Shop { isWide = true; orders = [{ total: 0 }]; get row() { return this.isWide ? wide : narrow } }`,
      'wide.html': '<li bind:text="total" bind:title="‹›totl"></li>',
      'narrow.html': '<li bind:text="‹›name"></li>',
      'index.html':
        '<!doctype html><ul bind:type="./shop#Shop" bind:items="orders" bind:template="row"></ul>',
    },
  ],
  [
    'a control from under another tsconfig.json gets its inputs',
    {
      'package.json': '{}',
      'app/tsconfig.json': '{}',
      'app/main.ts': `import { controls } from '../parts/src/controls';
        export class Shop { order = { total: 0 } }
        mount(document.body, new Shop(), { controls });`,
      'app/index.html': `<!doctype html><script type="module" src="./main.ts"></script><body bind:type="./main#Shop">
        <order-card bind:order="order" ‹unknown-target›bind:ordr="order"></order-card>`,
      'parts/tsconfig.json': aliased,
      'parts/src/controls.ts':
        "import template from '@/card.html?template';\nexport const controls = { orderCard: { template } };",
      'parts/src/card.html':
        '<template bind:inputs="order"><b bind:text="order.total" bind:title="order.‹›totl"></b></template>',
    },
  ],
  [
    "a control's tag is misspelt, with no attribute",
    {
      'index.html':
        '<template bind:control="page-footer">End</template><page-footer></page-footer>\n<‹unknown-resource›page-foter></page-foter>',
    },
  ],
  [
    'a list lacks its template',
    {
      'shop.ts': `class Coin { toString() { return '' } }
        export class Shop { orders = [{ total: 0 }]; tags = ['']; dates = [new Date()]; coins = [new Coin()] }`,
      'index.html': `<main bind:type="./shop#Shop"><ul bind:items="orders"><template><li bind:text="total"></li></template></ul>
        <ul bind:items="tags"></ul><ul bind:items="dates"></ul><ul bind:items="coins"></ul>
        <ul ‹unknown-target›bind:items="orders"><li bind:text="‹›total"></li></ul></main>`,
    },
  ],
  [
    'files that a build or a package manager wrote are left out of every walk',
    {
      'index.html':
        '<p bind:text="1 | ‹unknown-resource›money"></p><script type="module">mount(document.body, {});</script>',
      'dist/index.html': '<p bind:text="|"></p>',
      'dist/main.js': main(),
      '.cache/main.js': main(),
      'node_modules/part/view.html': '<p bind:text="|"></p>',
    },
  ],
])('%s', { timeout }, ([, files]) => expectMarks(files));
