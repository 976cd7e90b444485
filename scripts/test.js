import './setup.js';
import { ensureBrowser } from './browsers.js';
import { run, runTests } from './run.js';

const CHROME_PATH = await ensureBrowser('chrome');
run('npm', ['run', 'lint']);
run('npm', ['run', 'typecheck']);
run('npm', ['run', 'size']);
runTests(['unit', 'types', 'browser*', 'page'], { CHROME_PATH });
