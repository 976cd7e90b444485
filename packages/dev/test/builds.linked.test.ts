import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';
import { onTestFinished, vi } from 'vitest';
import { appOf, buildApp } from '../../../scripts/build/linked-app.js';
import { root } from '../../../scripts/lib/workspace.js';
import { expect, test } from '../../../test/support/page.js';

const dist = join(root, 'dist');
const read = (file) => readFileSync(join(dist, file), 'utf8');
const exportsOf = async (file) =>
  Object.keys(await import(/* @vite-ignore */ pathToFileURL(join(dist, file)).href));
const view = '<p bind:text="name"></p>';

/** The packages whose source is in a file. */
function packagesIn(file) {
  const { sources } = JSON.parse(read(`${file}.map`));
  return [...new Set(sources.flatMap((source) => /packages\/([\w-]+)\//.exec(source)?.[1] ?? []))].sort();
}

async function expectInspector(page) {
  await page.click('bindloom-inspector >>> #launcher');
  await expect.poll(() => page.texts('bindloom-inspector >>> .stations > li')).toContain('text "Ada"');
}

test('production builds have none of the tools', () => {
  const library = ['binding-core', 'converters', 'dom'];
  for (const file of ['engine.js', 'bindloom.min.js', 'bindloom.global.js'])
    expect(packagesIn(file)).toEqual(library);
  expect(read('bindloom.js').match(/(?<=from ")\.[^"]*|(?<=import ")[^"]*/g)).toEqual(['./engine.js']);
  expect(packagesIn('bindloom.dev.js')).toEqual([...library, 'dev', 'inspector'].sort());
});

test('the development builds have the exports of the others, and load without a DOM', async () => {
  const names = await exportsOf('bindloom.min.js');
  expect(names).toContain('mount');
  for (const file of ['bindloom.js', 'dev.js', 'bindloom.dev.js'])
    expect(await exportsOf(file)).toEqual(names);
});

test('the classic script works from the head of a page in any encoding', async ({ page }) => {
  expect(read('bindloom.dev.global.js').match(/\P{ASCII}/gu)).toBeNull();
  page.serve('/built.js', read('bindloom.dev.global.js'));
  await page.openDocument(
    `<!doctype html><script src="/built.js"></script>${view}<script>Bindloom.mount(document.body, { name: 'Ada' })</script>`,
  );
  await expectInspector(page);
  expect((await page.evaluate('Object.keys(Bindloom)')).sort()).toEqual(await exportsOf('bindloom.min.js'));
});

test.for([
  "import { mount } from 'bindloom/dev';",
  "import 'bindloom/dev'; import { mount } from 'bindloom';",
])('a bundler gives the inspector and one engine for %s', async (imports, { page }) => {
  // Beside package.json, where the package's name leads to its own exports.
  const input = join(root, 'app.js');
  const code = `${imports} mount(document.body, { name: 'Ada' });`;
  const plugins = [
    {
      name: 'app',
      resolveId: (id) => (id === input ? id : null),
      load: (id) => (id === input ? code : null),
    },
  ];
  const { output } = await build({ input, plugins, tsconfig: false, write: false });
  expect(output[0].moduleIds).toContain(join(dist, 'dev.js'));
  await page.open(view, output[0].code);
  await expectInspector(page);
});

test('vite build has the tools only if the app imports them', async ({ page }) => {
  vi.stubEnv('NODE_ENV', 'production');
  onTestFinished(() => vi.unstubAllEnvs());
  const script = "import { mount } from 'bindloom'; mount(document.body, { name: 'Ada' });";
  const guarded = await buildApp(appOf(view, `if (import.meta.env.DEV) import('bindloom/dev'); ${script}`));
  expect(guarded.script).not.toContain('bindloom-inspector');
  expect(guarded.logs).not.toContain('every part is kept');
  const imported = await buildApp(appOf(view, `import 'bindloom/dev'; ${script}`));
  expect(imported.logs).toContain('because the development build is imported');
  await page.open(view, imported.script);
  await expectInspector(page);
});
