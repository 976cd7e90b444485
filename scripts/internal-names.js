// A minifier cannot shorten the names of members, since it cannot tell ours from the page's. This can.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { root } from './workspace.js';

const words = (text) => text.replace(/\/\*[^]*?\*\/|\/\/.*/g, '').match(/[\w$]+/g) ?? [];

function filesIn(folder, pattern) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));
}

/** Whether a class or an interface describes objects that other code makes or reads, and says so with `@shared`. */
const isShared = (node) => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'shared');

/**
 * The members of Bindloom's own classes and interfaces that no one else can know of. Left out is every name that
 * is in the public types or the platform's, that is written as text, or that an unnamed type has: such a type
 * describes another's object.
 */
export function internalNames(publicTypes) {
  const own = new Set();
  const taken = new Set(words(publicTypes));
  const libraries = filesIn(dirname(ts.getDefaultLibFilePath({})), /^lib\.(es|dom).*\.d\.ts$/);
  for (const file of libraries)
    for (const [, name] of readFileSync(file, 'utf8').matchAll(
      /^ +(?:readonly |get |set )?([\w$]+)\??[(:<]/gm,
    ))
      taken.add(name);
  const visit = (node) => {
    const { parent, name } = node;
    const holder = parent && ts.isParameterPropertyDeclaration(node, parent) ? parent.parent : parent;
    if (ts.isStringLiteralLike(node)) taken.add(node.text);
    if (name && ts.isIdentifier(name) && holder) {
      if (ts.isClassLike(holder) || ts.isInterfaceDeclaration(holder))
        (isShared(holder) ? taken : own).add(name.text);
      if (ts.isTypeLiteralNode(holder)) taken.add(name.text);
    }
    ts.forEachChild(node, visit);
  };
  for (const name of ['binding-core', 'converters', 'dom'])
    for (const file of filesIn(join(root, 'packages', name, 'src'), /\.ts$/))
      visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true));
  return [...own].filter((name) => !taken.has(name));
}

/** Terser's option for shortening those names. The fields of signals-core have short names already. */
export function manglingOf(publicTypes) {
  const reserved = [...'cdefhilmnoprstuvxySUWZNg'];
  return { regex: new RegExp(`^(${internalNames(publicTypes).join('|')})$`), builtins: true, reserved };
}
