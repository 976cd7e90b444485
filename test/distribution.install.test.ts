import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';
import { afterAll, beforeAll } from 'vitest';
import { sourceOptions } from '../scripts/build/bundling.js';
import { toolPath } from '../scripts/lib/run.js';
import { publicPackages, readJson, root } from '../scripts/lib/workspace.js';
import { describe, expect, test } from './support/page.js';
import { copyRepository, installInto, runIn } from './support/projects.js';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'bindloom-install-')));
const repository = join(scratch, 'repository');
const projects = Object.fromEntries(
  ['git', 'root', 'parts', 'oldest', 'native'].map((name) => [name, join(scratch, name)]),
);
const dist = join(projects.git, 'node_modules/bindloom/dist');

const preact = ['preact', '@preact/signals'].map(
  (name) => `${name}@${readJson(root, 'node_modules', name, 'package.json').version}`,
);
const tarballs = new Map();

async function pack(folder) {
  const output = await runIn(folder, 'npm', 'pack', '--pack-destination', scratch);
  // Each package must build with no other built.
  rmSync(join(folder, 'dist'), { recursive: true });
  const tarball = join(scratch, output.trim().split('\n').at(-1));
  tarballs.set(readJson(folder, 'package.json').name, tarball);
  return tarball;
}

async function installTarballs() {
  await runIn(repository, 'npm', 'run', 'setup');
  for (const folder of publicPackages()) await pack(folder.replace(root, `${repository}/`));
  await installInto(projects.parts, ...tarballs.values());
  const library = await pack(repository);
  await Promise.all([
    installInto(projects.root, library),
    installInto(projects.oldest, library, 'typescript@5.4'),
    installInto(projects.native, library, 'typescript@7'),
  ]);
}

beforeAll(async () => {
  await copyRepository(repository);
  await Promise.all([installInto(projects.git, `git+${pathToFileURL(repository)}`), installTarballs()]);
});
afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));

function runModule(project, code) {
  writeFileSync(join(project, 'main.js'), code);
  return runIn(project, process.execPath, 'main.js');
}

const checkIn = (project, ...args) => runIn(project, 'npx', '--no', '--', 'bindloom-check', ...args);

const fromRoot = "import { bind, mount, observable } from 'bindloom';";
const fromParts = `import { bind, mount } from '@bindloom/dom';
  import { observable } from '@bindloom/binding-core';
  import '@bindloom/converters';`;

describe.each([
  ['from git', projects.git, fromRoot],
  ["from the root's tarball", projects.root, fromRoot],
  ["from the packages' tarballs", projects.parts, fromParts],
])('installed %s', (_, project, imports) => {
  test('imports in Node, without a DOM', async () => {
    expect(await runModule(project, `${imports} console.log(typeof mount);`)).toBe('function\n');
  });

  test("binds a page to observables and to the project's own signals", async ({ page }) => {
    const input = join(project, 'page.js');
    writeFileSync(
      input,
      `${imports}
      import { signal } from '@preact/signals-core';
      window.vm = { user: observable({ name: 'Ada' }), price: signal(1) };
      mount(document.body, vm);`,
    );
    const { output } = await build({ input, cwd: project, write: false });
    await page.open(
      '<b bind:text="user.name | upper"></b><i bind:text="price, StringFormat=N2"></i>',
      output[0].code,
    );
    await page.evaluate("vm.user.name = 'Grace'; vm.price.value = 1234.5");
    expect(await page.texts('b, i')).toEqual(['GRACE', '1,234.50']);
  });

  test.for([
    ['6', 'NodeNext', () => toolPath('typescript', 'tsc')],
    ['6', 'Preserve', () => toolPath('typescript', 'tsc')],
    ['5.4', 'NodeNext', () => join(projects.oldest, 'node_modules/typescript/bin/tsc')],
  ])('has types for TypeScript %s, "module": "%s" and a lib without Disposable', async ([, module, tsc]) => {
    writeFileSync(
      join(project, 'main.ts'),
      `${imports}
      const source = observable({ user: { name: 'Ada' } });
      mount(document.body, source).dispose();
      bind(document.body, 'text', { source, path: 'user.name' });
      // @ts-expect-error
      bind(document.body, 'text', { source, path: 'user.nmae' });
      // @ts-expect-error
      mount('body', source);`,
    );
    const compilerOptions = { module, lib: ['ES2022', 'DOM'], types: [], strict: true, noEmit: true };
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['main.ts'] }));
    expect(await runIn(project, process.execPath, tsc())).toBe('');
  });
});

describe.each([
  ['from git', projects.git],
  ["from the root's tarball", projects.root],
])('the tools, installed %s', (_, project) => {
  test('need no compiler to load, and bring none', async () => {
    expect(existsSync(join(project, 'node_modules/typescript'))).toBe(false);
    const code = `import * as library from 'bindloom'; import * as dev from 'bindloom/dev'; import plugin from 'bindloom/vite';
      for (const each of await Promise.all(plugin({ link: false })))
        if (each.name === 'bindloom-check') each.configResolved({ logger: { warn: console.log } });
      console.log(typeof dev.mount, dev.observable === library.observable);`;
    expect(await runModule(project, code)).toMatch(
      /not checked.*npm install -D typescript@6.*\nfunction true\n$/,
    );
    expect(await checkIn(project, '--help')).toContain('Usage: bindloom-check');
    await expect(checkIn(project, '.')).rejects.toThrow(
      'bindloom-check: TypeScript is not installed. Run `npm install -D typescript@6`.',
    );
  });

  test.for(['bindloom.dev.js', 'bindloom.dev.global.js', 'html-custom-data.json'])('include %s', (file) => {
    expect(readFileSync(join(project, 'node_modules/bindloom/dist', file), 'utf8')).toContain('bind:');
  });
});

describe('the command', () => {
  const npm = (project, ...args) =>
    runIn(project, 'npm', ...args, '--no-audit', '--no-fund', '--prefer-offline');

  async function expectFinding(project, run = () => checkIn(project, 'shop.html')) {
    writeFileSync(
      join(project, 'shop.js'),
      "import { signal } from 'bindloom/dev'; export class Shop { user = signal({ name: 'Ada' }) }",
    );
    writeFileSync(join(project, 'shop.html'), '<p bind:type="./shop#Shop" bind:text="user.nmae"></p>');
    await expect(run()).rejects.toThrow('shop.html:1:44: path-not-found');
  }

  test('runs once TypeScript is installed as it says', async () => {
    await npm(projects.root, 'install', '-D', 'typescript@6');
    await expectFinding(projects.root);
  });

  test('says how to add version 6 beside TypeScript 7, and that works', async () => {
    const { message } = await checkIn(projects.native, '.').catch((error) => error);
    expect(message).toMatch(/TypeScript 7\S+ has no compiler API/);
    for (const [, advice] of message.matchAll(/`npm (.+?)`/g))
      await npm(projects.native, ...advice.split(' '));
    await expectFinding(projects.native);
    expect(await runIn(projects.native, 'npx', '--no', '--', 'tsc', '--version')).toMatch(/^Version 7/);
  });

  test('refuses an older compiler, and takes that of @bindloom/check if both are installed', async () => {
    const project = projects.oldest;
    await expect(checkIn(project, '.')).rejects.toThrow(/TypeScript 5\.4\S+ is too old/);
    await npm(project, 'install', '-D', tarballs.get('@bindloom/check'));
    await expectFinding(project);
    for (const name of ['bindloom', '@bindloom/check']) {
      const command = `node_modules/${name}/dist/bindloom-check.js`;
      await expectFinding(project, () => runIn(project, process.execPath, command, 'shop.html'));
    }
  });
});

describe.each([root, ...publicPackages()].map((folder) => readJson(folder, 'package.json').name))(
  'the tarball of %s',
  (name) => {
    const check = (tool, ...flags) => runIn(scratch, process.execPath, tool, tarballs.get(name), ...flags);

    test('passes publint', async () => {
      await expect(check(toolPath('publint'), '--strict')).resolves.toBeTypeOf('string');
    });

    test('has types that every resolver of ES modules finds', async () => {
      const attw = toolPath('@arethetypeswrong/cli', 'attw');
      const report = await check(attw, '--profile', 'esm-only', '--no-definitely-typed');
      expect(report).not.toContain('does not contain types');
    });
  },
);

describe('dist', () => {
  const read = (file) => readFileSync(join(dist, file), 'utf8');
  const view = '<input bind:value="price"><p bind:text="price, StringFormat=N1"></p>';

  async function tryView(page) {
    await page.fill('input', '−1234');
    expect(await page.text('p')).toBe('-1,234.0');
  }

  test.for(['engine.js', 'bindloom.min.js', 'bindloom.global.js'])('%s maps to its sources', (file) => {
    expect(read(file)).toContain(`//# sourceMappingURL=${file}.map`);
    const { sources, sourcesContent } = JSON.parse(read(`${file}.map`));
    const source = 'packages/binding-core/src/base/errors.ts';
    expect(sourcesContent[sources.indexOf(`../${source}`)]).toBe(
      readFileSync(join(repository, source), 'utf8'),
    );
  });

  test('bindloom.min.js works by itself', async ({ page }) => {
    page.serve('/built.js', read('bindloom.min.js'));
    await page.open(view, "import { mount } from '/built.js'; mount(document.body, { price: 1 });");
    await tryView(page);
  });

  test('bindloom.global.js works from file://, whatever the encoding of the page', async ({ page }) => {
    expect(read('bindloom.global.js').match(/\P{ASCII}/gu)).toBeNull();
    const file = join(projects.git, 'index.html');
    writeFileSync(
      file,
      `<!doctype html><html lang="en-US"><meta charset="windows-1252">${view}
      <script src="node_modules/bindloom/dist/bindloom.global.js"></script>
      <script>Bindloom.mount(document.body, { price: 1 });</script>`,
    );
    await page.puppeteer.goto(pathToFileURL(file).href);
    await tryView(page);
  });

  test('bindloom.js shares signals with a Preact component', async ({ page }) => {
    const input = join(projects.git, 'island.js');
    await runIn(projects.git, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...preact);
    writeFileSync(
      input,
      `import { signal } from '@preact/signals';
      import { mount } from 'bindloom';
      import { h, render } from 'preact';
      const vm = { count: signal(1), name: 'Ada' };
      mount(document.body, vm);
      const Counter = () => h('button', { onClick: () => vm.count.value++ }, vm.name + ' ' + vm.count.value);
      render(h(Counter), document.querySelector('div'));`,
    );
    const { output } = await build({ input, cwd: projects.git, write: false });
    await page.open(
      '<input id="count" bind:value="count"><input id="name" bind:value="name"><div bind:skip></div>',
      output[0].code,
    );
    await page.click('button');
    expect(await page.value('#count')).toBe('2');
    await page.fill('#count', '7');
    await expect.poll(() => page.text('button')).toBe('Ada 7');
    await page.fill('#name', 'Bo');
    await expect.poll(() => page.text('button')).toBe('Bo 7');
  });

  /** The minified size of a user's bundle, without signals. */
  async function sizeOf(code) {
    const input = join(projects.git, 'bundled.js');
    writeFileSync(input, code);
    const external = ['@preact/signals-core'];
    const { output } = await build({
      ...sourceOptions,
      input,
      external,
      write: false,
      output: { minify: true },
    });
    return output[0].code.replace(/import[^;]*"@preact\/signals-core";/, '').length;
  }

  test('a bundler keeps nothing of bindloom.js that is not used', async () => {
    const built = JSON.stringify(join(dist, 'bindloom.js'));
    const source = JSON.stringify(join(root, 'src/index.ts'));
    const fromSource = await sizeOf(`export { createMount } from ${source};`);
    expect(await sizeOf(`export { createMount } from ${built};`)).toBeLessThan(fromSource * 1.02);
    expect(fromSource).toBeLessThan((await sizeOf(`export { mount } from ${built};`)) * 0.7);
    expect(await sizeOf(`export { DoNothing } from ${built};`)).toBeLessThan(100);
  });
});
