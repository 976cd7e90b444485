import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { deflateSync } from 'node:zlib';
import { onTestFinished } from 'vitest';
import stored from './fixtures/version-1.json';
import { describe, expect, test } from './playground.js';

const edited = '<p id="mine" bind:text="name"></p>';
const storeDraft = (page, text) =>
  page.evaluate((key, text) => localStorage.setItem(key, text), stored.draftKey, text);

describe('drafts', () => {
  test('an edit survives a reload until a reset, which can be undone', async ({ app, page }) => {
    await app.open();
    expect([await app.drafts(), await page.property('#reset', 'disabled')]).toEqual([{}, true]);
    await app.write('view', edited);
    expect(await (await app.open()).text('#mine')).toBe('Ada Lovelace');

    await page.click('#reset');
    expect(await app.code('view')).toContain('greeting');
    expect(await app.drafts()).toEqual({});
    await page.click('#undo');
    expect(await app.code('view')).toBe(edited);
    expect(Object.keys(await app.drafts())).toEqual([stored.draftKey]);
  });

  test('version 1 opens', async ({ app, page }) => {
    await storeDraft(page, stored.draft);
    expect(await (await app.open()).text('#saved')).toBe('GRÜSSE, 世界 🧵');
  });

  test.for([
    ['{"version":2,"files":[]}', 'newer playground'],
    ['{"version":1,"vi', 'damaged'],
  ])('%s is kept until a reset', async ([draft, message], { app, page }) => {
    await storeDraft(page, draft);
    await app.open();
    await app.write('view', edited);
    expect(await page.text('#warning')).toContain(message);
    expect(await app.drafts()).toEqual({ [stored.draftKey]: draft });
    await page.click('#reset');
    expect([await app.drafts(), await page.isVisible('#warning')]).toEqual([{}, false]);
  });

  test('with full storage the page says so, and keeps edits while it is open', async ({ app, page }) => {
    await app.open();
    await page.evaluate(() => {
      for (let size = 2 ** 22, key = 0; size >= 1; key++) {
        try {
          localStorage.setItem(key, 'x'.repeat(size));
        } catch {
          size /= 2;
        }
      }
    });
    await app.write('view', edited);
    expect(await page.text('#warning')).toContain('not saved');
    await page.click('#next');
    await expect.poll(() => page.isVisible('#warning')).toBe(false);
    await page.click('#examples a');
    await expect.poll(() => app.code('view')).toBe(edited);
    expect(await page.isVisible('#warning')).toBe(true);

    await page.evaluate('localStorage.clear()');
    await app.write('view', `${edited}!`);
    expect(await page.isVisible('#warning')).toBe(false);
  });

  test('with blocked storage the page works, and says so', async ({ app, page }) => {
    await page.puppeteer.evaluateOnNewDocument(() => {
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
    });
    await app.open();
    await app.write('view', edited);
    expect(await (await app.preview()).text('#mine')).toBe('Ada Lovelace');
    expect(await page.text('#warning')).toContain('not saved');
  });
});

describe('links', () => {
  test('a link holds the edited code', async ({ app, page }) => {
    await app.open('?example=tour');
    await app.write('view', edited);
    await page.click('#share');
    await page.text('#sharing[open]');
    const link = await page.value('#link');
    expect(link.startsWith(`${app.address}#share=1.`)).toBe(true);
    await page.evaluate('localStorage.clear()');
    expect(await (await app.open(new URL(link).hash)).text('#mine')).toBe('Ada Lovelace');
  });

  test('version 1 opens, and its edits are kept apart from other drafts', async ({ app, page }) => {
    await app.open();
    await app.write('view', edited);
    const before = await app.drafts();

    // As when a link is pasted into the address bar of the open page.
    await page.evaluate((link) => location.assign(link), stored.link);
    await expect.poll(() => page.text('h1')).toBe(stored.title);
    expect(await (await app.preview()).text('#saved')).toBe('GRÜSSE, 世界 🧵');
    await app.write('view', '<p id="again">Again</p>');
    expect(await app.drafts()).toEqual({
      ...before,
      [stored.linkDraftKey]: expect.stringContaining('Again'),
    });
    expect(await (await app.open(stored.link)).text('#again')).toBe('Again');
  });

  test('a link that cannot open says why, and touches no draft', async ({ app, page }) => {
    await storeDraft(page, stored.draft);
    for (const [link, message] of [
      [stored.link.slice(0, -9), 'damaged'],
      ['#share=7.abc', 'newer playground'],
      [`#share=1.${'A'.repeat(150_000)}`, 'too large'],
      [`#share=1.${deflateSync(Buffer.alloc(70_000_000)).toString('base64url')}`, 'too large'],
    ]) {
      await app.load(link);
      await expect.poll(() => page.text('#failure')).toContain(message);
      expect(await app.drafts()).toEqual({ [stored.draftKey]: stored.draft });
    }
  });

  test('code too large for a link gets a message instead', async ({ app, page }) => {
    await app.open();
    await app.write('view', `<!--${'a line\n'.repeat(80_000)}-->`);
    await page.click('#share');
    expect(await page.text('#sharing[open] p')).toContain('too large for a link');
    expect(await page.isVisible('#link')).toBe(false);
  });
});

test('a download runs from a file, whatever text is in its code', async ({ app, page }) => {
  const text = '</script><!-- <script> $& %20 #é 世界 🧵';
  await app.openCode(
    '<input bind:value="text"><p bind:text="text"></p><b>Ünï</b><!-- </script>',
    `import { signal } from 'bindloom';\nexport default { text: signal('${text}') };`,
  );
  // Where a browser saves files is its own business. This takes what the page hands to it.
  await page.evaluate(() => {
    HTMLAnchorElement.prototype.click = async function () {
      window.saved = [this.download, await (await fetch(this.href)).text()];
    };
  });
  await page.click('#download');
  const [name, content] = await (await page.puppeteer.waitForFunction('window.saved')).jsonValue();
  const folder = mkdtempSync(join(tmpdir(), 'bindloom-download-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, name), content);

  await page.puppeteer.goto(pathToFileURL(join(folder, 'shared.html')).href);
  await expect.poll(() => page.texts('p, b')).toEqual([text, 'Ünï']);
  await page.fill('input', 'Live');
  expect(await page.text('p')).toBe('Live');
});
