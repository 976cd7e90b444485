import { interleave, printTable, withSpread } from './statistics.js';
import { openAll } from './table-suite.js';

export const forms = { Bindloom: 'bindloom.js', Vue: 'vue.js', Knockout: 'knockout.js', Alpine: 'alpine.js' };

export async function formSuite(session, { rounds, only }) {
  const contestants = await openAll(session, 'form', forms, only);
  const results = await interleave(contestants, { rounds, warmUp: 3 }, ({ page }) => page.call('measure'));
  for (const { page } of contestants) await page.close();
  printTable(
    'A form of 1,000 fields',
    ['', 'mount script, ms', 'mount total, ms', 'keystroke, µs'],
    [...results].map(([name, samples]) => [
      name,
      withSpread(samples.map(({ mount }) => mount.script)),
      withSpread(samples.map(({ mount }) => mount.total)),
      withSpread(samples.map(({ keystroke }) => keystroke * 1000)),
    ]),
  );
}
