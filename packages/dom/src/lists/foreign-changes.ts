// Other scripts move and replace a list's nodes: drag and drop, translators, widgets. The list notes that,
// and puts its rows back before its next change.

import { scopeAt } from '../kernel/scopes.js';
import { classOf } from '../page/nodes.js';
import { rowsThatStay } from './diff.js';
import { moveNodes, type Region } from './region.js';
import type { Row } from './row.js';

/** What another script put in the place of a node. */
const replacements = /* @__PURE__ */ new WeakMap<Node, ChildNode[]>();

function isForeign(node: Node | null): node is ChildNode {
  return !!node && node.nodeType !== 8 && !scopeAt(node);
}

function noteReplacements(records: readonly MutationRecord[]): void {
  const added = new Set<Node | null>();
  for (const { addedNodes, removedNodes, previousSibling, nextSibling } of records) {
    // A node is replaced in one step, or else another is put beside it and it is then taken out.
    const others = addedNodes.length
      ? [...addedNodes]
      : [previousSibling, nextSibling].filter((node) => added.has(node));
    const foreign = others.filter(isForeign).slice(0, addedNodes.length || 1);
    if (removedNodes.length === 1 && foreign.length) replacements.set(removedNodes[0] as Node, foreign);
    for (const node of addedNodes) added.add(node);
    if (removedNodes.length) for (const node of foreign) added.delete(node);
  }
}

/**
 * A node's present form among a parent's children: itself, or what has replaced or wrapped it, as a translator's
 * `<font>` does.
 */
function currentNodesFor(node: ChildNode, parent: Node, depth = 0): ChildNode[] {
  const known = node.parentNode === parent || depth > 9 ? [] : (replacements.get(node) ?? []);
  const there = known
    .flatMap((other) => currentNodesFor(other, parent, depth + 1))
    .filter((other) => other.parentNode);
  if (!there.length) return [node];
  if (!node.isConnected || there.some((other) => other.contains(node))) return there;
  // A drag library moved the node to another list and left a clone here. The clone is removed, and the node comes
  // back.
  for (const other of there) classOf(other).remove.call(other);
  return [node];
}

/** Hears what others do to the children of a list's parent. */
export class ForeignChanges {
  readonly #observer = new MutationObserver((records) => this.#note(records));
  #parent: Node | null = null;
  #hasChanges = false;

  #note(records: readonly MutationRecord[]): void {
    this.#hasChanges ||= records.length > 0;
    noteReplacements(records);
  }

  /** Listens until the list next changes. Its own work is not recorded, which would be slow. */
  listen(parent: Node | null): void {
    this.#parent = parent;
    this.#hasChanges = false;
    if (parent) this.#observer.observe(parent, { childList: true });
  }

  /** Stops listening. Gives whether the nodes may not be where the list left them. */
  stop(parent: Node | null): boolean {
    this.#note(this.#observer.takeRecords());
    this.#observer.disconnect();
    return this.#hasChanges || parent !== this.#parent;
  }
}

/** Puts the nodes of rows back between the marks and in order, with the fewest moves. */
export function putBack(rows: readonly Row[], { start, end }: Region): void {
  const parent = end.parentNode as ParentNode;
  const nodes = rows.flatMap((row) => {
    const own = row.ownNodes().flatMap((node) => currentNodesFor(node, parent));
    row.firstNode = own[0] as ChildNode;
    row.lastNode = own.at(-1) as ChildNode;
    return own;
  });
  const places = new Map<Node, number>();
  for (let node = start.nextSibling; node && node !== end; node = node.nextSibling)
    places.set(node, places.size);
  const stays = rowsThatStay(Int32Array.from(nodes, (node) => places.get(node) ?? -1));
  let before: ChildNode = end;
  for (let index = nodes.length; index--; ) {
    const node = nodes[index] as ChildNode;
    if (!stays[index]) moveNodes([node], parent, before);
    before = node;
  }
}
