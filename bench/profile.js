import { forms } from './form-suite.js';
import { printTable, sum } from './statistics.js';
import { operations, tables } from './table-suite.js';

/** Prints where one operation (or `form`) spends its time, by function. Its set-up and checks are in it too. */
export async function profile(session, operation, { rounds, only }) {
  const [suite, files, steps] =
    operation === 'form' ? ['form', forms, []] : ['table', tables, operations[operation]];
  if (!steps) throw new Error(`Profile one of: form, ${Object.keys(operations).join(', ')}.`);
  const [name, file] = Object.entries(files).find(([each]) => only.test(each));
  const page = await session.open(suite, file);
  for (let round = 0; round < 3; round++) await page.call('measure', ...steps);
  await page.devtools.send('Profiler.enable');
  await page.devtools.send('Profiler.setSamplingInterval', { interval: 100 });
  await page.devtools.send('Profiler.start');
  for (let round = 0; round < rounds; round++) await page.call('measure', ...steps);
  const { nodes } = (await page.devtools.send('Profiler.stop')).profile;

  const hits = new Map();
  for (const { callFrame, hitCount } of nodes) {
    if (/^(\(idle\)|\(program\)|gc|getBoundingClientRect|check|time|rest)$/.test(callFrame.functionName))
      continue;
    const label = `${callFrame.functionName || '(anonymous)'}${callFrame.url ? `:${callFrame.lineNumber + 1}` : ''}`;
    hits.set(label, (hits.get(label) ?? 0) + hitCount);
  }
  const all = sum([...hits.values()]);
  const top = [...hits].sort((a, b) => b[1] - a[1]).slice(0, 30);
  printTable(
    `${name}: ${operation}`,
    ['function', 'own time'],
    top.map(([label, count]) => [label, `${((100 * count) / all).toFixed(1)}%`]),
  );
}
