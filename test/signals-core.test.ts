// @vitest-environment node
// The library reads a few internal fields of signals-core, which its users may install in any version of a range.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'rolldown';
import { expect, test, vi } from 'vitest';
import { readJson, root } from '../scripts/lib/workspace.js';

const folderOf = (name) => dirname(dirname(createRequire(import.meta.url).resolve(name)));

/** The library, built on the signals-core of a folder. */
async function libraryOn(folder, change = (code) => code) {
  const plugin = {
    name: 'signals',
    resolveId: (id) => (id === '@preact/signals-core' ? '\0signals' : null),
    load: (id) =>
      id === '\0signals' ? change(readFileSync(join(folder, 'dist/signals-core.mjs'), 'utf8')) : null,
  };
  const { output } = await build({
    input: join(root, 'src/index.ts'),
    plugins: [plugin],
    write: false,
    output: { format: 'iife', name: 'library' },
  });
  return new Function(`${output[0].code}; return library;`)();
}

test('the lowest version that is tested is the lowest of the range', () => {
  const range = readJson(root, 'package.json').peerDependencies['@preact/signals-core'];
  expect(`^${readJson(folderOf('signals-core-lowest'), 'package.json').version}`).toBe(range);
});

test.for(['signals-core-lowest', '@preact/signals-core'])('works on %s', async (name) => {
  const { bindProperty, effect, observable, query } = await libraryOn(folderOf(name));
  class Counted {
    reads = 0;
    name = 'a';
    get label() {
      this.reads++;
      return this.name;
    }
  }
  const sent = [];
  const vm = observable({
    item: new Counted(),
    user: query(async () => sent.push('user') && vm.item.label),
    orders: query(async () => vm.user.result && sent.push('orders') && `${vm.user.result}!`),
  });
  const target = { text: '' };
  const binding = bindProperty(target, 'text', { source: vm, path: 'orders.result' });
  await vi.waitFor(() => expect([target.text, sent]).toEqual(['a!', ['user', 'orders']]));
  binding.dispose();
  const labels = [];
  const stop = effect(() => void labels.push(vm.item.label));
  vm.item.name = 'b';
  stop();
  expect(labels).toEqual(['a', 'b']);
});

test.for(['i', 'n', 't', 's', 'p', 'S', 'c'])(
  'fails clearly if the field `%s` has another name',
  async (field) => {
    const rename = (code) =>
      code.replace(new RegExp(`(?<=[^.]\\.)${field}\\b(?!\\w)|(?<=[{,])${field}(?=:)`, 'g'), 'renamed');
    const { bindProperty, effect, observable, query, signal } = await libraryOn(
      folderOf('@preact/signals-core'),
      rename,
    );
    // The renamed library is sound in itself.
    const [count, seen] = [signal(1), []];
    effect(() => void seen.push(count.value));
    count.value++;
    expect(seen).toEqual([1, 2]);
    const message = 'cannot work with this version of @preact/signals-core';
    expect(() => observable({})).toThrow(message);
    expect(() => query(() => 1)).toThrow(message);
    expect(() => bindProperty({ text: '' }, 'text', { source: { n: 1 }, path: 'n' })).toThrow(message);
  },
);
