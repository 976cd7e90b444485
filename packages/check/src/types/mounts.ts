import type ts from 'typescript';
import type { Page } from '../html/page.js';
import { type App, learnApp } from './app.js';
import type { TemplateFiles } from './template-files.js';
import type { Types } from './types.js';
import type { Value } from './value.js';

/** Code that may bind markup in other files: that of a page, or a module that no page loads. */
interface Host {
  readonly entries: readonly string[];
  readonly file: string;
  readonly page?: Page;
}

/** Whether all the names in a table can be seen. */
function isClosed(table: Value): boolean {
  return !!table && !table.some(({ type }) => type?.getStringIndexType());
}

/** What has been learnt from each program, by its entries. */
const learnt = new WeakMap<Types, Map<string, App>>();

/** Knows which code each page is mounted by, and so which resources, targets and controls it has. */
export class Mounts {
  /** The pages that show inside another's markup. */
  readonly #guests = new Set<Page>();
  /** For a page that nothing ties to a mount: the code of all the mounts that it may belong to. */
  readonly #guesses = new Map<Page, readonly string[]>();

  constructor(
    private readonly types: Types,
    private readonly files: TemplateFiles,
    /** For each page: the modules that its types come from, its scripts, and what is lent to it. */
    private readonly entries: Map<Page, readonly string[]>,
    /** The modules that each module imports. */
    private readonly imports: ReadonlyMap<string, readonly string[]>,
  ) {}

  #entriesOf(page: Page): readonly string[] {
    return this.entries.get(page) ?? [];
  }

  #sources(names: Iterable<string>): ts.SourceFile[] {
    return [...names].flatMap((name) => this.types.program.getSourceFile(name) ?? []);
  }

  #reach(entries: readonly string[]): Set<string> {
    const reached = new Set(entries);
    for (const file of reached) for (const next of this.imports.get(file) ?? []) reached.add(next);
    return reached;
  }

  /** What some modules, and those that they import, give to `mount`. */
  learn(entries: readonly string[]): App {
    const key = [...new Set(entries)].join('\n');
    const apps = learnt.get(this.types) ?? new Map<string, App>();
    const app =
      apps.get(key) ??
      learnApp(this.types, this.#sources(new Set(entries)), this.#sources(this.#reach(entries)));
    learnt.set(this.types, apps.set(key, app));
    return app;
  }

  /** The template files that some modules name, when `page` loads them. */
  templateFilesIn(entries: readonly string[], page: string): string[] {
    return this.#sources(this.#reach(entries)).flatMap((module) => this.files.findIn(module, page));
  }

  /** The template files that a page's code names. */
  templateFilesOf(page: Page): string[] {
    return this.templateFilesIn(this.#entriesOf(page), page.file);
  }

  /** The resources, targets and controls that a page is mounted with. */
  appOf(page: Page): App {
    const own = this.learn(this.#entriesOf(page));
    const guess = !own.isKnown && this.#guesses.get(page);
    if (!guess) return own;
    // The page has no known mount, so it borrows the names of those around it. One with options that cannot be read
    // must not make every other name valid.
    const { resources, converters, targets, origins } = this.learn([...this.#entriesOf(page), ...guess]);
    return {
      isKnown: false,
      isGuess: true,
      resources: resources.filter(isClosed),
      converters: converters.filter(isClosed),
      targets: targets.filter(isClosed),
      origins,
    };
  }

  /** Whether a page may stand inside other markup, whose view model is then its `$root`. */
  mayBeGuest(page: Page): boolean {
    return !page.isWhole && (this.#guests.has(page) || this.#guesses.has(page));
  }

  #give(guest: Page, entries: readonly string[]): boolean {
    const own = this.#entriesOf(guest);
    const all = new Set([...own, ...entries]);
    this.entries.set(guest, [...all]);
    this.#guests.add(guest);
    return entries.some((entry) => !own.includes(entry));
  }

  /** Markup that shows inside a page belongs to that page's app. */
  lend(pairs: readonly (readonly [host: Page, guest: Page])[]): void {
    for (let isNew = true; isNew; ) {
      isNew = false;
      for (const [host, guest] of pairs) isNew = this.#give(guest, this.#entriesOf(host)) || isNew;
    }
  }

  /** The pages that a host's code names: as template files, or in any other way if they are fragments. */
  #namedBy({ entries, file }: Host, pages: readonly Page[]): Page[] {
    const templates = this.templateFilesIn(entries, file);
    const mentioned = this.#sources(this.#reach(entries)).flatMap((each) =>
      this.files.mentionedIn(each, file),
    );
    return pages.filter(
      (page) =>
        page.file !== file &&
        (templates.includes(page.file) || (!page.isWhole && mentioned.includes(page.file))),
    );
  }

  /**
   * Finds a mount for each page that has none of its own. It is one whose code names the page's file, or else one
   * that imports the page's view model. Failing that, it may be any. `modules` are others that may call `mount`.
   */
  assign(pages: readonly Page[], modules: readonly string[]): void {
    const loaded = this.#reach([...this.entries.values()].flat());
    const loose = modules
      .filter((file) => !loaded.has(file))
      .map((file): Host => ({ file, entries: [file] }));
    const hosts = pages.map((page) => ({ page, file: page.file, entries: this.#entriesOf(page) }));
    for (const host of loose) for (const guest of this.#namedBy(host, pages)) this.#give(guest, host.entries);
    this.lend(
      hosts.flatMap((host) => this.#namedBy(host, pages).map((guest) => [host.page, guest] as const)),
    );

    const mounts = [...loose, ...hosts.filter(({ page }) => page.isWhole)]
      .filter(({ entries }) => this.learn(entries).isKnown)
      .map((host) => ({ ...host, reached: this.#reach(host.entries) }));
    for (const page of pages) {
      const own = this.#entriesOf(page);
      if (this.learn(own).isKnown) continue;
      // A document does not run the scripts of another.
      const possible = mounts.filter((host) => !(host.page && page.isWhole));
      const related = possible.filter(({ reached }) => own.some((entry) => reached.has(entry)));
      if (related.length)
        this.#give(
          page,
          related.flatMap(({ entries }) => entries),
        );
      else if (possible.length)
        this.#guesses.set(
          page,
          possible.flatMap(({ entries }) => entries),
        );
    }
  }
}
