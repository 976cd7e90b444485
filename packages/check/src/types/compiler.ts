// The TypeScript program of a check. An editor keeps it while only markup changes.
import { resolve } from 'node:path';
import ts from 'typescript';
import { ambientFiles, type Config, Configs } from './config.js';
import { type Alias, Modules } from './modules.js';
import { Types } from './types.js';

/** Parsing the platform's types is most of a check's work, and they never change. */
const platformFiles = new Map<string, ts.SourceFile | undefined>();

export interface Compiled {
  readonly types: Types;
  /** The app's own modules that each module imports. */
  readonly imports: ReadonlyMap<string, readonly string[]>;
  /** The modules that the program was started from. */
  readonly roots: readonly string[];
  readonly host: ts.CompilerHost;
}

export interface CompilerSettings {
  /** The text of a file that has not been saved. */
  readonly unsaved?: (file: string) => string | undefined;
  /** A bundler's aliases, besides those of the config. */
  readonly aliases?: readonly Alias[] | undefined;
  /** Whether to read doc comments, which only an editor shows. */
  readonly readsComments?: boolean;
}

/** Takes the files on disk to stay as they are. When they change, make another and give it this one. */
export class Compiler {
  readonly configs = new Configs();
  readonly #modules = new Map<Config, Modules>();
  readonly #ambient = new Map<Config, string[]>();
  #last: { readonly key: string; readonly compiled: Compiled } | undefined;
  /** The files of the last program, which the next one parses again only if their text or the options differ. */
  #parsed: { readonly options: string; readonly files: Map<string, ts.SourceFile> } | undefined;

  constructor(
    private readonly settings: CompilerSettings = {},
    earlier?: Compiler,
  ) {
    this.#parsed = earlier ? earlier.#parsed : undefined;
  }

  modulesFor(main: Config): Modules {
    if (!this.#modules.has(main))
      this.#modules.set(main, new Modules(this.configs, main, this.settings.aliases));
    return this.#modules.get(main) as Modules;
  }

  ambientFiles(config: Config): string[] {
    if (!this.#ambient.has(config)) this.#ambient.set(config, ambientFiles(config));
    return this.#ambient.get(config) as string[];
  }

  /** `inline` has the text of each script that stands in a page, under a file name made up for it. */
  compile(roots: readonly string[], inline: ReadonlyMap<string, string>, main: Config): Compiled {
    const key = JSON.stringify([roots, [...inline], main.sources]);
    if (this.#last?.key === key) return this.#last.compiled;
    const imports = new Map<string, string[]>();
    const host = this.#host(inline, main, imports);
    const compiled = { types: new Types(ts.createProgram(roots, main.options, host)), imports, roots, host };
    this.#last = { key, compiled };
    return compiled;
  }

  #host(inline: ReadonlyMap<string, string>, main: Config, imports: Map<string, string[]>): ts.CompilerHost {
    const host = ts.createCompilerHost(main.options);
    const { readFile, getSourceFile } = host;
    const { unsaved, readsComments } = this.settings;
    const platform = host.getDefaultLibLocation?.();
    const options = JSON.stringify(main.options);
    const before = this.#parsed?.options === options ? this.#parsed.files : undefined;
    const files = new Map<string, ts.SourceFile>();
    this.#parsed = { options, files };
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo;
    host.readFile = (file) => inline.get(file) ?? unsaved?.(resolve(file)) ?? readFile(file);
    host.getSourceFile = (file, version) => {
      if (platform && file.startsWith(platform)) {
        if (!platformFiles.has(file)) platformFiles.set(file, getSourceFile(file, version));
        return platformFiles.get(file);
      }
      const text = host.readFile(file);
      if (text === undefined) return undefined;
      const known = before?.get(file);
      const how =
        readsComments && typeof version === 'object'
          ? { ...version, jsDocParsingMode: ts.JSDocParsingMode.ParseAll }
          : version;
      files.set(file, known?.text === text ? known : ts.createSourceFile(file, text, how));
      return files.get(file);
    };
    host.resolveModuleNameLiterals = (names, from) => {
      const found = names.map(({ text }) => this.modulesFor(main).imported(text, from));
      const isOwn = (index: number): boolean => !/^@?bindloom\b/.test(names[index]?.text ?? '');
      imports.set(
        from,
        found.flatMap((module, index) =>
          module && !module.isExternalLibraryImport && isOwn(index) ? module.resolvedFileName : [],
        ),
      );
      return found.map((resolvedModule) => ({ resolvedModule }));
    };
    return host;
  }
}
