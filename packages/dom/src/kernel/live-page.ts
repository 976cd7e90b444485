import { builtIn, isElement } from '../page/nodes.js';
import { type Analysis, analyseChildren, analyseElement } from './analyse.js';
import { ContextScope } from './context.js';
import { bindingsOf } from './element-binding.js';
import type { PageScope } from './environment.js';
import { forEachName, instantiate } from './instantiate.js';
import { findScope, NamingScope, scopeAt, setScope } from './scopes.js';

/** The scope of a mount. */
export class MountScope extends NamingScope {
  /** The elements that it has bound, or found nothing on. */
  readonly seen = new WeakSet<Element>();
}

/** The mount, or copy of a template, whose root this very node is. */
export function namingScopeAt(node: Node): NamingScope | undefined {
  const scope = ContextScope.on(node)?.covered ?? scopeAt(node);
  return scope instanceof NamingScope ? scope : undefined;
}

/** Binds markup that is already in the page. The caller is in an untracked batch. */
export function bindTree(root: ParentNode, scope: PageScope, mount: MountScope): void {
  const environment = scope.environment;
  const skips = (element: Element): boolean => {
    const owner = namingScopeAt(element);
    // A morph, as by Turbo, may reuse the element of an old row for other markup. Its scope has ended, so it is bound
    // like any other element.
    if (mount.seen.has(element) || (owner && owner !== mount && !owner.disposed)) return true;
    if (owner?.disposed) setScope(element, undefined);
    mount.seen.add(element);
    return false;
  };
  for (const reader of environment.readers) reader.scan?.(root, environment, 'page');
  const mountRoot = namingScopeAt(root) === mount ? root : undefined;
  const analysis: Analysis = { environment, where: 'page', elements: [], mountRoot, skips };
  const plans = isElement(root)
    ? [skips(root) ? [] : (analyseElement(root, analysis) ?? [])].flat()
    : analyseChildren(root, analysis);
  const naming = findScope(scope, () => true) ?? mount;
  forEachName(plans, (name, index) => {
    naming.names ??= new Map();
    if (naming.names.has(name)) return;
    naming.names.set(name, analysis.elements[index] as Element);
    environment.nameChanged(name);
  });
  for (const plan of plans) instantiate(plan, analysis.elements, scope);
}

/** Calls back for an element and those below it, children first, except inside other mounts. */
export function forEachElement(root: ParentNode, visit: (element: Element) => void): void {
  for (const child of [...builtIn(root, 'childNodes')]) {
    if (isElement(child) && !(namingScopeAt(child) instanceof MountScope)) forEachElement(child, visit);
  }
  if (isElement(root)) visit(root);
}

/**
 * Ends what a mount has bound in a subtree. `removed` saves unsaved edits. Bindings made in code end only
 * if the subtree has left the page.
 */
export function releaseTree(root: ParentNode, mount: MountScope, removed: boolean, left = removed): void {
  forEachElement(root, (element) => {
    for (const binding of bindingsOf(element).reverse()) {
      if (left || binding.declaration.inMarkup) binding.end(removed);
    }
    ContextScope.on(element)?.end(removed);
    mount.seen.delete(element);
  });
}
