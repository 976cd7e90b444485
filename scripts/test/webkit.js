import '../setup.js';
import { ensureProgram } from '../lib/programs.js';
import { runTests } from '../lib/run.js';

const env = { PAGE_BROWSER: 'webkit', WEBKIT_DRIVER_PATH: await ensureProgram('webkit') };
runTests(['browser*', 'page'], env);
