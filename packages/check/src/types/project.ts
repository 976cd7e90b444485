import { resolve } from 'node:path';
import { BindingError } from '@bindloom/binding-core';
import { suggest } from '@bindloom/binding-core/internal';
import type ts from 'typescript';
import { Misuse, shortPath } from '../finding.js';
import type { Page, Tag } from '../html/page.js';
import type { Compiled, Compiler } from './compiler.js';
import { defaultConfig, messageText } from './config.js';
import { type ControlOptions, readControls } from './control-options.js';
import type { Modules } from './modules.js';
import { Mounts } from './mounts.js';
import { ownFiles } from './syntax.js';
import { TemplateFiles } from './template-files.js';
import type { Types } from './types.js';
import type { Value } from './value.js';

/** The two halves of `./shop#Shop`. Without a name it is the default export. */
function splitReference(text: string): readonly [module: string, name: string] {
  const [, module = text, name = 'default'] = /^(.*)#([^/]*)$/s.exec(text) ?? [];
  return [module.trim(), name.trim()];
}

function isCode({ name, attributes }: Tag): boolean {
  return name === 'script' && /^(module|.*(java|type)script|)$/i.test(attributes.get('type')?.trim() ?? '');
}

/** The code of a check. */
export interface Code {
  /** The modules that the command names, which every page is mounted with. */
  readonly options: readonly string[];
  /** The modules around the pages that may call `mount`. */
  readonly mounting: readonly string[];
  readonly compiler: Compiler;
}

/** One TypeScript program for all pages, so that types can pass between them whatever their configs. */
export class Project {
  readonly types: Types;
  readonly compiled: Compiled;
  readonly templateFiles: TemplateFiles;
  readonly mounts: Mounts;
  /** Those of `Code.mounting`, as the compiler names them. */
  readonly mounting: readonly string[];
  readonly #modules: Modules;
  /** The text of each script that stands in a page, under a file name made up for it. */
  readonly #inline = new Map<string, string>();
  readonly #library: string | undefined;

  constructor(pages: readonly Page[], code: Code) {
    const { compiler } = code;
    const { configs } = compiler;
    const used = [...new Set(pages.flatMap(({ file }) => configs.of(file)))];
    const [main = defaultConfig] = used;
    this.#modules = compiler.modulesFor(main);
    const moduleAt = (path: string): string | undefined =>
      this.#modules.imported(resolve(path), resolve(path))?.resolvedFileName;
    const given = code.options.map((path) => {
      const file = moduleAt(path);
      if (!file)
        throw new Misuse(
          `Cannot read the options in ${path}: there is no such JavaScript or TypeScript file.`,
        );
      return file;
    });
    this.mounting = code.mounting.flatMap((path) => moduleAt(path) ?? []);
    const entries = new Map(pages.map((page) => [page, [...given, ...this.#entriesOf(page)]]));
    this.#library = pages[0] && this.#modules.imported('bindloom', pages[0].file)?.resolvedFileName;
    const roots = [
      ...used.flatMap((config) => compiler.ambientFiles(config)),
      ...entries.values(),
      this.mounting,
      this.#library ?? [],
    ].flat();
    this.compiled = compiler.compile([...new Set(roots)], this.#inline, main);
    this.types = this.compiled.types;
    this.templateFiles = new TemplateFiles(this.types.checker, this.#modules);
    this.mounts = new Mounts(this.types, this.templateFiles, entries, this.compiled.imports);
    // A URL starts at the document, so whole pages say first which file it means.
    for (const page of pages) if (page.isWhole) this.mounts.templateFilesOf(page);
    for (const file of given) {
      const source = this.types.program.getSourceFile(file);
      if (!(source && this.types.exportsOf(source).has('options')) && !this.mounts.learn([file]).isKnown)
        throw new Misuse(`${shortPath(file)} neither exports \`options\` nor calls \`mount\`.`);
    }
  }

  #entriesOf({ file, tags }: Page): string[] {
    let scripts = 0;
    return tags.flatMap((tag) => {
      const type = tag.bindings.get('type');
      if (type) return this.#modules.linked(splitReference(type.value)[0], file) ?? [];
      if (!isCode(tag)) return [];
      const source = tag.attributes.get('src')?.replace(/[?#].*/s, '');
      if (source) return (!/\.min\.js$/.test(source) && this.#modules.linked(source, file)) || [];
      const name = `${file.replaceAll('\\', '/')}.${scripts++}.js`;
      // As modules, so that the scripts of different pages do not share their names.
      this.#inline.set(name, `${tag.script ?? ''}\nexport {};`);
      return name;
    });
  }

  /** The controls that a page is mounted with. */
  controlsOf(page: Page): ControlOptions {
    const { origins, isGuess } = this.mounts.appOf(page);
    const { entries, isOpen } = readControls(origins, this.types, this.templateFiles);
    return { entries, isOpen: isOpen && !isGuess };
  }

  /** Whether some text in the app's own code matches. */
  mentions(pattern: RegExp): boolean {
    return ownFiles(this.types.program).some(({ text }) => pattern.test(text));
  }

  /** An export of `bindloom`. */
  libraryExport(name: string): Value {
    const file = this.#library && this.types.program.getSourceFile(this.#library);
    const symbol = file && this.types.exportsOf(file).get(name);
    return symbol ? this.types.read(symbol).value : undefined;
  }

  /** The export that a `bind:type` names, if there is one. */
  exportNamed(text: string, page: Page): ts.Symbol | undefined {
    const [module, name] = splitReference(text);
    const file = this.types.program.getSourceFile(this.#modules.linked(module, page.file) ?? '');
    return file && this.types.exportsOf(file).get(name);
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
      const hint = 'Name a module from this file, and its export, as in `./shop#Shop`.';
      return fail(module ? `There is no module \`${module}\`. ${hint}` : hint, text.trim());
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
    const hint = suggest(name, names) || ` It exports ${names.slice(0, 10).join(', ') || 'nothing'}.`;
    return fail(`\`${module}\` has no export \`${name}\`.${hint}`, text.includes('#') ? name : module);
  }
}
