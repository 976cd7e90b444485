import { dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

/** The build writes Bindloom's types here, for apps that load it from a URL or a copied file. */
const shippedTypes = fileURLToPath(new URL('bindloom.d.ts', import.meta.url));

const bindloomNames =
  /^@bindloom\/(binding-core|converters|dom)$|(^|\/)bindloom(@[^/]+)?(\/dev|(\.min|\.dev)?(\.global)?\.js)?$/;
const signalsName = '@preact/signals-core';

/** Finds modules as a bundler does. */
export class Modules {
  readonly #options: ts.CompilerOptions;
  readonly #cache: ts.ModuleResolutionCache;

  constructor(options: ts.CompilerOptions) {
    this.#options = options;
    this.#cache = ts.createModuleResolutionCache(process.cwd(), (name) => name, options);
  }

  #resolve(name: string, from: string): ts.ResolvedModuleFull | undefined {
    return ts.resolveModuleName(name, from, this.#options, ts.sys, this.#cache).resolvedModule;
  }

  /** The module that an import names. */
  imported(name: string, from: string): ts.ResolvedModuleFull | undefined {
    const found = this.#resolve(name, from);
    if (found?.extension.endsWith('ts')) return found;
    if (name === signalsName) return this.#resolve(name, shippedTypes);
    if (!bindloomNames.test(name)) return found;
    const shipped = this.#resolve(shippedTypes.replace(/\.d\.ts$/, ''), from);
    return shipped && { ...shipped, isExternalLibraryImport: true };
  }

  /** The file that a page names. As in a URL, `./` may be left out, and `/` is a folder somewhere above. */
  linked(name: string, page: string): string | undefined {
    const names = [name, `./${name}`];
    if (isAbsolute(name)) {
      for (let path = page; path !== dirname(path); path = dirname(path))
        names.push(join(dirname(path), name));
    }
    for (const each of names) {
      const found = this.imported(each, page);
      if (found) return found.resolvedFileName;
    }
    return undefined;
  }
}
