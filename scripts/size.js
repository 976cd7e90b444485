// Measures what an app pays for Bindloom, and fails if that has grown. `--parts` shows where the bytes are.
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'rolldown';
import { minify } from 'terser';
import { sourceOptions } from './bundling.js';
import { pureConstants } from './pure-constants.js';
import { root } from './workspace.js';

/** `goal` is what we aim at; `ceiling` is a little above today's size, so that growth is a decision. */
const apps = [
  { name: 'mount', goal: 24_000, ceiling: 62_000, code: "export { mount } from 'bindloom';" },
  {
    name: 'createMount with text, value, class, on and items',
    goal: 12_000,
    ceiling: 41_000,
    code: `import { createMount, targets as t } from 'bindloom';
      export const mount = createMount({
        targets: { text: t.text, value: t.value, class: t.class, on: t.on, items: t.items },
      });`,
  },
];

async function bundle(code) {
  const entry = join(root, 'size-entry.js');
  const app = {
    name: 'app',
    resolveId: (id) => (id === entry ? id : null),
    load: (id) => (id === entry ? code : null),
  };
  const alias = { bindloom: join(root, 'src/index.ts') };
  const resolve = { ...sourceOptions.resolve, alias };
  const { output } = await build({
    ...sourceOptions,
    resolve,
    input: entry,
    plugins: [app, pureConstants],
    write: false,
  });
  return output[0];
}

async function gzipped(code, options) {
  return gzipSync((await minify(code, { ecma: 2020, ...options })).code, { level: 9 }).length;
}

/** Each folder's share, in proportion to its size when minified and gzipped alone. */
async function printParts(modules, total) {
  const folders = new Map();
  for (const [id, { code }] of Object.entries(modules)) {
    const [, name = 'signals', folder = ''] =
      /^packages.([\w-]+).src.(?:([\w-]+)[\\/])?/.exec(relative(root, id)) ?? [];
    const key = `${name} ${folder}`.trim();
    folders.set(key, `${folders.get(key) ?? ''}\n${code ?? ''}`);
  }
  const sizes = await Promise.all([...folders].map(async ([key, code]) => [key, await gzipped(code)]));
  const sum = sizes.reduce((all, [, size]) => all + size, 0);
  for (const [key, size] of sizes.sort())
    console.log(`  ${key}: ${((size * total) / sum / 1000).toFixed(1)} kB`);
}

for (const { name, goal, ceiling, code } of apps) {
  const chunk = await bundle(code);
  const size = await gzipped(chunk.code, { module: true, compress: { passes: 3 } });
  console.log(
    `${name}: ${size} bytes gzipped (ceiling ${ceiling}; goal ${goal}, ${size > goal ? 'missed' : 'met'})`,
  );
  if (process.argv.includes('--parts')) await printParts(chunk.modules, size);
  if (size > ceiling) {
    console.error(`That is ${size - ceiling} bytes over its ceiling.`);
    process.exitCode = 1;
  }
}
