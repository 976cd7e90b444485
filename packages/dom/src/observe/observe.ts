import type { Binding } from '@bindloom/binding-core/internal';
import { ancestorsChanged } from '../elements/locate.js';
import { isLeftUnbound } from '../kernel/analyse.js';
import { ContextScope } from '../kernel/context.js';
import { bindingsOf } from '../kernel/element-binding.js';
import type { PageParts, PageScope } from '../kernel/environment.js';
import { bindTree, forEachElement, MountScope, namingScopeAt, releaseTree } from '../kernel/live-page.js';
import { scopeAround } from '../kernel/scopes.js';
import { removeStaleRegions } from '../lists/region.js';
import { builtIn, classOf, inDocumentOrder, isElement } from '../page/nodes.js';
import { keepOriginal, originalMark } from './original.js';

/** Whether markup under this node is the mount's to bind. */
function isOpen(parent: Node | null, root: Node, mount: MountScope): boolean {
  const { prefix } = mount.environment;
  for (let node = parent; node; node = builtIn(node, 'parentNode')) {
    if (isElement(node)) {
      if (node.localName === 'template' || (node !== root && node.hasAttribute(`${prefix}skip`)))
        return false;
      if (
        isLeftUnbound(node, prefix) ||
        bindingsOf(node).some(({ declaration }) => declaration.definition.ownsContent)
      )
        return false;
    }
    if (node === root) return true;
    if (namingScopeAt(node) instanceof MountScope) return false;
  }
  return false;
}

function isTemplate(node: Node): node is Element {
  return isElement(node) && node.localName === 'template';
}

/** The element that must be bound afresh after this change, if any. No binding makes such a change. */
function rewritten({ target, attributeName, removedNodes }: MutationRecord, prefix: string): Element | false {
  const element = target as Element;
  if (attributeName === originalMark) return !element.hasAttribute(originalMark) && element;
  if (attributeName) return attributeName.startsWith(prefix) && attributeName !== `${prefix}cloak` && element;
  // A list has lost its template, and with it most likely its rows.
  return (
    [...removedNodes].some(
      (node) => isTemplate(node) && !node.parentNode && node.hasAttribute(originalMark),
    ) &&
    bindingsOf(element).some(({ declaration }) => declaration.definition.usesTemplates) &&
    element
  );
}

/**
 * Whether bound markup has been moved below another data context. One that is moved out to the mount's own, as a
 * portal does, keeps the context that it had. So does a part of a template's copy.
 */
function hasNewContext(tree: Element, mount: MountScope): boolean {
  const frame = scopeAround(builtIn(tree, 'parentNode'))?.frame;
  if (!frame || frame === mount || !mount.seen.has(tree)) return false;
  const isBelow = (scope: PageScope | undefined): boolean =>
    scope === frame ||
    (scope instanceof ContextScope && tree.contains(scope.element) && isBelow(scope.owner?.frame));
  let found = false;
  forEachElement(tree, (element) => {
    found ||= bindingsOf(element).some(
      ({ declaration, scope }) => declaration.inMarkup && !declaration.repeated && !isBelow(scope.frame),
    );
  });
  return found;
}

/** For a moment htmx gives a new element the class and style of the old one with its id, and then overwrites both. */
function isSettling(element: Element): boolean {
  return element.matches('.htmx-added') && (element.hasAttribute('id') || !!element.querySelector('[id]'));
}

/** Drops the names of elements that have left, or go by another name now. */
function forgetNames(root: ParentNode, mount: MountScope): void {
  const environment = mount.environment;
  for (const [name, element] of mount.names ?? []) {
    const names = [element.getAttribute('id'), element.getAttribute(`${environment.prefix}name`)?.trim()];
    if (classOf(root).contains.call(root, element) && names.includes(name)) continue;
    mount.names?.delete(name);
    environment.nameChanged(name);
  }
}

/** Binds markup that others add or rewrite under the root, and releases what they remove. Gives the way to stop. */
function observeTree(root: ParentNode, mount: MountScope): () => void {
  const { prefix } = mount.environment;
  const isOurs = (element: Element): boolean => {
    const owner = namingScopeAt(element);
    return (
      element === root || ((!owner || owner.disposed) && isOpen(builtIn(element, 'parentNode'), root, mount))
    );
  };
  let settling: Element[] = [];

  /** Ends the bindings of rewritten elements. Gives the trees to bind again. */
  function releaseRewritten(records: readonly MutationRecord[]): Element[] {
    const moved = records
      .flatMap(({ addedNodes }) => [...addedNodes])
      .filter((node) => isElement(node) && hasNewContext(node, mount)) as Element[];
    const changed = new Set(
      [...records.flatMap((record) => rewritten(record, prefix) || []), ...moved].filter(isOurs),
    );
    // What a template makes stands beside it.
    const trees = new Set(
      [...changed].map((node) => (isTemplate(node) && node !== root && node.parentElement) || node),
    );
    for (const tree of trees) releaseTree(tree, mount, true, false);
    for (const template of [...changed].filter(isTemplate)) {
      // Its content may have changed unseen, and a template is analysed only once.
      const fresh = template.cloneNode(true) as Element;
      template.removeAttribute(originalMark);
      template.replaceWith(fresh);
    }
    return [...trees];
  }

  function update(records: readonly MutationRecord[]): void {
    // Removals first, so that a swap hands its names over. What has only moved keeps its bindings,
    // unless it is below another context now.
    const removed = records
      .flatMap(({ removedNodes }) => [...removedNodes])
      .filter(
        (node) => isElement(node) && !namingScopeAt(node) && !classOf(root).contains.call(root, node),
      ) as Element[];
    for (const node of removed) releaseTree(node, mount, true);
    const again = releaseRewritten(records);
    if (removed.length || again.length) forgetNames(root, mount);

    // What has moved may find another element by `AncestorType`.
    for (const node of records.flatMap(({ addedNodes }) => [...addedNodes]))
      if (isElement(node) && mount.seen.has(node)) forEachElement(node, ancestorsChanged);

    const added = records
      .flatMap(({ addedNodes }) => [...addedNodes])
      .filter((node) => isElement(node) && !namingScopeAt(node) && !mount.seen.has(node)) as Element[];
    // A saved copy of a list's content comes with its old rows.
    for (const parent of new Set(added.filter(isTemplate).map(({ parentNode }) => parentNode)))
      if (parent && isOpen(parent, root, mount)) removeStaleRegions(parent);
    // In document order, so that a parent is read before anything that was put into it.
    const due = [...new Set([...settling, ...again, ...added])].sort(inDocumentOrder);
    settling = [];
    for (const node of due) {
      const scope = node === root ? mount : scopeAround(builtIn(node, 'parentNode'));
      if (!scope || !isOurs(node)) continue;
      if (isSettling(node)) settling.push(node);
      else bindTree(node, scope, mount);
    }
  }

  const observer = new MutationObserver((records) => (mount.guard as Binding).act(() => update(records)));
  observer.observe(root, { childList: true, attributes: true, subtree: true });
  return () => observer.disconnect();
}

/** The part behind the option `observe`. */
export const observe: PageParts['observe'] = {
  start: observeTree,
  visit(element, declarations, _environment, where) {
    if (where === 'page') keepOriginal(element, declarations);
  },
};
