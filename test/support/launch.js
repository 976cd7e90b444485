import puppeteer from 'puppeteer-core';
import { chromeArguments, findBrowser } from '../../scripts/browsers.js';

/** Starts `chrome` or `firefox` through Puppeteer. */
export async function launch(name, viewport = { width: 1000, height: 800 }) {
  const executablePath = await findBrowser(name);
  if (!executablePath) throw new Error(`No ${name} found. "npm test" and "npm run test:firefox" set one up.`);
  return puppeteer.launch({
    browser: name,
    executablePath,
    args: name === 'chrome' ? [...chromeArguments, '--lang=en-US'] : [],
    defaultViewport: viewport,
    // A busy machine can take longer to start a browser than the half minute that is the default.
    timeout: 120_000,
  });
}
