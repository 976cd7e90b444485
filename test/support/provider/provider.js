// Lets Vitest run browser tests in an ordinary Firefox or WebKitGTK, which its Playwright provider cannot start.
// It has the parts of `userEvent` that the tests use: click, type, keyboard and upload.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineBrowserProvider, parseKeyDef } from '@vitest/browser';
import { launch } from '../launch.js';

async function testFrame(page) {
  return (await page.$('iframe[data-vitest]')).contentFrame();
}

async function find(page, selector) {
  return (await testFrame(page)).waitForSelector(selector);
}

/** Sends keys written as for `userEvent.keyboard`. Gives those that are still down. */
async function sendKeys({ keyboard }, text, unreleased = []) {
  const down = new Set(unreleased);
  for (const { keyDef, releasePrevious, releaseSelf, repeat } of parseKeyDef(text)) {
    const { key } = keyDef;
    if (down.delete(key)) await keyboard.up(key);
    if (releasePrevious) continue;
    for (let count = 0; count < repeat; count++) await keyboard.down(key);
    if (releaseSelf) await keyboard.up(key);
    else down.add(key);
  }
  return { unreleased: [...down] };
}

const commands = {
  async click({ page }, selector) {
    await (await find(page, selector)).click();
  },
  async type({ page }, selector, text, { unreleased }) {
    await (await find(page, selector)).focus();
    return sendKeys(page, text, unreleased);
  },
  keyboard: ({ page }, text, { unreleased }) => sendKeys(page, text, unreleased),
  async cleanup({ page }, { unreleased }) {
    for (const key of unreleased) await page.keyboard.up(key);
  },
  async upload({ page, uploads }, selector, files) {
    const paths = files.map(({ name, base64 }) => {
      writeFileSync(join(uploads, name), base64, 'base64');
      return join(uploads, name);
    });
    await (await find(page, selector)).uploadFile(...paths);
  },
};

class Provider {
  name = 'puppeteer';
  // Only one page can have the focus.
  supportsParallelism = false;
  initScripts = [fileURLToPath(new URL('locators.js', import.meta.url))];
  #browserName;
  #browser;
  #page;
  #uploads;

  constructor(project, browserName) {
    this.#browserName = browserName;
    for (const [name, command] of Object.entries(commands))
      project.browser.registerCommand(`__vitest_${name}`, command);
  }

  getCommandsContext() {
    return { page: this.#page, uploads: this.#uploads };
  }

  async openPage(_session, url) {
    this.#uploads ??= mkdtempSync(join(tmpdir(), 'bindloom-uploads-'));
    // Larger than the frame of the tests, which would otherwise be scaled, and clicks with it.
    this.#browser ??= await launch(this.#browserName, { width: 1280, height: 1000 });
    this.#page = await this.#browser.newPage();
    await this.#page.goto(url, { timeout: 0 });
  }

  async close() {
    await this.#browser?.close();
    if (this.#uploads) rmSync(this.#uploads, { recursive: true, force: true });
  }
}

/** The provider for `firefox` or `webkit`. */
export const providerFor = (browserName) =>
  defineBrowserProvider({
    name: 'puppeteer',
    supportedBrowser: [browserName],
    providerFactory: (project) => new Provider(project, browserName),
  });
