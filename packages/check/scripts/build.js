// Bindloom's own packages are bundled in, so that this one installs alone and beside any build of the library.
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';
import { importsOf, sourceOptions, writeTypes } from '../../../scripts/build/bundling.js';
import { readJson, root } from '../../../scripts/lib/workspace.js';
import { htmlData } from './html-data.js';

const folder = join(root, 'packages/check');
const dir = join(folder, 'dist');
const { dependencies, peerDependencies } = readJson(folder, 'package.json');
const isDependency = importsOf({ ...dependencies, ...peerDependencies });
const external = (id) => id.startsWith('node:') || isDependency(id);
const vite = join(folder, 'src/vite.ts');

rmSync(dir, { recursive: true, force: true });
await build({
  ...sourceOptions,
  input: { 'bindloom-check': join(folder, 'src/bindloom-check.ts'), vite },
  external,
  output: { dir, chunkFileNames: '[name].js', minify: false, sourcemap: true },
});
chmodSync(join(dir, 'bindloom-check.js'), 0o755);
await writeTypes({ input: { vite }, external, tsconfig: join(folder, 'tsconfig.json'), dir });
// What the checker reads where an app has no `bindloom` installed.
await writeTypes({
  input: { bindloom: join(root, 'src/index.ts') },
  external,
  tsconfig: sourceOptions.tsconfig,
  dir,
});
writeFileSync(join(dir, 'html-custom-data.json'), `${JSON.stringify(await htmlData(), null, 2)}\n`);
