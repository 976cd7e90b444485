import { statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { readHtml } from '@bindloom/check/html';
import type { Plugin, ResolvedConfig, Rollup } from 'vite';
import { developmentName, reloadId } from './development.js';
import { replaceAddresses } from './template-assets.js';

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** What to import for an address in a view file. One that leads to no file of the app is left to the browser. */
async function assetAt(
  path: string,
  file: string,
  { publicDir }: ResolvedConfig,
  context: Rollup.PluginContext,
): Promise<string | undefined> {
  if (!path || /^([a-z][a-z\d+.-]*:|\/\/)/i.test(path)) return undefined;
  const decoded = path.replace(/(%[\da-f]{2})+/gi, (run) =>
    Buffer.from(run.replaceAll('%', ''), 'hex').toString(),
  );
  if (decoded[0] === '/' && publicDir && isFile(join(publicDir, decoded))) return `${decoded}?url`;
  // In HTML, `logo.svg` is a file beside this one, where an import would take it for a package.
  const specifier = decoded[0] !== '/' && isFile(join(dirname(file), decoded)) ? `./${decoded}` : decoded;
  const found = await context.resolve(specifier, file);
  // Inlined, a sprite would lose its `#fragment`, and its quotes would end a `url()`.
  return found && isFile(found.id) ? `${specifier}?url&no-inline` : undefined;
}

/** The imports of a view's assets, and an expression for its markup with their final addresses. */
async function markupOf(
  file: string,
  config: ResolvedConfig,
  context: Rollup.PluginContext,
): Promise<{ imports: string; markup: string }> {
  const html = readHtml(file);
  const more = config.html?.additionalAssetSources ?? {};
  const pathOf = (address: string): string => address.replace(/[?#].*/s, '');
  const paths = new Set<string>();
  replaceAddresses(html, more, (address) => {
    paths.add(pathOf(address));
    return address;
  });
  const assets = new Map<string, string>();
  for (const path of paths) {
    const specifier = await assetAt(path, file, config, context);
    if (specifier) assets.set(path, specifier);
  }
  if (!assets.size) return { imports: '', markup: JSON.stringify(html) };
  const order = [...assets.keys()];
  // `readHtml` refuses a file with a null in it, so these marks cannot be the author's text. The markup stays one
  // string, which the linker can read.
  const marked = replaceAddresses(html, more, (address) => {
    const path = pathOf(address);
    return assets.has(path) ? `\0${order.indexOf(path)}\0${address.slice(path.length)}` : address;
  });
  const addresses = `[${order.map((_, at) => `asset${at}`)}]`;
  return {
    imports: [...assets.values()]
      .map((specifier, at) => `import asset${at} from ${JSON.stringify(specifier)};`)
      .join(''),
    markup: `${JSON.stringify(marked)}.replace(/\\0(\\d+)\\0/g, (_, at) => ${addresses}[at].replace(/\\?.*no-inline.*/, ''))`,
  };
}

/** Makes `import view from './view.html?template'` give a `<template>`, which under `vite dev` follows the file. */
export function templateFiles(): Plugin {
  let config: ResolvedConfig;
  return {
    name: 'bindloom-templates',
    enforce: 'pre',
    configResolved(resolved) {
      config = resolved;
    },
    async load(id, options) {
      const [file = '', query] = id.split('?');
      if (!new URLSearchParams(query).has('template') || !/\.html?$/i.test(file)) return null;
      const { imports: assets, markup } = await markupOf(file, config, this);
      const imports = `import { createTemplate, trustedHtml } from 'bindloom'; ${assets}`;
      const template = `createTemplate(trustedHtml(${markup}))`;
      if (options?.ssr || !config.plugins.some(({ name }) => name === developmentName)) {
        this.addWatchFile(file);
        return `${imports} export default ${template};`;
      }
      return `${imports}
        import { reloadable } from '${reloadId}';
        import.meta.hot.accept();
        export default reloadable(${template}, import.meta.hot, ${JSON.stringify(basename(file))});`;
    },
  };
}
