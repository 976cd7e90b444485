import { type Refreshable, Scope } from '@bindloom/binding-core/internal';
import type { ElementPlan } from '../kernel/analyse.js';
import { type DormantOwner, ElementBinding } from '../kernel/element-binding.js';
import type { PageScope } from '../kernel/environment.js';
import { instantiate } from '../kernel/instantiate.js';
import { NamingScope, setScope } from '../kernel/scopes.js';
import { builtIn, classOf, isElement } from '../page/nodes.js';
import { aliasTemplate } from '../page/template-aliases.js';
import { type Dormant, makeDormant, revive } from './dormant.js';
import { type FocusFallback, focusedIn, keepFocus } from './focus.js';
import { isAnimatedChild, leaving, type Motion } from './motion.js';
import { Region, regionsBefore, remove } from './region.js';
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
export class Copy extends NamingScope implements DormantOwner {
  firstNode!: ChildNode;
  lastNode!: ChildNode;
  /** What it made, unless that is one element: the template's roots, or a region for a choice of templates. */
  parts: readonly (ChildNode | Region)[] | undefined;
  #root: Element | undefined;
  motion: Motion | undefined;
  /** The elements with no binding that have bound ones below them. Most rows have none but their root. */
  wrappers: readonly Element[] | undefined;
  dormant: Dormant | undefined;

  /**
   * Clones the template, inserts it, and only then binds it, so that its bindings find their ancestors,
   * their form and their language, and can take the focus. Without `before`, it goes at the end of `parent`.
   */
  stamp(template: Template, before: ChildNode | undefined, parent?: Element): void {
    const copy = template.prototype.cloneNode(true);
    const elements = new Array<Element>(template.size);
    if (template.hasOneRoot) {
      this.firstNode = this.lastNode = this.#root = copy as Element;
      setScope(copy, this);
      locate(template.plans, copy as Element, elements);
    } else {
      this.firstNode = copy.firstChild as ChildNode;
      this.lastNode = copy.lastChild as ChildNode;
      // By siblings, since `childNodes` would make a list for each copy.
      const parts: ChildNode[] = [];
      for (let root = copy.firstChild; root; root = root.nextSibling) {
        parts.push(root);
        setScope(root, this);
      }
      this.parts = parts;
      locate(template.plans, (copy as DocumentFragment).firstElementChild, elements);
    }
    if (template.inner.length)
      for (const [original, index] of template.inner) aliasTemplate(elements[index] as Element, original);
    if (template.wrappers.length)
      this.wrappers = template.wrappers.map((index) => elements[index] as Element);
    if (template.names.length)
      this.name(template.names.map(([name, index]) => [name, elements[index] as Element]));
    // Through the class: any property of a <form> is first looked for among its controls, in linear time.
    const into = before ? builtIn(before, 'parentNode') : parent;
    if (into) classOf(into).insertBefore.call(into, copy, before ?? null);
    for (const plan of template.plans) instantiate(plan, elements, this);
    this.dormant = makeDormant(this);
    this.motion = template.motion;
    if (this.motion) for (const root of this.roots) if (isAnimatedChild(root)) this.motion.enter(root);
  }

  wake(): void {
    const { dormant } = this;
    this.dormant = undefined;
    revive(dormant, this);
  }

  override collect(contexts: number, found: Refreshable[]): void {
    this.wake();
    super.collect(contexts, found);
  }

  protected override release(removed: boolean): void {
    if (removed) this.dormant = undefined;
    else this.wake();
    super.release(removed);
  }

  protected name(names: readonly (readonly [string, Element])[]): void {
    this.names = new Map(names);
  }

  ownNodes(): ChildNode[] {
    return (this.parts ?? (this.#root ? [this.#root] : [])).flatMap((part) =>
      part instanceof Region ? part.ownNodes() : [...(regionsBefore.get(part)?.ownNodes() ?? []), part],
    );
  }

  get roots(): ChildNode[] {
    return this.#root
      ? [this.#root]
      : ((this.parts ?? []).filter((part) => !(part instanceof Region)) as ChildNode[]);
  }

  /** Its run of siblings, with whatever other scripts have put among them. */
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

/** Adds the roots of the copies in a scope, and the elements that they have bound. */
function gather(scope: PageScope, nodes: ChildNode[], moving: Copy[]): void {
  if (scope instanceof Copy) {
    for (const root of scope.roots) nodes.push(root);
    if (scope.wrappers) nodes.push(...scope.wrappers);
    for (let note = scope.dormant; note; note = note.next) nodes.push(note.anchor);
    if (scope.motion) moving.push(scope);
  }
  for (let member = scope.first; member; member = member.next) {
    if (member instanceof Scope) gather(member, nodes, moving);
    else if (member instanceof ElementBinding && member.isOnElement) nodes.push(member.anchor);
  }
}

/**
 * Ends copies because their data has gone, and has `clear` take them from their place. Parts that another
 * script has moved elsewhere, as a portal does, go too.
 */
export function removeCopies<C extends Copy>(
  copies: readonly C[],
  clear: () => void,
  fallbackOf?: (copy: C) => FocusFallback,
): void {
  const nodes: ChildNode[] = [];
  const moving: Copy[] = [];
  let focused: Element | false | undefined;
  for (const copy of copies) {
    const start = nodes.length;
    gather(copy, nodes, moving);
    if (!fallbackOf || nodes.length === start) continue;
    focused ??= focusedIn(nodes[start] as Node) ?? false;
    const holder =
      focused && nodes.slice(start).find((node) => classOf(node).contains.call(node, focused as Node));
    if (holder)
      keepFocus(focused as Element, elementsBeside(holder as Element, nodes.slice(start)), fallbackOf(copy));
  }
  // Ended before their nodes go, because Chromium fires `blur` in the middle of a removal.
  for (const copy of copies) copy.end(true);
  for (const { roots, motion } of moving)
    for (const root of roots) if (isAnimatedChild(root)) motion?.leave(root);
  clear();
  for (const node of nodes) if (node.isConnected && !isLeaving(node)) remove(node);
}

/** The root elements of a copy, given one of them and all of its nodes. */
function elementsBeside(root: Element, nodes: readonly ChildNode[]): Element[] {
  const parent = builtIn(root, 'parentNode');
  return [...new Set(nodes)].filter((node) => builtIn(node, 'parentNode') === parent).filter(isElement);
}

function isLeaving(node: Node | null): boolean {
  return !!node && (leaving.has(node) || isLeaving(node.parentNode));
}
