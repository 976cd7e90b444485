import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { PageReader } from './bindings/page-reader.js';
import { Platform } from './bindings/platform.js';
import { PageCheck } from './check-page.js';
import { Catalog } from './controls/catalog.js';
import { Contexts } from './controls/contexts.js';
import { Edits } from './controls/edits.js';
import { type ControlTag, takeControlTags } from './controls/uses.js';
import { Misuse, type Report } from './finding.js';
import { readHtml } from './html/files.js';
import { type Page, parsePage, parseTree, type Tag, type Tree } from './html/page.js';
import { type Surroundings, survey } from './surroundings.js';
import { Compiler } from './types/compiler.js';
import { requireConfig } from './types/config.js';
import type { Alias } from './types/modules.js';
import { type Code, Project } from './types/project.js';

export interface Settings {
  /** Modules that call `mount` or export its `options`. */
  readonly options?: readonly string[] | undefined;
  /** What binding attributes start with, instead of `bind:`. */
  readonly prefix?: string | undefined;
  /** The files and folders in which the HTML files were found. */
  readonly paths?: readonly string[];
  /** Whether a file is the output of a build, and so no part of the app. */
  readonly isBuilt?: (file: string) => boolean;
  /** A bundler's aliases. */
  readonly aliases?: readonly Alias[];
  /** Reads every page around too, as if the whole folder had been named. */
  readonly readsAll?: boolean;
}

/** A page without bindings may still use a control, or load the script that mounts others. */
function mayMatter({ tags }: Page): boolean {
  return tags.some(({ name, bindings }) => bindings.size || name.includes('-') || name === 'script');
}

/** Gives a function that reads pages, and lets each know the names that it may find in the others. */
function pageLoader(prefix: string, treeOf: (file: string) => Tree): (file: string) => Page {
  const all = new Set<string>();
  /** What may be put into any document: a fragment, or a template. */
  const movable = new Set<string>();
  return (file) => {
    const page = parsePage(file, treeOf(file), prefix, all);
    for (const { name, names, attributes } of page.tags) {
      for (const each of names) {
        all.add(each);
        if (name === 'template' || (!page.isWhole && each === attributes.get('id'))) movable.add(each);
      }
    }
    return page.isWhole ? { ...page, namesAround: movable } : page;
  };
}

/** The project of some pages. It adds to them the template files that code names, which `checked` pages pass on. */
function openProject(pages: Page[], checked: Set<string>, code: Code, load: (file: string) => Page): Project {
  for (;;) {
    const project = new Project(pages, code);
    const { mounts, mounting } = project;
    const named = new Map(pages.map((page) => [page.file, mounts.templateFilesOf(page)]));
    for (const file of checked) for (const other of named.get(file) ?? []) checked.add(other);
    const files = [...named.values(), ...mounting.map((file) => mounts.templateFilesIn([file], file))].flat();
    const added = [...new Set(files)].filter((file) => !named.has(file)).map(load);
    pages.push(...added);
    // Only a `bind:type` or a script can bring more modules.
    if (
      added.some(({ tags }) => tags.some(({ name, bindings }) => name === 'script' || bindings.has('type')))
    )
      continue;
    mounts.assign(pages, mounting);
    return project;
  }
}

/** All that the checker knows of an app. */
export interface Analysis {
  readonly pages: readonly Page[];
  /** The files to report on. */
  readonly checked: ReadonlySet<string>;
  readonly project: Project;
  readonly platform: Platform;
  readonly catalog: Catalog;
  usesIn(page: Page): ReadonlyMap<Tag, ControlTag>;
  readerOf(page: Page): PageReader;
  checkOf(page: Page): PageCheck;
}

function analyseProject(pages: readonly Page[], project: Project, checked: ReadonlySet<string>): Analysis {
  const platform = new Platform(project.types);
  const catalog = new Catalog(pages, project);
  const uses = new Map(pages.map((page) => [page, takeControlTags(page, catalog)]));
  const usesIn = (page: Page): ReadonlyMap<Tag, ControlTag> => uses.get(page) ?? new Map();
  project.mounts.lend(
    pages.flatMap((page) =>
      [...new Set([...usesIn(page).values()].flatMap(({ controls }) => controls))].flatMap(({ template }) =>
        template && !template.page.isWhole && template.page !== page ? [[page, template.page] as const] : [],
      ),
    ),
  );

  const contexts = new Contexts(pages, project, catalog);
  const readerOf = (page: Page): PageReader =>
    new PageReader(page, project, platform, {
      given: (template) => contexts.scopeIn(template ?? page),
      rowsElsewhere: (template) => contexts.rowsElsewhere(template),
    });
  contexts.settle(usesIn, readerOf);

  const readers = new Map<Page, PageReader>();
  const settled = (page: Page): PageReader => {
    if (!readers.has(page)) readers.set(page, readerOf(page));
    return readers.get(page) as PageReader;
  };
  const edits = new Edits();
  const withControls = new Set(catalog.controls.map(({ template }) => template?.page));
  for (const page of pages) if (withControls.has(page)) edits.learn(settled(page), usesIn(page));
  const known = new Set(catalog.controls.map(({ tag }) => tag));
  const checkOf = (page: Page): PageCheck =>
    new PageCheck(settled(page), project, platform, { uses: usesIn(page), edits, known });
  return { pages, checked, project, platform, catalog, usesIn, readerOf: settled, checkOf };
}

/** What an editor keeps from one analysis to the next. */
export interface Caches {
  readonly compiler: Compiler;
  treeOf(file: string): Tree;
  survey(places: readonly string[]): Surroundings;
}

function emptyCaches({ aliases, isBuilt }: Settings): Caches {
  return {
    compiler: new Compiler({ aliases }),
    treeOf: (file) => parseTree(readHtml(file)),
    survey: (places) => survey(places, isBuilt),
  };
}

/** Reads HTML files, given by absolute paths, and the app around them. Throws a `Misuse` if it cannot. */
export function analyse(
  files: readonly string[],
  settings: Settings,
  memory = emptyCaches(settings),
): Analysis | undefined {
  const { options = [], prefix, paths = [], readsAll } = settings;
  const load = pageLoader((prefix || 'bind:').toLowerCase(), memory.treeOf);
  const pages = files.map(load).filter((page) => readsAll || mayMatter(page));
  if (!pages.length) return undefined;
  for (const { file } of pages) requireConfig(file);

  const checked = new Set(files);
  const folders = paths.map((path) => resolve(path)).filter((path) => statSync(path).isDirectory());
  const { html, mounting } = memory.survey([...folders, ...pages.map(({ file }) => dirname(file))]);
  const hasFragments = pages.some(({ isWhole }) => !isWhole);
  for (const file of html.filter((each) => !checked.has(each))) {
    try {
      const page = load(file);
      if (mayMatter(page) && (readsAll || hasFragments || !page.isWhole)) pages.push(page);
    } catch (error) {
      // Nobody asked for this file to be checked.
      if (!(error instanceof Misuse)) throw error;
    }
  }
  // The first page's config is the program's, whichever file an editor asks about.
  if (readsAll) pages.sort((a, b) => (a.file < b.file ? -1 : 1));

  const project = openProject(pages, checked, { options, mounting, compiler: memory.compiler }, load);
  // A template file from a package is not the app's to mend.
  for (const file of checked)
    if (/[\\/]node_modules[\\/]/.test(file) && !files.includes(file)) checked.delete(file);
  return analyseProject(pages, project, checked);
}

/** Checks HTML files, given by absolute paths. Throws a `Misuse` if it cannot. */
export function check(files: readonly string[], settings: Settings = {}): Report {
  const analysis = analyse(files, settings);
  const reports =
    analysis?.pages
      .filter(({ file }) => analysis.checked.has(file))
      .map((page) => analysis.checkOf(page).run()) ?? [];
  return {
    findings: reports.flatMap(({ findings }) => findings),
    unchecked: reports.flatMap(({ unchecked }) => unchecked),
  };
}
