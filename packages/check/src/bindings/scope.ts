import type { Value } from '../types/value.js';

/** The data contexts at a place in a page. */
export interface Scope {
  readonly context: Value;
  /** Undefined where it is not known. */
  readonly parent?: Scope | undefined;
  readonly root: Value;
  /** The context is the mount's own. */
  readonly isRoot?: boolean;
  /** A condition has to hold for this to show, and may have picked out a subclass. */
  readonly guarded?: boolean | undefined;
  /** In a template that is also shown with data of which nothing is known. */
  readonly shared?: boolean | undefined;
}

export function inside(parent: Scope, context: Value): Scope {
  return { context, parent, root: parent.root, guarded: parent.guarded, shared: parent.shared };
}

/** The scope under a condition. In a shared template, that may hold for the other data alone. */
export function guarded(scope: Scope): Scope {
  return scope.shared ? { context: undefined, root: scope.root } : { ...scope, guarded: true };
}

/** The context `level` steps out; for `Infinity`, the root. */
export function contextAt(scope: Scope, level: number): Value {
  if (level === Infinity) return scope.root;
  let frame: Scope | undefined = scope;
  for (let left = level; left > 0; left--) frame = frame?.parent;
  return frame?.context;
}
