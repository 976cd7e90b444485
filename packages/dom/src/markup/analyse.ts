import type { TargetDeclaration } from '../element-binding.js';
import type { PageEnvironment } from '../environment.js';
import { isElement } from '../page/nodes.js';
import { removeStaleRegions } from '../page/region.js';
import { declareTarget, directives } from './declare-target.js';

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
  /** Whether to pass over an element and all below it. */
  skips?(element: Element): boolean;
}

export function analyseChildren(parent: ParentNode, analysis: Analysis): ElementPlan[] {
  if (analysis.where === 'page') removeStaleRegions(parent);
  const plans: ElementPlan[] = [];
  let gap = 0;
  // Through childNodes, which a form's controls cannot shadow by being named `children`.
  for (const child of [...parent.childNodes]) {
    if (!isElement(child)) continue;
    const plan = analysis.skips?.(child) ? undefined : analyseElement(child, analysis, gap);
    if (plan) plans.push(plan);
    gap = plan ? 0 : gap + 1;
  }
  return plans;
}

/** The bindings in an element's attributes, in the order they are bound. */
export function declarationsOf(
  element: Element,
  environment: PageEnvironment,
  where: Analysis['where'],
): TargetDeclaration[] {
  const { prefix } = environment;
  const declarations: TargetDeclaration[] = [];
  for (const attribute of element.getAttributeNames()) {
    const name = attribute.slice(prefix.length);
    if (!attribute.toLowerCase().startsWith(prefix) || directives.includes(name)) continue;
    declarations.push(
      declareTarget(element, name, element.getAttribute(attribute) ?? '', environment, where),
    );
  }
  return declarations.sort((a, b) => (a.definition.order ?? 0) - (b.definition.order ?? 0));
}

export function analyseElement(element: Element, analysis: Analysis, gap = 0): ElementPlan | undefined {
  const { environment, elements, where } = analysis;
  const { prefix } = environment;
  if (element.hasAttribute(`${prefix}skip`)) return undefined;
  // Binding follows in the same task, so nothing is painted in between.
  element.removeAttribute(`${prefix}cloak`);
  const index = elements.push(element) - 1;
  const declarations = declarationsOf(element, environment, where);
  const names = [element.getAttribute('id'), element.getAttribute(`${prefix}name`)?.trim()].filter(
    Boolean,
  ) as string[];
  const opaque =
    element.localName === 'template' || declarations.some(({ definition }) => definition.ownsContent);
  const children = opaque ? [] : analyseChildren(element, analysis);
  if (declarations.length || children.length || names.length)
    return { gap, index, declarations, children, names };
  elements.pop();
  return undefined;
}
