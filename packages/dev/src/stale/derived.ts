// A computed and a collection view keep their results. Whether those still hold shows only by making them anew.
import { type CollectionView, collectionView } from '@bindloom/binding-core';
import { formulaOf, isObject, toRaw, viewRecipes } from '@bindloom/binding-core/internal';
import { Signal } from '@preact/signals-core';
import { Contents, differs, isSame, withContents } from './contents.js';
import { fenceTouches, raiseFence } from './fence.js';
import { isSettled, judge, namesIn, peek } from './harmless.js';

type View = CollectionView<unknown>;
type Recipe = Parameters<typeof collectionView<unknown>>;

export function isView(value: unknown): value is View {
  return isObject(value) && viewRecipes.has(value);
}

/** Those that were found to be right in this round. Many rows may read one. */
let sound = new WeakSet<object>();
/** Those that have run into the fence. */
const restless = new WeakSet<object>();

export function forgetAudits(): void {
  sound = new WeakSet();
}

function audit<T>(subject: object, run: () => T | undefined): T | undefined {
  if (sound.has(subject) || restless.has(subject)) return undefined;
  const touches = fenceTouches();
  let found: T | undefined;
  try {
    raiseFence();
    found = run();
  } catch {
    // It has no value to compare. The binding reports such an error when it comes to it.
  }
  if (fenceTouches() > touches) restless.add(subject);
  else if (found) return found;
  sound.add(subject);
  return undefined;
}

/** What a computed would give now, in a box, if that is not what it holds. */
export function auditComputed(signal: Signal, holder: unknown): [unknown] | undefined {
  const formula = formulaOf(signal);
  return (
    formula &&
    audit<[unknown]>(signal, () => {
      if (judge([formula], [holder]) !== 'harmless') return undefined;
      const keep = (value: unknown): unknown => (Array.isArray(value) ? withContents(value) : toRaw(value));
      const [held, now] = [keep(signal.peek()), formula.call(signal)];
      // No deeper, since the objects that it made belong to the page, where a person may have edited them.
      const isOld = !isSame(held, keep(now)) && differs(held, keep(now), keep(formula.call(signal)), 0);
      return isOld ? [now] : undefined;
    })
  );
}

/** What can be compared of a view, by the member that shows it. `items` is the view itself. */
export type Aspects = Readonly<Record<string, unknown>>;

function aspectsOf(view: View, isGrouped: boolean): Aspects {
  const groups = isGrouped ? view.groups.map(({ key, items }) => [key, ...items].map(toRaw)) : [];
  return {
    items: withContents([...view]),
    groups: new Contents(groups, groups.flat()),
    count: view.count,
    pageCount: view.pageCount,
  };
}

/** What a view holds and what a new one would, if they differ. */
export function auditView(view: View): [held: Aspects, now: Aspects, again: Aspects] | undefined {
  return audit<[Aspects, Aspects, Aspects]>(view, () => {
    const [source, options] = viewRecipes.get(view) as unknown as Recipe;
    const given: unknown[] = [source, options?.filter, options?.sort, options?.groupBy];
    if (given.some((each) => each instanceof Signal && !isSettled(each))) return undefined;
    const parts = given.map((each) => (each instanceof Signal ? peek(each) : each));
    if (typeof source === 'function' && judge([source], []) !== 'harmless') return undefined;
    const items = typeof source === 'function' ? source() : source;
    if (judge(parts.slice(1), [undefined, items], parts.slice(2).flatMap(namesIn)) !== 'harmless')
      return undefined;
    const remake = (): Aspects => {
      const twin = collectionView(source, options);
      twin.page = view.page;
      return aspectsOf(twin, !!parts[3]);
    };
    const [held, now] = [aspectsOf(view, !!parts[3]), remake()];
    if (Object.keys(held).every((name) => isSame(held[name], now[name]))) return undefined;
    const again = remake();
    const isOld = Object.keys(held).some((name) => differs(held[name], now[name], again[name], 1));
    return isOld ? [held, now, again] : undefined;
  });
}
