import { computed, type ReadonlySignal, untracked } from '@preact/signals-core';
import { type Fault, faultOf } from '../base/diagnostics.js';
import { fire, type Subscription, track, trigger } from '../base/tracking.js';
import { OwnedEffect } from '../view-model/signals-internals.js';
import type { Environment } from './environment.js';
import { type Guard, type Scope, ScopeMember } from './scope.js';

/**
 * `once` subscribes to nothing. `guard` is for `if`, `items` and `context`: it keeps its value in a computed, so that
 * a binding inside can make it update first.
 */
export type Watch = 'once' | 'live' | 'guard';

type Result = readonly [value: unknown];

/**
 * An unused effect, for the next watcher that starts. A run that reads no signal, as of a row's `id`, returns it
 * here, so constants allocate none.
 */
let spare: OwnedEffect<Watcher> | undefined;

function wake(this: Subscription): void {
  const subscription = this as OwnedEffect<Watcher>;
  const watcher = subscription.owner as Watcher;
  try {
    watcher.run(subscription);
  } catch (error) {
    // A cycle or a stack overflow. Thrown from here, it would reach the code that wrote the signal.
    watcher.fault(faultOf(error, 'source-threw', 'An update threw'));
  }
}

/**
 * Computes a value under tracking, applies it outside tracking, and does so again when a signal changes.
 *
 * signals-core runs effects in no useful order. So before a watcher runs again it settles its scope: each
 * guard around it applies its own pending change first, and may thereby end the watcher.
 */
export abstract class Watcher<E extends Environment = Environment> extends ScopeMember implements Guard {
  #subscription: OwnedEffect<Watcher> | undefined;
  #guarded: { result: ReadonlySignal<Result>; applied?: Result; busy?: boolean } | undefined;

  /** Must not throw. */
  protected abstract compute(): unknown;
  /** Must not throw. */
  protected abstract apply(value: unknown): void;
  abstract fault(fault: Fault): void;
  /** Starts afresh. */
  abstract refresh(): void;

  get scope(): Scope<E> {
    return this.owner as Scope<E>;
  }

  /**
   * Runs now, under a new effect. Gives the old one for the caller to dispose afterwards, so that a query or an
   * `external` source that both read never loses its last subscriber. The caller is in an untracked batch.
   */
  protected start(watch: Watch): Subscription | undefined {
    if (this.disposed) return undefined;
    const old = this.#subscription;
    this.#subscription = undefined;
    if (watch === 'once') {
      this.apply(this.compute());
      return old;
    }
    if (watch === 'guard') {
      // The array makes each run a change, since `items` may get the same array with other contents. A computed from
      // before a restart evaluates nothing, but still counts as changed, because its effect may have been kept for a
      // promise (see `run`).
      const result: ReadonlySignal<Result> = computed(() => [
        this.#guarded?.result === result && this.compute(),
      ]);
      this.#guarded ??= { result };
      this.#guarded.result = result;
    }
    spare ??= new OwnedEffect(wake);
    const subscription = spare;
    subscription.owner = this;
    const isConstant = !subscription.runTracked();
    // The run may have restarted or ended this watcher, and then the effect is no longer its own to hand back.
    if (isConstant && this.#owns(subscription)) {
      this.#subscription = subscription.owner = undefined;
      spare = subscription;
    }
    return old;
  }

  #owns(subscription: Subscription): boolean {
    return subscription === this.#subscription;
  }

  /** What its effect does. */
  run(subscription: OwnedEffect<Watcher>): void {
    if (subscription === spare) {
      spare = undefined;
      this.#subscription = subscription;
    } else if (!this.#owns(subscription)) {
      // This is an earlier run's effect, which `Awaited` kept because it tracked the getter that made a promise.
      // Something that getter read has changed, so the binding starts again and calls it anew.
      subscription.dispose();
      untracked(() => this.refresh());
      return;
    } else {
      this.scope.settle();
      if (!this.#owns(subscription)) return;
    }
    if (this.#guarded) {
      const { result, busy } = this.#guarded;
      track(result);
      if (!busy) {
        this.pull();
        return;
      }
      // The app's code refreshed this guard while it was applying a value, as a row's getter may. That must finish
      // first, so the effect schedules itself for the next round of the batch.
      const again = trigger();
      track(again);
      fire(again);
      return;
    }
    const value = this.compute();
    if (!this.disposed) untracked(() => this.apply(value));
  }

  /** For a guard: applies its computed's value now, if that has changed, without waiting for its effect's turn. */
  pull(): void {
    const guarded = this.#guarded;
    if (!guarded || guarded.busy) return;
    guarded.busy = true;
    try {
      untracked(() => {
        const result = guarded.result.value;
        if (result === guarded.applied || this.disposed) return;
        guarded.applied = result;
        this.apply(result[0]);
      });
    } finally {
      guarded.busy = false;
    }
  }

  /** No signal will wake it. */
  protected get isConstant(): boolean {
    return !this.#subscription;
  }

  protected override release(_removed: boolean): void {
    this.#subscription?.dispose();
    this.#subscription = this.#guarded = undefined;
  }
}
