import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, createLogger, createServer } from 'vite';
import { onTestFinished } from 'vitest';
import { expect, test } from '../../../test/support/page.js';
import bindloomCheck from '../src/vite.js';
import { folders } from './support.js';

const write = folders();

function project(member, options) {
  const root = write({
    'shop.ts': `export interface Shop { ${member}: string }`,
    'index.html':
      '<!doctype html><link rel="icon" href="data:,">\n<p bind:type="./shop#Shop" bind:text="name">Shop</p>',
  });
  return { root, configFile: false, logLevel: 'silent', plugins: [bindloomCheck(options)] };
}

test('a finding fails the build', async () => {
  await expect(build(project('title'))).rejects.toThrow(
    'index.html:2:39: path-not-found: `name` is not found',
  );
});

test("so does one in a template that is imported through Vite's alias", async () => {
  const root = write({
    'shop.ts':
      "import row from '~/row.html?template';\nexport class Shop { row = row; orders = [{ total: 1 }] }",
    'views/row.html': '<li bind:text="totl"></li>',
    'index.html': '<!doctype html><ul bind:type="./shop#Shop" bind:items="orders" bind:template="row"></ul>',
  });
  const config = { ...project('name'), root, resolve: { alias: { '~': join(root, 'views') } } };
  await expect(build(config)).rejects.toThrow('row.html:1:16: path-not-found');
});

test('so does a folder that is missing', async () => {
  await expect(build(project('name', { include: ['views'] }))).rejects.toThrow('no such file or folder');
});

test('a clean project builds, and its output is not checked', async () => {
  const config = { ...project('name'), build: { outDir: 'site' } };
  await build(config);
  expect((await build(config)).output.map(({ fileName }) => fileName)).toEqual(['index.html']);
});

test('bindings that went unchecked are a warning', async () => {
  const warnings = [];
  const config = project('name');
  writeFileSync(join(config.root, 'part.html'), '<p bind:text="name"></p>');
  await build({
    ...config,
    customLogger: { ...createLogger('silent'), warn: (text) => warnings.push(text) },
  });
  expect(warnings).toEqual([expect.stringMatching(/1 binding went unchecked.*\n.*part\.html: 1, in line 1/)]);
});

test('the overlay shows a finding for as long as it lasts', async ({ page }) => {
  const config = project('title');
  const server = await createServer({ ...config, server: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  await server.listen();
  const overlay = () =>
    page.evaluate(
      "document.querySelector('vite-error-overlay')?.shadowRoot.querySelector('.message-body').textContent ?? ''",
    );
  const declare = (member) =>
    writeFileSync(join(config.root, 'shop.ts'), `export interface Shop { ${member}: string }`);
  const patiently = { timeout: 20_000 };

  await page.puppeteer.goto(server.resolvedUrls.local[0]);
  await expect.poll(overlay, patiently).toContain('`name` is not found on Shop.');
  declare('name');
  await expect.poll(overlay, patiently).toBe('');
  declare('names');
  await expect.poll(overlay, patiently).toContain('Did you mean `names`?');
  await page.puppeteer.goto('about:blank');
});
