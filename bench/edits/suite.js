import { openAll } from '../lib/contestants.js';
import { atBothSizes, rowFor } from '../lib/ten-times.js';

const formJobs = {
  mount: 'Mount',
  keystroke: 'A keystroke',
  addRow: 'Add a row',
  refusedSubmit: 'A refused submit',
  refusedByServer: 'A server refuses every row',
};

export async function editsSuite(session, { rounds, only }) {
  const tables = [];
  for (const { name, page } of await openAll(session, 'edits', { Bindloom: 'bindloom.js' }, only)) {
    const rows = [];
    for (const isGroup of [false, true]) {
      const results = await atBothSizes(page, rounds, 'form', 1000, isGroup);
      for (const [key, job] of Object.entries(formJobs))
        rows.push(rowFor(isGroup ? `${job}, in an edit group` : job, results, (result) => result[key]));
    }
    rows.push(rowFor('Tick all of a checkbox group', await atBothSizes(page, rounds, 'tickAll', 300)));
    rows.push(rowFor('Reverse rows that are forms', await atBothSizes(page, rounds, 'reverseForms', 300)));
    await page.close();
    tables.push({
      title: `${name}: a form at ten times its size, script only`,
      head: ['', 'ms', 'at ten times, ms', 'ratio'],
      rows,
    });
  }
  return tables;
}
