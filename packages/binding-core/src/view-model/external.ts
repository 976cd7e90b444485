import { type ReadonlySignal, Signal, untracked } from '@preact/signals-core';
import { faultOf, reportFor, weakCurrentBinding } from '../base/diagnostics.js';
import { fire, type Reporter, track } from '../base/tracking.js';

type Subscribe = (notify: () => void) => unknown;

/** Not a computed, which would swallow a notification whenever `read` gives the same object again. */
export class External<T> extends Signal<T> {
  readonly #read: () => T;
  readonly #changed: Signal<number>;
  #watched = false;
  /** Kept only while subscribed; otherwise nothing would say that it went stale. */
  #cached: [T] | undefined;
  /** What `subscribe` threw. Readers get it, since the value that they would show could go stale unseen. */
  #failure: [unknown] | undefined;
  /** The binding that last read it, to report a failure to unsubscribe. */
  #reader: WeakRef<Reporter> | undefined;

  constructor(read: () => T, subscribe: Subscribe) {
    super();
    this.#read = read;
    let subscription: unknown;
    const notify = (): void => {
      this.#cached = undefined;
      fire(this.#changed);
    };
    // signals-core calls these while it relinks its graph. A throw there would stop every signal on the page.
    this.#changed = new Signal(0, {
      watched: () => {
        this.#watched = true;
        try {
          subscription = subscribe(notify);
        } catch (error) {
          subscription = undefined;
          this.#failure = [error];
        }
        try {
          notify(); // A computed may still hold what it read before the subscription began.
        } catch {
          // The last round of a cycle, which whoever keeps it going reports.
        }
      },
      unwatched: () => {
        this.#watched = false;
        this.#cached = this.#failure = undefined;
        try {
          if (typeof subscription === 'function') subscription();
          else (subscription as { unsubscribe?(): void } | undefined)?.unsubscribe?.();
        } catch (error) {
          const fault = faultOf(error, 'handler-threw', 'Unsubscribing from an external source failed');
          reportFor(this.#reader, fault);
        }
      },
    });
  }

  override get value(): T {
    track(this.#changed);
    this.#reader = weakCurrentBinding() ?? this.#reader;
    if (this.#failure) throw this.#failure[0];
    const cached = this.#cached ?? [untracked(this.#read)];
    if (this.#watched) this.#cached = cached;
    return cached[0];
  }
}

/**
 * Turns anything with its own change events into a signal. `subscribe` is called when the signal is first
 * used, and returns the function (or the object with `unsubscribe`) that ends the subscription.
 * Every notification counts as a change.
 */
export function external<T>(read: () => T, subscribe: Subscribe): ReadonlySignal<T> {
  return new External(read, subscribe);
}
