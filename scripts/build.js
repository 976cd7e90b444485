// Writes dist: the ES module with its types, the two self-contained, minified builds, and the Vite plugin.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'rolldown';
import { importsOf, sourceOptions, writeTypes } from './bundling.js';
import { writeLinkable } from './linkable-build.js';
import { minifiedBundle } from './minified-bundle.js';
import { pureConstants } from './pure-constants.js';
import { readJson, root } from './workspace.js';

const dist = join(root, 'dist');
const input = { bindloom: join(root, 'src/index.ts') };
const { dependencies, peerDependencies } = readJson(root, 'package.json');
const external = importsOf(peerDependencies);

rmSync(dist, { recursive: true, force: true });
mkdirSync(dist);
await build({
  ...sourceOptions,
  input,
  external,
  plugins: [pureConstants],
  output: { dir: dist, minify: false, sourcemap: true },
});
await writeTypes({ input, external, tsconfig: sourceOptions.tsconfig, dir: dist });
writeFileSync(
  join(dist, 'client.d.ts'),
  "declare module '*.html?template' {\n  const template: HTMLTemplateElement;\n  export default template;\n}\n",
);
writeFileSync(join(dist, 'bindloom.min.d.ts'), "export * from './bindloom.js';\n");
await writeLinkable(join(dist, 'linked'), external);

const isDependency = importsOf({ ...dependencies, ...peerDependencies });
const tool = {
  input: { vite: join(root, 'packages/vite/src/vite.ts') },
  external: (id) => id.startsWith('node:') || isDependency(id),
};
await build({
  ...sourceOptions,
  ...tool,
  output: { dir: dist, chunkFileNames: 'vite-[name].js', minify: false },
});
await writeTypes({ ...tool, tsconfig: join(root, 'packages/vite/tsconfig.json'), dir: dist });

for (const [file, format] of [
  ['bindloom.min.js', 'es'],
  ['bindloom.global.js', 'iife'],
]) {
  const { code, map } = await minifiedBundle(input.bindloom, join(dist, file), format);
  writeFileSync(join(dist, file), code);
  writeFileSync(join(dist, `${file}.map`), map);
  // Not on standard output, where `npm pack --json` is read.
  console.error(
    `dist/${file}: ${Buffer.byteLength(code)} bytes, ${gzipSync(code, { level: 9 }).length} gzipped`,
  );
}
