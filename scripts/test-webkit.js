import './setup.js';
import { ensureBrowser } from './browsers.js';
import { runTests } from './run.js';

const env = { PAGE_BROWSER: 'webkit', WEBKIT_DRIVER_PATH: await ensureBrowser('webkit') };
runTests(['browser*', 'page'], env);
