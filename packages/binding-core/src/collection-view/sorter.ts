import { computed, type ReadonlySignal } from '@preact/signals-core';
import type { Entry } from './entries.js';
import { inRuns } from './runs.js';

export type Compare = (a: Entry, b: Entry) => number;

/** Up to so many entries are moved one by one. With more, sorting again is quicker. */
const few = 64;

const none: readonly Entry[] = [];

/** What to take from one list and add to it, to get another; undefined if that is more than a few entries. */
function fewChanges(
  old: readonly Entry[],
  now: readonly Entry[],
): { gone: Entry[]; come: Entry[] } | undefined {
  const gone: Entry[] = [];
  const come: Entry[] = [];
  for (let from = 0, to = 0; gone.length + come.length <= few; ) {
    while (from < old.length && old[from] === now[to]) {
      from++;
      to++;
    }
    if (from === old.length && to === now.length) return { gone, come };
    const isNear = now.slice(to, to + few).includes(old[from] as Entry);
    if (isNear || from === old.length) come.push(now[to++] as Entry);
    else gone.push(old[from++] as Entry);
  }
  return undefined;
}

/**
 * Keeps a list sorted. A list is in order exactly if each entry and the next are, so the comparison of each
 * such pair is remembered and watched, whatever it reads.
 */
export class Sorter {
  readonly #links = new WeakMap<Entry, { readonly next: Entry; readonly order: ReadonlySignal<number> }>();
  /** Both entries of each pair in a list that is out of order. Tracked. */
  readonly #misplaced = inRuns<Entry, Entry>((run, next) => computed(() => this.#misplacedIn(run, next)));
  #last: { readonly entries: readonly Entry[]; readonly sorted: readonly Entry[] } | undefined;

  constructor(
    readonly compare: Compare,
    readonly paths: readonly string[] = [],
  ) {}

  /** Tracked. */
  sort(entries: readonly Entry[], previous: readonly Entry[]): Entry[] {
    // Untracked, since the list depends only on the pairs that end up side by side, and not on every pair that the
    // sort compared.
    const attempt = computed(() => this.#moveChanged(entries) ?? this.#sortAgain(entries, previous));
    let sorted: Entry[];
    try {
      sorted = attempt.peek();
    } catch {
      // The comparator threw. The list subscribes to what it read, so that it sorts again when that data is
      // corrected.
      sorted = attempt.value;
    }
    this.#misplaced(sorted);
    this.#last = { entries, sorted };
    return sorted;
  }

  /** Moves the entries that have changed. Gives undefined if there are many. */
  #moveChanged(entries: readonly Entry[]): Entry[] | undefined {
    const change = this.#last && fewChanges(this.#last.entries, entries);
    if (!change) return undefined;
    const list = this.#last?.sorted.slice() ?? [];
    const takeOut = (entry: Entry): void => {
      list.splice(list.indexOf(entry), 1);
      this.#links.delete(entry);
    };
    const loose = change.come;
    change.gone.forEach(takeOut);
    for (let found = this.#misplaced(list); found.length; found = this.#misplaced(list)) {
      if (loose.length + found.length > few) return undefined;
      const misplaced = new Set(found);
      misplaced.forEach(takeOut);
      loose.push(...misplaced);
    }
    for (const entry of loose) list.splice(this.#placeFor(entry, list), 0, entry);
    return list;
  }

  #placeFor(entry: Entry, list: readonly Entry[]): number {
    let low = 0;
    for (let high = list.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.#order(list[middle] as Entry, entry) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The engine's merge sort finds the stretches of the old order that still hold, and only has to join them. */
  #sortAgain(entries: readonly Entry[], previous: readonly Entry[]): Entry[] {
    const added = new Set(entries);
    const kept: Entry[] = [];
    for (const entry of previous) {
      if (added.delete(entry)) kept.push(entry);
      else this.#links.delete(entry);
    }
    return [...kept, ...added].sort((a, b) => this.#order(a, b));
  }

  #misplacedIn(run: readonly Entry[], after: Entry | undefined): readonly Entry[] {
    const links = this.#links;
    const found: Entry[] = [];
    for (const [position, entry] of run.entries()) {
      const next = run[position + 1] ?? after;
      if (!next) links.delete(entry);
      else if (links.get(entry)?.next !== next) links.set(entry, { next, order: this.#watch(entry, next) });
      if (next && (links.get(entry)?.order.value || entry.index - next.index) > 0) found.push(entry, next);
    }
    return found.length ? found : none;
  }

  /** A method of its own, so that the closure holds the pair and not the lists around it. */
  #watch(entry: Entry, next: Entry): ReadonlySignal<number> {
    return computed(() => Math.sign(this.compare(entry, next)));
  }

  /** Equal entries keep the order of the source. */
  #order(a: Entry, b: Entry): number {
    const backward = this.#links.get(b);
    const forward = this.#links.get(a);
    const order =
      backward?.next === a
        ? -backward.order.value
        : forward?.next === b
          ? forward.order.value
          : this.compare(a, b);
    return order || a.index - b.index;
  }
}
