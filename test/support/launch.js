import puppeteer from 'puppeteer-core';
import { chromeArguments, findProgram, withoutIdleWork } from '../../scripts/lib/programs.js';
import { launchWebKit } from './webkit/browser.js';

export const viewport = { width: 1000, height: 800 };

/** Starts `chrome` or `firefox` through Puppeteer, or `webkit` behind the same API. */
export async function launch(name, defaultViewport = viewport) {
  const executablePath = await findProgram(name);
  if (!executablePath) {
    const command = name === 'chrome' ? 'npm test' : `npm run test:${name}`;
    throw new Error(`No ${name} found. "${command}" sets one up.`);
  }
  if (name === 'webkit') return launchWebKit(executablePath, defaultViewport);
  return puppeteer.launch({
    browser: name,
    executablePath,
    args: name === 'chrome' ? [...chromeArguments, ...withoutIdleWork, '--lang=en-US'] : [],
    defaultViewport,
    // Reports of requests and of DevTools' issues are costly, and no test reads them.
    networkEnabled: false,
    issuesEnabled: false,
    // A busy machine can take longer to start a browser than the half minute that is the default.
    timeout: 120_000,
  });
}
