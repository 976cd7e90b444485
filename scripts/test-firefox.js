import './setup.js';
import { ensureBrowser } from './browsers.js';
import { runNode, toolPath } from './run.js';

const env = { PAGE_BROWSER: 'firefox', FIREFOX_PATH: await ensureBrowser('firefox') };
runNode(
  toolPath('vitest'),
  ['run', '--project', 'browser*', '--project', 'page', ...process.argv.slice(2)],
  env,
);
