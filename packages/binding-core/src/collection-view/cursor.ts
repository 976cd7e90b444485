import { computed, type ReadonlySignal } from '@preact/signals-core';
import { fire, track, trigger } from '../base/tracking.js';
import type { Entry } from './entries.js';

/** The place of an entry that has left: just after the nearest one before it that has not. */
function vacatedPosition(old: readonly Entry[], position: number, entries: readonly Entry[]): number {
  const present = new Set(entries);
  const before = old.findLast((entry, index) => index < position && present.has(entry));
  return Math.min(before ? entries.indexOf(before) + 1 : 0, entries.length - 1);
}

/** The current entry of a list, which it follows as the list changes. */
export class Cursor {
  /** -1 if there is no current entry. */
  readonly position: ReadonlySignal<number>;
  readonly #moved = trigger();
  #seen: readonly Entry[] = [];
  #seenAt = -1;
  /** The app asked for no current entry, so the first does not become it. */
  #cleared = false;

  constructor(list: ReadonlySignal<readonly Entry[]>) {
    this.position = computed(() => {
      track(this.#moved);
      const entries = list.value;
      if (entries !== this.#seen && !this.#cleared) {
        const found = entries.indexOf(this.#seen[this.#seenAt] as Entry);
        this.#seenAt = found < 0 ? vacatedPosition(this.#seen, this.#seenAt, entries) : found;
      }
      this.#seen = entries;
      return this.#seenAt;
    });
  }

  /** Moves to a position in the list as it is now; -1 is none. */
  moveTo(position: number): void {
    // Reading the position first brings `#seen` up to date.
    const moves = position !== this.position.peek();
    this.#cleared = position < 0;
    this.#seenAt = position;
    if (moves) fire(this.#moved);
  }
}
