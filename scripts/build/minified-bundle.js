import { basename } from 'node:path';
import { build } from 'rolldown';
import { minify } from 'terser';
import { sourceOptions } from './bundling.js';
import { production } from './production.js';

/** Bundles `input` with all that it imports, as `es` or `iife`, and gives the code and source map for `file`. */
export async function minifiedBundle(input, file, format) {
  const { output } = await build({
    ...sourceOptions,
    input,
    plugins: [production],
    write: false,
    output: { file, format, name: 'Bindloom', minify: true, sourcemap: true },
  });
  // Each minifier finds savings that the other leaves.
  return minify(output[0].code, {
    ecma: 2020,
    module: format === 'es',
    compress: { passes: 3 },
    // A classic script is read in its page's encoding, which from file:// is often not UTF-8.
    format: { ascii_only: format === 'iife' },
    sourceMap: { content: output[0].map.toString(), includeSources: true, url: `${basename(file)}.map` },
  });
}
