import '../setup.js';
import { ensureProgram } from '../lib/programs.js';
import { runTests } from '../lib/run.js';

runTests(['kits'], { CHROME_PATH: await ensureProgram('chrome') });
