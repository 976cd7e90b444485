// Writes dist/linked: the library with a file for each module, for `bindloom/vite` to pick from.
import { join } from 'node:path';
import { build } from 'rolldown';
import { root } from '../lib/workspace.js';
import { sourceOptions } from './bundling.js';
import { production } from './production.js';
import { pureConstants } from './pure-constants.js';

const entries = [
  'src/index',
  'packages/dom/src/parts',
  'packages/dom/src/targets',
  'packages/converters/src/all',
  'packages/converters/src/display-only',
];

export async function writeLinkable(dir, external) {
  await build({
    ...sourceOptions,
    input: entries.map((entry) => join(root, `${entry}.ts`)),
    external,
    plugins: [production, pureConstants],
    output: { dir, preserveModules: true, preserveModulesRoot: root, minify: false, sourcemap: true },
  });
}
