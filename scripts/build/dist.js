// Writes dist: the ES modules with their types, the self-contained builds, the Vite plugin and the commands.
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'rolldown';
import { htmlData } from '../../packages/check/scripts/html-data.js';
import { readJson, root } from '../lib/workspace.js';
import { importsOf, sourceOptions, writeTypes } from './bundling.js';
import { writeLinkable } from './linkable.js';
import { minifiedBundle } from './minified-bundle.js';
import { pureConstants } from './pure-constants.js';
import { readableBundle } from './readable-bundle.js';

const dist = join(root, 'dist');
const input = { bindloom: join(root, 'src/index.ts') };
const dev = join(root, 'packages/dev/src/dev.ts');
const isTool = (id) => /packages[\\/](dev|inspector)[\\/]/.test(id.slice(root.length));
const { bin, dependencies, peerDependencies } = readJson(root, 'package.json');
const external = importsOf(peerDependencies);

rmSync(dist, { recursive: true, force: true });
mkdirSync(dist);
await build({
  ...sourceOptions,
  // Built together, so that an app which imports both `bindloom` and `bindloom/dev` has one engine.
  input: { ...input, dev, reload: join(root, 'packages/dev/src/reload.ts') },
  external,
  preserveEntrySignatures: 'strict',
  plugins: [pureConstants],
  output: {
    dir: dist,
    chunkFileNames: '[name].js',
    codeSplitting: {
      groups: [
        { name: 'engine', test: (id) => !isTool(id), priority: 1 },
        { name: 'tools', test: isTool, minShareCount: 2 },
      ],
    },
    minify: false,
    sourcemap: true,
  },
});
await writeTypes({ input, external, tsconfig: sourceOptions.tsconfig, dir: dist });
writeFileSync(
  join(dist, 'client.d.ts'),
  "declare module '*.html?template' {\n  const template: HTMLTemplateElement;\n  export default template;\n}\n",
);
for (const twin of ['bindloom.min', 'bindloom.dev', 'dev'])
  writeFileSync(join(dist, `${twin}.d.ts`), "export * from './bindloom.js';\n");
await writeLinkable(join(dist, 'linked'), external);

const isDependency = importsOf({ ...dependencies, ...peerDependencies });
const tool = {
  input: { vite: join(root, 'packages/vite/src/vite.ts') },
  external: (id) => id.startsWith('node:') || isDependency(id),
};
await build({
  ...sourceOptions,
  input: {
    ...tool.input,
    'bindloom-check': join(root, 'packages/check/src/bindloom-check.ts'),
    'bindloom-language-server': join(root, 'packages/language-server/src/bindloom-language-server.ts'),
  },
  external: (id) => id !== 'typescript' && tool.external(id),
  resolve: {
    ...sourceOptions.resolve,
    alias: { typescript: join(root, 'packages/check/src/app-compiler.ts') },
  },
  output: { dir: dist, chunkFileNames: 'tool-[name].js', minify: false },
});
for (const command of Object.values(bin)) chmodSync(join(root, command), 0o755);
writeFileSync(join(dist, 'html-custom-data.json'), `${JSON.stringify(await htmlData(), null, 2)}\n`);
await writeTypes({ ...tool, tsconfig: join(root, 'packages/vite/tsconfig.json'), dir: dist });

for (const [file, format, entry, bundle] of [
  ['bindloom.min.js', 'es', input.bindloom, minifiedBundle],
  ['bindloom.global.js', 'iife', input.bindloom, minifiedBundle],
  ['bindloom.dev.js', 'es', dev, readableBundle],
  ['bindloom.dev.global.js', 'iife', dev, readableBundle],
]) {
  const { code, map } = await bundle(entry, join(dist, file), format);
  writeFileSync(join(dist, file), code);
  writeFileSync(join(dist, `${file}.map`), map);
  // Not on standard output, where `npm pack --json` is read.
  console.error(
    `dist/${file}: ${Buffer.byteLength(code)} bytes, ${gzipSync(code, { level: 9 }).length} gzipped`,
  );
}
