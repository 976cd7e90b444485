// Builds the package in the current folder, from source alone: no other package need be built first.
import { rmSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { build } from 'rolldown';
import { readJson } from '../lib/workspace.js';
import { importsOf, sourceOptions, writeTypes } from './bundling.js';
import { pureConstants } from './pure-constants.js';

const { exports, bin = {}, dependencies, peerDependencies } = readJson('package.json');

// `dist/NAME.js`, wherever `exports` or `bin` names it, is built from `src/NAME.ts`.
const entries = (files) =>
  Object.fromEntries(
    files.map((file) => basename(file, '.js')).map((name) => [name, resolve(`src/${name}.ts`)]),
  );
const modules = entries(Object.values(exports).flatMap((entry) => entry.default ?? []));
const external = importsOf({ ...dependencies, ...peerDependencies });
const isExternal = (id) => id.startsWith('node:') || external(id);

rmSync('dist', { recursive: true, force: true });
await build({
  ...sourceOptions,
  input: { ...modules, ...entries(Object.values(bin)) },
  external: isExternal,
  plugins: [pureConstants],
  // A file for each module: entries share their state, and a user's bundler can drop whole files.
  output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src', minify: false, sourcemap: true },
});
await writeTypes({ input: modules, external: isExternal, tsconfig: resolve('tsconfig.json'), dir: 'dist' });
