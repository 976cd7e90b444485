import { PageCheck } from './bindings/check-page.js';
import { Platform } from './bindings/platform.js';
import type { Finding } from './finding.js';
import { readHtml } from './html/files.js';
import { type Page, parsePage } from './html/page.js';
import { findConfig } from './types/config.js';
import { Project } from './types/project.js';

export interface Settings {
  /** Modules that call `mount` or export its `options`. */
  readonly options?: readonly string[] | undefined;
  /** What binding attributes start with, instead of `bind:`. */
  readonly prefix?: string | undefined;
}

/** Checks HTML files, given by absolute paths. Throws a `Misuse` if it cannot. */
export function check(files: readonly string[], { options = [], prefix }: Settings = {}): Finding[] {
  const byConfig = new Map<string | undefined, Page[]>();
  const names = new Set<string>();
  for (const file of files) {
    const page = parsePage(file, readHtml(file), (prefix || 'bind:').toLowerCase(), names);
    for (const tag of page.tags) for (const name of tag.names) names.add(name);
    if (!page.tags.some(({ bindings }) => bindings.size)) continue;
    const config = findConfig(file);
    byConfig.set(config, [...(byConfig.get(config) ?? []), page]);
  }
  return [...byConfig].flatMap(([config, pages]) => {
    const project = new Project(config, pages, options);
    const platform = new Platform(project.types);
    return pages.flatMap((page) => new PageCheck(page, project, platform).run());
  });
}
