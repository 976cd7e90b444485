import { existsSync, readFileSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { findFiles, readHtml } from '@bindloom/check/html';
import type { Plugin, ResolvedConfig, Rollup } from 'vite';
import { built } from './built.js';
import { CodeFacts, type Node } from './code-facts.js';
import { linkedModule, standInModule } from './linked-module.js';
import { type Needs, optionalFiles, type Part } from './parts.js';
import { survey } from './survey.js';

const linkedId = '\0bindloom-linked';

const locate = (file: string): string => built(`./linked/${file}.js`);

/** Loads every module of the app, dynamic imports included, and gives their code by id. */
async function loadApp(context: Rollup.PluginContext): Promise<Map<string, string>> {
  const modules = new Map<string, string>();
  const seen = new Set<string>([linkedId]);
  const visit = async (id: string): Promise<void> => {
    // An id that is no file and no plugin's is an external module, which cannot be loaded.
    if (seen.has(id) || !(id.startsWith('\0') || existsSync(id.replace(/\?.*/, '')))) return;
    seen.add(id);
    const info = await context.load({ id, resolveDependencies: true });
    if (!id.startsWith('\0vite/') && !/@preact[\\/]signals-core/.test(id)) modules.set(id, info.code ?? '');
    await Promise.all([...info.importedIds, ...info.dynamicallyImportedIds].map(visit));
  };
  await Promise.all([...context.getModuleIds()].map(visit));
  return modules;
}

function pagesOf({ root, build }: ResolvedConfig, ids: Iterable<string>): string[] {
  const output = resolve(root, build.outDir) + sep;
  const inRoot = findFiles([root]).filter(
    (file) => !file.startsWith(output) || (resolve(root) + sep).startsWith(output),
  );
  const imported = [...ids]
    .map((id) => id.replace(/\?.*/, ''))
    .filter((file) => /\.html?$/i.test(file) && existsSync(file));
  return [...new Set([...inRoot, ...imported])].map(readHtml);
}

/** In `vite build`, gives `mount` and `bind` only the parts that the app's markup and code use. */
export function link(keep: readonly string[]): Plugin {
  let config: ResolvedConfig;
  let needs: Needs | undefined;
  let entries: string[] = [];
  const optional = new Map(
    Object.entries(optionalFiles).map(([part, file]) => [locate(`packages/${file}`), part as Part]),
  );
  return {
    name: 'bindloom-link',
    apply: ({ build }, { command }) => command === 'build' && !build?.ssr,
    enforce: 'pre',
    configResolved(resolved) {
      config = resolved;
    },
    buildStart({ input }) {
      entries = Object.values(input);
    },
    resolveId: (id) => (id === 'bindloom' ? linkedId : null),
    async load(id) {
      const part = optional.get(id);
      if (part && needs && !needs.parts.has(part))
        return standInModule(part, readFileSync(id, 'utf8'), locate);
      if (id !== linkedId) return null;
      // An entry that has not been reached yet may have markup too.
      for (const entry of entries) {
        const found = await this.resolve(entry);
        if (found && !found.external) await this.load({ id: found.id });
      }
      const modules = await loadApp(this);
      const facts = new CodeFacts();
      // Its tools work on the whole library, which the app must then share.
      if (modules.has(built('./dev.js'))) facts.unknown = 'the development build is imported';
      for (const [file, code] of modules)
        facts.read(code, this.parse(code) as unknown as Node, file.includes('/node_modules/'));
      const found = survey(pagesOf(config, modules.keys()), facts, keep);
      needs = typeof found === 'string' ? undefined : found;
      if (needs) return linkedModule(needs, locate);
      config.logger.info(`bindloom: every part is kept, because ${found}.`);
      return `export * from ${JSON.stringify(built('./bindloom.js'))};`;
    },
    // A stand-in depends on the markup, and not on the file that it replaces.
    shouldTransformCachedModule: ({ id }) => id === linkedId || optional.has(id) || null,
  } as Plugin;
}
