import { join } from 'node:path';
import { build } from 'rolldown';
import { defineConfig } from 'vite';
import { sourceOptions } from '../scripts/build/bundling.js';
import { root, sourceAliases } from '../scripts/lib/workspace.js';

/**
 * Modules whose default export is the text of a bundle. The sandboxed frame has no origin, so it could load
 * a module from the server only with CORS headers, and a downloaded page has no server.
 */
function bundlesAsText(bundles) {
  return {
    name: 'bundles-as-text',
    resolveId: (id) => (Object.hasOwn(bundles, id) ? `\0${id}` : undefined),
    async load(id) {
      if (!id.startsWith('\0') || !Object.hasOwn(bundles, id.slice(1))) return;
      const options = { ...sourceOptions, ...bundles[id.slice(1)], write: false, output: { minify: true } };
      const [{ code, moduleIds }] = (await build(options)).output;
      for (const file of moduleIds) if (!file.startsWith('\0')) this.addWatchFile(file);
      return `export default ${JSON.stringify(code)};`;
    },
  };
}

export default defineConfig({
  base: './',
  resolve: { alias: sourceAliases() },
  server: { host: '127.0.0.1' },
  plugins: [
    bundlesAsText({
      'virtual:library-text': { input: join(root, 'src/index.ts') },
      'virtual:frame-text': { input: join(root, 'playground/src/frame/main.ts'), external: ['bindloom'] },
    }),
  ],
  // The CSS targets are the first browsers with `light-dark()`, which must reach them as it is.
  build: {
    target: 'es2022',
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    rolldownOptions: { checks: { pluginTimings: false } },
  },
});
