import type { PageEnvironment } from '../environment.js';
import type { ElementPlan } from '../markup/analyse.js';
import { instantiate } from '../markup/instantiate.js';
import { classOf } from '../page/nodes.js';
import { NamingScope, setScope } from '../page/scopes.js';
import { standsFor } from '../page/stand-ins.js';
import type { Template } from './template.js';

/** Walks a fresh copy by its plans, and notes each planned element. */
function locate(plans: readonly ElementPlan[], first: Element | null, elements: Element[]): void {
  let element: Element | undefined;
  for (const plan of plans) {
    element = (element ? element.nextElementSibling : first) as Element;
    for (let gap = plan.gap; gap > 0; gap--) element = element.nextElementSibling as Element;
    elements[plan.index] = element;
    if (plan.children.length) locate(plan.children, element.firstElementChild, elements);
  }
}

/** The scope of one copy of a template, and the run of sibling nodes that it made. */
export class Copy extends NamingScope {
  firstNode!: ChildNode;
  lastNode!: ChildNode;

  /**
   * Clones the template, inserts it, and only then binds it, so that its bindings find their ancestors,
   * their form and their language, and can take the focus.
   */
  stamp(template: Template, before: ChildNode): void {
    const copy = template.prototype.cloneNode(true);
    const elements = new Array<Element>(template.size);
    if (template.hasOneRoot) {
      this.firstNode = this.lastNode = copy as Element;
      setScope(copy, this);
      locate(template.plans, copy as Element, elements);
    } else {
      this.firstNode = copy.firstChild as ChildNode;
      this.lastNode = copy.lastChild as ChildNode;
      for (const root of (copy as DocumentFragment).children) setScope(root, this);
      locate(template.plans, (copy as DocumentFragment).firstElementChild, elements);
    }
    if (template.inner.length)
      for (const [original, index] of template.inner) standsFor(elements[index] as Element, original);
    if (template.names.length)
      this.name(template.names.map(([name, index]) => [name, elements[index] as Element]));
    // Not through the parent: any property of a <form> is first looked for among its controls, in linear time.
    classOf(before).before.call(before, copy);
    for (const plan of template.plans) instantiate(plan, elements, this);
  }

  protected name(names: readonly (readonly [string, Element])[]): void {
    this.names = new Map(names);
  }

  protected get page(): PageEnvironment {
    return this.environment as PageEnvironment;
  }

  nodes(): ChildNode[] {
    const nodes = [this.firstNode];
    for (let node: ChildNode | null = this.firstNode; node && node !== this.lastNode; ) {
      node = node.nextSibling;
      if (node) nodes.push(node);
    }
    // Someone else took its last node away. What follows belongs to others.
    return nodes.at(-1) === this.lastNode ? nodes : [this.firstNode];
  }
}
