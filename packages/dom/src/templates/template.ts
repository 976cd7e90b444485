import type { TargetDeclaration } from '../element-binding.js';
import type { PageEnvironment } from '../environment.js';
import { type Analysis, analyseChildren, type ElementPlan } from '../markup/analyse.js';
import { declareTarget } from '../markup/declare-target.js';
import { forEachName } from '../markup/instantiate.js';
import { isElement } from '../page/nodes.js';
import { originalOf } from '../page/stand-ins.js';

/** A template, analysed once for all of its copies. */
export interface Template {
  /** What a copy is cloned from: its one root, or a fragment of several. */
  readonly prototype: Node;
  readonly plans: readonly ElementPlan[];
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

function contentOf(element: Element): DocumentFragment {
  const { content } = element as Partial<HTMLTemplateElement>;
  if (content) return content.cloneNode(true) as DocumentFragment;
  // Inside SVG, <template> is an unknown element with ordinary children.
  const fragment = element.ownerDocument.createDocumentFragment();
  for (const child of element.childNodes) fragment.append(child.cloneNode(true));
  return fragment;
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

  const analysis: Analysis = { environment, where: 'template', elements: [] };
  const plans = analyseChildren(content, analysis);
  const inner: [Element, number][] = [];
  for (const [index, found] of analysis.elements.entries()) {
    if (found.localName !== 'template' || !isOurs(found, prefix)) continue;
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
    plans,
    names,
    inner,
    condition: condition ? [condition, element] : undefined,
  };
}

/** Whether a template is for bindings to show, and not one that the app's own script will read. */
function isOurs(template: Element, prefix: string): boolean {
  const names = [template, template.parentElement].flatMap((element) => element?.getAttributeNames() ?? []);
  return names.some(
    (name) =>
      name.startsWith(prefix) && /^(if|else|name|(virtual-?)?items|content)$/.test(name.slice(prefix.length)),
  );
}

/** The `<template>` children of a host; a host that is itself a template stands for its own. */
export function templatesIn(host: Element): Element[] {
  return host.localName === 'template'
    ? [host]
    : [...host.children].filter(({ localName }) => localName === 'template');
}
