import { isolated } from '@bindloom/binding-core/internal';
import { bindingsOf } from './element-binding.js';
import type { PageEnvironment } from './environment.js';
import { bindTree, MountScope, namingScopeAt, releaseTree } from './markup/live-page.js';
import { isElement } from './page/nodes.js';
import { scopeAround } from './page/scopes.js';

/** Whether markup under this node is the mount's to bind. */
function isOpen(parent: Node | null, root: Node, mount: MountScope): boolean {
  const { prefix } = mount.environment as PageEnvironment;
  for (let node = parent; node; node = node.parentNode) {
    if (isElement(node)) {
      if (node.localName === 'template' || (node !== root && node.hasAttribute(`${prefix}skip`)))
        return false;
      if (bindingsOf(node).some(({ declaration }) => declaration.definition.ownsContent)) return false;
    }
    if (node === root) return true;
    if (namingScopeAt(node) instanceof MountScope) return false;
  }
  return false;
}

/** Binds markup that others add under the root, and releases what they remove. Gives the way to stop. */
export function observeTree(root: ParentNode, mount: MountScope): () => void {
  const observer = new MutationObserver((records) =>
    isolated(() => {
      // Removals first, so that a swap hands its names over. What has only moved keeps its bindings.
      for (const node of records.flatMap(({ removedNodes }) => [...removedNodes])) {
        if (isElement(node) && !root.contains(node) && !namingScopeAt(node)) releaseTree(node, mount, true);
      }
      const added = new Set(records.flatMap(({ addedNodes }) => [...addedNodes]).filter(isElement));
      // In document order, so that a parent is read before anything that was put into it.
      for (const node of [...added].filter((node) => !namingScopeAt(node)).sort(inDocumentOrder)) {
        const scope = scopeAround(node.parentNode);
        if (scope && isOpen(node.parentNode, root, mount)) bindTree(node, scope, mount);
      }
    }),
  );
  observer.observe(root, { childList: true, subtree: true });
  return () => observer.disconnect();
}

function inDocumentOrder(a: Node, b: Node): number {
  return a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
