import './setup.js';
import { ensureProgram } from './programs.js';
import { runTests } from './run.js';

const env = { PAGE_BROWSER: 'firefox', FIREFOX_PATH: await ensureProgram('firefox') };
runTests(['browser*', 'page'], env);
