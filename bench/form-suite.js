import { interleave, median, ratio } from './statistics.js';
import { openAll } from './table-suite.js';

export const forms = { Bindloom: 'bindloom.js', Vue: 'vue.js', Knockout: 'knockout.js', Alpine: 'alpine.js' };

export async function formSuite(session, { rounds, only }) {
  const contestants = await openAll(session, 'form', forms, only);
  const measure = () => interleave(contestants, { rounds, warmUp: 3 }, ({ page }) => page.call('measure'));
  const alone = await measure();
  for (const { page } of contestants) await page.call('addNeighbour');
  const beside = await measure();
  for (const { page } of contestants) await page.close();
  const base = contestants.find(({ name }) => name === 'Vue') ?? contestants[0];
  const tableOf = (title, results) => {
    const mount = (name) => median(results.get(name).map((result) => result.mount.script));
    const keystroke = (name) => 1000 * median(results.get(name).map((result) => result.keystroke));
    return {
      title: `A form of 1,000 fields, script only, ${title}`,
      head: ['', 'mount, ms', `against ${base.name}`, 'keystroke, µs', `against ${base.name}`],
      rows: contestants.map(({ name }) => [
        name,
        mount(name),
        ratio(mount(name), mount(base.name)),
        keystroke(name),
        ratio(keystroke(name), keystroke(base.name)),
      ]),
    };
  };
  return base ? [tableOf('as the only form', alone), tableOf('beside another', beside)] : [];
}
