// Libraries that move the nodes which a list has made.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/workspace.js';
import { findExamples } from '../support/doc-examples.js';
import { expect, test } from '../support/page.js';
import { scriptOf } from './support.js';

const [kanban] = findExamples(readFileSync(join(root, 'docs/recipes/drag-and-drop.md'), 'utf8'));
const pause = (page, time) => page.evaluate(`new Promise((resolve) => setTimeout(resolve, ${time}))`);

/** Drags a card with the pointer to the lower edge of another. */
async function drag(page, title, below) {
  const [from, to] = await page.evaluate(
    (titles) =>
      titles.map((text) => {
        const card = [...document.querySelectorAll('li')].find(({ textContent }) => textContent === text);
        return card.getBoundingClientRect().toJSON();
      }),
    [title, below],
  );
  const { mouse } = page.puppeteer;
  await mouse.move(from.x + 20, from.y + 20);
  await mouse.down();
  for (const [x, y] of [
    [from.x + 25, from.y + 25],
    [from.x + 30, from.y + 28],
    [to.x + 20, to.bottom - 6],
    [to.x + 22, to.bottom - 4],
  ]) {
    await mouse.move(x, y);
    await pause(page, 120);
  }
  await mouse.up();
}

test('the kanban board of the manual follows real drags', async ({ page }) => {
  const style =
    '<style>main { display: flex } ul { width: 150px; min-height: 250px } li { height: 40px; user-select: none }</style>';
  await page.open(style + kanban.html, `${kanban.js}window.board = board;`);
  const expectBoard = async (...columns) => {
    await expect
      .poll(() => page.evaluate('board.columns.map(({ cards }) => cards.map(({ title }) => title).join())'))
      .toEqual(columns);
    expect(
      await page.evaluate(
        "[...document.querySelectorAll('ul')].map((list) => [...list.querySelectorAll('li')].map((card) => card.textContent).join())",
      ),
    ).toEqual(columns);
  };
  await drag(page, 'Plan', 'Build');
  await expectBoard('Draw,Build,Plan', 'Dream');
  await drag(page, 'Dream', 'Plan');
  await expectBoard('Draw,Build,Plan,Dream', '');
  await page.evaluate("board.columns[0].cards.push({ title: 'Ship' })");
  await expectBoard('Draw,Build,Plan,Dream,Ship', '');
  await page.evaluate('board.columns[0].cards = []');
  await expectBoard('', '');
});

test('Tom Select may reorder the options of a bound select', async ({ page }) => {
  await page.open(
    `${scriptOf(page, 'tom-select/dist/js/tom-select.complete.js')}<select bind:items="teas" bind:value="tea"></select>`,
    `import { mount } from 'bindloom';
    window.vm = { teas: ['Assam', 'Mint', 'Sencha'], tea: 'Sencha' };
    mount(document.body, vm);
    window.widget = new TomSelect('select');`,
  );
  await page.click('.ts-control');
  await page.click('.option[data-value=Assam]');
  expect(await page.evaluate('vm.tea')).toBe('Assam');
  await page.evaluate("vm.teas.push('Chai')");
  expect([await page.texts('select option:not(:empty)'), await page.value('select')]).toEqual([
    ['Assam', 'Mint', 'Sencha', 'Chai'],
    'Assam',
  ]);
  await page.evaluate("vm.teas = ['Chai']");
  expect(await page.texts('select option:not(:empty)')).toEqual(['Chai']);
});

test('AutoAnimate may keep removed rows on the page for a while', async ({ page }) => {
  await page.open(
    '<ul bind:items="rows"><template><li bind:text="."></li></template></ul>',
    `import { mount } from 'bindloom';
    import autoAnimate from '/node_modules/@formkit/auto-animate/index.mjs';
    window.vm = { rows: ['a', 'b', 'c'] };
    mount(document.body, vm);
    window.animation = autoAnimate(document.querySelector('ul'), { duration: 80, disrespectUserMotionPreference: true });`,
  );
  for (const rows of ['ac', 'dca', 'cb', '', 'xb']) {
    await pause(page, 30);
    await page.evaluate(`vm.rows = [...'${rows}']`);
  }
  await expect.poll(() => page.texts('li')).toEqual(['x', 'b']);
  await page.evaluate('animation.destroy()');
  await pause(page, 200);
  // WebKit says this of AutoAnimate's own observer. Bindloom has none on this page.
  expect((await page.takeProblems()).filter((text) => !text.includes('ResizeObserver loop'))).toEqual([]);
});
