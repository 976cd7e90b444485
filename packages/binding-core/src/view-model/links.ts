// The only code that looks inside signals-core, which has no public way to ask who is reading, or to use
// an effect twice. The short names are those that it reserves, in every build, for the packages that are
// made on top of it.
import { Effect, type ReadonlySignal, Signal } from '@preact/signals-core';

interface Linked {
  /** The signal's version. */
  readonly i: number;
  /** While a reader of the signal is running: that reader, and the version it saw, or -1 if none yet. */
  readonly n?: { readonly t: object; i: number };
}

/** Whether an effect or a computed that is running now depends on a signal. */
export function isBeingRead(source: ReadonlySignal<unknown> | undefined): boolean {
  return !!(source as Linked | undefined)?.n;
}

/** Whether an effect depends on a signal, perhaps through computeds. */
export function isSubscribed(source: ReadonlySignal<unknown>): boolean {
  return !!(source as { t?: object }).t;
}

/** The function of a computed; undefined for any other signal. */
export function formulaOf(source: ReadonlySignal<unknown>): (() => unknown) | undefined {
  return (source as { x?: () => unknown }).x;
}

/** Spares the code that is running now, and no one else, another run for a change that it made itself. */
export function markAsSeen(source: ReadonlySignal<unknown> | undefined): void {
  const link = (source as Linked | undefined)?.n;
  if (!source || !link || link.i < 0) return;
  const probe = new Signal();
  probe.value;
  if ((probe as unknown as Linked).n?.t !== link.t) return;
  // A computed gets its new version when it is read.
  source.peek();
  link.i = (source as unknown as Linked).i;
}

/** An effect that waits to be run. It knows its owner, so that one function serves all and needs no closure. */
export class OwnedEffect<Owner> extends Effect {
  owner: Owner | undefined;
  /** The signals that it depends on. */
  declare private readonly s: object | undefined;
  /** Calls its function under tracking. */
  declare private readonly c: () => void;

  /** Gives whether it read any signal. If not, nothing will wake it, and it may be run for another owner. */
  run(): boolean {
    this.c();
    return !!this.s;
  }
}
