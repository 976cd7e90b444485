import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type PreviewServer, preview } from 'vite';
import { afterAll, beforeAll } from 'vitest';
import { toolPath } from '../../scripts/lib/run.js';
import { announced, violations } from '../support/accessibility.js';
import { describe, expect, test } from '../support/page.js';
import { runIn } from '../support/projects.js';
import { copyStarter } from './support.js';

const { folder, remove } = copyStarter('catalog', 'vite', 'typescript');
const logs = [];
const log = (line) => logs.push(line);
const config = { root: folder, logLevel: 'warn', configLoader: 'native' };
let server: PreviewServer;

beforeAll(async () => {
  // On a busy machine the bundler would remark on the time that the checker takes.
  const rolldownOptions = { checks: { pluginTimings: false } };
  await build({
    ...config,
    build: { rolldownOptions },
    customLogger: { info() {}, warn: log, warnOnce: log, error: log },
  });
  server = await preview({ ...config, configFile: false, preview: { host: '127.0.0.1', port: 0 } });
});
afterAll(async () => {
  await server?.close();
  remove();
});

describe('the build', () => {
  test('has no finding, and leaves out the parts that the app does not use', () => {
    expect(logs).toEqual([]);
    const assets = join(folder, 'dist/assets');
    const script = readFileSync(
      join(
        assets,
        readdirSync(assets).find((name) => name.endsWith('.js')),
      ),
      'utf8',
    );
    const whole = readFileSync(join(folder, 'node_modules/bindloom/dist/bindloom.min.js'), 'utf8');
    // Only the converter `relativeTime` needs this.
    expect([whole, script].map((code) => code.includes('RelativeTimeFormat'))).toEqual([true, false]);
  });

  test('has no type error', async () => {
    expect(await runIn(folder, process.execPath, toolPath('typescript', 'tsc'))).toBe('');
  });

  test('fails for a misspelt path in any view or control', async () => {
    const typos = {
      'index.html': ['sum:stockValue', 'sum:stockValeu'],
      'src/views/list.html': ['"isLow"', '"isLwo"'],
      'src/views/detail.html': ['"reorderAt"', '"reorderTa"'],
      'src/views/editor.html': ['"notes"', '"ntoes"'],
      'src/controls/form-field.html': ['text="label"', 'text="lable"'],
      'src/controls/stepper.html': ['"increase"', '"incraese"'],
    };
    for (const [file, [right, wrong]] of Object.entries(typos))
      writeFileSync(join(folder, file), readFileSync(join(folder, file), 'utf8').replace(right, wrong));
    const failure = await build({ ...config, logLevel: 'silent', build: { write: false } }).catch(String);
    for (const file of Object.keys(typos))
      expect(failure).toMatch(new RegExp(`${file}:\\d+:\\d+: path-not-found`));
  });
});

describe('the screen', () => {
  const open = (page) => page.goto(server.resolvedUrls.local[0]);
  const button = (text) => `button::-p-text(${text})`;
  const field = (label) => `form-field[label="${label}"] input`;
  const chosen = async (page) => [
    ...(await page.texts('[aria-selected=true] .name')),
    ...(await page.texts('#detail h2')),
  ];
  const errors = async (page) => (await page.texts('dialog small')).filter(Boolean);

  test('groups the teas, and the detail pane follows the pointer and the keys across groups', async ({
    page,
  }) => {
    await open(page);
    expect(await page.text('#summary')).toBe('8 teas, worth $1,767.75');
    expect(await page.texts('#list h2')).toEqual(['Black', 'Green', 'Herbal', 'Oolong']);
    expect(await chosen(page)).toEqual(['Assam Second Flush', 'Assam Second Flush']);
    await page.click('.name::-p-text(Lapsang)');
    await page.press('ArrowDown');
    expect(await chosen(page)).toEqual(['Dragon Well', 'Dragon Well']);
    expect(await page.texts('#detail .muted, output, dd:last-of-type')).toEqual([
      'Green · GR-202',
      '9',
      '$148.50',
    ]);
  });

  test('filters, and finds its way back from an empty list', async ({ page }) => {
    await open(page);
    await page.click('[type=checkbox]');
    expect(await page.texts('#list .badge')).toEqual(['6 left', '9 left', 'Sold out']);
    await page.type('[type=search]', 'gr-');
    expect(await page.texts('#list h2, .name, #detail h2')).toEqual(['Green', 'Dragon Well', 'Dragon Well']);
    await page.type('[type=search]', '9');
    expect(await page.text('#detail')).toBe('No tea is selected.');
    await page.click(button('Show all'));
    expect(await page.texts('.name')).toHaveLength(8);
    expect(await chosen(page)).toHaveLength(2);
    expect(await page.value('[type=search]')).toBe('');
  });

  test('the stepper changes the chosen tea alone, and the totals follow', async ({ page }) => {
    await open(page);
    await page.click('.name::-p-text(Chamomile)');
    expect(await page.property('[aria-label$="one fewer"]', 'disabled')).toBe(true);
    await page.click('[aria-label$="one more"]');
    expect(await page.texts('#summary, [aria-selected=true] .badge')).toEqual([
      '8 teas, worth $1,773.00',
      '1 left',
    ]);
    await page.press('Enter');
    await page.click('.name::-p-text(Rooibos)');
    expect(await page.texts('#summary, output')).toEqual(['8 teas, worth $1,778.25', '58']);
  });

  test('the dialog refuses bad values, and then adds a tea that the filter would have hidden', async ({
    page,
  }) => {
    await open(page);
    await page.type('[type=search]', 'sencha');
    await page.click(button('New tea'));
    expect([await page.text('dialog h2'), await errors(page)]).toEqual(['New tea', []]);
    await page.click(button('Save'));
    expect(await errors(page)).toEqual([
      'Enter a name.',
      'Enter a code such as BL-104.',
      'Enter a price above zero.',
    ]);
    await page.puppeteer.keyboard.type(' Milk Oolong ');
    await page.fill(field('Code'), 'OO-401');
    await page.fill(field('Price'), 'dear');
    await page.fill(field('Reorder at'), '1.5');
    expect(await errors(page)).toEqual([
      'Tieguanyin has this code.',
      'Enter a number, such as 1,234.5.',
      'Enter a whole number.',
    ]);
    await page.select('select', 'Oolong');
    await page.fill(field('Code'), 'OO-402');
    await page.fill(field('Price'), '1,012.5');
    await page.fill(field('Reorder at'), '5');
    await page.press('Enter');
    expect(await page.property('dialog', 'open')).toBe(false);
    expect(await page.texts('[aria-label=Oolong] li')).toEqual([
      'Milk Oolong Sold out $1,012.50',
      'Tieguanyin 17 left $13.00',
    ]);
    expect(await chosen(page)).toEqual(['Milk Oolong', 'Milk Oolong']);
  });

  test('Cancel and Escape drop the edits, and Save moves the tea to its new group', async ({ page }) => {
    await open(page);
    for (const leave of [() => page.click(button('Cancel')), () => page.press('Escape')]) {
      await page.click(button('Edit'));
      expect([await page.value(field('Name')), await errors(page)]).toEqual(['Assam Second Flush', []]);
      await page.fill(field('Name'), 'Ceylon');
      await page.fill(field('Price'), '');
      await leave();
      await expect.poll(() => page.texts('dialog form')).toEqual([]);
      expect(await chosen(page)).toEqual(['Assam Second Flush', 'Assam Second Flush']);
      expect(await page.evaluate('document.activeElement.textContent')).toBe('Edit');
    }
    await page.click('.name::-p-text(Sencha)', { count: 2 });
    expect(await page.evaluate('document.activeElement.value')).toBe('Sencha');
    await page.select('select', 'Herbal');
    await page.click(button('Save'));
    expect(await page.texts('[aria-label=Herbal] .name')).toEqual(['Chamomile', 'Rooibos', 'Sencha']);
    expect(await chosen(page)).toEqual(['Sencha', 'Sencha']);
  });

  test('works by keyboard alone, is announced, and has no violation', async ({ page }) => {
    const hears = (text) => expect.poll(() => announced(page)).toMatch(text);
    const isClean = async () => expect(await violations(page)).toEqual([]);
    await open(page);
    await page.text('.name');
    await isClean();
    await page.press('Tab', 'Enter');
    await hears('textbox | Name');
    await page.press('Enter');
    await hears('textbox | Name | invalid | Enter a name.');
    await isClean();
    for (const text of ['Yunnan', 'BL-900', '', '9']) {
      await page.press('Control+a');
      await page.puppeteer.keyboard.type(text);
      await page.press('Tab');
    }
    await page.press('Enter');
    await hears('button | New tea');
    await page.press('Tab', 'Tab', 'Tab');
    await hears(/^option \| Yunnan.* \| selected$/);
    await page.press('Home', 'ArrowDown');
    await hears(/^option \| Darjeeling.* \| selected$/);
    await page.press('Tab', 'Tab', 'Tab');
    await hears('button | Delete');
    await page.press('Enter');
    await hears('button | Delete');
    expect(await chosen(page)).toEqual(['Lapsang Souchong', 'Lapsang Souchong']);
    await page.type('[type=search]', 'nothing');
    await isClean();
  });

  test('deleting a tea selects the next', async ({ page }) => {
    await open(page);
    await page.click(button('Delete'));
    expect(await chosen(page)).toEqual(['Darjeeling First Flush', 'Darjeeling First Flush']);
    expect(await page.text('#summary')).toBe('7 teas, worth $1,410.75');
  });
});
