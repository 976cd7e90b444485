import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { root } from '../../scripts/lib/workspace.js';

/** Copies a starter out of the repository, and gives it the built package and these tools without an install. */
export function copyStarter(name, ...tools) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), `bindloom-${name}-`)));
  const filter = (path) => !['node_modules', 'dist'].includes(basename(path));
  cpSync(join(root, 'examples', name), folder, { recursive: true, filter });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules/bindloom'), 'junction');
  for (const tool of tools)
    symlinkSync(join(root, 'node_modules', tool), join(folder, 'node_modules', tool), 'junction');
  return { folder, remove: () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }) };
}
