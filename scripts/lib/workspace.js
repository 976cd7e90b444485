import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The repository's folder. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

export function readJson(...path) {
  return JSON.parse(readFileSync(join(...path), 'utf8'));
}

/** The folders under `packages` that hold the given file. */
export function packagesWith(file) {
  return readdirSync(join(root, 'packages'))
    .map((name) => join(root, 'packages', name))
    .filter((folder) => existsSync(join(folder, file)));
}

/** The folders under `packages` that are packed for users. */
export function publicPackages() {
  return packagesWith('package.json').filter((folder) => !readJson(folder, 'package.json').private);
}

/** Vite aliases from package names to their sources. The one list of them is `paths` in tsconfig.json. */
export function sourceAliases() {
  return Object.entries(readJson(root, 'tsconfig.json').compilerOptions.paths).map(([name, [source]]) => ({
    find: new RegExp(`^${name}$`),
    replacement: join(root, source),
  }));
}
