import { DEV } from '../base/dev.js';
import { devHooks } from '../base/dev-hooks.js';
import { bounded, commonEnds } from '../base/values.js';
import { changesOf, IterateKey, toRaw } from './changes.js';
import { trackCollection } from './path-reads.js';
import { reactive } from './reactive.js';
import { watch } from './watch.js';

/** Iterables of our own that can give all their items at once, tracked, in a new array. */
export const listings = /* @__PURE__ */ new WeakMap<object, () => unknown[]>();

function watchedProxy(item: unknown): unknown {
  return watch(reactive(item));
}

/** An array that gives what its indexes hold. It is read by those, since spreading a watched one is slow. */
function isOrdinaryArray(value: Iterable<unknown>): value is unknown[] {
  return Array.isArray(value) && value[Symbol.iterator] === Array.prototype[Symbol.iterator];
}

/** Replaces all but the ends of a list, at no cost for the members before `start`. */
function replaceBetween(list: unknown[], start: number, end: number, between: readonly unknown[]): void {
  const tail = list.slice(list.length - end);
  list.length = start;
  for (const member of between) list.push(member);
  for (const member of tail) list.push(member);
}

/** Reads a collection again and again. Only the items that are new each time cost more than a glance. */
export class ItemsReader {
  /** Of a watched collection: how many items at its start are known to be those of the read before. */
  unchanged = 0;
  /** The members of the last such collection, what was made of each, and how. */
  readonly #members: unknown[] = [];
  readonly #items: unknown[] = [];
  #wrap: typeof watchedProxy | undefined;

  /** A new array of the items, each watched if the collection is. It depends on nothing inside them. */
  read(collection: Iterable<unknown>): unknown[] {
    const raw = toRaw(collection);
    if (raw !== collection) changesOf(raw).track(IterateKey);
    const listing = listings.get(raw);
    const wrap = raw !== collection ? watchedProxy : !listing && trackCollection(raw) ? watch : undefined;
    if (wrap !== this.#wrap) this.unchanged = this.#members.length = this.#items.length = 0;
    this.#wrap = wrap;
    if (!wrap) return listing?.() ?? [...bounded(raw)];

    if (DEV) devHooks.handedOver?.(raw);
    const members = isOrdinaryArray(raw) ? raw : [...bounded(raw)];
    const [start, end] = commonEnds(this.#members, members);
    const fresh: unknown[] = [];
    for (let index = start; index < members.length - end; index++) fresh.push(members[index]);
    replaceBetween(this.#items, start, end, fresh.map(wrap));
    replaceBetween(this.#members, start, end, fresh);
    this.unchanged = start;
    return this.#items.slice();
  }
}
