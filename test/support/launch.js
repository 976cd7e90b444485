import puppeteer from 'puppeteer-core';
import { chromeArguments, findBrowser } from '../../scripts/browsers.js';
import { launchWebKit } from './webkit/browser.js';

/** Starts `chrome` or `firefox` through Puppeteer, or `webkit` behind the same API. */
export async function launch(name, viewport = { width: 1000, height: 800 }) {
  const executablePath = await findBrowser(name);
  if (!executablePath) {
    const command = name === 'chrome' ? 'npm test' : `npm run test:${name}`;
    throw new Error(`No ${name} found. "${command}" sets one up.`);
  }
  if (name === 'webkit') return launchWebKit(executablePath, viewport);
  return puppeteer.launch({
    browser: name,
    executablePath,
    args: name === 'chrome' ? [...chromeArguments, '--lang=en-US'] : [],
    defaultViewport: viewport,
    // A busy machine can take longer to start a browser than the half minute that is the default.
    timeout: 120_000,
  });
}
