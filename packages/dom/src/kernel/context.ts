import {
  type Place,
  Scope,
  type StructureTarget,
  toPublicTarget,
  track,
} from '@bindloom/binding-core/internal';
import type { ElementBinding } from './element-binding.js';
import type { PageEnvironment, PageScope } from './environment.js';
import { scopeAround, scopeAt, setScope } from './scopes.js';
import type { TargetDefinition } from './target.js';

/** The scope that `bind:context` opens on an element. */
export class ContextScope extends Scope<PageEnvironment> {
  declare guard: ElementBinding | undefined;
  /** The scope that started at the element before this one: that of the mount or row whose root it is. */
  readonly covered: PageScope | undefined;

  constructor(
    owner: PageScope,
    readonly element: Element,
  ) {
    super(owner.environment, owner, undefined, true);
    this.covered = scopeAt(element);
    setScope(element, this);
  }

  /** The one on this very element, if it has one. */
  static on(element: Node): ContextScope | undefined {
    const scope = scopeAt(element);
    return scope instanceof ContextScope && !scope.disposed ? scope : undefined;
  }

  /** What a two-way binding to `.` writes: the place that the context was read from. */
  set slot(value: unknown) {
    this.guard?.writeThrough(value);
  }

  /** That place. */
  get origin(): Place | undefined {
    return this.guard?.read(true).place;
  }

  protected override release(removed: boolean): void {
    super.release(removed);
    this.context = this.guard = undefined;
    if (scopeAt(this.element) === this) setScope(this.element, this.covered);
  }
}

/** The target that gives a scope its data context. */
export function contextTarget(scope: PageScope): StructureTarget {
  return {
    targetKind: 'structure',
    write: (value) => scope.setContext(value),
    reset: () => scope.setContext(undefined),
  };
}

/** `bind:context`: the data context of the element's other bindings, and of its descendants. */
export const context: TargetDefinition = {
  order: -Infinity,
  create(element, binding: ElementBinding) {
    const scope = ContextScope.on(element) ?? new ContextScope(binding.scope, element);
    scope.guard = binding;
    return toPublicTarget(contextTarget(scope));
  },
  read(element) {
    const frame = scopeAround(element)?.frame;
    if (!frame) return undefined;
    track(frame.contextChanges);
    return frame.context;
  },
};
