import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { readJson, root } from '../../../scripts/lib/workspace.js';
import { installInto, runIn } from '../../../test/support/projects.js';
import { Client } from './client.js';

export const tsconfig = JSON.stringify({
  compilerOptions: { strict: true, module: 'preserve', target: 'es2022' },
});

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** Installs the built package from a tarball, for the tests of one file. Its path has a space. */
export function installed({ withTypeScript = true } = {}) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'bindloom-editor-')));
  const project = join(scratch, 'my apps');
  const addTypeScript = () =>
    symlinkSync(join(root, 'node_modules/typescript'), join(project, 'node_modules/typescript'), 'junction');
  beforeAll(async () => {
    const built = join(scratch, 'built');
    cpSync(join(root, 'dist'), join(built, 'dist'), { recursive: true });
    writeFiles(built, { 'package.json': JSON.stringify({ ...readJson(root, 'package.json'), scripts: {} }) });
    await installInto(project, join(built, (await runIn(built, 'npm', 'pack')).trim().split('\n').at(-1)));
    if (withTypeScript) addTypeScript();
  });
  afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));

  function appOf(files) {
    const folder = mkdtempSync(join(project, 'app '));
    writeFiles(folder, { 'package.json': '{ "type": "module" }', ...files });
    return folder;
  }

  const start = (files, options) =>
    Client.start([join(project, 'node_modules/.bin/bindloom-language-server')], appOf(files), options);

  /** An editor on a new app, until the test ends. */
  async function open(files, options) {
    const client = await start(files, options);
    onTestFinished(() => stop(client));
    return client;
  }

  return { project, appOf, start, open, addTypeScript };
}

export async function stop(client) {
  await client.stop();
  expect(client.errors).toBe('');
}

/** Each finding as its code and the text that it underlines. */
export async function findings(client, name) {
  return (await client.diagnostics(name)).map(({ code, range }) => `${code}: ${client.textAt(name, range)}`);
}

/** Each location as its file, its line from 1, and its text. */
export function places(client, locations) {
  return locations
    .map(
      ({ uri, range }) =>
        `${client.nameOf(uri)}:${range.start.line + 1} ${client.textAt(client.nameOf(uri), range)}`,
    )
    .sort();
}
