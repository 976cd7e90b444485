import { type ReadonlySignal, Signal, untracked } from '@preact/signals-core';
import { fire, track } from './tracking.js';

type Subscribe = (notify: () => void) => unknown;

/** Not a computed, which would swallow a notification whenever `read` gives the same object again. */
export class External<T> extends Signal<T> {
  readonly #read: () => T;
  readonly #changed: Signal<number>;
  #watched = false;
  /** Kept only while subscribed; otherwise nothing would say that it went stale. */
  #cached: [T] | undefined;

  constructor(read: () => T, subscribe: Subscribe) {
    super();
    this.#read = read;
    let subscription: unknown;
    const notify = (): void => {
      this.#cached = undefined;
      fire(this.#changed);
    };
    this.#changed = new Signal(0, {
      watched: () => {
        this.#watched = true;
        subscription = subscribe(notify);
        notify(); // A computed may still hold what it read before the subscription began.
      },
      unwatched: () => {
        this.#watched = false;
        this.#cached = undefined;
        if (typeof subscription === 'function') subscription();
        else (subscription as { unsubscribe?(): void } | undefined)?.unsubscribe?.();
      },
    });
  }

  override get value(): T {
    track(this.#changed);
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
