import { relative } from 'node:path';
import type { Plugin, ResolvedConfig, Rollup } from 'vite';
import { built } from './built.js';
import { linkedModule } from './linked-module.js';
import { namedBy, tagsOf } from './markup.js';
import { closureOf, pieceFor, Unknowable } from './needs.js';
import { afterLateHooks, filesOf } from './pages.js';
import { type Node, Script } from './scripts.js';
import { prefixesOf, survey } from './survey.js';

const linkedId = '\0bindloom-linked';

const fileOf = (id: string): string => id.replace(/\?.*/, '');

/** Loads every module of the app, those behind a dynamic import too. */
async function loadApp(
  context: Rollup.PluginContext,
  entries: readonly string[],
): Promise<Rollup.ModuleInfo[]> {
  const modules: Rollup.ModuleInfo[] = [];
  const seen = new Set([linkedId]);
  const visit = async (id: string): Promise<void> => {
    // An external module cannot be loaded.
    if (seen.has(id) || !seen.add(id) || (await context.resolve(id))?.external) return;
    const info = await context.load({ id, resolveDependencies: true });
    modules.push(info);
    await Promise.all([...info.importedIds, ...info.dynamicallyImportedIds].map(visit));
  };
  // The bundler may not have reached every entry yet.
  const resolved = await Promise.all(entries.map((entry) => context.resolve(entry)));
  await Promise.all([...resolved.flatMap((entry) => entry?.id ?? []), ...context.getModuleIds()].map(visit));
  return modules;
}

async function readScript(
  context: Rollup.PluginContext,
  module: Rollup.ModuleInfo,
  root: string,
): Promise<Script> {
  const { id, code, importedIds, dynamicallyImportedIds } = module;
  const script = new Script(context.parse(code ?? '') as unknown as Node, relative(root, fileOf(id)));
  if ([...importedIds, ...dynamicallyImportedIds].includes(linkedId))
    await script.readImports(
      async (specifier) => (await context.resolve(specifier, id, { skipSelf: false }))?.id === linkedId,
    );
  return script;
}

/** In `vite build`, gives `mount` only the parts that the app's markup and imports call for. */
export function link(keep: readonly string[]): Plugin[] {
  let config: ResolvedConfig;
  let entries: string[] = [];
  /** What was linked, and the prefixes that were looked for. Undefined if everything was kept. */
  let result: { linked: ReadonlySet<string>; prefixes: readonly string[] } | undefined;
  const entryPages = new Map<string, string>();
  const apply: Plugin['apply'] = ({ build }, { command }) => command === 'build' && !build?.ssr;

  async function linkApp(context: Rollup.PluginContext): Promise<string> {
    // Markup that comes later may have a `StringFormat`, which is an option and so has no word of its own.
    const kept = keep.flatMap((word) => [pieceFor(word), 'format']);
    if (config.build.lib) throw new Unknowable('a library may be used with any markup');
    const modules = await loadApp(context, entries);
    const ids = modules.map(({ id }) => id);
    // The app must share one engine with these.
    if (ids.includes(built('./dev.js'))) throw new Unknowable('the development build is imported');
    if (ids.includes(built('./engine.js'))) throw new Unknowable('the library is also imported by its path');
    if (!entryPages.size && !keep.length)
      throw new Unknowable('the build has no HTML entry, and `keep` does not say what the pages use');
    const scripts = await Promise.all(modules.map((module) => readScript(context, module, config.root)));
    const pages = filesOf(config, ids.map(fileOf));
    for (const [file, html] of entryPages) pages.push(await afterLateHooks(context, config, file, html));
    result = { linked: closureOf([...kept, ...survey(pages, scripts)]), prefixes: prefixesOf(scripts) };
    return linkedModule(result.linked);
  }

  const linker: Plugin = {
    name: 'bindloom-link',
    apply,
    enforce: 'pre',
    configResolved(resolved) {
      config = resolved;
    },
    buildStart({ input }) {
      entries = Object.values(input);
      result = undefined;
    },
    resolveId: (id) => (id === 'bindloom' ? linkedId : null),
    async load(id) {
      if (id !== linkedId) return null;
      try {
        return await linkApp(this);
      } catch (error) {
        if (!(error instanceof Unknowable)) throw error;
        config.logger.info(`bindloom: every part is kept, because ${error.message}.`);
        return `export * from ${JSON.stringify(built('./bindloom.js'))};`;
      }
    },
  };

  const pageReader: Plugin = {
    name: 'bindloom-link-pages',
    apply,
    // The last of the hooks that run before the page's scripts are loaded.
    enforce: 'post',
    transformIndexHtml: {
      order: 'pre',
      handler: (html, { filename }) => void entryPages.set(filename, html),
    },
    // A plugin may still write markup that nobody could see ahead, such as a page that it adds to the bundle.
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        if (!result) return;
        const { linked, prefixes } = result;
        for (const output of Object.values(bundle)) {
          if (output.type !== 'asset' || !/\.html?$/i.test(output.fileName)) continue;
          const html = Buffer.from(output.source).toString();
          const named = prefixes.flatMap((prefix) => [...namedBy(tagsOf(html, prefix))]);
          const words = [...closureOf([...linked, ...named])].filter(
            (name) => !linked.has(name) && name[0] !== '<',
          );
          if (words.length)
            this.error(
              `bindloom: ${output.fileName} got more markup after the scripts were bundled. Add ${words.map((word) => `'${word}'`).join(', ')} to \`keep\`.`,
            );
        }
      },
    },
  };

  // Rollup's watch mode would keep the module, though the markup that it is made from has changed.
  return [
    { ...linker, shouldTransformCachedModule: ({ id }: { id: string }) => id === linkedId || null } as Plugin,
    pageReader,
  ];
}
