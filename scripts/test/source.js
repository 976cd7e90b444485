import '../setup.js';
import { ensureProgram } from '../lib/programs.js';
import { runScriptsTogether, runTests } from '../lib/run.js';

const CHROME_PATH = await ensureProgram('chrome');
await runScriptsTogether(['lint', 'typecheck', 'size']);
runTests(['unit', 'types', 'browser*', 'page'], { CHROME_PATH });
