import '../setup.js';
import { ensureProgram } from '../lib/programs.js';
import { runTests } from '../lib/run.js';

const env = { PAGE_BROWSER: 'firefox', FIREFOX_PATH: await ensureProgram('firefox') };
runTests(['browser*', 'page'], env);
