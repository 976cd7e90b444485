// npm run bench -- [table] [grid] [edits] [growth] [scale] [changes] [cold] [development] [check]
//   [--only REGEX] [--runs N] [--rounds N] [--profile OPERATION] [--beside CHECKOUT]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { run } from '../scripts/lib/run.js';
import { readJson, root } from '../scripts/lib/workspace.js';
import { changesSuite } from './changes/suite.js';
import { checkSuite } from './check/suite.js';
import { coldSuite } from './cold/suite.js';
import { developmentSuite } from './development/suite.js';
import { editsSuite } from './edits/suite.js';
import { gridSuite } from './grid/suite.js';
import { growthSuite } from './growth/suite.js';
import { profile } from './lib/profile.js';
import { startSession } from './lib/session.js';
import { printRuns } from './lib/statistics.js';
import { scaleSuite, tableSuite } from './table/suite.js';

const suites = {
  table: tableSuite,
  grid: gridSuite,
  edits: editsSuite,
  growth: growthSuite,
  scale: scaleSuite,
  changes: changesSuite,
  cold: coldSuite,
  development: developmentSuite,
  check: checkSuite,
};
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    runs: { type: 'string', default: '3' },
    rounds: { type: 'string', default: '5' },
    profile: { type: 'string' },
    beside: { type: 'string' },
  },
});
const unknown = positionals.find((name) => !(name in suites));
if (unknown) throw new Error(`There is no suite "${unknown}". Use ${Object.keys(suites).join(', ')}.`);
const options = {
  rounds: Number(values.rounds),
  only: new RegExp(values.only ?? (values.profile ? 'Bindloom' : ''), 'i'),
};

if (values.beside) run('npm', ['run', 'build']);
const session = await startSession({ minify: !values.profile, beside: values.beside });
try {
  const peers = ['solid-js', 'lit', 'vue', 'knockout', 'alpinejs'];
  console.log(`${session.version}, ${cpus().length} × ${cpus()[0].model}`);
  console.log(
    peers.map((name) => `${name} ${readJson(root, 'node_modules', name, 'package.json').version}`).join(', '),
  );
  if (values.profile) await profile(session, values.profile, options);
  else {
    const runs = [];
    while (runs.length < Number(values.runs)) {
      const tables = [];
      for (const name of positionals.length ? positionals : Object.keys(suites))
        tables.push(...(await suites[name](session, options)));
      runs.push(tables);
    }
    printRuns(runs);
  }
} finally {
  await session.close();
}
