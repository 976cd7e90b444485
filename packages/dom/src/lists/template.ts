import { BindingError } from '@bindloom/binding-core';
import { type Analysis, analyseChildren, type ElementPlan } from '../kernel/analyse.js';
import type { TargetDeclaration } from '../kernel/declaration.js';
import { declareTarget } from '../kernel/declare-target.js';
import type { PageEnvironment } from '../kernel/environment.js';
import { forEachName } from '../kernel/instantiate.js';
import { isElement } from '../page/nodes.js';
import { originalOf } from '../page/template-aliases.js';
import { type Motion, motions } from './motion.js';
import { copyMark } from './region.js';

/** A template, analysed once for all of its copies. */
export interface Template {
  /** What a copy is cloned from: its one root, or a fragment of several. */
  readonly prototype: Node;
  readonly hasOneRoot: boolean;
  readonly plans: readonly ElementPlan[];
  /** How many elements have a plan. */
  readonly size: number;
  /** The planned elements that have no binding, apart from roots and table cells, which no script moves alone. */
  readonly wrappers: readonly number[];
  readonly motion?: Motion;
  /** The names in it, each with the index of its element. */
  readonly names: readonly (readonly [name: string, index: number])[];
  /** The templates in it, each with the index of the empty stand-in that copies get. */
  readonly inner: readonly (readonly [original: Element, index: number])[];
  /** Its `when`, or the `if` of an else-if, and the element that has it. */
  readonly condition?: readonly [TargetDeclaration, Element];
}

const analysed = /* @__PURE__ */ new WeakMap<PageEnvironment, WeakMap<Element, Template>>();

export function templateOf(given: Element, environment: PageEnvironment): Template {
  const element = originalOf(given);
  const known = analysed.get(environment) ?? new WeakMap<Element, Template>();
  analysed.set(environment, known);
  if (!known.has(element)) known.set(element, analyseTemplate(element, environment));
  return known.get(element) as Template;
}

const holderMark = 'data-bindloom-content';

/** A copy of a template's content. */
function contentOf(element: Element): DocumentFragment {
  const { content, firstElementChild: first } = element as Element & Partial<HTMLTemplateElement>;
  if (content) return content.cloneNode(true) as DocumentFragment;
  if (first?.hasAttribute(holderMark)) return contentOf(first);
  // Inside SVG, <template> is an unknown element with ordinary children, which queries and ids would find.
  // They go into a real template, where a saved copy of the page still has them.
  const holder = element.ownerDocument.createElement('template');
  holder.setAttribute(holderMark, '');
  holder.content.append(...element.childNodes);
  element.append(holder);
  return contentOf(holder);
}

/** Drops white space that can never show: the indentation around the roots, and that between table cells. */
function trim(content: DocumentFragment): void {
  const isBlank = (node: ChildNode | null): node is Text =>
    node?.nodeType === 3 && !/[^ \t\r\n]/.test((node as Text).data);
  for (const edge of [content.firstChild, content.lastChild])
    if (isBlank(edge) && edge.data.includes('\n')) edge.remove();
  for (const part of content.querySelectorAll('table,thead,tbody,tfoot,tr')) {
    for (const child of [...part.childNodes]) if (isBlank(child)) child.remove();
  }
}

function analyseTemplate(element: Element, environment: PageEnvironment): Template {
  const { prefix } = environment;
  const content = contentOf(element);
  trim(content);
  // A copy is known by its first and last node. An inner template puts content before itself, so it may
  // be the last but not the first.
  if (!content.firstChild || (content.firstChild as Element).localName === 'template') content.prepend('');

  if (environment.options.observe) for (const root of content.children) root.setAttribute(copyMark, '');
  for (const reader of environment.readers) reader.scan?.(content, environment, 'template');
  const analysis: Analysis = { environment, where: 'template', elements: [] };
  const plans = analyseChildren(content, analysis);
  const inner: [Element, number][] = [];
  for (const [index, found] of analysis.elements.entries()) {
    if (found.localName !== 'template' || !isOurs(found, environment)) continue;
    // Copying its content into every row would be wasted: it is only ever cloned from the original.
    found.replaceWith(found.cloneNode(false));
    templateOf(found, environment);
    inner.push([found, index]);
  }
  const names: [string, number][] = [];
  forEachName(plans, (name, index) => names.push([name, index]));

  const test = ['when', ...(element.hasAttribute(`${prefix}else`) ? ['if'] : [])].find((name) =>
    element.hasAttribute(prefix + name),
  );
  const condition =
    test && declareTarget(element, test, element.getAttribute(prefix + test) ?? '', environment, 'template');
  const only =
    content.firstChild === content.lastChild && isElement(content.firstChild)
      ? content.firstChild
      : undefined;
  return {
    prototype: only ?? content,
    hasOneRoot: !!only,
    size: analysis.elements.length,
    plans,
    names,
    inner,
    motion: motions.get(content),
    wrappers: plans.flatMap(({ children }) => wrappersIn(children, analysis.elements)),
    condition: condition ? [condition, element] : undefined,
  };
}

function wrappersIn(plans: readonly ElementPlan[], elements: readonly Element[]): number[] {
  return plans.flatMap(({ index, declarations, children }) => [
    ...(declarations.length || /^t[dh]$/.test((elements[index] as Element).localName) ? [] : [index]),
    ...wrappersIn(children, elements),
  ]);
}

/** Whether a template is for bindings to show, and not one that the app's own script will read. */
function isOurs(template: Element, environment: PageEnvironment): boolean {
  const { prefix } = environment;
  return (
    isBranch(template, prefix) ||
    template.hasAttribute(`${prefix}name`) ||
    isHost(template, environment) ||
    isHost(template.parentElement, environment)
  );
}

function isHost(element: Element | null, environment: PageEnvironment): boolean {
  const { prefix } = environment;
  return !!element
    ?.getAttributeNames()
    .some(
      (name) => name.startsWith(prefix) && environment.definition(name.slice(prefix.length))?.usesTemplates,
    );
}

/** Whether a template has `if` or `else`. It is then the page's, and not that of a list around it. */
export function isBranch(template: Element, prefix: string): boolean {
  return template.hasAttribute(`${prefix}if`) || template.hasAttribute(`${prefix}else`);
}

/** Refuses a template that is both conditional and repeated: either could be meant to come first. */
export function refuseMixed(template: Element, environment: PageEnvironment): void {
  if (
    template.localName === 'template' &&
    isBranch(template, environment.prefix) &&
    isHost(template, environment)
  ) {
    throw new BindingError(
      'unknown-target',
      'One <template> cannot be both a condition and a list. Put one <template> inside the other.',
    );
  }
}

/** The `<template>` children of a host; a host that is itself a template stands for its own. */
export function templatesIn(host: Element): Element[] {
  if (host.localName === 'template') return [host];
  const templates: Element[] = [];
  for (let child = host.firstElementChild; child; child = child.nextElementSibling)
    if (child.localName === 'template') templates.push(child);
  return templates;
}

/** The select whose options a host or a template makes, if any. */
export function selectAround(host: Element): Element | undefined {
  // A customizable select may have wrappers around its options, and lists inside them.
  let around: Element | null = host;
  while (around && /^(template|optgroup|div)$/.test(around.localName)) around = around.parentElement;
  return around?.localName === 'select' ? around : undefined;
}
