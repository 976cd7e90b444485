import { builtIn, classOf, isElement } from '../page/nodes.js';
import type { TargetDeclaration } from './declaration.js';
import { declareTarget, directives } from './declare-target.js';
import type { PageEnvironment, Where } from './environment.js';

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
  readonly where: Where;
  /** The elements that have a plan. */
  readonly elements: Element[];
  /** The root of the mount. Its `skip` is meant for the mounts around it. */
  readonly mountRoot?: Node;
  /** Whether to pass over an element and all below it. */
  skips?(element: Element): boolean;
}

export function analyseChildren(parent: ParentNode, analysis: Analysis): ElementPlan[] {
  if (analysis.where === 'page')
    for (const reader of analysis.environment.readers) reader.beforeChildren?.(parent);
  const plans: ElementPlan[] = [];
  let gap = 0;
  for (const child of [...builtIn(parent, 'childNodes')]) {
    if (!isElement(child)) continue;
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
  for (const name of names) untangle(element, name);
  return names
    .filter(
      (name) =>
        !directives.includes(name) &&
        !environment.readers.some((reader) => reader.claims?.(name, names, element, environment)),
    )
    .map((name) =>
      declareTarget(element, name, getAttribute.call(element, prefix + name) ?? '', environment, where),
    )
    .sort((a, b) => (a.definition.order ?? 0) - (b.definition.order ?? 0));
}

/** A row that a server rendered, or a select's own copy of its chosen option. */
export function isLeftUnbound(element: Element, prefix: string): boolean {
  return (
    classOf(element).hasAttribute.call(element, `${prefix}prerendered`) ||
    builtIn(element, 'parentElement')?.localName === 'selectedcontent'
  );
}

/** The browser passed over `autofocus` while the element was hidden, and does not look again. */
function autofocus(root: Element): void {
  const document = builtIn(root, 'ownerDocument');
  for (const element of [root, ...classOf(root).querySelectorAll.call(root, '[autofocus]')]) {
    const isTaken = document.activeElement !== document.body || document.querySelector(':target');
    if (!isTaken && classOf(element).hasAttribute.call(element, 'autofocus'))
      (element as HTMLElement).focus();
  }
}

export function analyseElement(element: Element, analysis: Analysis, gap = 0): ElementPlan | undefined {
  const { environment, elements, where } = analysis;
  const { prefix } = environment;
  const { getAttribute, hasAttribute, removeAttribute } = classOf(element);
  if (element !== analysis.mountRoot && hasAttribute.call(element, `${prefix}skip`)) return undefined;
  if (isLeftUnbound(element, prefix)) return undefined;
  // Binding follows in the same task, so nothing is painted in between.
  if (hasAttribute.call(element, `${prefix}cloak`)) {
    removeAttribute.call(element, `${prefix}cloak`);
    if (where === 'page') queueMicrotask(() => autofocus(element));
  }
  const index = elements.push(element) - 1;
  const declarations = declarationsOf(element, analysis);
  for (const reader of environment.readers) reader.visit?.(element, declarations, environment, where);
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
