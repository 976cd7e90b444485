import { interleave, median, ratio } from '../lib/statistics.js';

async function pushTable(session, rounds) {
  const page = await session.open('changes', 'bindloom.js');
  const ways = [{ name: 'single' }, { name: 'batch' }];
  const rows = [];
  for (const kind of ['plain', 'keyed', 'in an instance']) {
    const times = await interleave(ways, { rounds, warmUp: 2 }, ({ name }) =>
      page.call('push', kind, name === 'batch'),
    );
    const [single, batched] = [...times.values()].map(median);
    rows.push([kind, single, batched, ratio(single, batched)]);
  }
  await page.close();
  return {
    title: '3,000 pushes, script only',
    head: ['', 'one by one, ms', 'in a batch, ms', 'ratio'],
    rows,
  };
}

async function viewTable(session, rounds) {
  const views = [];
  for (const count of [1000, 100_000]) {
    const page = await session.open('changes', 'bindloom.js');
    await page.call('openView', count);
    views.push({ name: count, page });
  }
  const times = await interleave(views, { rounds, warmUp: 2 }, ({ page }) => page.call('edit'));
  for (const { page } of views) await page.close();
  const [small, large] = [...times.values()].map(median);
  return {
    title: 'One item changed in a sorted, filtered view under a virtual list',
    head: ['', '1,000 items, ms', '100,000 items, ms', 'ratio'],
    rows: [['Bindloom', small, large, ratio(large, small)]],
  };
}

export async function changesSuite(session, { rounds }) {
  return [await pushTable(session, rounds), await viewTable(session, rounds)];
}
