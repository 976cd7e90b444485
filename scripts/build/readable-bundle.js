import { build } from 'rolldown';
import { sourceOptions } from './bundling.js';

const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** As `minifiedBundle`, but with names and lines kept, so that a stack trace can be read. */
export async function readableBundle(input, file, format) {
  const { output } = await build({
    ...sourceOptions,
    input,
    write: false,
    output: { file, format, name: 'Bindloom', minify: false, comments: false, sourcemap: true },
  });
  const [{ code, map }] = output;
  if (format !== 'iife') return { code, map: map.toString() };
  const classic = code
    // It is read in its page's encoding. An escape means the same in a string, a pattern and a name.
    .replace(/[^\0-~]/g, escaped)
    // Tools take a file that assigns to `exports` for CommonJS. The new name is as long, for the source map.
    .replace(/\bexports\b/g, '$global');
  return { code: classic, map: map.toString() };
}
