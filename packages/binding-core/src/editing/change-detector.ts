import { sameValue } from '../view-model/changes.js';
import { sameItems } from './compare.js';

const Unknown: unique symbol = /* @__PURE__ */ Symbol();

/** Something that a binding writes to, and that others change too. */
export interface Changeable {
  /** Something that differs whenever its state does. An array is compared by its items. */
  snapshot(): unknown;
  /** Whether the browser, and no one else, has made its state of the one that was last seen. */
  wasNormalized?(seen: unknown): boolean;
  /** An edit that is taken back before it is saved leaves nothing to write. Not so where fields share one. */
  readonly canUndo?: boolean;
}

/** Who hears of the changes. */
export interface ChangeListener {
  changed(): void;
  /** An edit is on show that has not been written. */
  readonly pending?: boolean;
  /** The state is again what it was before that edit. */
  undone?(): void;
}

function sameState(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b) ? sameItems(a, b) : sameValue(a, b);
}

/**
 * The one way in which an edit is found. It remembers the state that was last shown or reported, and any other is
 * an edit, whoever made it. Events and signals only say when to look.
 */
export class ChangeDetector<
  Subject extends Changeable = Changeable,
  Listener extends ChangeListener = ChangeListener,
> {
  protected seen: unknown;
  /** The state before the unsaved edit. */
  #saved: unknown = Unknown;

  constructor(
    protected readonly subject: Subject,
    protected readonly listener: Listener,
  ) {
    this.seen = subject.snapshot();
  }

  /** The binding wrote the subject, so its present state is no edit. */
  shown(): void {
    this.seen = this.subject.snapshot();
    this.#saved = Unknown;
  }

  /** Something else may have changed the subject. If so, whatever a person does to it next is an edit. */
  invalidate(): void {
    if (!sameState(this.subject.snapshot(), this.seen)) this.seen = Unknown;
  }

  /** Reports an edit if the state is new, or if the caller `isCertain` of one. Gives whether it is new. */
  check(isCertain = false): boolean {
    const { subject, listener, seen } = this;
    const state = subject.snapshot();
    const isNew = !sameState(state, seen);
    if (!isNew && !isCertain) return false;
    const { pending } = listener;
    if (isNew && !pending) this.#saved = seen;
    this.seen = state;
    if (isNew && pending && subject.canUndo && state !== null && sameState(state, this.#saved))
      listener.undone?.();
    else listener.changed();
    return isNew;
  }

  /** Looks for a change that nothing told of. What a binding or the browser itself did is none. */
  poll(): boolean {
    const { subject, seen } = this;
    if (seen === Unknown || sameState(subject.snapshot(), seen)) return false;
    if (!subject.wasNormalized?.(seen)) return this.check();
    this.seen = subject.snapshot();
    return false;
  }
}
