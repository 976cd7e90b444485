// What the check for stale values costs on a page of 10,000 rows: node packages/dev/bench.js
import { join } from 'node:path';
import { readableBundle } from '../../scripts/readable-bundle.js';
import { root } from '../../scripts/workspace.js';
import { launch } from '../../test/support/launch.js';

/** Runs in the page. Each row has a field, a comparison, and two getters that read a private field. */
async function measure() {
  class Row {
    #stock = 0;
    constructor(id) {
      this.id = id;
      this.label = `Row ${id}`;
    }
    get stock() {
      return this.#stock;
    }
    get summary() {
      return `${this.label.toUpperCase()}: ${this.#stock}`;
    }
    sell() {
      this.#stock--;
    }
  }
  const wait = (time) => new Promise((resolve) => setTimeout(resolve, time));
  // Hidden, so that layout does not count.
  document.body.innerHTML = `<ul hidden bind:items="rows"><template><li bind:class.on="$root.chosen | equals:{Binding id}">
    <b bind:text="id"></b><i bind:text="summary"></i><u bind:text="stock"></u></li></template></ul>`;
  const rows = Array.from({ length: 10_000 }, (_, id) => new Row(id));
  let heard;
  let start = performance.now();
  Bindloom.mount(document.body, { rows, chosen: 0 }, { onDiagnostic: () => heard(performance.now()) });
  const mount = performance.now() - start;
  await wait(1500);
  window.tasks.length = 0;
  await wait(3000);
  const tasks = window.tasks.slice();
  start = performance.now();
  rows.at(-1).sell();
  const reported = await Promise.race([new Promise((resolve) => (heard = resolve)), wait(3000)]);
  return {
    'mount, ms': Math.round(mount),
    'busy at rest, %': Math.round(tasks.reduce((sum, time) => sum + time, 0) / 30),
    'longest task, ms': Math.round(Math.max(0, ...tasks)),
    'until reported, ms': reported && Math.round(reported - start),
  };
}

const timeTasks = `window.tasks = [];
  const later = setTimeout;
  window.setTimeout = (run, delay) => later(() => {
    const start = performance.now();
    run();
    tasks.push(performance.now() - start);
  }, delay);`;

const browser = await launch('chrome');
const results = [];
for (const [build, entry] of Object.entries({
  production: 'src/index.ts',
  development: 'packages/dev/src/dev.ts',
})) {
  const { code } = await readableBundle(join(root, entry), 'bundle.js', 'iife');
  for (let run = 0; run < 3; run++) {
    const page = await browser.newPage();
    await page.addScriptTag({ content: timeTasks });
    await page.addScriptTag({ content: code });
    results.push({ build, ...(await page.evaluate(measure)) });
    await page.close();
  }
}
await browser.close();
console.table(results);
