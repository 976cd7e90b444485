import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'vite';
import { onTestFinished } from 'vitest';
import { readJson, root } from '../../scripts/lib/workspace.js';
import { exampleNames, expect, test, violationsIn } from './playground.js';

async function tryTour(preview) {
  await preview.fill('#name', 'Grace');
  expect(await preview.text('#greeting')).toBe('Hello, Grace!');
}

test('the development server runs the tour', async ({ app }) => {
  const cacheDir = mkdtempSync(join(tmpdir(), 'bindloom-site-'));
  onTestFinished(() => rmSync(cacheDir, { recursive: true, force: true }));
  const server = await createServer({
    root: join(root, 'playground'),
    logLevel: 'warn',
    cacheDir,
    server: { port: 0, hmr: false, watch: null },
  });
  onTestFinished(() => server.close());
  [app.address] = (await server.listen()).resolvedUrls.local;

  await tryTour(await app.open());
  expect(await app.code('view-model')).toContain('class Tour');
});

test('the built site opens on the tour, lists every example and asks only for its own files', async ({
  app,
  page,
}) => {
  await tryTour(await app.open());
  const titles = await page.texts('#examples a');
  expect([titles[0], titles.length]).toEqual(['A first tour', exampleNames.length]);
  expect((await page.texts('#examples .eyebrow')).slice(0, 2)).toEqual(['Start here', 'Converters']);
  const asked = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  expect(asked.filter((name) => name.startsWith('http') && !name.startsWith(app.address))).toEqual([]);
});

test('each example has an address, which back and forward follow', async ({ app, page }) => {
  await app.open();
  await page.click('#examples a[href$=clock]');
  await expect.poll(() => page.text('h1')).toBe('A clock');
  expect(await page.evaluate('[location.search, document.title]')).toEqual([
    '?example=clock',
    'A clock · Bindloom',
  ]);
  expect(await page.texts('[aria-current=page]')).toEqual(['A clock']);

  // Running again must not leave entries in the history.
  await app.preview();
  await page.click('#run');
  await app.preview();
  await page.evaluate('history.back()');
  await expect.poll(() => page.text('h1')).toBe('A first tour');
  await tryTour(await app.preview());
  await page.evaluate('history.forward()');
  await expect.poll(() => page.text('h1')).toBe('A clock');

  await app.load('?example=absent');
  await expect.poll(() => page.text('#failure')).toContain('no example named “absent”');
  await page.click('#failure a');
  await tryTour(await app.preview());
});

test('search reads titles and code, in any case and order', async ({ app, page }) => {
  await app.open();
  await page.fill('#search', ' ROWS  million');
  expect(await page.texts('#examples a')).toEqual(['A million rows']);
  await page.fill('#search', 'local:Address');
  expect(await page.texts('#examples a')).toEqual(['Join two fields']);
  await page.fill('#search', 'zzzz');
  expect(await page.text('#found')).toBe('0 examples found');
});

test('Tab passes through the preview, the inspector and both editors', async ({ app, page }) => {
  await app.open();
  const before = await app.code('view');
  await page.focus('#skip');
  await page.press('Enter');
  const visited = new Set();
  for (let presses = 0; presses < 30 && !visited.has('view-model'); presses++) {
    await page.press('Tab');
    visited.add(await page.evaluate(() => document.activeElement.closest('[id]')?.id));
  }
  expect([...visited]).toEqual(
    expect.arrayContaining(['share', 'stage', 'pick', 'outline', 'view', 'view-model']),
  );
  expect(await app.code('view')).toBe(before);
});

test('on a phone nothing overflows, and the examples are in a menu', async ({ app, page }) => {
  await page.resize(360, 740);
  await tryTour(await app.open());
  expect(await page.isVisible('#search')).toBe(false);
  await page.click('#menu');
  expect(await violationsIn(page)).toEqual([]);
  await page.click('#examples a[href$=books]');
  await expect.poll(() => page.text('h1')).toBe('Sort, filter and group');
  await app.preview();
  expect(await page.isVisible('#search')).toBe(false);
  expect(await page.evaluate('document.documentElement.scrollWidth <= innerWidth')).toBe(true);
});

test('axe-core finds nothing in the page, with problems and with the dialog', async ({ app, page }) => {
  await app.open();
  await page.text('.stations');
  await app.code('view');
  expect(await violationsIn(page)).toEqual([]);

  await app.write('view', '<p bind:text="nmae" bind:title="{MultiBinding a, name, FallbackValue=x}"></p>');
  await app.expectProblems().not.toEqual([]);
  await page.text('.reason[data-status=unresolved]');
  expect(await violationsIn(page)).toEqual([]);

  await page.click('#share');
  await page.text('#sharing[open]');
  expect(await violationsIn(page)).toEqual([]);
});

// Loading the site takes longer than checking an example, so one page goes through several.
const batches = exampleNames.flatMap((_, index) => (index % 9 ? [] : [exampleNames.slice(index, index + 9)]));

test.for(batches.map((names) => [names.join(', '), names]))(
  '%s run in the preview, can be inspected, and pass axe-core',
  async ([, names], { app, page }) => {
    for (const name of names) {
      if (name === names[0]) await app.load(`?example=${name}`);
      else await page.click(`#examples a[href$="=${name}"]`);
      const { title } = readJson(root, `playground/examples/${name}/example.json`);
      await expect.poll(() => page.text('h1')).toBe(title);
      const preview = await app.preview();
      expect(await preview.text('h1')).toBe(title);
      await page.text('.stations');
      expect(await violationsIn(preview), name).toEqual([]);
      expect(await page.texts('#problems li'), name).toEqual([]);
    }
  },
);
