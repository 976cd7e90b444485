import '../setup.js';
import { ensureProgram } from '../lib/programs.js';
import { run, runTests } from '../lib/run.js';

const CHROME_PATH = await ensureProgram('chrome');
run('npm', ['run', 'lint']);
run('npm', ['run', 'typecheck']);
run('npm', ['run', 'size']);
runTests(['unit', 'types', 'browser*', 'page'], { CHROME_PATH });
