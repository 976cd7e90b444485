// The rows of a widget in the order that the keyboard goes through them, over all its sections.
import { isHidden, withDescendants } from '../page/nodes.js';

/**
 * The rows of one items host in a widget: a group of a grouped list, or a level of a tree. Indexes count its own
 * items.
 */
export interface Section {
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

export type RowRef = readonly [part: Section, index: number];

export interface Order {
  readonly count: number;
  at(position: number): RowRef;
  /** -1 for a row that is not among them. */
  positionOf(section: Section | undefined, index: number): number;
}

/** By one walk through the widget, since comparing the places of two siblings takes time for each one between. */
export function inPageOrder(widget: Element, sections: ReadonlyMap<Element, Section>): Section[] {
  if (sections.size < 2) return [...sections.values()];
  return withDescendants(widget).flatMap((element) => sections.get(element) ?? []);
}

/** One section after another, as in a grouped list. It costs nothing for each row, so it suits a virtual list. */
export function flatOrder(sections: readonly Section[]): Order {
  const starts = new Map<Section | undefined, number>();
  let count = 0;
  for (const section of sections) {
    starts.set(section, count);
    count += section.items().length;
  }
  return {
    count,
    at(position) {
      let [low, high] = [0, sections.length - 1];
      while (low < high) {
        const middle = Math.ceil((low + high) / 2);
        if ((starts.get(sections[middle]) as number) <= position) low = middle;
        else high = middle - 1;
      }
      const section = sections[low] as Section;
      return [section, position - (starts.get(section) as number)];
    },
    positionOf: (section, index) =>
      index < 0 || !starts.has(section) ? -1 : (starts.get(section) as number) + index,
  };
}

/** Each row and then the rows inside it, as in a tree. `holders` gives the row that each inner section is in. */
export function nestedOrder(
  sections: Iterable<Section>,
  holders: (section: Section) => RowRef | undefined,
): Order {
  const inside = new Map<Section | undefined, Map<number, Section[]>>();
  for (const section of sections) {
    const [outer, index = 0] = holders(section) ?? [];
    const byIndex = inside.get(outer) ?? new Map<number, Section[]>();
    inside.set(outer, byIndex.set(index, [...(byIndex.get(index) ?? []), section]));
  }
  const places: RowRef[] = [];
  const visit = (outer: Section | undefined, at: number): void => {
    for (const section of inside.get(outer)?.get(at) ?? []) {
      const first = section.elementAt(0);
      if (outer && first && isHidden(first.parentElement as Element)) continue;
      for (const index of section.items().keys()) {
        places.push([section, index]);
        visit(section, index);
      }
    }
  };
  visit(undefined, 0);
  return {
    count: places.length,
    at: (position) => places[position] as RowRef,
    positionOf: (section, index) => places.findIndex(([other, at]) => other === section && at === index),
  };
}
