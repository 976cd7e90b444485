import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { Misuse, shortPath } from '../finding.js';

/** How to compile the view models of some pages. */
export interface Config {
  readonly options: ts.CompilerOptions;
  /** The project's files that add to types declared elsewhere, and so count although nothing imports them. */
  readonly ambientFiles: readonly string[];
}

/** The `tsconfig.json` nearest to a file. */
export function findConfig(file: string): string | undefined {
  return ts.findConfigFile(dirname(file), ts.sys.fileExists);
}

export function messageText({ messageText }: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(messageText, ' ');
}

function parseConfig(file: string): ts.ParsedCommandLine {
  const { config, error } = ts.readConfigFile(file, ts.sys.readFile);
  if (error) throw new Misuse(`Cannot read ${shortPath(file)}: ${messageText(error)}`);
  // Faults in single options are for `tsc` to report. At worst they leave an import without types.
  return ts.parseJsonConfigFileContent(config, ts.sys, dirname(file), undefined, file);
}

/** A config that only refers to others, as Vite's templates write it, stands for the first of them. */
function parseProject(file: string): ts.ParsedCommandLine {
  const parsed = parseConfig(file);
  const [first] = parsed.fileNames.length ? [] : (parsed.projectReferences ?? []);
  const referred = first && ts.resolveProjectReferencePath(first);
  return referred && ts.sys.fileExists(referred) ? parseConfig(resolve(referred)) : parsed;
}

export function readConfig(file: string | undefined): Config {
  const { options = {}, fileNames = [] } = file ? parseProject(file) : {};
  return {
    options: {
      ...options,
      // The page has the whole platform, and any loader, whatever the project compiles for.
      lib: [...(options.lib ?? []), 'lib.esnext.d.ts', 'lib.dom.d.ts'],
      noLib: false,
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      jsx: ts.JsxEmit.Preserve,
      allowJs: true,
      noEmit: true,
    },
    ambientFiles: fileNames.filter(
      (name) =>
        /\.d\.[cm]?ts$/.test(name) || /\bdeclare\s+(module|global)\b/.test(ts.sys.readFile(name) ?? ''),
    ),
  };
}
