// Makes VS Code's HTML custom data from the tables of targets, and from their doc comments.
import { join } from 'node:path';
import { build } from 'rolldown';
import ts from 'typescript';
import { sourceOptions } from '../../../scripts/bundling.js';
import { root } from '../../../scripts/workspace.js';

const tables = join(root, 'packages/dom/src/internal.ts');

/** For the attributes that are no targets, and so have no definition to carry a comment. */
const descriptions = {
  prerendered: 'Marks a row that a server rendered. It stays, unbound, until its list first has a value.',
  skip: 'Leaves this element, and all inside it, unbound.',
  cloak: 'Is removed once the element is bound.',
  type: 'The type of the data context, for bindloom-check: `./shop#Shop`.',
  name: 'Names the element for `#name`, also inside a template.',
  key: 'Read on each item: its identity.',
  template: 'Gives the template for each item, as in `#node`.',
  when: 'On a `<template>` in a list: the items that it is for.',
  empty: 'On a `<template>` in a list: shown when there are no items.',
  else: 'On a `<template>`: shown when the `bind:if` before it does not hold.',
  control: 'On a `<template>`: makes it a control with this tag, as in `labeled-field`.',
  inputs: "On a control's `<template>`: the names of its inputs, as in `label, value`.",
  is: 'Shows the control of this name in an element whose tag HTML dictates.',
  'animate.enter': 'The classes that the element has while it comes in.',
  'animate.leave': 'The classes that the element has while it leaves.',
};
const withoutValue = ['skip', 'cloak', 'prerendered', 'empty', 'else'];

async function loadTables() {
  const { output } = await build({ ...sourceOptions, input: tables, write: false });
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
  const { shippedTargets, directives, companions, kebabCase } = await loadTables();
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
