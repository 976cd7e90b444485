import { describe, expect, test } from '../../../test/support/page.js';

const row = 'class="row" bind:text="." bind:attr.data-index="$index"';
const varying = 'bind:style.height.px=". | tall"';
const box = 'id="box" style="height: 300px; overflow: auto"';
const host = 'id="host" bind:virtual-items="items" bind:selected-item="chosen"';
const table = (cell) =>
  `<div ${box}><table><thead><tr><th>N</th></tr></thead><tbody ${host}><template>
    <tr class="row" bind:attr.data-index="$index"><td bind:text="." ${cell}></td></tr></template></tbody></table></div>`;
const list = (item, style = '') =>
  `<div ${box}><ul ${host} style="${style}"><template><li ${row} ${item}></li></template>
    <template bind:empty><li id="none">None</li></template></ul></div>`;
const layouts = {
  'fixed rows': list('style="height: 40px"'),
  'varying rows with gaps': list(varying, 'display: grid; gap: 6px'),
  'a table': table(varying),
  'the page’s scrolling': `<h1>Title</h1><div style="overflow-x: auto"><div ${host}>
    <template><p ${row} ${varying}></p></template></div></div>`,
};

function open(page, html, count = 1_000_000) {
  return page.open(
    html,
    `import { mount, signal, virtualItems } from 'bindloom';
    window.vm = { items: signal(Array.from({ length: ${count} }, (_, n) => n)), chosen: null };
    window.view = mount(document.body, vm, { targets: { virtualItems }, resources: { tall: (n) => 24 + (n % 7) * 9 } });
    window.box = document.querySelector('#box') ?? document.documentElement;
    window.look = async () => {
      for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
      const origin = box.id ? box.getBoundingClientRect().top : 0;
      const rows = [...document.querySelectorAll('.row')].map((row) => {
        const { top, bottom } = row.getBoundingClientRect();
        return { item: Number(row.textContent), index: Number(row.dataset.index), top: top - origin, bottom: bottom - origin };
      });
      const seen = rows.filter(({ top, bottom }) => bottom > 0 && top < box.clientHeight);
      // Copies, because from Firefox an object that occurs twice arrives only once.
      return { rows, first: { ...seen[0] }, last: { ...seen.at(-1) }, height: box.clientHeight };
    };`,
  );
}

/** Runs a script, waits for the list to settle, and checks what must always hold. */
async function after(page, script) {
  const state = await page.evaluate(`${script}; look()`);
  const { rows, first, last, height } = state;
  const count = await page.evaluate('vm.items.value.length');
  expect(rows.length).toBeLessThan(100);
  expect(first).toHaveProperty('index');
  expect(rows.map(({ index }) => index)).toEqual(rows.map((_, row) => rows[0].index + row));
  if (first.index > 0) expect(first.top).toBeLessThan(20);
  if (last.index < count - 1) expect(last.bottom).toBeGreaterThan(height - 20);
  return state;
}

const topOf = ({ rows }, item) => rows.find((row) => row.item === item).top;

describe.each(Object.entries(layouts))('a million items in %s', (_, html) => {
  test('can be scrolled to the middle, the end and back', async ({ page }) => {
    await open(page, html);
    expect((await after(page, '')).first.item).toBe(0);
    const middle = await after(page, 'box.scrollTop = box.scrollHeight / 2');
    expect(Math.abs(middle.first.item - 500_000)).toBeLessThan(1000);
    const { last, height } = await after(page, 'box.scrollTop = box.scrollHeight');
    expect([last.item, last.index]).toEqual([999_999, 999_999]);
    expect(last.bottom).toBeLessThan(height + 1);
    expect((await after(page, 'box.scrollTop = 0')).first.item).toBe(0);
  });

  test('move pixel for pixel, also through rows not yet measured', async ({ page }) => {
    await open(page, html);
    let before = await after(page, 'box.scrollTop = box.scrollHeight / 3');
    for (const step of [-200, -200, -200, -200, 200, 200]) {
      const now = await after(page, `box.scrollBy(0, ${step})`);
      const { item } = step < 0 ? before.first : before.last;
      expect(Math.abs(topOf(before, item) - topOf(now, item) - step)).toBeLessThan(2);
      before = now;
    }
  });

  test('are selected and revealed by the keyboard', async ({ page }) => {
    await open(page, html);
    await page.focus('[tabindex]');
    await page.press('End', 'ArrowUp');
    const end = await after(page, '');
    expect(await page.evaluate('vm.chosen')).toBe(999_998);
    expect(topOf(end, 999_999)).toBeLessThan(end.height);
    const active = await page.attribute('[tabindex]', 'aria-activedescendant');
    expect(await page.text(`#${active}[aria-selected=true]`)).toBe('999998');
    await page.press('Home', ...Array(25).fill('ArrowDown'));
    expect(Math.abs((await after(page, '')).last.item - 25)).toBeLessThan(2);
    await after(page, 'box.scrollTop = box.scrollHeight / 2');
    await page.press('ArrowDown');
    expect(Math.abs(topOf(await after(page, ''), 26))).toBeLessThan(20);
    expect(await page.texts('[aria-selected=true]')).toEqual(['26']);
  });
});

test('small steps reach the first row of a list that is taller than its element', async ({ page }) => {
  await open(page, layouts['fixed rows']);
  const { first } = await after(page, 'box.scrollTop = 110_000');
  const steps = await page.evaluate(`(async () => {
    let steps = 0;
    for (; box.scrollTop > 0; steps++) {
      box.scrollBy(0, -3000);
      await new Promise(requestAnimationFrame);
    }
    return steps;
  })()`);
  expect((await after(page, '')).first.item).toBe(0);
  expect(Math.abs(steps - (first.item * 40) / 3000)).toBeLessThan(2);
});

test('rows in view stay put when items change above them, and a shorter list shows its end', async ({
  page,
}) => {
  await open(page, layouts['varying rows with gaps'], 5000);
  const { first } = await after(page, 'box.scrollTop = 90_000');
  await page.evaluate(`window.kept = document.querySelector('[data-index="${first.index}"]'); 0`);
  const now = await after(page, 'vm.items.value = vm.items.value.slice(100)');
  expect(Math.abs(topOf(now, first.item) - first.top)).toBeLessThan(2);
  expect(await page.evaluate('kept.isConnected && kept.dataset.index')).toBe(String(first.index - 100));
  expect((await after(page, 'vm.items.value = vm.items.value.slice(0, 50)')).last.item).toBe(149);
  expect((await after(page, 'vm.items.value = [1, 2]')).rows).toHaveLength(2);
  await page.evaluate('vm.items.value = []');
  expect([await page.texts('li'), await page.evaluate('box.scrollHeight')]).toEqual([['None'], 300]);
  expect((await after(page, 'vm.items.value = [...Array(900).keys()]')).first.item).toBe(0);
});

test('the list follows its size, its rows’ sizes and being shown', async ({ page }) => {
  await open(page, `<style>.row { height: var(--row, 40px) }</style><div hidden>${list('')}</div>`, 1000);
  expect((await after(page, 'box.parentNode.hidden = false')).last.item).toBe(7);
  expect((await after(page, 'box.style.height = "1180px"')).last.item).toBe(29);
  expect((await after(page, 'box.style.setProperty("--row", "20px")')).last.item).toBe(58);
  expect((await after(page, 'box.scrollTop = 1e6')).last.item).toBe(999);
});

test('a host may scroll itself, and start with a maximum height only', async ({ page }) => {
  await open(
    page,
    `<ul id="box" style="max-height: 200px; overflow: auto" bind:virtual-items="items">
      <template><li ${row} style="height: 20px"></li></template></ul>`,
    1000,
  );
  expect((await after(page, 'box.scrollTop = 10_000')).first.item).toBe(500);
  expect(await page.evaluate('box.scrollHeight')).toBe(20_000);
  await page.evaluate('view.dispose(); box.scrollTop = 0; look()');
  expect(await page.texts('.row')).toContain('500');
});

test('rows say where they stand', async ({ page }) => {
  await open(page, layouts['fixed rows'], 1000);
  await after(page, 'box.scrollTop = 20_000');
  expect(await page.text('[aria-posinset="501"][aria-setsize="1000"]')).toBe('500');
  await open(page, layouts['a table'], 1000);
  expect(await page.text('[aria-rowcount="1001"] [aria-rowindex="2"]')).toBe('0');
});

test('a select, and a source that is no collection, are reported', async ({ page }) => {
  await open(
    page,
    '<select bind:virtual-items="items"></select><ul bind:virtual-items="items.length"></ul>',
    3,
  );
  expect(await page.takeProblems()).toEqual([
    expect.stringContaining('Use `bind:items` here'),
    expect.stringContaining('3 is not a collection'),
  ]);
});

test('a collection view can be shown, scrolled by the wheel, selected in and filtered', async ({ page }) => {
  await page.open(
    `<ul ${box} bind:virtual-items="view"><template><li style="height: 20px" bind:text="."></li></template></ul>
    <p bind:text="#box.selectedItem"></p>`,
    `import { collectionView, mount, signal, virtualItems } from 'bindloom';
    window.step = signal(1);
    window.view = collectionView([...Array(5000).keys()], { filter: (n) => n % step.value === 0 });
    mount(document.body, { view }, { targets: { virtualItems } });`,
  );
  await page.click('[aria-posinset="3"]');
  expect(await page.evaluate('view.current')).toBe(2);
  // In Firefox, Puppeteer turns the wheel where the mouse last moved to, and a click is no move.
  await page.puppeteer.mouse.move(100, 100);
  for (let top = 200; top <= 800; top += 200) {
    await page.puppeteer.mouse.wheel({ deltaY: 200 });
    await expect.poll(() => page.property('#box', 'scrollTop')).toBe(top);
  }
  await page.click('[aria-posinset="45"]');
  expect(await page.evaluate('view.current')).toBe(44);
  await page.evaluate('step.value = 2000');
  expect([await page.texts('li'), await page.text('p')]).toEqual([['0', '2000', '4000'], '2000']);
});
