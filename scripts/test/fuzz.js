import '../setup.js';
import { runNode, toolPath } from '../lib/run.js';

const [FUZZ_RUNS = '100000', FUZZ_SEED = String(Date.now() % 2 ** 31)] = process.argv.slice(2);
console.log(`To repeat this run: npm run fuzz -- ${FUZZ_RUNS} ${FUZZ_SEED}`);
runNode(toolPath('vitest'), ['run', '--project', 'unit', 'safety/fuzz'], { FUZZ_RUNS, FUZZ_SEED });
