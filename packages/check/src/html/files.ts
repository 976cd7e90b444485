import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { messageOf } from '@bindloom/binding-core/internal';
import { legacyHookDecode } from '@exodus/bytes/encoding.js';
import sniffEncoding from 'html-encoding-sniffer';
import { Misuse, shortPath } from '../finding.js';

/** Folders that hold other people's pages, or built copies whose `bind:type` leads nowhere. */
const passedOver = /^(node_modules|dist|\..*)$/;

function reading<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    const cause = isMissing ? 'there is no such file or folder.' : messageOf(error);
    throw new Misuse(`Cannot read ${shortPath(path) || '.'}: ${cause}`);
  }
}

function htmlFilesIn(folder: string): string[] {
  return reading(folder, () => readdirSync(folder, { withFileTypes: true })).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return passedOver.test(entry.name) ? [] : htmlFilesIn(path);
    return /^[^.].*\.html?$/i.test(entry.name) ? [path] : [];
  });
}

/** The files themselves, whatever their extension, and the HTML files in the folders. */
export function findFiles(paths: readonly string[]): string[] {
  const files = paths
    .map((path) => resolve(path))
    .flatMap((path) =>
      reading(path, () => statSync(path)).isDirectory() ? htmlFilesIn(path).sort() : [path],
    );
  return [...new Set(files)];
}

/** Decodes as a browser does: by the byte-order mark, else by `<meta charset>`. Without either it is UTF-8. */
export function readHtml(file: string): string {
  const bytes = reading(file, () => readFileSync(file));
  const text = legacyHookDecode(bytes, sniffEncoding(bytes, { defaultEncoding: 'UTF-8' }));
  if (text.includes('\0')) {
    throw new Misuse(
      `Cannot read ${shortPath(file)}: it is not text, or is UTF-32, or UTF-16 without a byte-order mark. Save it as UTF-8.`,
    );
  }
  return text;
}
