import './setup.js';
import { ensureProgram } from './programs.js';
import { runTests } from './run.js';

runTests(['kits'], { CHROME_PATH: await ensureProgram('chrome') });
