import '../setup.js';
import { ensureProgram } from '../lib/programs.js';
import { run, runTests } from '../lib/run.js';

const CHROME_PATH = await ensureProgram('chrome');
const NEOVIM_PATH = await ensureProgram('neovim');
run('npm', ['run', 'build']);
runTests(['linked', 'install'], { CHROME_PATH, NEOVIM_PATH });
