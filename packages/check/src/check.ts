import { PageReader } from './bindings/page-reader.js';
import { Platform } from './bindings/platform.js';
import { PageCheck } from './check-page.js';
import { Catalog, definedBy } from './controls/catalog.js';
import { Contexts } from './controls/contexts.js';
import { Edits } from './controls/edits.js';
import { takeUses, type Use } from './controls/uses.js';
import type { Finding } from './finding.js';
import { readHtml } from './html/files.js';
import { type Page, parsePage, type Tag } from './html/page.js';
import { findConfig } from './types/config.js';
import { Project } from './types/project.js';

export interface Settings {
  /** Modules that call `mount` or export its `options`. */
  readonly options?: readonly string[] | undefined;
  /** What binding attributes start with, instead of `bind:`. */
  readonly prefix?: string | undefined;
}

/** A page without bindings may still use a control. */
function mayBeBound({ tags }: Page): boolean {
  return tags.some(({ name, bindings }) => bindings.size || name.includes('-'));
}

/** The project of some pages, to which it adds the template files that their code names. */
function openProject(
  config: string | undefined,
  pages: Page[],
  options: readonly string[],
  load: (file: string) => Page,
): Project {
  for (;;) {
    const project = new Project(config, pages, options);
    const named = new Set(pages.flatMap((page) => project.templateFilesOf(page)));
    const added = [...named].filter((file) => !pages.some((page) => page.file === file)).map(load);
    pages.push(...added);
    // Only a `bind:type` or a script can bring more modules.
    if (
      added.some(({ tags }) => tags.some(({ name, bindings }) => name === 'script' || bindings.has('type')))
    )
      continue;
    project.lendToTemplateFiles(pages);
    return project;
  }
}

function checkProject(pages: readonly Page[], project: Project, tagsAround: readonly string[]): Finding[] {
  const platform = new Platform(project.types);
  const catalog = new Catalog(pages, project);
  const uses = new Map(pages.map((page) => [page, takeUses(page, catalog)]));
  const usesIn = (page: Page): ReadonlyMap<Tag, Use> => uses.get(page) ?? new Map();
  project.lend(
    pages.flatMap((page) =>
      [...new Set([...usesIn(page).values()].flatMap(({ controls }) => controls))].flatMap(({ template }) =>
        template && !template.page.isWhole ? [[page, template.page] as const] : [],
      ),
    ),
  );

  const contexts = new Contexts(pages, project, catalog);
  const readerOf = (page: Page): PageReader =>
    new PageReader(page, project, platform, (template) => contexts.scopeIn(template ?? page));
  contexts.settle(usesIn, readerOf);

  const readers = pages.map(readerOf);
  const edits = new Edits();
  const withControls = new Set(catalog.controls.map(({ template }) => template?.page));
  for (const reader of readers) if (withControls.has(reader.page)) edits.learn(reader, usesIn(reader.page));
  const known = new Set([...tagsAround, ...catalog.controls.map(({ tag }) => tag)]);
  return readers.flatMap((reader) =>
    new PageCheck(reader, project, platform, { uses: usesIn(reader.page), edits, known }).run(),
  );
}

/** Checks HTML files, given by absolute paths. Throws a `Misuse` if it cannot. */
export function check(files: readonly string[], { options = [], prefix }: Settings = {}): Finding[] {
  const names = new Set<string>();
  const load = (file: string): Page => {
    const page = parsePage(file, readHtml(file), (prefix || 'bind:').toLowerCase(), names);
    for (const tag of page.tags) for (const name of tag.names) names.add(name);
    return page;
  };
  const all = files.map(load).filter(mayBeBound);
  const byConfig = new Map<string | undefined, Page[]>();
  for (const page of all) {
    const config = findConfig(page.file);
    byConfig.set(config, [...(byConfig.get(config) ?? []), page]);
  }
  const tagsAround = all.flatMap(({ tags }) => tags.flatMap((tag) => definedBy(tag) ?? []));
  const findings = [...byConfig].flatMap(([config, pages]) =>
    checkProject(pages, openProject(config, pages, options, load), tagsAround),
  );
  // Two projects may share a template file, and one from a package is not the app's to mend.
  const isOwn = ({ file }: Finding): boolean => files.includes(file) || !/[\\/]node_modules[\\/]/.test(file);
  return [
    ...new Map(
      findings.filter(isOwn).map((each) => [`${each.file}:${each.line}:${each.column}`, each]),
    ).values(),
  ];
}
