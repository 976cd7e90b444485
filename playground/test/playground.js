// Drives the built site, served as plain files under a base path, with no CORS headers.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'vite';
import { root } from '../../scripts/lib/workspace.js';
import { test as base, expect } from '../../test/support/page.js';
import { packLink } from '../src/formats/share-link.js';

export { browserName, describe, expect } from '../../test/support/page.js';

export const exampleNames = readdirSync(join(root, 'playground/examples')).filter((name) => name[0] !== '.');

const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const patience = { timeout: 20_000 };
let built;

class PlaygroundDriver {
  constructor(page, address) {
    this.page = page;
    this.address = address;
  }

  load(suffix = '') {
    return this.page.goto(this.address + suffix);
  }

  async open(suffix) {
    await this.load(suffix);
    return this.preview();
  }

  /** Opens a link to this code. */
  async openCode(view, viewModel = 'export default {};') {
    return this.open(await packLink({ title: 'Test', view, viewModel }));
  }

  async reaches(state) {
    await this.page.attribute(`#preview[data-state=${state}]`, 'id');
  }

  /** A PageDriver for the preview, once the newest code runs in it. */
  async preview() {
    await this.reaches('running');
    return this.page.frame('#stage iframe');
  }

  /** Pastes over all of `view` or `view-model`, which leaves the caret at the end. */
  async write(editor, text) {
    await this.page.focus(`#${editor} .cm-content`);
    await this.page.press(process.platform === 'darwin' ? 'Meta+a' : 'Control+a');
    await this.page.evaluate((text) => {
      // Firefox empties the clipboard data of a ClipboardEvent that a script makes.
      const paste = new Event('paste', { bubbles: true, cancelable: true });
      document.activeElement.dispatchEvent(Object.assign(paste, { clipboardData: { getData: () => text } }));
    }, text);
  }

  async code(editor) {
    await this.page.text(`#${editor} .cm-content`);
    return (await this.page.texts(`#${editor} .cm-line`)).join('\n');
  }

  /** Each problem as `file:line message`. */
  expectProblems() {
    return expect.poll(() => this.page.texts('#problems li'), patience);
  }

  drafts() {
    return this.page.evaluate(() =>
      Object.fromEntries(Object.entries(localStorage).filter(([key]) => key.includes(':draft:'))),
    );
  }
}

/** What axe-core finds in a driver's document, in light and in dark. A frame is checked by its own driver. */
export async function violationsIn(driver) {
  await driver.evaluate(axe);
  return driver.evaluate(async () => {
    const found = [];
    for (const scheme of ['dark', 'light']) {
      document.documentElement.style.colorScheme = scheme;
      for (const animation of document.getAnimations()) animation.cancel();
      const { violations } = await window.axe.run({ iframes: false, resultTypes: ['violations'] });
      for (const { id, nodes } of violations)
        found.push(`${scheme}, ${id}: ${nodes.map(({ target }) => target)}`);
    }
    return found;
  });
}

export const test = base.extend('app', async ({ page }) => {
  built ??= build({ root: join(root, 'playground'), logLevel: 'warn', build: { write: false } });
  const files = new Map((await built).output.map(({ fileName, code, source }) => [fileName, code ?? source]));
  // Their names hold a hash of their content, so the browser may keep them and their compiled code.
  for (const [name, content] of files)
    page.serve(
      `/some/folder/${name}`,
      content,
      name.startsWith('assets/') && { 'cache-control': 'max-age=3600' },
    );
  const address = page.serve('/some/folder/', files.get('index.html'), { 'content-type': 'text/html' });

  await page.resize(1400, 900);
  return new PlaygroundDriver(page, address);
});
