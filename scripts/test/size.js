// Measures what an app pays for Bindloom, gzipped and with signals, as `vite build` makes it. Needs `dist`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { appOf, buildApp } from '../build/linked-app.js';
import { root } from '../lib/workspace.js';

const mounting = (viewModel) => `import { mount } from 'bindloom'; mount(document.body, ${viewModel});`;

/** Each size must be under its ceiling, and be the one that the manual states. */
const apps = [
  {
    name: 'One `bind:text`',
    ceiling: 30_000,
    files: appOf('<p bind:text="name"></p>', mounting("{ name: 'Ada' }")),
  },
  {
    name: '`text`, `value`, `class`, `on` and `items`',
    ceiling: 77_500,
    files: appOf(
      `<input bind:value="draft"><button bind:on.click="add">Add</button>
      <ul bind:items="tasks"><template><li bind:text="title" bind:class.done="done"></li></template></ul>`,
      mounting("{ draft: '', tasks: [], add() { this.tasks.push({ title: this.draft, done: false }); } }"),
    ),
  },
  {
    name: 'An edit group with `StringFormat`, errors, a converter and a promise',
    ceiling: 64_000,
    files: appOf(
      `<form bind:edit-group bind:command="save"><input id="price" bind:value="price, StringFormat=C">
      <p bind:text="#price.errors | join"></p><p bind:text="user.name, FallbackValue=Loading"></p></form>`,
      mounting("{ price: 1, user: Promise.resolve({ name: 'Ada' }), save() {} }"),
    ),
  },
  {
    name: '`mount` with everything, unlinked',
    ceiling: 102_500,
    files: appOf('', mounting('{}')),
    options: { link: false },
  },
  { name: '`bindloom.min.js`', ceiling: 113_000 },
];

/** The sizes that the manual states, in bytes, by the first cell of their row. */
const published = new Map(
  Array.from(
    readFileSync(join(root, 'docs/performance.md'), 'utf8').matchAll(/^\| (.+?) \| ([\d.]+) kB \|/gm),
    ([, name, size]) => [name, size * 1000],
  ),
);

for (const { name, ceiling, files, options } of apps) {
  const script = files
    ? (await buildApp(files, options)).script
    : readFileSync(join(root, 'dist/bindloom.min.js'));
  const size = gzipSync(script, { level: 9 }).length;
  console.log(`${name}: ${size} bytes gzipped; the ceiling is ${ceiling}`);
  const problem =
    (size > ceiling && 'That is over its ceiling.') ||
    (!(Math.abs(size - published.get(name)) <= 250) &&
      `docs/performance.md states ${published.get(name)} bytes.`);
  if (!problem) continue;
  console.error(problem);
  process.exitCode = 1;
}
