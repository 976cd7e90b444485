import { openAll } from '../lib/contestants.js';
import { atBothSizes, rowFor } from '../lib/ten-times.js';

export async function growthSuite(session, { rounds, only }) {
  const tables = [];
  for (const { name, page } of await openAll(session, 'growth', { Bindloom: 'bindloom.js' }, only)) {
    const rows = [];
    for (const job of await page.call('jobs'))
      rows.push(rowFor(job, await atBothSizes(page, rounds, 'measure', 500, job)));
    await page.close();
    tables.push({
      title: `${name}: 500 items and ten times that, script only`,
      head: ['', 'ms', 'at ten times, ms', 'ratio'],
      rows,
    });
  }
  return tables;
}
