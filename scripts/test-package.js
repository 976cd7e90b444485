import './setup.js';
import { ensureBrowser } from './browsers.js';
import { run, runTests } from './run.js';

const CHROME_PATH = await ensureBrowser('chrome');
run('npm', ['run', 'build']);
runTests(['linked', 'install'], { CHROME_PATH });
