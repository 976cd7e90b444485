// An app is split over files, and the command may name only some. The others are read for what they define.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ifReadable, isHtml, walk } from './html/files.js';
import { referencedFolders } from './types/config.js';

export interface Surroundings {
  readonly html: readonly string[];
  readonly modules: readonly string[];
  /** Those modules that may call `mount`. */
  readonly mounting: readonly string[];
  readonly folders: readonly string[];
}

/** What these give to `mount` is not the app's. */
const notTheApp = /\.(test|spec|min|d)\.\w+$|[\\/]bindloom\.[\w.]+$/;
/** Anything larger is a bundle. */
const largestModule = 300_000;

function nearest(folder: string, markers: readonly string[]): string | undefined {
  if (markers.some((name) => existsSync(join(folder, name)))) return folder;
  return folder === dirname(folder) ? undefined : nearest(dirname(folder), markers);
}

/** One package may have a config for each of its parts. A folder in no project stands for itself. */
export function projectAround(folder: string): string {
  return nearest(folder, ['package.json']) ?? nearest(folder, ['tsconfig.json', 'jsconfig.json']) ?? folder;
}

function isModule(file: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(file) && !!ifReadable(() => statSync(file).size < largestModule);
}

function mayMount(file: string): boolean {
  const text = (!notTheApp.test(file) && ifReadable(() => readFileSync(file, 'utf8'))) || '';
  return /\b(mount|createMount)\b/.test(text) && /bindloom|\b(resources|targets|controls)\b/i.test(text);
}

/** The files in the projects that some folders are part of, and in those that their configs refer to. */
export function survey(places: readonly string[], isBuilt?: (file: string) => boolean): Surroundings {
  const { files, folders } = walk(
    [...new Set(places)].flatMap((folder) => [projectAround(folder), ...referencedFolders(folder)]),
  );
  const own = files.filter((file) => !isBuilt?.(file));
  const modules = own.filter(isModule);
  return { html: own.filter(isHtml), modules, mounting: modules.filter(mayMount), folders };
}
