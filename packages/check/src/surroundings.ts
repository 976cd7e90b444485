// An app is split over files, and the command may name only some. The others are read for what they define.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

export interface Surroundings {
  readonly html: readonly string[];
  /** The modules that may call `mount`. */
  readonly mounting: readonly string[];
}

const markers = ['package.json', 'tsconfig.json', 'jsconfig.json'];
const notTheApp =
  /^(node_modules|dist|build|out|coverage|vendor|tests?|__tests__|\..*)$|\.(test|spec|min|d)\.|^bindloom\./;
/** A file outside any project may lie in a home folder. The nearest folders are searched first. */
const mostFolders = 2000;
/** Anything larger is a bundle. */
const largestModule = 300_000;

function projectAround(folder: string): string | undefined {
  if (markers.some((name) => existsSync(join(folder, name)))) return folder;
  return folder === dirname(folder) ? undefined : projectAround(dirname(folder));
}

/** What cannot be read here was not asked for, and is left out. */
function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function mayMount(file: string): boolean {
  if (!/\.[cm]?[jt]sx?$/.test(file)) return false;
  const text = ifReadable(() => statSync(file).size < largestModule && readFileSync(file, 'utf8')) || '';
  return /\b(mount|createMount)\b/.test(text) && /bindloom|\b(resources|targets|controls)\b/i.test(text);
}

/** The files in the projects that some folders are part of. A folder in no project stands for itself. */
export function survey(places: readonly string[], isBuilt?: (file: string) => boolean): Surroundings {
  const folders = new Set([...new Set(places)].map((folder) => projectAround(folder) ?? folder));
  const files: string[] = [];
  for (const folder of folders) {
    for (const entry of ifReadable(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
      const path = join(folder, entry.name);
      if (notTheApp.test(entry.name) || isBuilt?.(path)) continue;
      if (entry.isFile()) files.push(path);
      else if (entry.isDirectory() && folders.size < mostFolders) folders.add(path);
    }
  }
  return {
    html: files.filter((file) => /\.html?$/i.test(file)).sort(),
    mounting: files.filter(mayMount).sort(),
  };
}
