// One folder of the editor, as the checker would read it, with unsaved text in the place of files.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import {
  type Analysis,
  analyse,
  type Caches,
  Compiler,
  ifReadable,
  ownFiles,
  parseTree,
  readHtml,
  requireConfig,
  type Surroundings,
  survey,
  type Tree,
} from '@bindloom/check/editor';
import { type Files, isMarkup } from './files.js';

export interface Settings {
  readonly folders: readonly string[];
  /** What binding attributes start with. */
  readonly prefix: string;
  /** Modules that call `mount` or export its `options`. */
  readonly options: readonly string[];
}

/** Something that differs once a file or a folder has been changed, made or removed. */
function stampOf(path: string): string {
  const found = ifReadable(() => statSync(path));
  return `${found?.mtimeMs} ${found?.size}`;
}

export class Workspace implements Caches {
  compiler: Compiler;
  /** The open pages' texts, and their trees. */
  #texts: ReadonlyMap<string, string> = new Map();
  readonly #trees = new Map<string, Tree>();
  /** The trees that came from disk, and hold until that changes. */
  readonly #saved = new Map<string, Tree>();
  #surroundings: Surroundings | undefined;
  /** Of every file and folder that the compiler and the surroundings rest on. */
  readonly #stamps = new Map<string, string>();
  /** The unsaved modules that the compiler has been given. */
  #modules = '';
  #last: { readonly key: string; readonly analysis: Analysis } | undefined;

  constructor(
    readonly root: string,
    private readonly files: Files,
    private readonly settings: Settings,
  ) {
    this.compiler = this.#newCompiler();
  }

  #newCompiler(earlier?: Compiler): Compiler {
    const open = new Map(this.files.open.map((document) => [this.files.pathOf(document), document]));
    return new Compiler({ unsaved: (file) => open.get(file)?.getText(), readsComments: true }, earlier);
  }

  /** Whether something on disk has changed since it was read. */
  hasChanged(): boolean {
    return [...this.#stamps].some(([path, stamp]) => stampOf(path) !== stamp);
  }

  #stamp(paths: Iterable<string>): void {
    for (const path of paths) if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path));
  }

  get surroundings(): Surroundings {
    if (!this.#surroundings) {
      this.#surroundings = survey([this.root]);
      const { folders, html, modules } = this.#surroundings;
      const configs = folders.flatMap((folder) =>
        ['tsconfig.json', 'jsconfig.json', 'node_modules'].map((name) => join(folder, name)),
      );
      // A file that is made later changes its folder.
      this.#stamp([
        ...folders,
        ...html,
        ...modules,
        ...configs.filter((path) => ifReadable(() => statSync(path))),
      ]);
    }
    return this.#surroundings;
  }

  survey(): Surroundings {
    return this.surroundings;
  }

  readonly treeOf = (file: string): Tree => {
    const text = this.#texts.get(file);
    const trees = text === undefined ? this.#saved : this.#trees;
    const known = trees.get(file);
    if (known && (text === undefined || text === known.text)) return known;
    if (text === undefined) this.#stamp([file]);
    return trees.set(file, parseTree(text ?? readHtml(file))).get(file) as Tree;
  };

  #catchUp(): void {
    const modules = this.files.open.filter((document) => !isMarkup(document));
    const state = JSON.stringify(modules.map((document) => [document.uri, document.getText()]));
    const hasChanged = this.hasChanged();
    if (hasChanged) {
      this.#stamps.clear();
      this.#saved.clear();
      this.#surroundings = undefined;
    }
    if (!hasChanged && state === this.#modules) return;
    this.#modules = state;
    this.compiler = this.#newCompiler(this.compiler);
    this.#last = undefined;
  }

  /** The app, with one page in it for certain. `text` stands in for that page's. Throws a `Misuse` if it cannot be read. */
  analyse(file: string | undefined, text?: string): Analysis | undefined {
    this.#catchUp();
    const { html } = this.surroundings;
    const texts = new Map(
      this.files.open.filter(isMarkup).map((each) => [this.files.pathOf(each), each.getText()]),
    );
    if (file && text !== undefined) texts.set(file, text);
    for (const known of this.#trees.keys()) if (!texts.has(known)) this.#trees.delete(known);
    this.#texts = texts;
    const key = JSON.stringify([...texts]);
    const last = this.#last?.key === key ? this.#last.analysis : undefined;
    const first = file ?? html[0];
    if (!first) return undefined;
    try {
      requireConfig(first);
      if (last?.pages.some((page) => page.file === first)) return last;
      const unsaved = [...texts.keys()].filter((each) => each.startsWith(this.root) && !html.includes(each));
      const { prefix, options } = this.settings;
      const analysis = analyse(
        [...new Set([first, ...unsaved])],
        { prefix, options, readsAll: true },
        this,
      ) as Analysis;
      this.#last = { key, analysis };
      this.#stamp(ownFiles(analysis.project.types.program).map(({ fileName }) => fileName));
      return analysis;
    } finally {
      this.#stamp(
        [this.compiler.configs.of(first), this.compiler.configs.all].flat().flatMap(({ sources }) => sources),
      );
    }
  }
}
