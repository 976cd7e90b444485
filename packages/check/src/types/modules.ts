import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import type { Config, Configs } from './config.js';

/** The build writes Bindloom's types here, for apps that load it from a URL or a copied file. */
const shippedTypes = fileURLToPath(new URL('bindloom.d.ts', import.meta.url));

const bindloomNames =
  /^@bindloom\/(binding-core|converters|dom)$|(^|\/)bindloom(@[^/]+)?(\/dev|(\.min|\.dev)?(\.global)?\.js)?$/;
const signalsName = '@preact/signals-core';

/** The compiler looks for the types of `a.html` in `a.d.html.ts`. To this host, that is the file itself. */
const htmlOf = (file: string): string => file.replace(/\.d\.(html?)\.ts$/i, '.$1');
const htmlHost: ts.ModuleResolutionHost = {
  ...ts.sys,
  fileExists: (file) => ts.sys.fileExists(htmlOf(file)),
};

/** An entry of Vite's `resolve.alias`. */
export interface Alias {
  readonly find: string | RegExp;
  readonly replacement: string;
}

/** Finds modules as a bundler does, with the aliases of the config that the importing file belongs to. */
export class Modules {
  readonly #caches = new Map<Config, ts.ModuleResolutionCache>();

  constructor(
    private readonly configs: Configs,
    /** For a file that has no config. */
    private readonly fallback: Config,
    private readonly aliases: readonly Alias[] = [],
  ) {}

  /** What a bundler's alias makes of a name, if one fits. */
  #aliased(name: string): string | undefined {
    const alias = this.aliases.find(({ find }) =>
      typeof find === 'string' ? name === find || name.startsWith(`${find}/`) : find.test(name),
    );
    return alias && name.replace(alias.find, alias.replacement);
  }

  #configsOf(file: string): readonly Config[] {
    const own = this.configs.of(file);
    return own.length ? own : [this.fallback];
  }

  #resolve(name: string, from: string): ts.ResolvedModuleFull | undefined {
    for (const config of this.#configsOf(from)) {
      const cache =
        this.#caches.get(config) ??
        ts.createModuleResolutionCache(process.cwd(), (path) => path, config.options);
      this.#caches.set(config, cache);
      const { resolvedModule } = ts.resolveModuleName(name, from, config.options, ts.sys, cache);
      if (resolvedModule) return resolvedModule;
    }
    return undefined;
  }

  /** The HTML file that an import names through an alias or a package. */
  html(name: string, from: string): string | undefined {
    const aliased = this.#aliased(name);
    if (aliased && isAbsolute(aliased) && ts.sys.fileExists(aliased)) return resolve(aliased);
    const [file] = this.#configsOf(from).flatMap(
      ({ options }) =>
        ts.resolveModuleName(name, from, options, htmlHost).resolvedModule?.resolvedFileName ?? [],
    );
    return file && htmlOf(file) !== file ? resolve(htmlOf(file)) : undefined;
  }

  /** The module that an import names. */
  imported(name: string, from: string): ts.ResolvedModuleFull | undefined {
    const aliased = this.#aliased(name);
    const found = this.#resolve(name, from) ?? (aliased ? this.#resolve(aliased, from) : undefined);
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
