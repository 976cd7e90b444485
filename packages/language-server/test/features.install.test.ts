// @vitest-environment node
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { findings, installed, places, stop, tsconfig } from './support.js';

const { start } = installed();
const files = {
  'tsconfig.json': tsconfig,
  'shop.ts': `import { signal } from 'bindloom';
export class Order {
  /** What the order costs, with tax. */
  total = 0;
  customer = { name: 'Ada', city: 'Paris' };
}
export class Shop {
  title = signal('Tea');
  orders: Order[] = [];
  private secret = 1;
  save() {}
}`,
  'main.ts': `import { mount } from 'bindloom';
import { Shop } from './shop';
/** Shouts the text. */
const loud = (text: string) => text.toUpperCase();
mount(document.body, new Shop(), { resources: { loud } });`,
  'index.html': '<!doctype html><script type="module" src="./main.ts"></script>',
};
const page = (markup, end = '\n</main>') => `<!doctype html><script type="module" src="./main.ts"></script>
<template bind:control="price-tag" bind:inputs="amount, unitName"><b bind:text="amount"></b></template>
<main bind:type="./shop#Shop"><input id="search">
${markup}${end}`;
const inRow = (markup) => `<ul bind:items="orders"><template>${markup}</template></ul>`;

let client = null;
beforeAll(async () => {
  client = await start(files);
});
afterEach(() => client.closeAll());
afterAll(() => stop(client));
const type = (markup, end) => client.type('index.html', page(markup, end));

describe('findings', () => {
  test('follow the unsaved text', async () => {
    type('<p bind:text="titel"></p><p bind:text="title | lod"></p>');
    expect(await findings(client, 'index.html')).toEqual(['path-not-found: titel', 'unknown-resource: lod']);
    type('<p bind:text="title | loud"></p>');
    expect(await findings(client, 'index.html')).toEqual([]);
  });

  test('follow an unsaved view model', async () => {
    type('<p bind:text="title"></p>');
    expect(await findings(client, 'index.html')).toEqual([]);
    client.type('shop.ts', files['shop.ts'].replace('title', 'heading'));
    await expect.poll(() => findings(client, 'index.html')).toEqual(['path-not-found: title']);
  });

  test('are given for a file that is not on disk', async () => {
    client.type('new.html', '<p bind:type="./shop#Order" bind:text="totl"></p>');
    expect(await findings(client, 'new.html')).toEqual(['path-not-found: totl']);
  });

  test.for([
    ['<p bind:text="ti‸tl.length"></p>', '<p bind:text="title.length"></p>'],
    ['<p bind:text="title | up‸pr"></p>', '<p bind:text="title | upper"></p>'],
    ['<p bind:te‸tx="title"></p>', '<p bind:text="title"></p>'],
    ['<p bind:text="#se‸rch.value"></p>', '<p bind:text="#search.value"></p>'],
    ['<p bind:text="title, Mo‸d=OneWay"></p>', '<p bind:text="title, Mode=OneWay"></p>'],
    ['<p bind:text="title, Mode=One‸Wy"></p>', '<p bind:text="title, Mode=OneWay"></p>'],
    ['<p bind:on.cl‸ik="save"></p>', '<p bind:on.click="save"></p>'],
    ['<pric‸e-tg></price-tg>', '<price-tag></price-tag>'],
  ])('%s has a quick fix', async ([wrong, right]) => {
    const { textDocument, position } = type(wrong);
    const range = { start: position, end: position };
    const fixes = await client.ask('codeAction', { textDocument, range, context: { diagnostics: [] } });
    expect(fixes.map(({ edit }) => client.edited(edit))).toEqual([{ 'index.html': page(right) }]);
  });
});

describe('completion', () => {
  const labels = async (at) => (await client.ask('completion', at)).map(({ label }) => label);

  test.for([
    ['<p bind:‸></p>', ['text', 'class.', 'on.', 'items', 'type'], ['title.']],
    ['<p bi‸></p>', ['bind:text'], []],
    ['<input bind:on.‸>', ['click', 'keydown'], ['text']],
    ['<input bind:on.keydown.‸>', ['enter', 'prevent'], ['click']],
    ['<p bind:style.‸></p>', ['background-color'], ['text']],
    ['<p bind:style.width.‸></p>', ['px'], []],
    ['<p bind:text="‸"></p>', ['title', 'orders', 'save', '$root'], ['secret', 'total']],
    ['<p bind:text="title.‸"></p>', ['length'], ['value', '$root']],
    ['<p bind:text="orders[0].customer?.‸"></p>', ['name', 'city'], ['total']],
    [inRow('<li bind:text="‸"></li>'), ['total', '$parent', '$index'], ['orders']],
    [inRow('<li bind:text="$parent.‸"></li>'), ['orders'], ['total']],
    [inRow('<li bind:context="customer"><b bind:text="$root.ti‸"></b></li>'), ['title'], ['city']],
    [inRow('<li bind:text="total | multiply:{Binding customer.‸}"></li>'), ['city'], ['total']],
    ['<p bind:text="#‸"></p>', ['search'], ['title']],
    ['<p bind:text="#search.‸"></p>', ['value', 'checked'], ['orders']],
    ['<p bind:text="title | ‸"></p>', ['upper', 'loud'], ['title']],
    ['<p bind:text="title, ‸"></p>', ['Mode', 'StringFormat'], ['title']],
    ['<p bind:text="title, Mode=‸"></p>', ['TwoWay'], ['title']],
    ['<p bind:text="title, Converter={StaticResource ‸}"></p>', ['loud'], ['title']],
    ['<p bind:text="{‸"></p>', ['MultiBinding'], []],
    ['<pr‸', ['price-tag'], []],
    ['<price-tag ‸></price-tag>', ['amount', 'unit-name', 'bind:amount'], []],
    ['<price-tag bind:amount="ti‸"></price-tag>', ['title'], ['amount']],
    [
      '<template bind:control="my-box" bind:inputs="size"><b bind:text="‸"></b></template>',
      ['size'],
      ['title'],
    ],
  ])('%s', async ([markup, offered, notOffered]) => {
    const found = await labels(type(markup));
    expect(found).toEqual(expect.arrayContaining(offered));
    expect(found.filter((label) => notOffered.includes(label))).toEqual([]);
  });

  test.for([
    ['<p bind:text="orders[0].‸', ''],
    ['<p bind:text="orders[0].to‸', '\n<p class="next">More</p></main>'],
    ['<p bind:text=orders[0].‸', '\n</main>'],
    ['<ul bind:items="orders"><template><li bind:text="{MultiBinding customer.name, ‸', ''],
  ])('in the half typed %s', async ([markup, end]) => {
    expect(await labels(type(markup, end))).toContain('total');
  });

  test('replaces the word at the cursor', async () => {
    const items = await client.ask('completion', type('<p bind:text="orders[0].to‸tl | upper"></p>'));
    const { textEdit, detail } = items.find(({ label }) => label === 'total');
    expect([client.textAt('index.html', textEdit.range), detail]).toEqual(['totl', 'number']);
  });

  test.for(['<p class="‸"></p>', '<p>ti‸</p>', '<!-- <p bind:text="‸"> -->'])(
    'has nothing for %s',
    async (markup) => {
      expect(await labels(type(markup))).toEqual([]);
    },
  );
});

test.for([
  [inRow('<li bind:text="to‸tal"></li>'), /total: number.*What the order costs, with tax\./s],
  ['<p bind:text="title | lo‸ud"></p>', /Shouts the text\./],
  ['<p bind:text="title | up‸per"></p>', /`upper`\.\n\n\w/],
  ['<p bind:te‸xt="title"></p>', /text/i],
  ['<p bind:text="title, Mo‸de=OneWay"></p>', /Which way values go/],
  ['<price-t‸ag amount="1"></price-tag>', /`amount`, `unit-name`/],
])('hover on %s', async ([markup, expected]) => {
  expect((await client.ask('hover', type(markup))).contents.value).toMatch(expected);
});

test('every target and converter has a line', async () => {
  const targets = await client.ask('completion', type('<p bind:‸></p>'));
  const converters = await client.ask('completion', type('<p bind:text="title | ‸"></p>'));
  const propertyKind = 10;
  const silent = [...targets, ...converters].filter(
    ({ kind, documentation }) => kind !== propertyKind && !documentation,
  );
  expect(silent.map(({ label }) => label)).toEqual([]);
});

test.for([
  [inRow('<li bind:text="customer.ci‸ty"></li>'), 'shop.ts:5 city'],
  ['<p bind:text="title | lo‸ud"></p>', 'main.ts:4 loud'],
  ['<p bind:text="#sea‸rch.value"></p>', 'index.html:3 input'],
  [
    '<ul bind:items="orders" bind:template="#r‸ow"></ul>\n<template id="row"></template>',
    'index.html:5 template',
  ],
  ['<price-t‸ag amount="1"></price-tag>', 'index.html:2 template'],
  ['<p bind:type="./shop#Ord‸er"></p>', 'shop.ts:2 Order'],
])('definition of %s', async ([markup, expected]) => {
  expect(places(client, await client.ask('definition', type(markup)))).toEqual([expected]);
});
