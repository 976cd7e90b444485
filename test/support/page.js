import { test as base } from 'vitest';
import { launch } from './launch.js';
import { PageDriver } from './page-driver.js';
import { startSite } from './site.js';
import { Tab } from './tab.js';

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
  .extend('tab', { scope: 'worker' }, ({ browser, site }) => new Tab(browser, site))
  .extend('page', async ({ tab, site, task }, { onCleanup }) => {
    await tab.acquire();
    onCleanup(async () => {
      // A test that failed may have left a key down, or a command under way.
      if (task.result?.state === 'fail') tab.isSpent = true;
      const problems = await tab.takeProblems().finally(() => tab.release());
      if (problems.length) throw new Error(`Unexpected problems in the page:\n${problems.join('\n')}`);
    });
    return new PageDriver(tab, site);
  });
