// The rows of a widget in the order that the keyboard goes through them, over all its parts.
import { isHidden } from '../page/nodes.js';

/** One host's share of a widget. Indexes count its own items. */
export interface Part {
  readonly host: Element;
  readonly multiple: boolean;
  /** Where the keyboard is, and where a range starts; -1 for nowhere. */
  active: number;
  anchor: number;
  items(): readonly unknown[];
  selected(): number[];
  /** A row's first element, if it is on the page. */
  elementAt(index: number): Element | undefined;
  canPick(index: number): boolean;
  reveal(index: number, takesFocus: boolean): void;
  /** Makes a person's choice the selection, and `tells` its bindings. */
  commit(indexes: readonly number[], tells: boolean): void;
}

export type Place = readonly [part: Part, index: number];

export interface Order {
  readonly count: number;
  at(position: number): Place;
  /** -1 for a row that is not among them. */
  positionOf(part: Part | undefined, index: number): number;
}

/** By one walk through the widget, since comparing the places of two siblings takes time for each one between. */
export function inPageOrder(widget: Element, parts: ReadonlyMap<Element, Part>): Part[] {
  if (parts.size < 2) return [...parts.values()];
  return [widget, ...widget.querySelectorAll('*')].flatMap((element) => parts.get(element) ?? []);
}

/** One part after another, as in a grouped list. It costs nothing for each row, so it suits a virtual list. */
export function flatOrder(parts: readonly Part[]): Order {
  const starts = new Map<Part | undefined, number>();
  let count = 0;
  for (const part of parts) {
    starts.set(part, count);
    count += part.items().length;
  }
  return {
    count,
    at(position) {
      let [low, high] = [0, parts.length - 1];
      while (low < high) {
        const middle = Math.ceil((low + high) / 2);
        if ((starts.get(parts[middle]) as number) <= position) low = middle;
        else high = middle - 1;
      }
      const part = parts[low] as Part;
      return [part, position - (starts.get(part) as number)];
    },
    positionOf: (part, index) => (index < 0 || !starts.has(part) ? -1 : (starts.get(part) as number) + index),
  };
}

/** Each row and then the rows inside it, as in a tree. `holders` gives the row that each inner part is in. */
export function nestedOrder(parts: Iterable<Part>, holders: (part: Part) => Place | undefined): Order {
  const inside = new Map<Part | undefined, Map<number, Part[]>>();
  for (const part of parts) {
    const [outer, index = 0] = holders(part) ?? [];
    const byIndex = inside.get(outer) ?? new Map<number, Part[]>();
    inside.set(outer, byIndex.set(index, [...(byIndex.get(index) ?? []), part]));
  }
  const places: Place[] = [];
  const visit = (outer: Part | undefined, at: number): void => {
    for (const part of inside.get(outer)?.get(at) ?? []) {
      const first = part.elementAt(0);
      if (outer && first && isHidden(first.parentElement as Element)) continue;
      for (const index of part.items().keys()) {
        places.push([part, index]);
        visit(part, index);
      }
    }
  };
  visit(undefined, 0);
  return {
    count: places.length,
    at: (position) => places[position] as Place,
    positionOf: (part, index) => places.findIndex(([other, at]) => other === part && at === index),
  };
}
