import { sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A file beside the plugin in `dist`, with the slashes that Vite uses. */
export function built(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url)).replaceAll(sep, '/');
}
