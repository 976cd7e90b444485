import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, mergeConfig } from 'vite';
import { root } from '../lib/workspace.js';

/**
 * Builds an app from its files with `vite build` and the built plugin, as a user would. Gives the page's one
 * script, all that was written, and what the build logged. `dist` must be up to date. `configure` is given the app's
 * folder, and gives more of Vite's configuration.
 */
export async function buildApp(files, options = {}, configure = () => ({})) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'bindloom-app-')));
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    const { default: bindloom } = await import(/* @vite-ignore */ pathToFileURL(join(root, 'dist/vite.js')));
    const logs = [];
    const log = (line) => logs.push(line);
    const config = {
      root: folder,
      configFile: false,
      logLevel: 'warn',
      customLogger: { info: log, warn: log, warnOnce: log, error: log },
      plugins: [bindloom({ check: false, ...options })],
      resolve: {
        alias: {
          'bindloom/dev': join(root, 'dist/dev.js'),
          ...(options.link === false && { bindloom: join(root, 'dist/bindloom.js') }),
        },
      },
      build: { write: false, modulePreload: false, rolldownOptions: { output: { codeSplitting: false } } },
    };
    const [{ output }] = [await build(mergeConfig(config, configure(folder)))].flat();
    return { script: output.find(({ isEntry }) => isEntry).code, logs: logs.join('\n'), output };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The files of an app with this markup and this module. */
export function appOf(markup, module) {
  return {
    'index.html': `<!doctype html><html lang="en-US"><body>${markup}<script type="module" src="/main.js"></script>`,
    'main.js': module,
  };
}
