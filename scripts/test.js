import './setup.js';
import { ensureBrowser } from './browsers.js';
import { run, runNode, toolPath } from './run.js';

const CHROME_PATH = await ensureBrowser('chrome');
run('npm', ['run', 'lint']);
run('npm', ['run', 'typecheck']);
run('npm', ['run', 'size']);
const projects = ['unit', 'types', 'browser*', 'page'].map((name) => `--project=${name}`);
runNode(toolPath('vitest'), ['run', ...projects, ...process.argv.slice(2)], { CHROME_PATH });
