// Writes dist: the ES module with its types, and the two self-contained, minified builds.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'rolldown';
import { importsOf, sourceOptions, writeTypes } from './bundling.js';
import { minifiedBundle } from './minified-bundle.js';
import { pureConstants } from './pure-constants.js';
import { readJson, root } from './workspace.js';

const dist = join(root, 'dist');
const input = { bindloom: join(root, 'src/index.ts') };
const external = importsOf(readJson(root, 'package.json').peerDependencies);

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
writeFileSync(join(dist, 'bindloom.min.d.ts'), "export * from './bindloom.js';\n");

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
