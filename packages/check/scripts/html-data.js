// Makes VS Code's HTML custom data from the tables of targets, and from their doc comments.
import { join } from 'node:path';
import { build } from 'rolldown';
import ts from 'typescript';
import { sourceOptions } from '../../../scripts/build/bundling.js';
import { root } from '../../../scripts/lib/workspace.js';

async function load(file) {
  const { output } = await build({ ...sourceOptions, input: join(root, file), write: false });
  return import(`data:text/javascript,${encodeURIComponent(output[0].code)}`);
}

/** Each target's doc comment, by the target's name. */
function targetComments() {
  const { options } = ts.getParsedCommandLineOfConfigFile(sourceOptions.tsconfig, {}, ts.sys);
  const index = join(root, 'packages/dom/src/index.ts');
  const program = ts.createProgram([index], options);
  const checker = program.getTypeChecker();
  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exportsOf = (module) =>
    checker.getExportsOfModule(module).map((symbol) => [symbol.name, resolved(symbol)]);
  const exported = new Map(exportsOf(checker.getSymbolAtLocation(program.getSourceFile(index))));
  return new Map(
    [...exported, ...exportsOf(exported.get('targets'))].map(([name, symbol]) => [
      name,
      ts.displayPartsToString(symbol.getDocumentationComment(checker)),
    ]),
  );
}

export async function htmlData() {
  const { shippedTargets, directives, companions, kebabCase } = await load('packages/dom/src/internal.ts');
  const { descriptions, withoutValue } = await load('packages/check/src/directives.ts');
  const comments = targetComments();
  const attribute = (name, text) => ({
    name: `bind:${name}`,
    ...(text && { description: { kind: 'markdown', value: text } }),
    // VS Code's mark for an attribute that takes no value.
    ...(withoutValue.includes(name) && { valueSet: 'v' }),
  });
  const targets = Object.entries(shippedTargets)
    .filter(([, { create }]) => create)
    .flatMap(([name, { argument }]) => {
      const endings = { required: ['.'], optional: ['', '.'] }[argument] ?? [''];
      return endings.map((ending) => attribute(kebabCase(name) + ending, comments.get(name)));
    });
  const others = [...new Set([...directives, ...companions, ...Object.keys(descriptions)])].map((name) =>
    attribute(name, descriptions[name]),
  );
  return { version: 1.1, globalAttributes: [...targets, ...others] };
}
