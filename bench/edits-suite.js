import { interleave, median, ratio } from './statistics.js';
import { openAll } from './table-suite.js';

const formJobs = {
  mount: 'Mount',
  keystroke: 'A keystroke',
  addRow: 'Add a row',
  refusedSubmit: 'A refused submit',
  refusedByServer: 'A server refuses every row',
};

/** Runs a job at a size and at ten times that, in turns. */
async function atBothSizes(page, rounds, method, size, ...rest) {
  const sizes = [{ name: size }, { name: 10 * size }];
  const results = await interleave(sizes, { rounds, warmUp: 1 }, ({ name }) =>
    page.call(method, name, ...rest),
  );
  return [...results.values()];
}

function rowFor(job, results, pick = (result) => result) {
  const [small, large] = results.map((each) => median(each.map(pick)));
  return [job, small, large, ratio(large, small)];
}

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
