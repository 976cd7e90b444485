// @vitest-environment node
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findings, installed, places, tsconfig, writeFiles } from './support.js';

const model = 'export class Shop { title = "" }';
const view = '<p bind:type="./shop#Shop" bind:text="title" bind:title="titel"></p>';
const messages = async (client, name) => (await client.diagnostics(name)).map(({ message }) => message);
const checked = ['path-not-found: titel'];

describe('with TypeScript', () => {
  const { open } = installed();

  test.for([
    ['CRLF', '<p bind:type="./shop#Shop"\r\n bind:text="{MultiBinding title,\r\n ti‸tle.x}"></p>'],
    ['a byte-order mark', '\uFEFF<p bind:type="./shop#Shop" bind:text="ti‸tle.x"></p>'],
    [
      'emoji',
      '<p bind:type="./shop#Shop" title="😀" bind:text="title | equals:\'😀\' | equals:{Binding ti‸tle.x}"></p>',
    ],
    [
      'character references',
      '<p bind:type="./shop#Shop" bind:text="title | equals:&quot;&#x1F600;&amp;&quot; | equals:{Binding ti‸tle.x}"></p>',
    ],
  ])('positions are right with %s', async ([, markup]) => {
    const client = await open({ 'shop.ts': '\uFEFF/* 😀 */ export class Shop {\r\n/* 😀 */ title = "" }' });
    const at = client.type('a view.html', markup);
    expect(await findings(client, 'a view.html')).toEqual(['path-not-found: x']);
    expect(client.textAt('a view.html', (await client.ask('hover', at)).range)).toBe('title');
    expect(places(client, await client.ask('definition', at))).toEqual(['shop.ts:2 title']);
  });

  test('a member after a byte-order mark is renamed where it stands', async () => {
    const client = await open({ 'shop.ts': `\uFEFF${model}`, 'a.html': view });
    const edit = await client.ask('rename', { ...client.at('a.html', '"ti‸tle"'), newName: 'name' });
    expect(client.edited(edit)['shop.ts']).toBe('export class Shop { name = "" }');
  });

  test('each page has the aliases of its own tsconfig.json', async () => {
    const config = JSON.stringify({ compilerOptions: { paths: { '@/*': ['./src/*'] } } });
    const page = '<p bind:type="@/shop#Shop" bind:text="tea" bind:title="coffee"></p>';
    const client = await open({
      'a/tsconfig.json': config,
      'a/src/shop.ts': 'export class Shop { tea = 1 }',
      'a/view.html': page,
      'b/tsconfig.json': config,
      'b/src/shop.ts': 'export class Shop { coffee = 1 }',
      'b/view.html': page,
    });
    client.type('a/view.html');
    client.type('b/view.html');
    expect(await findings(client, 'a/view.html')).toEqual(['path-not-found: coffee']);
    expect(await findings(client, 'b/view.html')).toEqual(['path-not-found: tea']);
  });

  test('a page follows a view model that is changed, removed and made on disk', async () => {
    const client = await open({ 'shop.ts': model, 'a.html': view });
    client.type('a.html');
    expect(await findings(client, 'a.html')).toEqual(checked);
    writeFiles(client.folder, { 'shop.ts': 'export class Shop { title = ""; titel = "" }' });
    await expect.poll(() => findings(client, 'a.html')).toEqual([]);
    rmSync(join(client.folder, 'shop.ts'));
    await expect.poll(() => messages(client, 'a.html')).toEqual([expect.stringContaining('./shop')]);
    writeFiles(client.folder, { 'shop.ts': model });
    await expect.poll(() => findings(client, 'a.html')).toEqual(checked);
  });

  test.for([
    ['tsconfig.json', '{ "compilerOptions": ', tsconfig],
    ['shop.ts', 'export class Shop { title = ', model],
  ])('a broken %s gives one message until it is mended', async ([file, broken, mended]) => {
    const client = await open({
      'tsconfig.json': tsconfig,
      'shop.ts': model,
      'a.html': view,
      [file]: broken,
    });
    const at = client.at('a.html', '"ti‸tle"');
    expect(await messages(client, 'a.html')).toEqual([expect.stringContaining(file)]);
    expect(await client.ask('hover', at)).toBe(null);
    writeFiles(client.folder, { [file]: mended });
    await expect.poll(() => findings(client, 'a.html')).toEqual(checked);
  });

  test('a file with no bindings gets no noise', async () => {
    const client = await open({ 'tsconfig.json': '{ broken', 'shop.ts': model, 'a.html': view });
    const at = client.type('plain.html', '<my-box></my-box><p cl‸></p>');
    expect(await findings(client, 'plain.html')).toEqual([]);
    expect(await client.ask('completion', at)).toEqual([]);
  });

  test('the prefix is an option', async () => {
    const client = await open({ 'shop.ts': model }, { prefix: 'data-b-' });
    client.type('a.html', view.replaceAll('bind:', 'data-b-'));
    expect(await findings(client, 'a.html')).toEqual(checked);
  });
});

describe('without TypeScript', () => {
  const { open, addTypeScript } = installed({ withTypeScript: false });

  test('one message says what to install, until it is installed', async () => {
    const client = await open({ 'shop.ts': model, 'a.html': view });
    const at = client.at('a.html', '"ti‸tle"');
    expect(await messages(client, 'a.html')).toEqual([
      expect.stringContaining('npm install -D typescript@6'),
    ]);
    expect(await client.ask('completion', at)).toBe(null);
    addTypeScript();
    await expect.poll(() => findings(client, 'a.html')).toEqual(checked);
  });
});
