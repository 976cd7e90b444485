import type { Plugin } from 'vite';
import { built } from './built.js';

export const developmentName = 'bindloom-development';

/** The module that `?template` files import to be reloaded. */
export const reloadId = 'bindloom/dist/reload.js';

const files = new Map([
  ['bindloom', './dev.js'],
  ['bindloom/dev', './dev.js'],
  [reloadId, './reload.js'],
]);

/** Under `vite dev`, gives the browser the development build wherever the app imports `bindloom`. */
export function development(): Plugin {
  return {
    name: developmentName,
    // A test runner starts Vite's server too.
    apply: (_, { command, mode }) => command === 'serve' && mode !== 'test',
    enforce: 'pre',
    // Bundled ahead, the library would bring a second engine with it. And signals-core must be bundled ahead, or
    // `@preact/signals` would get a copy of its own.
    config: () => ({
      optimizeDeps: { exclude: ['bindloom'], include: ['bindloom > @preact/signals-core'] },
    }),
    resolveId(id, importer, options) {
      const file = files.get(id);
      return file && !options.ssr ? this.resolve(built(file), importer) : null;
    },
  };
}
