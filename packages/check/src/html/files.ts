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

/** A file outside any project may lie in a home folder. The nearest folders are searched first. */
const mostFolders = 20_000;

export function isHtml(file: string): boolean {
  return /\.html?$/i.test(file);
}

/** The files in some folders, in order, and all the folders that were read. One that cannot be read is left out. */
export function walk(roots: Iterable<string>): { files: string[]; folders: string[] } {
  const folders = new Set(roots);
  const files: string[] = [];
  for (const folder of folders) {
    for (const entry of ifReadable(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
      if (passedOver.test(entry.name)) continue;
      if (!entry.isDirectory()) files.push(join(folder, entry.name));
      else if (folders.size < mostFolders) folders.add(join(folder, entry.name));
    }
  }
  return { files: files.sort(), folders: [...folders] };
}

export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The files themselves, whatever their extension, and the HTML files in the folders. */
export function findFiles(paths: readonly string[]): string[] {
  const files = paths
    .map((path) => resolve(path))
    .flatMap((path) =>
      reading(path, () => statSync(path)).isDirectory() ? walk([path]).files.filter(isHtml) : [path],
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
