import { batch, effect, type ReadonlySignal, Signal, untracked } from '@preact/signals-core';
import { BindingError, type DiagnosticCode } from './errors.js';
import { findProperty, isObject, isPlainObject } from './values.js';

/** A value, or a signal that holds it. */
export type MaybeSignal<T> = T | ReadonlySignal<T>;

let reads = 0;

/** Grows with each read of a watched object, and of a signal through `unwrap`. */
export function readCount(): number {
  return reads;
}

let edits = 0;

/** Grows each time that a binding writes to its source or runs a handler. */
export function editCount(): number {
  return edits;
}

export function countEdit(): void {
  edits++;
}

const signalBrand = /* @__PURE__ */ Symbol.for('preact-signals');

/** A signal of any copy of signals-core. Asking runs no getter, and subscribes to no reactive object. */
export function isAnySignal(value: unknown): boolean {
  if (!isObject(value) || isPlainObject(value) || Array.isArray(value)) return false;
  return 'brand' in value && findProperty(value, 'brand')?.value === signalBrand;
}

/** A signal's value (tracked), or the value itself. Throws for a signal that cannot be tracked. */
export function unwrap<T>(value: MaybeSignal<T>): T {
  if (value instanceof Signal) {
    reads++;
    return value.value;
  }
  if (!isAnySignal(value)) return value as T;
  throw new BindingError(
    'foreign-signal',
    'This signal comes from a second copy of @preact/signals-core and cannot be tracked. Load one copy only.',
  );
}

/** A signal that carries no value, only the news that something changed. */
export type Trigger = Signal<number>;

// Never repeats, because a signal that returns to its old value inside a batch tells nobody.
let clock = 0;

export function trigger(): Trigger {
  return new Signal(0);
}

export function track(source: ReadonlySignal<unknown>): unknown {
  reads++;
  return source.value;
}

export function fire(source: Trigger | undefined): void {
  if (source) source.value = ++clock;
}

/** Runs code in the next round of the update that is under way, or now if there is none. */
export function nextRound(run: () => void): void {
  const due = trigger();
  effect(function () {
    if (!track(due)) return fire(due);
    this.dispose();
    untracked(run);
  });
}

/** Runs code as one batch that subscribes its caller to nothing. */
export function isolated<T>(run: () => T): T {
  return batch(() => untracked(run));
}

/** A binding, as the data that it reads knows it. */
export interface Reporter {
  report(fault: { code: DiagnosticCode; message: string; cause?: unknown }): void;
}

let current: Reporter | undefined;

/** The binding that is reading its source now, if one is. */
export function currentBinding(): Reporter | undefined {
  return current;
}

/** Sets that binding, and gives the one before. */
export function setCurrentBinding(next: Reporter | undefined): Reporter | undefined {
  const was = current;
  current = next;
  return was;
}

/** An effect, as its own callback sees it. */
export interface Subscription {
  dispose(): void;
}
