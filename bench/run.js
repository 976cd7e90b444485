// npm run bench -- [table] [form] [scale] [check] [--only REGEX] [--rounds N] [--profile OPERATION]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { readJson, root } from '../scripts/workspace.js';
import { checkSuite } from './check-suite.js';
import { formSuite } from './form-suite.js';
import { profile } from './profile.js';
import { startSession } from './session.js';
import { scaleSuite, tableSuite } from './table-suite.js';

const suites = { table: tableSuite, form: formSuite, scale: scaleSuite, check: checkSuite };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    rounds: { type: 'string', default: '15' },
    profile: { type: 'string' },
  },
});
const unknown = positionals.find((name) => !(name in suites));
if (unknown) throw new Error(`There is no suite "${unknown}". Use ${Object.keys(suites).join(', ')}.`);
const options = {
  rounds: Number(values.rounds),
  only: new RegExp(values.only ?? (values.profile ? 'Bindloom' : ''), 'i'),
};

const session = await startSession({ minify: !values.profile });
try {
  const peers = ['solid-js', 'lit', 'vue', 'knockout', 'alpinejs'];
  console.log(`${session.version}, ${cpus().length} × ${cpus()[0].model}`);
  console.log(
    peers.map((name) => `${name} ${readJson(root, 'node_modules', name, 'package.json').version}`).join(', '),
  );
  if (values.profile) await profile(session, values.profile, options);
  else
    for (const name of positionals.length ? positionals : Object.keys(suites))
      await suites[name](session, options);
} finally {
  await session.close();
}
