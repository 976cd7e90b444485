// Where an item is that a view does not show, so that its edit can stay until the item comes back.
import { computed, type ReadonlySignal } from '@preact/signals-core';
import { identityOf } from '../view-model/changes.js';
import type { Entry } from './entries.js';

/** An item is `listed` on some page, hidden by a filter, or no longer in the collection. */
export type ItemStatus = 'listed' | 'filtered' | 'gone';

export interface Finder {
  /** Tracked. */
  statusOf(item: unknown): ItemStatus;
  /** Its place among the items of all pages. A finder of groups has none. */
  positionOf?(item: unknown): number;
  turnTo?(item: unknown): void;
}

/** By a view, by its list of groups, and by the items of each group. */
export const finders = /* @__PURE__ */ new WeakMap<object, Finder>();

export function positionsIn(entries: ReadonlySignal<readonly Entry[]>): ReadonlySignal<Map<unknown, number>> {
  return computed(() => new Map(entries.value.map(({ item }, position) => [identityOf(item), position])));
}
