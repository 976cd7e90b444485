import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import type { Modules } from './modules.js';
import { calledName, Origins, templateImport } from './origins.js';
import { visit } from './syntax.js';

/** The file at a URL. `/` is a folder somewhere above, or the `public` in one. */
function fileAt(url: string, bases: readonly string[]): string | undefined {
  const path = url.replace(/[?#].*/s, '');
  if (!/\.html?$/i.test(path) || /^(\w+:|\/\/)/.test(path)) return undefined;
  const folders = bases.flatMap((base) => {
    if (!path.startsWith('/')) return dirname(base);
    const above: string[] = [];
    for (let each = base; each !== dirname(each); each = dirname(each))
      above.push(dirname(each), join(dirname(each), 'public'));
    return above;
  });
  return folders.map((folder) => resolve(join(folder, path))).find((file) => ts.sys.fileExists(file));
}

/** The HTML files that code imports with `?template` or names in `loadTemplate`. */
export class TemplateFiles {
  readonly #checker: ts.TypeChecker;
  readonly #origins: Origins;
  /** By the call, or by the import's text. */
  readonly #files = new Map<ts.Node, string>();

  constructor(
    checker: ts.TypeChecker,
    private readonly modules: Modules,
  ) {
    this.#checker = checker;
    this.#origins = new Origins(checker);
  }

  /** The files that a module names, when `page` loads it. The other methods know only what this has found. */
  findIn(module: ts.SourceFile, page: string): string[] {
    const found: string[] = [];
    if (!/loadTemplate|\?template/.test(module.text)) return found;
    visit(module, (node) => {
      const file = this.#files.get(node) ?? this.#resolve(node, module.fileName, page);
      if (!file) return;
      this.#files.set(node, file);
      found.push(file);
    });
    return found;
  }

  /** Every HTML file that a module names in any way, as with `?raw` or `fetch`. */
  mentionedIn({ text, fileName }: ts.SourceFile, page: string): string[] {
    return [...text.matchAll(/(?<=['"`])[^'"`\s]+\.html?(?=['"`?#])/gi)].flatMap(
      ([name]) => this.#named(name, [fileName, page]) ?? [],
    );
  }

  #named(name: string, bases: readonly [module: string, ...pages: string[]]): string | undefined {
    return fileAt(name, bases) ?? this.modules.html(name.replace(/\?.*/s, ''), bases[0]);
  }

  #resolve(node: ts.Node, module: string, page: string): string | undefined {
    if (ts.isStringLiteral(node) && templateImport(node) === node) return this.#named(node.text, [module]);
    if (!ts.isCallExpression(node) || calledName(node, this.#checker) !== 'loadTemplate') return undefined;
    const [argument] = node.arguments;
    const isHref = argument && ts.isPropertyAccessExpression(argument) && argument.name.text === 'href';
    const url = argument && this.#origins.of(isHref ? argument.expression : argument);
    if (!url) return undefined;
    if (ts.isStringLiteralLike(url)) return fileAt(url.text, [page, module]);
    const [first, base] = (ts.isNewExpression(url) && url.arguments) || [];
    const path = first && this.#origins.of(first);
    return path && ts.isStringLiteralLike(path) && base?.getText() === 'import.meta.url'
      ? fileAt(path.text, [url.getSourceFile().fileName])
      : undefined;
  }

  /** The file that an origin stands for. */
  at(origin: ts.Node): string | undefined {
    return this.#files.get(origin);
  }

  /** The files that a member starts with, or that its getter may give. */
  heldBy(member: ts.Symbol): string[] {
    const getter = member.declarations?.find(ts.isGetAccessorDeclaration)?.body;
    const first = getter ?? this.#origins.ofSymbol(member);
    return first ? this.#filesIn(first, new Set()) : [];
  }

  /** One file, one in a signal or a computed, a list, a table, or a choice. */
  #filesIn(node: ts.Node, passed: Set<ts.Node>): string[] {
    const origin = this.#origins.of(node);
    const file = this.at(origin);
    if (file || passed.has(origin)) return file ? [file] : [];
    passed.add(origin);
    return this.#partsOf(origin).flatMap((part) => this.#filesIn(part, passed));
  }

  #partsOf(node: ts.Node): readonly ts.Node[] {
    if (ts.isArrayLiteralExpression(node)) return node.elements;
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
    if (ts.isBinaryExpression(node)) return [node.left, node.right];
    if (ts.isElementAccessExpression(node)) return [node.expression];
    if (ts.isArrowFunction(node)) return [node.body];
    if (ts.isObjectLiteralExpression(node))
      return this.#checker
        .getTypeAtLocation(node)
        .getProperties()
        .flatMap((each) => this.#origins.ofSymbol(each) ?? []);
    if (ts.isCallExpression(node))
      return /^(signal|computed)$/.test(calledName(node, this.#checker)) ? node.arguments.slice(0, 1) : [];
    const returned: ts.Node[] = [];
    if (ts.isBlock(node))
      visit(
        node,
        (inner) => ts.isReturnStatement(inner) && inner.expression && returned.push(inner.expression),
      );
    return returned;
  }
}
