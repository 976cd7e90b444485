import './setup.js';
import { ensureBrowser } from './browsers.js';
import { run, runNode, toolPath } from './run.js';

const CHROME_PATH = await ensureBrowser('chrome');
run('npm', ['run', 'build']);
runNode(
  toolPath('vitest'),
  ['run', '--project', 'linked', '--project', 'install', ...process.argv.slice(2)],
  {
    CHROME_PATH,
  },
);
