import { grids } from '../grid/suite.js';
import { operations, tables } from '../table/suite.js';
import { printTable, sum } from './statistics.js';

/** The harness's own work. */
const harness = /^(\((idle|program|root)\)|gc|getBoundingClientRect|check|time|rest)$/;

async function sample(page, run) {
  await page.devtools.send('Profiler.enable');
  await page.devtools.send('Profiler.setSamplingInterval', { interval: 100 });
  await page.devtools.send('Profiler.start');
  await run();
  return (await page.devtools.send('Profiler.stop')).profile.nodes;
}

/** The grid is measured in new pages, so each round has its own. */
async function sampleGrid(session, file, job, rounds) {
  const profiles = [];
  while (profiles.length < rounds) {
    const page = await session.open('grid', file);
    if (job === 'keystroke') await page.call('mount', 250);
    profiles.push(await sample(page, () => page.call(job, 250)));
    await page.close();
  }
  return profiles;
}

async function sampleTable(session, file, steps, rounds) {
  const page = await session.open('table', file);
  const repeat = async (times) => {
    for (let round = 0; round < times; round++) await page.call('measure', ...steps);
  };
  await repeat(3);
  return [await sample(page, () => repeat(rounds))];
}

/** Prints where an operation of the table, or the grid's `mount` or `keystroke`, spends its time, by function. */
export async function profile(session, operation, { rounds, only }) {
  const isGrid = operation === 'mount' || operation === 'keystroke';
  if (!isGrid && !operations[operation])
    throw new Error(`Profile one of: mount, keystroke, ${Object.keys(operations).join(', ')}.`);
  const [name, file] = Object.entries(isGrid ? grids : tables).find(([each]) => only.test(each));
  const profiles = isGrid
    ? await sampleGrid(session, file, operation, rounds)
    : await sampleTable(session, file, operations[operation], rounds);

  const [own, withCalls] = [new Map(), new Map()];
  for (const nodes of profiles) {
    const byId = new Map(nodes.map((node) => [node.id, node]));
    const visit = ({ callFrame: { functionName, url, lineNumber }, hitCount, children = [] }, callers) => {
      const label = `${functionName || '(anonymous)'}${url ? `:${lineNumber + 1}` : ''}`;
      if (functionName === 'gc') return;
      const stack = harness.test(functionName) ? callers : new Set(callers).add(label);
      if (stack !== callers) {
        own.set(label, (own.get(label) ?? 0) + hitCount);
        for (const each of stack) withCalls.set(each, (withCalls.get(each) ?? 0) + hitCount);
      }
      for (const id of children) visit(byId.get(id), stack);
    };
    visit(nodes[0], new Set());
  }
  const all = sum([...own.values()]);
  for (const [title, hits] of Object.entries({ 'own time': own, 'with what it calls': withCalls })) {
    const top = [...hits].sort((a, b) => b[1] - a[1]).slice(0, hits === own ? 30 : 80);
    printTable(
      `${name}: ${operation}`,
      ['function', title],
      top.map(([label, count]) => [label, `${((100 * count) / all).toFixed(1)}%`]),
    );
  }
}
