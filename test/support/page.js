import { test as base } from 'vitest';
import { launch } from './launch.js';
import { PageDriver } from './page-driver.js';
import { startSite } from './site.js';

export { describe, expect } from 'vitest';

/** `chrome`, `firefox` or `webkit`. */
export const browserName = process.env.PAGE_BROWSER ?? 'chrome';

/** Vitest's `test`, with a `page` (a PageDriver) whose unclaimed problems fail the test. */
export const test = base
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern.
  .extend('browser', { scope: 'worker' }, async ({}, { onCleanup }) => {
    const browser = await launch(browserName);
    onCleanup(() => browser.close());
    return browser;
  })
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern.
  .extend('site', { scope: 'worker' }, async ({}, { onCleanup }) => {
    const site = await startSite();
    onCleanup(() => site.close());
    return site;
  })
  .extend('page', async ({ browser, site }, { onCleanup }) => {
    // WebKit's driver cannot add a script to a document, so the site does it.
    const page = new PageDriver(
      await (browserName === 'webkit' ? browser.newPage(site) : browser.newPage()),
      site,
    );
    onCleanup(async () => {
      const problems = await page.takeProblems().finally(() => page.puppeteer.close());
      site.reset();
      if (problems.length) throw new Error(`Unexpected problems in the page:\n${problems.join('\n')}`);
    });
    return page;
  });
