import { interleave, printTable, withSpread } from './statistics.js';
import { openAll } from './table-suite.js';

export const forms = { Bindloom: 'bindloom.js', Vue: 'vue.js', Knockout: 'knockout.js', Alpine: 'alpine.js' };

export async function formSuite(session, { rounds, only }) {
  const contestants = await openAll(session, 'form', forms, only);
  const measure = () => interleave(contestants, { rounds, warmUp: 3 }, ({ page }) => page.call('measure'));
  const alone = await measure();
  for (const { page } of contestants) await page.call('addNeighbour');
  const beside = await measure();
  for (const { page } of contestants) await page.close();
  const both = (samples) => [
    withSpread(samples.map(({ mount }) => mount.script)),
    withSpread(samples.map(({ keystroke }) => keystroke * 1000)),
  ];
  printTable(
    'A form of 1,000 fields, script only: as the only form, and beside another',
    ['', 'mount, ms', 'keystroke, µs', 'mount beside another, ms', 'keystroke, µs'],
    contestants.map(({ name }) => [name, ...both(alone.get(name)), ...both(beside.get(name))]),
  );
}
