import type { TargetDeclaration } from '../kernel/declaration.js';
import type { MarkupReader } from '../kernel/environment.js';
import { classOf } from '../page/nodes.js';
import { removeStaleRegions } from './region.js';

/** The attributes that a list or a condition reads for itself, when and against what it chooses. */
export const companions = ['key', 'template', 'when', 'empty', 'else'];

/** What a companion attribute needs in order to mean anything, if it does not have that. */
function lacks(
  element: Element,
  name: string,
  beside: readonly TargetDeclaration[],
  prefix: string,
): string | false {
  if (name === 'key' || name === 'template') {
    // An element with a template child may yet get its items in code.
    const isHost =
      beside.some(({ definition }) => definition.usesTemplates) ||
      (!beside.length &&
        (name === 'template' || !!element.querySelector('template') || element.localName === 'select'));
    return !isHost && `\`${prefix}items\` or \`${prefix}content\` on the same element`;
  }
  if (element.localName !== 'template') return 'to be on a <template>';
  return (
    name === 'else' &&
    !element.previousElementSibling?.hasAttribute(`${prefix}if`) &&
    `a \`<template ${prefix}if>\` just before it`
  );
}

/** The part that reads those attributes, and takes the rows of a saved copy of the page away. */
export const listMarkup: MarkupReader = {
  // The `if` of an else-if is read only while the conditions before it fail.
  claims: (name, names) => companions.includes(name) || (name === 'if' && names.includes('else')),
  visit(element, declarations, environment) {
    const { prefix } = environment;
    for (const name of companions) {
      const attribute = prefix + name;
      const needs =
        classOf(element).hasAttribute.call(element, attribute) && lacks(element, name, declarations, prefix);
      if (needs)
        environment.report({ code: 'unknown-target', message: `It needs ${needs}.` }, element, { attribute });
    }
  },
  beforeChildren: removeStaleRegions,
};
