import { type Place, Scope, track } from '@bindloom/binding-core/internal';
import type { ElementBinding } from './element-binding.js';
import { scopeAround, scopeAt, setScope } from './scopes.js';
import type { TargetDefinition } from './target.js';

/** The scope that `bind:context` opens on an element. */
export class ContextScope extends Scope {
  /** The scope that started at the element before this one: that of the mount or row whose root it is. */
  readonly covered: Scope | undefined;

  constructor(
    owner: Scope,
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
    (this.guard as ElementBinding | undefined)?.writeThrough(value);
  }

  /** That place. */
  get origin(): Place | undefined {
    return (this.guard as ElementBinding | undefined)?.read(true).place;
  }

  protected override release(removed: boolean): void {
    super.release(removed);
    this.context = this.guard = undefined;
    if (scopeAt(this.element) === this) setScope(this.element, this.covered);
  }
}

/** `bind:context`: the data context of the element's other bindings, and of its descendants. */
export const context: TargetDefinition = {
  order: -Infinity,
  create(element, site) {
    const binding = site as ElementBinding;
    const scope = ContextScope.on(element) ?? new ContextScope(binding.scope, element);
    scope.guard = binding;
    return {
      structural: true,
      write: (value) => scope.setContext(value),
      reset: () => scope.setContext(undefined),
    };
  },
  read(element) {
    const frame = scopeAround(element)?.frame;
    if (!frame) return undefined;
    track(frame.contextChanges);
    return frame.context;
  },
};
