import { openAll } from '../lib/contestants.js';
import { geometricMean, interleave, median, ratio, sum } from '../lib/statistics.js';

export const tables = {
  'Hand-written': 'vanilla.js',
  Solid: 'solid.jsx',
  'Bindloom, signals': 'bindloom-signals.js',
  'Bindloom, controls': 'bindloom-controls.js',
  'Bindloom, plain': 'bindloom-plain.js',
  'Bindloom, instances': 'bindloom-instances.js',
  Lit: 'lit.js',
  Vue: 'vue.js',
  Knockout: 'knockout.js',
  Alpine: 'alpine.js',
};

const empty = [['clear']];
const full = [['clear'], ['create', 1000]];

/** For each operation: the steps that come before it, and the one that is timed. */
export const operations = {
  create: [empty, ['create', 1000]],
  replace: [full, ['create', 1000]],
  update: [full, ['update', 10]],
  select: [
    [...full, ['select', 4]],
    ['select', 1],
  ],
  swap: [full, ['swap', 1, 998]],
  remove: [full, ['remove', 3]],
  'create 10k': [empty, ['create', 10_000]],
  append: [full, ['append', 1000]],
  clear: [full, ['clear']],
};

async function bytesPerRow(page, count) {
  await page.call('hold', 0);
  const before = await page.heap();
  await page.call('hold', count);
  const after = await page.heap();
  await page.call('hold', 0);
  return (after - before) / count;
}

export async function tableSuite(session, { rounds, only }) {
  const contestants = await openAll(session, 'table', tables, only);
  const names = contestants.map(({ name }) => name);
  // Heap first: later, caches that grew for 10,000 rows would hide part of what a row costs.
  const bytes = new Map();
  for (const { name, page } of contestants) {
    await page.call('hold', 10);
    bytes.set(name, await bytesPerRow(page, 1000));
  }
  const results = {};
  for (const [operation, steps] of Object.entries(operations)) {
    const plan =
      operation === 'create 10k' ? { rounds: Math.ceil(rounds / 2), warmUp: 1 } : { rounds, warmUp: 3 };
    results[operation] = await interleave(contestants, plan, ({ page }) => page.call('measure', ...steps));
  }
  for (const { page } of contestants) await page.close();

  const medians = (name, kind) =>
    Object.values(results).map((byName) => median(byName.get(name).map((result) => result[kind])));
  const script = (name) => sum(medians(name, 'script'));
  const total = (name) => geometricMean(medians(name, 'total'));
  const base = names.includes('Solid') ? 'Solid' : names[0];
  const others = names.includes('Vue') && base !== 'Vue' ? ['Vue'] : [];
  return [
    {
      title: `Against ${base}`,
      head: [
        '',
        'total',
        'script',
        'heap',
        'bytes a row',
        ...others.map((other) => `script against ${other}`),
      ],
      rows: names.map((name) => [
        name,
        ratio(total(name), total(base)),
        ratio(script(name), script(base)),
        ratio(bytes.get(name), bytes.get(base)),
        bytes.get(name),
        ...others.map((other) => ratio(script(name), script(other))),
      ]),
    },
    ...['script', 'total'].map((kind) => ({
      title: `Milliseconds, ${kind}`,
      head: ['', ...Object.keys(operations)],
      rows: names.map((name) => [name, ...medians(name, kind)]),
    })),
  ];
}

export async function scaleSuite(session, { rounds, only }) {
  const rows = [];
  for (const [name, file] of Object.entries(tables)) {
    if (!only.test(name) || !/Solid|signals|plain/.test(name)) continue;
    const page = await session.open('table', file);
    await page.call('hide', true);
    await page.call('hold', 10);
    let before;
    for (const count of [10_000, 100_000]) {
      const bytes = await bytesPerRow(page, count);
      const plan = count > 10_000 ? { rounds: Math.ceil(rounds / 2), warmUp: 0 } : { rounds, warmUp: 2 };
      const timeOf = async (measure) => median((await interleave([{ name }], plan, measure)).get(name));
      const create = await timeOf(async () => (await page.call('measure', empty, ['create', count])).script);
      const microseconds = (step) => timeOf(async () => 1000 * (await page.call('repeat', step, 500)));
      rows.push([
        name,
        String(count),
        create,
        before ? ratio(create, before) : '',
        bytes,
        await microseconds('update'),
        await microseconds('select'),
      ]);
      before = create;
    }
    await page.close();
  }
  const head = ['', 'rows', 'create, ms', 'against 10,000', 'bytes a row', 'one label, µs', 'select, µs'];
  return [{ title: 'Scale, script only', head, rows }];
}
