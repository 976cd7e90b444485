import './setup.js';
import { ensureBrowser } from './browsers.js';
import { runTests } from './run.js';

runTests(['kits'], { CHROME_PATH: await ensureBrowser('chrome') });
