import { join } from 'node:path';
import { root } from '../lib/workspace.js';

const flag = join(root, 'packages/binding-core/src/base/dev.ts');

/** Makes `DEV` false, so that a bundler drops what only the development build uses. */
export const production = {
  name: 'production',
  load: (id) => (join(id) === flag ? 'export const DEV = false;' : null),
};
