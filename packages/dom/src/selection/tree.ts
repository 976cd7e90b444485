// Opening and closing the nodes of a tree. Whether one is open is the app's to say.
import { findBinding } from '../kernel/element-binding.js';
import { isHidden, setAttribute } from '../page/nodes.js';

/** The nodes whose `aria-expanded` the library has written, since the author has not. */
const marked = /* @__PURE__ */ new WeakSet<Element>();

function ownIn(node: Element, selector: string): Element | undefined {
  const found = node.matches(selector) ? node : node.querySelector(selector);
  return found?.closest('[role=treeitem]') === node ? found : undefined;
}

function bindingOf(node: Element) {
  return findBinding(node, 'ariaexpanded') ?? findBinding(node, 'attr.aria-expanded');
}

/** Says of each node with children whether they show. */
export function markExpanded(tree: Element): void {
  const nodes = [...tree.querySelectorAll('[role=treeitem]')].filter(
    (node) => marked.has(node) || !(node.hasAttribute('aria-expanded') || bindingOf(node)),
  );
  // All are read before any is written, which would make the browser compute styles again.
  const states = nodes.map((node) => {
    const child = node.querySelector('[role=treeitem]');
    return child && String(!isHidden(child));
  });
  for (const [at, node] of nodes.entries()) setAttribute(node, 'aria-expanded', states[at] ?? null);
  for (const node of nodes) marked.add(node);
}

/** Opens or closes a node through the source of its `aria-expanded`, or its `<details>`. Gives whether it could. */
export function setExpanded(node: Element, isOpen: boolean): boolean {
  if (node.getAttribute('aria-expanded') !== String(!isOpen)) return false;
  const binding = bindingOf(node);
  const details = ownIn(node, 'details');
  let isWritten = false;
  if (binding)
    binding.act(() => {
      isWritten = binding.writeThrough(isOpen);
    });
  else details?.toggleAttribute('open', isOpen);
  return binding ? isWritten : !!details;
}
