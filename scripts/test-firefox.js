import './setup.js';
import { ensureBrowser } from './browsers.js';
import { runTests } from './run.js';

const env = { PAGE_BROWSER: 'firefox', FIREFOX_PATH: await ensureBrowser('firefox') };
runTests(['browser*', 'page'], env);
