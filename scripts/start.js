import './setup.js';
import { runNode, toolPath } from './run.js';

// Without a terminal there is nobody to open a browser for.
const open = process.stdout.isTTY ? ['--open'] : [];
runNode(toolPath('vite'), ['playground', ...open, ...process.argv.slice(2)]);
