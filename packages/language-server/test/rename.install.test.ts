// @vitest-environment node
import { basename } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { installed, places, stop, tsconfig } from './support.js';

const { appOf, start, open } = installed();
/** `¤` stands for the member that is renamed. Every other `name` must stay. */
const app = {
  'tsconfig.json': tsconfig,
  'shop.ts': `export class Customer { ¤ = ''; city = ''; }
export class Product { name = ''; }
export class Shop { customers: Customer[] = []; best = new Customer(); product = new Product(); }`,
  'report.ts': `import type { Shop } from './shop';
export const report = (shop: Shop) => [shop.best.¤, shop.product.name];`,
  'a.html': `<main bind:type="./shop#Shop">
<p bind:text="best.¤" bind:title="product.name">name</p></main>`,
  'more views/b.html': `\uFEFF<ul bind:type="../shop#Shop" bind:items="customers" bind:key="¤">\r
<template>😀<li bind:text="{MultiBinding city, ¤, StringFormat='😀 &amp; {0} {1}'}" bind:title="$parent.product.name | equals:{Binding ¤}"></li></template></ul>`,
};
const named = (name) =>
  Object.fromEntries(Object.entries(app).map(([file, text]) => [file, text.replaceAll('¤', name)]));
const { 'tsconfig.json': _, ...renamed } = named('fullName');
renamed['more views/b.html'] = renamed['more views/b.html'].slice(1);

let client = null;
beforeAll(async () => {
  client = await start(named('name'));
});
afterEach(() => client.closeAll());
afterAll(() => stop(client));
const rename = (at, newName = 'fullName', editor = client) => editor.ask('rename', { ...at, newName });

test('references are found in markup and code, in files that are not open', async () => {
  const found = await client.ask('references', {
    ...client.at('a.html', 'best.na‸me'),
    context: { includeDeclaration: true },
  });
  expect(places(client, found)).toEqual([
    'a.html:2 name',
    'more views/b.html:1 name',
    'more views/b.html:2 name',
    'more views/b.html:2 name',
    'report.ts:2 name',
    'shop.ts:1 name',
  ]);
});

test.for([
  ['a.html', 'best.na‸me'],
  ['shop.ts', 'Customer { na‸me'],
  ['report.ts', 'best.na‸me'],
])('a rename from %s changes that member alone', async ([file, piece]) => {
  const at = client.at(file, piece);
  expect(client.textAt(file, await client.ask('prepareRename', at))).toBe('name');
  expect(client.edited(await rename(at))).toEqual(renamed);
});

test('a rename goes by unsaved text', async () => {
  client.type('report.ts', `\n\n${client.textOf('report.ts')}`);
  const edited = client.edited(await rename(client.at('a.html', 'best.na‸me')));
  expect(edited['report.ts']).toBe(`\n\n${renamed['report.ts']}`);
});

test.for([
  ['a path without a type', 'c.html', '<p bind:text="best.name"></p>', /c\.html:1, no type says/],
  [
    'a binding that does not parse',
    'c.html',
    '<p bind:type="./shop#Shop" bind:text="best.name |"></p>',
    /c\.html:1, the binding could not be read/,
  ],
  [
    'a key that data chooses',
    'c.html',
    '<p bind:type="./shop#Shop" bind:text="best[{Binding best.city}]"></p>',
    /c\.html:1, data chooses/,
  ],
  [
    'a path in code',
    'report.ts',
    "import { collectionView } from 'bindloom';\ncollectionView([], { sort: '-name' });",
    /report\.ts:2, a string may name it/,
  ],
  [
    'markup in a string',
    'report.ts',
    'export const view = `<p bind:text="name"></p>`;',
    /report\.ts:1, markup in a string/,
  ],
  [
    'a member of a value without a type',
    'report.ts',
    'export const read = (customer: any) => customer.name;',
    /report\.ts:1, no type says/,
  ],
])('nothing is renamed beside %s', async ([, file, text, message]) => {
  client.type(file, text);
  await expect(rename(client.at('a.html', 'best.na‸me'))).rejects.toThrow(message);
});

test.for([
  ['city', /already a `city`/],
  ['full name', /cannot name `full name`/],
])('nothing is renamed to %s', async ([name, message]) => {
  await expect(rename(client.at('a.html', 'best.na‸me'), name)).rejects.toThrow(message);
});

test("a member of the platform is not the app's to rename", async () => {
  const at = client.type('c.html', '<p bind:type="./shop#Shop" bind:text="customers.len‸gth"></p>');
  await expect(rename(at)).rejects.toThrow(/`length` is not renamed/);
});

test("a member from outside the editor's folder is not the app's to rename", async () => {
  const other = basename(appOf({ 'shop.ts': 'export class Shop { title = "" }' }));
  const at = client.type('c.html', `<p bind:type="../${other}/shop#Shop" bind:text="ti‸tle"></p>`);
  await expect(rename(at)).rejects.toThrow(/outside the app's own code/);
});

test('a rename in a JavaScript app keeps a shorthand whole', async () => {
  const editor = await open({
    'model.js':
      "const name = 'Ada';\nexport default { name, greet() { return this.name; }, own() { const { name } = this; return name; } };",
    'view.html': '<p bind:type="./model.js" bind:text="name"></p>',
  });
  expect(editor.edited(await rename(editor.at('view.html', '"na‸me'), 'who', editor))).toEqual({
    'model.js':
      "const name = 'Ada';\nexport default { who: name, greet() { return this.who; }, own() { const { who: name } = this; return name; } };",
    'view.html': '<p bind:type="./model.js" bind:text="who"></p>',
  });
});

test('a converter is renamed in code and in pipes', async () => {
  const editor = await open({
    'main.js':
      "import { mount } from 'bindloom';\nmount(document.body, {}, { resources: { loud: (text) => text } });",
    'index.html':
      '<!doctype html><script type="module" src="main.js"></script><p id="a" bind:text="#a.id | loud"></p>',
  });
  const edited = editor.edited(await rename(editor.at('index.html', 'lo‸ud'), 'shout', editor));
  expect(Object.values(edited).map((text) => /shout/.test(text) && !/loud/.test(text))).toEqual([true, true]);
});
