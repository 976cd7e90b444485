import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { root } from '../lib/workspace.js';

/** Tells whether an import is of one of these packages or of an entry in them. */
export function importsOf(dependencies) {
  return (id) => Object.keys(dependencies).some((name) => id === name || id.startsWith(`${name}/`));
}

/** An import that cannot be resolved is only a warning to a bundler, and would ship a broken file. */
function failOnWarning(level, log, report) {
  report(level === 'warn' ? 'error' : level, log);
}

/** What every bundle of the sources has in common. Package names resolve through `paths` in tsconfig.json. */
export const sourceOptions = {
  tsconfig: `${root}tsconfig.json`,
  platform: 'neutral',
  resolve: { mainFields: ['module', 'main'] },
  transform: { target: 'es2022' },
  checks: { pluginTimings: false },
  onLog: failOnWarning,
};

/** Writes one declaration file for each entry of `input`. */
export async function writeTypes({ input, external, tsconfig, dir }) {
  const plugins = [dts({ tsconfig, respectExternal: true })];
  const bundle = await rollup({ input, external, plugins });
  // The types name `Symbol.dispose`, which a user's `lib` may lack.
  await bundle.write({ dir, banner: '/// <reference lib="esnext.disposable" />' });
  await bundle.close();
}
