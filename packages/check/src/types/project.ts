import { resolve } from 'node:path';
import { BindingError } from '@bindloom/binding-core';
import { suggest } from '@bindloom/binding-core/internal';
import ts from 'typescript';
import { Misuse, shortPath } from '../finding.js';
import type { Page, Tag } from '../html/page.js';
import { type App, learnApp } from './app.js';
import { messageText, readConfig } from './config.js';
import { type ControlOptions, readControls } from './control-options.js';
import { Modules } from './modules.js';
import { TemplateFiles } from './template-files.js';
import { Types } from './types.js';
import type { Value } from './value.js';

/** Parsing the platform's types is most of a check's work, and they never change. */
const platformFiles = new Map<string, ts.SourceFile | undefined>();

/** The two halves of `./shop#Shop`. Without a name it is the default export. */
function splitReference(text: string): readonly [module: string, name: string] {
  const [, module = text, name = 'default'] = /^(.*)#([^/]*)$/s.exec(text) ?? [];
  return [module.trim(), name.trim()];
}

function isCode({ name, attributes }: Tag): boolean {
  return name === 'script' && /^(module|.*(java|type)script|)$/i.test(attributes.get('type')?.trim() ?? '');
}

/** One TypeScript program, for all the pages that share a `tsconfig.json`. */
export class Project {
  readonly types: Types;
  readonly templateFiles: TemplateFiles;
  readonly #modules: Modules;
  /** The text of each script that stands in a page, under a file name made up for it. */
  readonly #inline = new Map<string, string>();
  /** For each page: the modules that its types come from, and its scripts. */
  readonly #entries = new Map<Page, string[]>();
  /** The module that each import leads to, by the file that it is in. */
  readonly #imports = new Map<string, string[]>();
  readonly #apps = new Map<Page, App>();
  readonly #library: string | undefined;

  constructor(configFile: string | undefined, pages: readonly Page[], optionModules: readonly string[]) {
    const { options, ambientFiles } = readConfig(configFile);
    this.#modules = new Modules(options);
    const given = optionModules.map((path) => {
      const file = this.#modules.imported(resolve(path), resolve(path))?.resolvedFileName;
      if (!file)
        throw new Misuse(
          `Cannot read the options in ${path}: there is no such JavaScript or TypeScript file.`,
        );
      return file;
    });
    for (const page of pages) this.#entries.set(page, [...given, ...this.#entriesOf(page)]);
    this.#library = pages[0] && this.#modules.imported('bindloom', pages[0].file)?.resolvedFileName;
    const roots = [...ambientFiles, ...this.#entries.values(), this.#library ?? []].flat();
    this.types = new Types(ts.createProgram([...new Set(roots)], options, this.#host(options)));
    this.templateFiles = new TemplateFiles(this.types.checker);
    // A URL starts at the document, so whole pages say first which file it means.
    for (const page of pages) if (page.isWhole) this.templateFilesOf(page);
    for (const file of given) {
      const source = this.types.program.getSourceFile(file);
      if (!(source && this.types.exportsOf(source).has('options')) && !this.#learn([file]).isKnown)
        throw new Misuse(`${shortPath(file)} neither exports \`options\` nor calls \`mount\`.`);
    }
  }

  #entriesOf({ file, tags }: Page): string[] {
    return tags.flatMap((tag, index) => {
      const type = tag.bindings.get('type');
      if (type) return this.#modules.linked(splitReference(type.value)[0], file) ?? [];
      if (!isCode(tag)) return [];
      const source = tag.attributes.get('src')?.replace(/[?#].*/s, '');
      if (source) return (!/\.min\.js$/.test(source) && this.#modules.linked(source, file)) || [];
      const name = `${file.replaceAll('\\', '/')}.${index}.js`;
      // As modules, so that the scripts of different pages do not share their names.
      this.#inline.set(name, `${tag.script ?? ''}\nexport {};`);
      return name;
    });
  }

  #host(options: ts.CompilerOptions): ts.CompilerHost {
    const host = ts.createCompilerHost(options);
    const { readFile, getSourceFile } = host;
    const platform = host.getDefaultLibLocation?.();
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo;
    host.readFile = (file) => this.#inline.get(file) ?? readFile(file);
    host.getSourceFile = (file, version) => {
      if (!platform || !file.startsWith(platform)) return getSourceFile(file, version);
      if (!platformFiles.has(file)) platformFiles.set(file, getSourceFile(file, version));
      return platformFiles.get(file);
    };
    host.resolveModuleNameLiterals = (names, from) => {
      const found = names.map(({ text }) => this.#modules.imported(text, from));
      const isOwn = (index: number): boolean => !/^@?bindloom\b/.test(names[index]?.text ?? '');
      this.#imports.set(
        from,
        found.flatMap((module, index) =>
          module && !module.isExternalLibraryImport && isOwn(index) ? module.resolvedFileName : [],
        ),
      );
      return found.map((resolvedModule) => ({ resolvedModule }));
    };
    return host;
  }

  #sources(names: Iterable<string>): ts.SourceFile[] {
    return [...names].flatMap((name) => this.types.program.getSourceFile(name) ?? []);
  }

  #reachedFrom(entries: readonly string[]): ts.SourceFile[] {
    const reached = new Set(entries);
    for (const file of reached) for (const next of this.#imports.get(file) ?? []) reached.add(next);
    return this.#sources(reached);
  }

  #learn(entries: readonly string[]): App {
    return learnApp(this.types, this.#sources(entries), this.#reachedFrom(entries));
  }

  /** The resources and targets that a page is mounted with. */
  appOf(page: Page): App {
    const app = this.#apps.get(page) ?? this.#learn(this.#entries.get(page) ?? []);
    this.#apps.set(page, app);
    return app;
  }

  /** The controls that a page is mounted with. */
  controlsOf(page: Page): ControlOptions {
    return readControls(this.appOf(page).origins, this.types, this.templateFiles);
  }

  /** The template files that a page's code names. */
  templateFilesOf(page: Page): string[] {
    const modules = this.#reachedFrom(this.#entries.get(page) ?? []);
    return modules.flatMap((module) => this.templateFiles.findIn(module, page.file));
  }

  /** Markup that shows inside a page belongs to that page's app, and so has its resources and targets. */
  lend(pairs: readonly (readonly [host: Page, guest: Page])[]): void {
    for (let isNew = true; isNew; ) {
      isNew = false;
      for (const [host, guest] of pairs) {
        const own = this.#entries.get(guest) ?? [];
        const lent = this.#entries.get(host)?.filter((entry) => !own.includes(entry)) ?? [];
        if (!lent.length) continue;
        this.#entries.set(guest, [...own, ...lent]);
        this.#apps.delete(guest);
        isNew = true;
      }
    }
  }

  lendToTemplateFiles(pages: readonly Page[]): void {
    this.lend(
      pages.flatMap((host) => {
        const files = this.templateFilesOf(host);
        return pages.filter(({ file }) => files.includes(file)).map((guest) => [host, guest] as const);
      }),
    );
  }

  /** An export of `bindloom`. */
  libraryExport(name: string): Value {
    const file = this.#library && this.types.program.getSourceFile(this.#library);
    const symbol = file && this.types.exportsOf(file).get(name);
    return symbol ? this.types.read(symbol).value : undefined;
  }

  /** The view model that a `bind:type` names. Throws a `BindingError` that has a place in `text`. */
  viewModel(text: string, page: Page): Value {
    const { program } = this.types;
    const [module, name] = splitReference(text);
    const fail = (message: string, part: string): never => {
      throw new BindingError('path-not-found', message, text.lastIndexOf(part));
    };
    const path = module && this.#modules.linked(module, page.file);
    const file = path && program.getSourceFile(path);
    if (!file) {
      const mend = 'Name a module from this file, and its export, as in `./shop#Shop`.';
      return fail(module ? `There is no module \`${module}\`. ${mend}` : mend, text.trim());
    }
    // What the compiler makes of the rest of such a file is a guess.
    const [fault] = program.getSyntacticDiagnostics(file);
    if (fault) {
      const { line } = file.getLineAndCharacterOfPosition(fault.start);
      fail(
        `${shortPath(resolve(file.fileName))} has a syntax error in line ${line + 1}: ${messageText(fault)}`,
        text.trim(),
      );
    }
    const exported = this.types.exportsOf(file);
    const symbol = exported.get(name);
    if (symbol) return this.types.viewModelOf(symbol);
    const names = [...exported.keys()];
    const mend = suggest(name, names) || ` It exports ${names.slice(0, 10).join(', ') || 'nothing'}.`;
    return fail(`\`${module}\` has no export \`${name}\`.${mend}`, text.includes('#') ? name : module);
  }
}
