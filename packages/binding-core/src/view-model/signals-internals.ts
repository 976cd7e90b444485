// The only code that looks inside signals-core. It has no public way to ask who is reading, what a reader has
// read, or to use an effect twice. The short names are those that it reserves, in every build, for the packages
// that are made on top of it. `checkSignalsInternals` makes sure of each.
import { computed, Effect, type ReadonlySignal, Signal, untracked } from '@preact/signals-core';

/** A reader's subscription to a signal. */
interface Link {
  /** The signal, the reader, and the version that the reader saw, or -1 if it has yet to read it in this run. */
  readonly S: ReadonlySignal<unknown>;
  readonly t: Subscriber;
  i: number;
  /** The reader's previous and next link. */
  readonly p?: Link;
  readonly n?: Link;
}

/** An effect or a computed. It has its last link while it runs, and its first one afterwards. */
interface Subscriber {
  readonly s?: Link;
}

interface SignalNode {
  /** The signal's version. */
  readonly i: number;
  /** While a reader of the signal is running, the link between them. */
  readonly n?: Link;
}

/** Whether an effect or a computed that is running now depends on a signal. */
export function isBeingRead(source: ReadonlySignal<unknown> | undefined): boolean {
  return !!(source as SignalNode | undefined)?.n;
}

/** The effect or computed whose reads are being tracked, if any is. */
export function runningSubscriber(): object | undefined {
  const probe = new Signal();
  probe.value;
  return (probe as unknown as SignalNode).n?.t;
}

/** What an effect or a computed depends on; if it is running, what it has read so far. Nothing for other signals. */
export function sourcesOf(reader: object | undefined): ReadonlySignal<unknown>[] {
  let link = (reader as Subscriber | undefined)?.s;
  while (link?.p) link = link.p;
  const sources: ReadonlySignal<unknown>[] = [];
  for (; link; link = link.n) if (link.i >= 0) sources.push(link.S);
  return sources;
}

/** A number that changes whenever any signal is written. A computed notes it each time that it is read. */
export function signalWrites(): number {
  const probe = computed(() => 0);
  probe.peek();
  return (probe as unknown as { g: number }).g;
}

/** Keeps the running effect or computed from being woken by its own write to `source`. Other subscribers still are. */
export function markAsSeen(source: ReadonlySignal<unknown> | undefined): void {
  const link = (source as SignalNode | undefined)?.n;
  if (!source || !link || link.i < 0 || link.t !== runningSubscriber()) return;
  // A computed gets its new version when it is read.
  source.peek();
  link.i = (source as unknown as SignalNode).i;
}

/** An effect that waits to be run. It knows its owner, so that one function serves all and needs no closure. */
export class OwnedEffect<Owner> extends Effect {
  owner: Owner | undefined;
  /** Calls its function under tracking. */
  declare private readonly c: () => void;

  /** Gives whether it read any signal. If not, nothing will wake it, and it may be run for another owner. */
  runTracked(): boolean {
    this.c();
    return !!(this as Subscriber).s;
  }
}

function internalsMatch(): boolean {
  const [first, second] = [new Signal(0), new Signal(0)];
  const sum = computed(() => first.value + second.value);
  const writes = signalWrites();
  let holds = false;
  const reader: OwnedEffect<never> = new OwnedEffect(() => {
    first.value ||= 1;
    markAsSeen(first);
    holds = (first as unknown as SignalNode).n?.i === 1 && sum.value === 1;
    holds &&= runningSubscriber() === reader && sourcesOf(reader)[0] === first;
  });
  holds = reader.runTracked() && holds && sourcesOf(sum)[1] === second && !isBeingRead(first);
  reader.dispose();
  return holds && signalWrites() > writes;
}

let isChecked = false;

/** Throws if signals-core is not built as this file takes it to be. Without that, pages would go stale in silence. */
export function checkSignalsInternals(): void {
  if (isChecked) return;
  try {
    isChecked = untracked(internalsMatch);
  } catch {
    // A method that it calls is gone, which the message below covers.
  }
  if (!isChecked)
    throw new Error(
      'Bindloom cannot work with this version of @preact/signals-core, whose internals have changed. Update Bindloom, or install @preact/signals-core 1.14.',
    );
}
