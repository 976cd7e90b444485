// The markup that a build serves: HTML files, and entry pages as other plugins change them.
import { existsSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { messageOf } from '@bindloom/binding-core/internal';
import { findFiles, readHtml } from '@bindloom/check/html';
import type { HtmlTagDescriptor, IndexHtmlTransformHook, ResolvedConfig, Rollup } from 'vite';
import { Unknowable } from './needs.js';

/** The text of every HTML file under the root, in the public folder, or among these files. */
export function filesOf({ root, publicDir, build }: ResolvedConfig, files: Iterable<string>): string[] {
  const output = resolve(root, build.outDir) + sep;
  const isOutput = (file: string): boolean =>
    file.startsWith(output) && !(resolve(root) + sep).startsWith(output);
  const inFolders = findFiles([root, publicDir].filter(existsSync)).filter((file) => !isOutput(file));
  const imported = [...files].filter((file) => /\.html?$/i.test(file) && existsSync(file));
  return [...new Set([...inFolders, ...imported])].map(readHtml);
}

function markupOf(tags: HtmlTagDescriptor['children']): string {
  if (!Array.isArray(tags)) return tags ?? '';
  const written = tags.map(({ tag, attrs = {}, children }) => {
    const attributes = Object.entries(attrs)
      .filter(([, value]) => value !== false && value !== undefined)
      .map(([name, value]) => [name, value === true ? '' : String(value)] as const)
      .map(([name, value]) => ` ${name}="${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`);
    return `<${tag}${attributes.join('')}>${markupOf(children)}</${tag}>`;
  });
  return written.join('');
}

/**
 * An entry page after the `transformIndexHtml` hooks that Vite runs only once the scripts are bundled, which is too
 * late to link. So they are run once ahead, with an empty bundle.
 */
export async function afterLateHooks(
  context: Rollup.PluginContext,
  { plugins, root }: ResolvedConfig,
  filename: string,
  html: string,
): Promise<string> {
  const path = `/${relative(root, filename).replaceAll(sep, '/')}`;
  let page = html;
  for (const order of [undefined, 'post']) {
    for (const { name, transformIndexHtml: hook } of plugins) {
      if (!hook || (('order' in hook && hook.order) || undefined) !== order) continue;
      const handler = ('handler' in hook ? hook.handler : hook) as IndexHtmlTransformHook;
      try {
        const result = await handler.call(context as never, page, { path, filename, bundle: {} });
        if (typeof result === 'string') page = result;
        else if (Array.isArray(result)) page += markupOf(result);
        else if (result) page = (result.html || page) + markupOf(result.tags);
      } catch (error) {
        throw new Unknowable(`the plugin ${name} changes ${path} only after bundling (${messageOf(error)})`);
      }
    }
  }
  return page;
}
