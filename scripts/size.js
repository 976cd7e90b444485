// Measures what an app pays for Bindloom, gzipped and with signals, as `vite build` makes it. Needs `dist`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { appOf, buildApp } from './linked-app.js';
import { root } from './workspace.js';

const mounting = (viewModel) => `import { mount } from 'bindloom'; mount(document.body, ${viewModel});`;

/** A budget that `isMissed` is reported and fails nothing. Every size must be the one that the manual states. */
const apps = [
  {
    name: 'One `bind:text`',
    budget: 18_000,
    files: appOf('<p bind:text="name"></p>', mounting("{ name: 'Ada' }")),
  },
  {
    name: '`text`, `value`, `class`, `on` and `items`',
    budget: 28_000,
    isMissed: true,
    files: appOf(
      `<input bind:value="draft"><button bind:on.click="add">Add</button>
      <ul bind:items="tasks"><template><li bind:text="title" bind:class.done="done"></li></template></ul>`,
      mounting("{ draft: '', tasks: [], add() { this.tasks.push({ title: this.draft, done: false }); } }"),
    ),
  },
  {
    name: 'An edit group with `StringFormat`, errors, a converter and a promise',
    budget: 45_000,
    files: appOf(
      `<form bind:edit-group bind:command="save"><input id="price" bind:value="price, StringFormat=C">
      <p bind:text="#price.errors | join"></p><p bind:text="user.name, FallbackValue=Loading"></p></form>`,
      mounting("{ price: 1, user: Promise.resolve({ name: 'Ada' }), save() {} }"),
    ),
  },
  {
    name: '`mount` with everything, unlinked',
    budget: 68_000,
    isMissed: true,
    files: appOf('', mounting('{}')),
    options: { link: false },
  },
];

/** The sizes that the manual states, in bytes, by the first cell of their row. */
const published = new Map(
  Array.from(
    readFileSync(join(root, 'docs/performance.md'), 'utf8').matchAll(/^\| (.+?) \| ([\d.]+) kB \|/gm),
    ([, name, size]) => [name, size * 1000],
  ),
);

for (const { name, budget, isMissed, files, options } of apps) {
  const size = gzipSync((await buildApp(files, options)).script, { level: 9 }).length;
  const verdict = size > budget ? `MISSED by ${size - budget}` : 'met';
  console.log(`${name}: ${size} bytes gzipped; the budget of ${budget} is ${verdict}`);
  const problem =
    (size > budget !== !!isMissed &&
      (isMissed ? 'It is met now: take `isMissed` off.' : 'That is over its budget.')) ||
    (!(Math.abs(size - published.get(name)) <= 250) && 'docs/performance.md states another size.');
  if (!problem) continue;
  console.error(problem);
  process.exitCode = 1;
}
