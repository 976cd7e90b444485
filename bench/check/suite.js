import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Client } from '../../packages/language-server/test/client.js';
import { toolPath } from '../../scripts/lib/run.js';
import { root } from '../../scripts/lib/workspace.js';
import { interleave, median, ratio } from '../lib/statistics.js';

const pages = 50;
const dist = join(root, 'dist');

const viewModel = (n) => `import { collectionView, command, computed, signal } from 'bindloom';
export interface Customer${n} { name: string; email?: string; address: { city: string } | null }
export interface Order${n} { id: number; total: number; paid: boolean; lines: { title: string; price: number }[] }
export class Shop${n} {
  search = signal('');
  customer = signal<Customer${n} | null>(null);
  orders = signal<Order${n}[]>([]);
  view = collectionView(this.orders, { sort: '-total', pageSize: 20 });
  unpaid = computed(() => this.orders.value.filter((order) => !order.paid));
  rates = Promise.resolve(new Map([['EUR', 1.1]]));
  save = command(async () => { this.search.value = ''; }, () => this.unpaid.value.length > 0);
  remove(order: Order${n}) { this.orders.value = this.orders.value.filter((other) => other !== order); }
}`;

/** Twenty bindings, no two pages sharing a type. */
const view = (n) => `<main bind:type="./shop${n}#Shop${n}">
  <input id="search" bind:value="search, Mode=TwoWay" bind:disabled="save.isRunning">
  <p bind:text="#search.value.length"></p>
  <p bind:context="customer" bind:title="email"><b bind:text="address?.city | upper"></b></p>
  <ul bind:items="view" bind:key="id" bind:selected-item="view.current">
    <template>
      <li bind:class.paid="paid" bind:on.dblclick="$parent.remove">
        <b bind:text="total | multiply:{Binding $root.rates[EUR]}, StringFormat=C"></b>
        <ol bind:items="lines | take:3">
          <template><li bind:text="{MultiBinding title, price, StringFormat='{0}: {1:C}'}"></li></template>
        </ol>
      </li>
    </template>
  </ul>
  <template bind:if="unpaid.length"><p bind:text="unpaid | sum:total"></p></template>
  <p bind:text="view/lines[0].title"></p>
  <button bind:command="save" bind:enabled="customer.name"></button>
  <button bind:command="view.nextPage"></button>
</main>`;

function writeProject(folder) {
  const paths = { bindloom: [join(dist, 'bindloom.d.ts')] };
  // The least work that tsc can be given: no emit, and no check of the libraries.
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, types: [], paths };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  for (let n = 0; n < pages; n++) {
    writeFileSync(join(folder, `shop${n}.ts`), viewModel(n));
    writeFileSync(join(folder, `shop${n}.html`), view(n));
  }
}

function time(folder, { name, args }) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder });
  if (status !== 0) throw new Error(`${name} failed:\n${stdout}${stderr}`);
  return performance.now() - start;
}

/** Types in one page. Each keystroke is timed until both its completions and its findings have come. */
async function typeInEditor(folder) {
  const probe = ['--expose-gc', '--import', pathToFileURL(join(import.meta.dirname, 'heap-probe.js')).href];
  const client = await Client.start([...probe, join(dist, 'bindloom-language-server.js')], folder);
  const times = [];
  const heaps = [];
  try {
    for (let edit = 1; edit <= 1100; edit++) {
      const start = performance.now();
      const at = client.type('shop7.html', view(7).replace('address?.city', `address?.c${edit}‸`));
      const [offers, findings] = await Promise.all([
        client.ask('completion', at),
        client.diagnostics('shop7.html'),
      ]);
      times.push(performance.now() - start);
      if (offers[0].label !== 'city' || findings.length !== 1)
        throw new Error('The server gave a wrong answer.');
      if (edit % 1000 !== 100) continue;
      client.process.send('heap');
      heaps.push((await once(client.process, 'message'))[0] / 1e6);
    }
  } finally {
    await client.stop();
  }
  return { times, heaps };
}

export async function checkSuite(_session, { rounds }) {
  execFileSync(process.execPath, [join(root, 'scripts/build/dist.js')], { stdio: 'ignore' });
  const folder = mkdtempSync(join(tmpdir(), 'bindloom-bench-'));
  try {
    writeProject(folder);
    const commands = [
      { name: 'tsc', args: [toolPath('typescript', 'tsc')] },
      { name: 'bindloom-check', args: [join(dist, 'bindloom-check.js'), '.'] },
    ];
    const times = await interleave(commands, { rounds, warmUp: 1 }, (command) => time(folder, command));
    const bindings = view(0).match(/ bind:(?!type)/g).length * pages;
    const editor = await typeInEditor(folder);
    const keystrokes = [
      ['the first 100', editor.times.slice(0, 100)],
      ['the next 1,000', editor.times.slice(100)],
    ];
    return [
      {
        title: `${bindings} bindings in ${pages} pages, each with its own view model: the whole command`,
        head: ['', 'ms', 'against tsc'],
        rows: [...times].map(([name, samples]) => [
          name,
          median(samples),
          ratio(median(samples), median(times.get('tsc'))),
        ]),
      },
      {
        title: 'The language server: completion and findings after a keystroke',
        head: ['keystrokes', 'ms', 'times quicker than bindloom-check', 'heap afterwards, MB'],
        rows: keystrokes.map(([name, samples], index) => [
          name,
          median(samples),
          ratio(median(times.get('bindloom-check')), median(samples)),
          editor.heaps[index],
        ]),
      },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
