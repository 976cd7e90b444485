import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, createServer, preview } from 'vite';
import { onTestFinished } from 'vitest';
import { root } from '../../scripts/workspace.js';
import { expect, test } from '../../test/support/page.js';

function viteOptions() {
  const scratch = mkdtempSync(join(tmpdir(), 'bindloom-site-'));
  onTestFinished(() => rmSync(scratch, { recursive: true, force: true }));
  return {
    root: join(root, 'playground'),
    logLevel: 'warn',
    cacheDir: join(scratch, 'cache'),
    build: { outDir: join(scratch, 'site'), emptyOutDir: true },
    server: { port: 0, hmr: false, watch: null },
    preview: { port: 0 },
  };
}

async function tryTour(page) {
  await page.fill('#name', 'Grace');
  expect(await page.text('#greeting')).toBe('Hello, Grace!');
}

test('the development server opens on the tour and lists every example', async ({ page }) => {
  const server = await (await createServer(viteOptions())).listen();
  onTestFinished(() => server.close());
  const [address] = server.resolvedUrls.local;

  await page.puppeteer.goto(address);
  await tryTour(page);
  const examples = readdirSync(join(root, 'playground/examples')).filter((name) => !name.startsWith('.'));
  expect(await page.texts('body > nav a')).toHaveLength(examples.length);

  await page.puppeteer.goto(`${address}?example=absent`);
  expect(await page.text('header p')).toContain('no example named "absent"');
  await Promise.all([page.puppeteer.waitForNavigation(), page.click('body > nav a')]);
  await tryTour(page);
});

test('the built site works under a base path', async ({ page }) => {
  const options = viteOptions();
  await build(options);
  const server = await preview({ ...options, base: '/some/folder/' });
  onTestFinished(() => server.close());

  await page.puppeteer.goto(server.resolvedUrls.local[0]);
  await tryTour(page);
});
