import { scopeAt } from '../kernel/scopes.js';
import { activeElementAround, builtIn, classOf, isElement } from '../page/nodes.js';
import { hasLeavingChildren, leaving } from './motion.js';

const opening = 'bindloom';
const closing = '/bindloom';

/**
 * In an observing mount, the root elements of a template have this attribute, and so their copies do. It tells
 * them apart in a saved page that has lost its comments, as Chromium's `parseHTMLUnsafe` makes it for htmx 2.
 */
export const copyMark = 'bindloom-copy';

/** The opening marks of regions that a binding still manages. */
const liveMarks = /* @__PURE__ */ new WeakSet<Node>();

export function remove(node: ChildNode): void {
  if (!leaving.has(node)) classOf(node).remove.call(node);
}

/** Something that has put nodes on the page. */
export interface Content {
  /** Its nodes in their right order, wherever they are now. */
  ownNodes(): ChildNode[];
}

/** The live region that stands before each template. */
export const regionsBefore = /* @__PURE__ */ new WeakMap<Node, Region>();

/**
 * The stretch of a parent's children that one binding makes. Its marks are comments, because those survive
 * when the page is copied or saved: binding that copy first removes what the original had made.
 */
export class Region implements Content {
  readonly start: Comment;
  readonly end: Comment;
  /** The rows or the branch that it shows. */
  content: readonly Content[] = [];

  /** Opens an empty region before a node, or at the end of the parent. */
  constructor(parent: Node, before: Node | null) {
    const document = parent.ownerDocument as Document;
    this.start = parent.insertBefore(document.createComment(opening), before);
    this.end = parent.insertBefore(document.createComment(closing), before);
    liveMarks.add(this.start);
  }

  ownNodes(): ChildNode[] {
    return [this.start, ...this.content.flatMap((part) => part.ownNodes()), this.end];
  }

  /** Removes all that is between the marks. */
  clear(): void {
    const { start, end } = this;
    const parent = end.parentNode;
    this.content = [];
    if (!parent || start.nextSibling === end || start.parentNode !== parent) return;
    const around =
      start.nextSibling?.nextSibling !== end && !hasLeavingChildren.has(parent) && this.#inertSiblings();
    // Emptying the parent is several times faster than removing its children one by one.
    if (around) parent.replaceChildren(...around);
    else for (const node of this.#between()) remove(node);
  }

  /** The elements that it shows, without those that are on their way out. */
  elements(): Element[] {
    return this.#between()
      .filter(isElement)
      .filter((node) => node.localName !== 'template' && !leaving.has(node));
  }

  #between(): ChildNode[] {
    const nodes: ChildNode[] = [];
    for (let node = this.start.nextSibling; node && node !== this.end; node = node.nextSibling)
      nodes.push(node);
    return nodes;
  }

  /** The marks and all that is outside them, if none of it has state to lose by being put back. */
  #inertSiblings(): Node[] | undefined {
    const nodes: Node[] = [];
    for (
      let node = this.start.parentNode?.firstChild;
      node;
      node = node === this.start ? this.end : node.nextSibling
    ) {
      if (node.nodeType === 1 && (node as Element).localName !== 'template') return undefined;
      if (nodes.push(node) > 32) return undefined;
    }
    return nodes;
  }

  /** Leaves the content on the page, no longer managed. */
  abandon(): void {
    liveMarks.delete(this.start);
    this.content = [];
  }
}

/** Removes the regions among a node's children that no binding manages, and copies that have lost theirs. */
export function removeStaleRegions(parent: Node): void {
  let stale: ChildNode[] = [];
  let depth = 0;
  let afterCopy = false;
  for (const node of [...builtIn(parent, 'childNodes')]) {
    // A region reaches up to its template, so the text after a copy is in it too.
    if (node.nodeType !== 3)
      afterCopy =
        !depth && isElement(node) && classOf(node).hasAttribute.call(node, copyMark) && !scopeAt(node);
    if (afterCopy) remove(node);
    const mark = node.nodeType === 8 && (node as Comment).data;
    if (mark === opening && (depth || !liveMarks.has(node))) depth++;
    if (!depth) continue;
    stale.push(node);
    if (mark !== closing || --depth) continue;
    for (const old of stale) remove(old);
    stale = [];
  }
}

/** Moves a row's nodes. `moveBefore` keeps focus, frames and animations; without it, focus is given back. */
export function moveNodes(nodes: readonly ChildNode[], parent: ParentNode, before: Node): void {
  const { moveBefore } = parent as { moveBefore?: (node: Node, before: Node) => void };
  if (moveBefore && parent.isConnected && nodes.every((node) => node.parentNode === parent)) {
    for (const node of nodes) moveBefore.call(parent, node, before);
    return;
  }
  const focused = activeElementAround(parent) as HTMLElement | null;
  for (const node of nodes) parent.insertBefore(node, before);
  if (focused && nodes.some((node) => classOf(node).contains.call(node, focused)))
    focused.focus({ preventScroll: true });
}
