import { type TargetDeclaration } from './element-binding.js';
import { type PageEnvironment } from './environment.js';
import { builtIn, classOf, isElement } from '../page/nodes.js';
import { copyMark, removeStaleRegions } from '../lists/region.js';
import { companions, declareTarget, directives } from './declare-target.js';
import { keepOriginal } from '../observe/original.js';

/** What to do at one element, and below it. Elements with nothing at or below them have no plan. */
export interface ElementPlan {
  /** How many elements lie between this one and its previous sibling in the plan, or the start. */
  readonly gap: number;
  /** Its place in the list of elements, which is in document order. */
  readonly index: number;
  /** In the order they are bound. */
  readonly declarations: readonly TargetDeclaration[];
  readonly children: readonly ElementPlan[];
  readonly names: readonly string[];
}

/** How an analysis treats what it meets. A template's content and the live page differ. */
export interface Analysis {
  readonly environment: PageEnvironment;
  readonly where: 'page' | 'template';
  /** The elements that have a plan. */
  readonly elements: Element[];
  /** The root of the mount. Its `skip` is meant for the mounts around it. */
  readonly mountRoot?: Node;
  /** Whether to pass over an element and all below it. */
  skips?(element: Element): boolean;
}

export function analyseChildren(parent: ParentNode, analysis: Analysis): ElementPlan[] {
  if (analysis.where === 'page') removeStaleRegions(parent);
  const plans: ElementPlan[] = [];
  const areRoots = analysis.where === 'template' && !isElement(parent);
  let gap = 0;
  for (const child of [...builtIn(parent, 'childNodes')]) {
    if (!isElement(child)) continue;
    if (areRoots && analysis.environment.options.observe) child.setAttribute(copyMark, '');
    const plan = analysis.skips?.(child) ? undefined : analyseElement(child, analysis, gap);
    if (plan) plans.push(plan);
    gap = plan ? 0 : gap + 1;
  }
  return plans;
}

/**
 * happy-dom, in which apps are often tested, files `bind:class` under `class` too. A `class` written before
 * it then reads as unchanged for ever. Setting that one afresh mends it. No browser meets the condition.
 */
function untangle(element: Element, name: string): void {
  const own = element.getAttributeNode(name);
  if (!own || own.namespaceURI || element.getAttributeNodeNS(null, own.name)) return;
  element.removeAttribute(name);
  element.setAttribute(name, own.value);
}

/** The bindings in an element's attributes, in the order they are bound. */
function declarationsOf(element: Element, { environment, where }: Analysis): TargetDeclaration[] {
  const { prefix } = environment;
  const { getAttribute, getAttributeNames } = classOf(element);
  const names = getAttributeNames
    .call(element)
    .filter((attribute) => attribute.toLowerCase().startsWith(prefix))
    .map((attribute) => attribute.slice(prefix.length));
  if (!names.length) return [];
  const declarations = names
    // The `if` of an else-if is read only while the conditions before it fail.
    .filter(
      (name) =>
        !directives.includes(name) &&
        !companions.includes(name) &&
        (name !== 'if' || !names.includes('else')),
    )
    .map((name) =>
      declareTarget(element, name, getAttribute.call(element, prefix + name) ?? '', environment, where),
    )
    .sort((a, b) => (a.definition.order ?? 0) - (b.definition.order ?? 0));
  for (const name of names) {
    untangle(element, name);
    const needs = companions.includes(name) && lacks(element, name, declarations, prefix);
    if (needs)
      environment.report({ code: 'unknown-target', message: `It needs ${needs}.` }, element, {
        attribute: prefix + name,
      });
  }
  return declarations;
}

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

/** A row that a server rendered, or a select's own copy of its chosen option. */
export function isLeftUnbound(element: Element, prefix: string): boolean {
  return (
    classOf(element).hasAttribute.call(element, `${prefix}prerendered`) ||
    builtIn(element, 'parentElement')?.localName === 'selectedcontent'
  );
}

export function analyseElement(element: Element, analysis: Analysis, gap = 0): ElementPlan | undefined {
  const { environment, elements, where } = analysis;
  const { prefix } = environment;
  const { getAttribute, hasAttribute, removeAttribute } = classOf(element);
  if (element !== analysis.mountRoot && hasAttribute.call(element, `${prefix}skip`)) return undefined;
  if (isLeftUnbound(element, prefix)) return undefined;
  // Binding follows in the same task, so nothing is painted in between.
  removeAttribute.call(element, `${prefix}cloak`);
  const index = elements.push(element) - 1;
  const declarations = declarationsOf(element, analysis);
  if (where === 'page' && environment.options.observe) keepOriginal(element, declarations);
  const names = [
    getAttribute.call(element, 'id'),
    getAttribute.call(element, `${prefix}name`)?.trim(),
  ].filter(Boolean) as string[];
  const opaque =
    element.localName === 'template' || declarations.some(({ definition }) => definition.ownsContent);
  const children = opaque ? [] : analyseChildren(element, analysis);
  const isInnerTemplate = where === 'template' && element.localName === 'template';
  if (declarations.length || children.length || names.length || isInnerTemplate)
    return { gap, index, declarations, children, names };
  elements.pop();
  return undefined;
}
