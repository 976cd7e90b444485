import { type Fault, faultOf } from '../base/diagnostics.js';
import { fire, type Trigger, trigger } from '../base/tracking.js';
import { roots } from '../view-model/roots.js';
import type { Environment } from './environment.js';

const contextTriggers = /* @__PURE__ */ new WeakMap<Scope, Trigger>();

/** Why something is read again: its context was replaced, or data changed where no signal says so. */
export type Cause = 'context' | 'data';

/** A member of a scope. Members form a linked list in the order they were made, so parents come first. */
export abstract class ScopeMember {
  previous: ScopeMember | undefined;
  next: ScopeMember | undefined;
  disposed = false;

  constructor(readonly owner: Scope | undefined) {
    if (!owner) return;
    // The app's code may end a scope while that is being filled. Nothing would end a later member.
    this.disposed = owner.disposed;
    if (this.disposed) return;
    this.previous = owner.last;
    if (owner.last) owner.last.next = this;
    else owner.first = this;
    owner.last = this;
  }

  /** Ends this member. `removed` says that data took it off the page, so an edit should still be saved. */
  end(removed = false): void {
    if (this.disposed) return;
    this.drop();
    try {
      this.release(removed);
    } catch (error) {
      // Whoever is ending many members must reach the rest.
      this.report(faultOf(error, 'handler-threw', 'Cleaning up failed'));
    }
  }

  /** Ends a member that has nothing to release. */
  drop(): void {
    this.disposed = true;
    const { owner, previous, next } = this;
    if (owner) {
      if (previous) previous.next = next;
      else owner.first = next;
      if (next) next.previous = previous;
      else owner.last = previous;
    }
    this.previous = this.next = undefined;
  }

  abstract report(fault: Fault): void;

  /** Frees what it holds. `removed` is that of `end`. */
  protected abstract release(removed: boolean): void;

  /** Adds to `found` whatever read one of the contexts in the mask; for a mask of 0, everything. */
  abstract collect(contexts: number, found: Refreshable[]): void;
}

export interface Refreshable {
  reread(cause: Cause): void;
}

/** What decides whether a scope exists, or what its context is. */
export interface Guard {
  /** Applies a change that is due but has not been delivered yet. */
  pull(): void;
  report(fault: Fault): void;
}

/**
 * Owns bindings and inner scopes, which signals-core does not do. A scope has its own data context, or
 * shares that of the scope around it. A context is a plain field, not a signal: reading it costs no
 * subscription, and replacing it walks the scope to find who read it.
 */
export class Scope<E extends Environment = Environment> extends ScopeMember {
  declare readonly owner: Scope<E> | undefined;
  first: ScopeMember | undefined;
  last: ScopeMember | undefined;
  /** The nearest scope with a context of its own; perhaps this one. */
  readonly frame: Scope<E>;
  /** How many contexts lie around that one. */
  readonly level: number;

  constructor(
    readonly environment: E,
    owner: Scope<E> | undefined,
    public guard: Guard | undefined,
    ownsContext: boolean,
    public context?: unknown,
  ) {
    super(owner);
    this.frame = ownsContext || !owner ? this : owner.frame;
    this.level = owner ? owner.level + Number(ownsContext) : 0;
    if (!owner) roots.add(this);
  }

  /** False for the root of a binding that stands alone and was given no context, and so never gets one. */
  get hasContext(): boolean {
    return !!this.owner || !!this.guard || this.context !== undefined;
  }

  /** The bit that stands for this scope's context. Very deep ones share the last bit. */
  get contextBit(): number {
    return 1 << Math.min(this.level, 29);
  }

  /** The scope that holds the context `level` steps out; for `Infinity`, the root. */
  frameAt(level: number): Scope<E> | undefined {
    let frame: Scope<E> = this.frame;
    for (let left = level; left > 0; left--) {
      if (!frame.owner) return left === Infinity ? frame : undefined;
      frame = frame.owner.frame;
    }
    return frame;
  }

  /**
   * Fires when the context is replaced. It serves `#panel.context` in a binding outside this scope, which `reread`
   * would not reach.
   */
  get contextChanges(): Trigger {
    if (!contextTriggers.has(this)) contextTriggers.set(this, trigger());
    return contextTriggers.get(this) as Trigger;
  }

  /** Replaces the context. The same object again counts as a change inside it. */
  setContext(context: unknown): void {
    const cause = Object.is(context, this.context) ? 'data' : 'context';
    this.context = context;
    fire(contextTriggers.get(this));
    this.reread(this.contextBit, cause);
  }

  reread(contexts: number, cause: Cause): void {
    // Gathered first: reading one binding again may add or remove others.
    const found: Refreshable[] = [];
    this.collect(contexts, found);
    for (const member of found) member.reread(cause);
  }

  /** Lets every guard around this scope catch up, outermost first. That may end the scope. */
  settle(): void {
    this.owner?.settle();
    if (!this.disposed) this.guard?.pull();
  }

  override report(fault: Fault): void {
    (this.guard ?? this.owner)?.report(fault);
  }

  override collect(contexts: number, found: Refreshable[]): void {
    for (let member = this.first; member; member = member.next) member.collect(contexts, found);
  }

  protected override release(removed: boolean): void {
    // Last first, so that an inner scope ends, and saves its edits, before the binding that made it.
    while (this.last) this.last.end(removed);
    // A node or a binding that the app still holds may refer to this scope.
    this.context = undefined;
  }
}
