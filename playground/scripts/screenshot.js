// Retakes docs/reference/playground.png from the built site.
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { preview } from 'vite';
import { chromeArguments, ensureProgram } from '../../scripts/lib/programs.js';
import { root } from '../../scripts/lib/workspace.js';

const executablePath = await ensureProgram('chrome');
const browser = await puppeteer.launch({ executablePath, args: [...chromeArguments, '--disable-lcd-text'] });
const server = await preview({ root: join(root, 'playground'), preview: { port: 0 } });
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 1320, height: 820 });
  await page.emulateMediaFeatures([
    { name: 'prefers-color-scheme', value: 'light' },
    { name: 'prefers-reduced-motion', value: 'reduce' },
  ]);
  await page.goto(server.resolvedUrls.local[0]);
  for (const part of ['.stations', '#view .code-binding', '#view-model .code-keyword']) {
    await page.waitForSelector(part);
  }
  await page.screenshot({ path: join(root, 'docs/reference/playground.png') });
} finally {
  await browser.close();
  await server.close();
}
