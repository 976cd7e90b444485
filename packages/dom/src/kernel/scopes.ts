import { Scope } from '@bindloom/binding-core/internal';
import { builtIn } from '../page/nodes.js';
import type { PageEnvironment, PageScope } from './environment.js';

/** The scope of a mount, or of one copy of a template: the places where elements have names. */
export class NamingScope extends Scope<PageEnvironment> {
  names: Map<string, Element> | undefined;

  /** For a copy of a template: the element that it was made for. */
  get host(): Element | undefined {
    return undefined;
  }

  /** For a row: `$index`, `$selected` or the previous item, tracked. */
  rowVariable?(name: 'index' | 'selected' | 'PreviousData'): unknown;
}

// Properties on the node, not a WeakMap: every row sets one, and this is several times cheaper.
const scopeKey: unique symbol = /* @__PURE__ */ Symbol();
type WithScope = Node & { [scopeKey]?: PageScope | undefined };

/** The scope that starts at this very node: a mount's, a row's, or that of `bind:context`. It may have ended. */
export function scopeAt(node: WithScope): PageScope | undefined {
  return node[scopeKey];
}

export function setScope(node: WithScope, scope: PageScope | undefined): void {
  node[scopeKey] = scope;
}

/**
 * Cuts the nodes that ended copies left on the page loose from them, and so from their sources and resources.
 * They stay marked as copies, or a mount that observes the page would bind them.
 */
export function forgetEndedScopes(root: ParentNode): void {
  const ended = new NamingScope(undefined as never, undefined, undefined, true);
  ended.end();
  const walker = (root.ownerDocument as Document).createTreeWalker(root);
  for (let node = walker.nextNode(); node; node = walker.nextNode())
    if (scopeAt(node)?.disposed) setScope(node, ended);
}

/** The scope that a binding on this node belongs to. */
export function scopeAround(start: Node | null): PageScope | undefined {
  for (let node = start; node; node = builtIn(node, 'parentNode')) {
    const scope = scopeAt(node);
    if (scope && !scope.disposed) return scope;
  }
  return undefined;
}

/** The first scope, from this one outwards, that passes a test. */
export function findScope(
  start: Scope | undefined,
  test: (scope: NamingScope) => unknown,
): NamingScope | undefined {
  for (let scope = start; scope; scope = scope.owner) {
    if (scope instanceof NamingScope && test(scope)) return scope;
  }
  return undefined;
}
