import { contestantsOf } from '../lib/contestants.js';
import { interleave, median, ratio } from '../lib/statistics.js';

export const grids = { Bindloom: 'bindloom.js', Vue: 'vue.js' };

export async function gridSuite(session, { rounds, only }) {
  const contestants = contestantsOf(session, 'grid', grids, only);
  const results = await interleave(contestants, { rounds: 2 * rounds + 1, warmUp: 0 }, async ({ open }) => {
    const page = await open();
    const result = [await page.call('mount', 250), 1000 * (await page.call('keystroke'))];
    await page.close();
    return result;
  });
  const base = results.has('Vue') ? 'Vue' : contestants[0]?.name;
  const cells = (name, job) => {
    const [own, other] = [name, base].map((each) => median(results.get(each).map((result) => result[job])));
    return [own, ratio(own, other)];
  };
  return [
    {
      title: 'A grid of 250 rows in a new page, script only',
      head: ['', 'mount, ms', `against ${base}`, 'keystroke, µs', `against ${base}`],
      rows: contestants.map(({ name }) => [name, ...cells(name, 0), ...cells(name, 1)]),
    },
  ];
}
