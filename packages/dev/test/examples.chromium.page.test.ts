import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readableBundle } from '../../../scripts/build/readable-bundle.js';
import { root } from '../../../scripts/lib/workspace.js';
import { findExamples, manualPages } from '../../../test/support/doc-examples.js';
import { expect, test } from '../../../test/support/page.js';
import { documentOf } from '../../../test/support/page-driver.js';

const read = (...path) => readFileSync(join(root, ...path), 'utf8');
const bundle = async (format) =>
  (await readableBundle(join(root, 'packages/dev/src/dev.ts'), 'dev.js', format)).code;
const [module, script] = await Promise.all([bundle('es'), bundle('iife')]);

const playground = readdirSync(join(root, 'playground/examples'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => ({
    html: read('playground/examples', name, 'view.html'),
    js: `import { mount } from 'bindloom';
      import * as example from '/playground/examples/${name}/view-model.js';
      mount(document.body, example.default, { ...example }.options);
      for (const control of document.querySelectorAll('button, [type=checkbox], [type=radio]')) control.click();`,
  }));

const manual = manualPages
  .flatMap((file) => findExamples(read(file)))
  // Those that show the warning itself.
  .filter(({ html, js }) => !/stale/.test(html + js));

/** Goes stale on purpose. It is loaded last, so once it has been reported the others have been checked. */
const canary = {
  html: '<p id="canary" bind:text="due"></p>',
  js: `import { mount } from 'bindloom';
    const due = new Date(0);
    mount(document.body, { due });
    due.setFullYear(2000);`,
};

// Side by side in frames, so that one wait serves all.
test.for([
  ['playground', playground],
  ['manual', manual],
])("the %s's examples raise no false alarm", async ([, examples], { page }) => {
  expect(examples.length).toBeGreaterThan(40);
  const cached = { 'cache-control': 'max-age=60' };
  const library = page.serve('/dev/library.js', module, cached);
  for (const name of ['bindloom.js', 'bindloom.min.js'])
    page.serve(`/${name}`, `export * from '${library}';`);
  page.serve('/bindloom.global.js', script);
  const addresses = [...examples, canary].map(({ html, js = '' }, index) => {
    const main = page.serve(`/example-${index}.js`, js);
    return page.serve(
      `/example-${index}.html`,
      documentOf(`${html}<script type="module" src="${main}"></script>`),
    );
  });
  await page.open('');
  await page.evaluate(async (addresses) => {
    const load = (src) =>
      new Promise((onload) => {
        const sandbox = 'allow-scripts allow-same-origin allow-forms';
        document.body.append(Object.assign(document.createElement('iframe'), { sandbox, src, onload }));
      });
    await Promise.all(addresses.slice(0, -1).map(load));
    await load(addresses.at(-1));
  }, addresses);
  // Any other problem is for the examples' own tests to find.
  const alarms = [];
  await expect
    .poll(async () => {
      alarms.push(...(await page.takeProblems()).filter((problem) => /stale|uncaught/.test(problem)));
      return alarms.join();
    })
    .toContain('#canary');
  await page.open('');
  await page.takeProblems();
  expect(alarms).toEqual([expect.stringContaining('stale: <p#canary>')]);
});

test('the routing recipe discards an edit without a warning', async ({ page }) => {
  const [{ html, js }] = findExamples(read('docs/recipes/routing.md'));
  page.serve('/bindloom.js', module);
  await page.open(html, `window.confirm = () => true; ${js}`);
  await page.click('a[href$=profile]');
  await page.fill('input', 'Grace');
  await page.click('a[href$=home]');
  expect(await page.text('h1')).toBe('Hello, Ada');
  expect(await page.takeProblems()).toEqual([]);
});
