import { dirname, join, resolve, sep } from 'node:path';
import ts from 'typescript';
import { Misuse, shortPath } from '../finding.js';

/** One `tsconfig.json`. */
export interface Config {
  readonly options: ts.CompilerOptions;
  readonly files: readonly string[];
  /** The config's own file, and those that it extends. */
  readonly sources: readonly string[];
}

/** A page may use the whole DOM and any import, whatever `lib` and `module` the project compiles for. */
function forPages(options: ts.CompilerOptions): ts.CompilerOptions {
  return {
    ...options,
    lib: [...(options.lib ?? []), 'lib.esnext.d.ts', 'lib.dom.d.ts'],
    noLib: false,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: ts.JsxEmit.Preserve,
    allowJs: true,
    noEmit: true,
  };
}

export const defaultConfig: Config = { options: forPages({}), files: [], sources: [] };

export function messageText({ messageText }: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(messageText, ' ');
}

/** The `tsconfig.json` or `jsconfig.json` nearest to a file. */
function findConfig(file: string): string | undefined {
  const folder = dirname(file);
  if (folder === file) return undefined;
  const here = ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name));
  return here.find((each) => ts.sys.fileExists(each)) ?? findConfig(folder);
}

/** Throws if the config nearest to a file does not parse. Faults in single options are for `tsc` to report. */
export function requireConfig(file: string): void {
  const config = findConfig(file);
  const error = config && ts.readConfigFile(config, ts.sys.readFile).error;
  if (error) throw new Misuse(`Cannot read ${shortPath(config)}: ${messageText(error)}`);
}

/** The folders of the projects that the config around a folder refers to. */
export function referencedFolders(folder: string): string[] {
  const file = findConfig(join(folder, 'any'));
  const references: unknown = file && ts.readConfigFile(file, ts.sys.readFile).config?.references;
  return (Array.isArray(references) ? references : [])
    .map((reference) => resolve(dirname(file as string), String(reference?.path)))
    .map((path) => (path.endsWith('.json') ? dirname(path) : path));
}

/** A config, and all that it refers to. */
function readFamily(first: string): Config[] {
  const family: Config[] = [];
  const files = new Set([first]);
  for (const file of files) {
    const { config = {} } = ts.readConfigFile(file, ts.sys.readFile);
    const extended = new Map<string, ts.ExtendedConfigCacheEntry>();
    const parsed = ts.parseJsonConfigFileContent(
      config,
      ts.sys,
      dirname(file),
      undefined,
      file,
      undefined,
      undefined,
      extended,
    );
    family.push({
      options: forPages(parsed.options),
      files: parsed.fileNames.map((name) => resolve(name)),
      sources: [file, ...extended.keys()],
    });
    for (const reference of parsed.projectReferences ?? []) {
      const path = resolve(ts.resolveProjectReferencePath(reference));
      if (ts.sys.fileExists(path)) files.add(path);
    }
  }
  return family;
}

/** How well a config fits a file: it lists the file, or else some file in a near folder. */
function nearness({ files }: Config, file: string): number {
  if (files.includes(file)) return Number.MAX_SAFE_INTEGER;
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder))
    if (files.some((each) => each.startsWith(folder + sep))) return folder.length;
  return 0;
}

/** Knows which configs a file may belong to. */
export class Configs {
  readonly #families = new Map<string, Config[]>();
  readonly #byFile = new Map<string, readonly Config[]>();

  /** The nearest config and those that it refers to, the likeliest first. */
  of(file: string): readonly Config[] {
    const configs = this.#byFile.get(file) ?? this.#find(resolve(file));
    this.#byFile.set(file, configs);
    return configs;
  }

  /** Every config that has been read. */
  get all(): Config[] {
    return [...this.#families.values()].flat();
  }

  #find(file: string): readonly Config[] {
    const nearest = !file.includes(`${sep}node_modules${sep}`) && findConfig(file);
    if (!nearest) return [];
    const family = this.#families.get(nearest) ?? readFamily(nearest);
    this.#families.set(nearest, family);
    return family.toSorted((a, b) => nearness(b, file) - nearness(a, file));
  }
}

/** The files that add to types declared elsewhere, and so count although nothing imports them. */
export function ambientFiles({ files }: Config): string[] {
  return files.filter(
    (name) => /\.d\.[cm]?ts$/.test(name) || /\bdeclare\s+(module|global)\b/.test(ts.sys.readFile(name) ?? ''),
  );
}
