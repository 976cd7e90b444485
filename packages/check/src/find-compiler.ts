import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type ts from 'typescript';

/** TypeScript 7 has no compiler API, so an app may keep version 6 beside it under another name. */
const names = ['typescript', 'typescript6', '@typescript/typescript6'];

/** Nothing for a package that is not installed. Any other fault is thrown. */
function ifInstalled<T>(load: () => T): T[] {
  try {
    return [load()];
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'MODULE_NOT_FOUND' || code === 'ERR_PACKAGE_PATH_NOT_EXPORTED') return [];
    throw error;
  }
}

/** Node remembers that a package was missing, so one that is installed while an editor runs is found by its file. */
function load(require: NodeJS.Require, name: string): (typeof ts)[] {
  const files = (require.resolve.paths(name) ?? []).map((folder) => join(folder, name, 'lib/typescript.js'));
  const byName = ifInstalled((): typeof ts => require(name));
  const file = !byName.length && files.find(existsSync);
  return file ? [require(file)] : byName;
}

/** The app's own TypeScript. Throws an error named `NoCompiler`, which says what to install. */
export function findCompiler(): typeof ts {
  const inApp = [import.meta.url, join(process.cwd(), 'package.json')].map((from) => createRequire(from));
  const inChecker = inApp.flatMap(({ resolve }) =>
    ifInstalled(() => createRequire(resolve('@bindloom/check/package.json'))),
  );
  let problem: string | undefined;
  for (const require of [...inApp, ...inChecker]) {
    for (const name of names) {
      for (const compiler of load(require, name)) {
        const isOld = Number.parseInt(compiler.version, 10) < 6;
        if (!isOld && 'createProgram' in compiler) return compiler;
        problem ??= `TypeScript ${compiler.version} ${isOld ? 'is too old' : 'has no compiler API'}`;
      }
    }
  }
  const message = problem
    ? `${problem}. Add version 6 beside it: \`npm install -D typescript6@npm:typescript@6\`, and then \`npm rebuild typescript\` to keep your \`tsc\`.`
    : 'TypeScript is not installed. Run `npm install -D typescript@6`.';
  throw Object.assign(new Error(message), { name: 'NoCompiler' });
}
