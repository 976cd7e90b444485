import { geometricMean, interleave, median, printTable, sum, withSpread } from './statistics.js';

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

export async function openAll(session, suite, files, only) {
  const contestants = [];
  for (const [name, file] of Object.entries(files)) {
    if (only.test(name)) contestants.push({ name, page: await session.open(suite, file) });
  }
  return contestants;
}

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

  const samples = (name, kind) =>
    Object.values(results).map((byName) => byName.get(name).map((result) => result[kind]));
  const medians = (name, kind) => samples(name, kind).map(median);
  const [base] = names;
  printTable(
    `Relative to ${base}`,
    ['', 'total', 'script', 'bytes a row'],
    names.map((name) => [
      name,
      (geometricMean(medians(name, 'total')) / geometricMean(medians(base, 'total'))).toFixed(2),
      (sum(medians(name, 'script')) / sum(medians(base, 'script'))).toFixed(2),
      Math.round(bytes.get(name)),
    ]),
  );
  for (const kind of ['script', 'total']) {
    printTable(
      `Milliseconds, ${kind}`,
      ['', ...Object.keys(operations)],
      names.map((name) => [name, ...samples(name, kind).map(withSpread)]),
    );
  }
}

export async function scaleSuite(session, { rounds, only }) {
  const rows = [];
  for (const [name, file] of Object.entries(tables)) {
    if (!only.test(name) || !/Bindloom|Solid/.test(name)) continue;
    const page = await session.open('table', file);
    await page.call('hide', true);
    await page.call('hold', 10);
    for (const count of [1000, 10_000, 100_000]) {
      const bytes = await bytesPerRow(page, count);
      const plan = { rounds: Math.ceil(rounds / (count > 10_000 ? 3 : 1)), warmUp: count > 10_000 ? 1 : 3 };
      const timesOf = async (measure) => (await interleave([{ name }], plan, measure)).get(name);
      const create = await timesOf(async () => (await page.call('measure', empty, ['create', count])).script);
      const microseconds = (step) => timesOf(async () => 1000 * (await page.call('repeat', step, 2000)));
      rows.push([
        name,
        count,
        withSpread(create),
        Math.round(bytes),
        withSpread(await microseconds('update')),
        withSpread(await microseconds('select')),
      ]);
    }
    await page.close();
  }
  printTable(
    'Scale, script only',
    ['', 'rows', 'create, ms', 'bytes a row', 'one label, µs', 'select, µs'],
    rows,
  );
}
