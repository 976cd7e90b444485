import './setup.js';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { toolPath } from './lib/run.js';
import { root } from './lib/workspace.js';

// Without a terminal there is nobody to open a browser for.
process.argv.splice(2, 0, join(root, 'playground'), ...(process.stdout.isTTY ? ['--open'] : []));
// In this process, so that ending it ends the server.
await import(pathToFileURL(toolPath('vite')).href);
