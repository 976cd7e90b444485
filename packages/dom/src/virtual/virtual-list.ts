import { batch, untracked } from '@preact/signals-core';
import type { Rows } from '../lists/rows.js';
import { Heights } from './heights.js';
import { describePositions } from './positions.js';
import { ScrollRange } from './scroll-range.js';
import { Spacers } from './spacers.js';
import { Viewport } from './viewport.js';

/** The rows that are shown before any has a height, as in a hidden list. */
const firstRows = 20;
/** The rows kept ready on each side of the view. */
const spareRows = 8;
/** Measuring rows can change which rows are in view. It mostly settles in two or three rounds. */
const rounds = 8;

/** A position that survives measuring: the top of the view is `distance` below the start of a row. */
interface Anchor {
  readonly index: number;
  readonly distance: number;
}

/** Shows the rows that are in view, in the normal flow, between two spacers. */
export class VirtualList {
  readonly #rows: Rows;
  readonly #list: HTMLElement;
  readonly #spacers: Spacers;
  readonly #viewport: Viewport;
  readonly #heights = new Heights();
  readonly #range = new ScrollRange();
  #items: readonly unknown[] = [];
  /** The items and the stretch of them that are on the page. */
  #shown: readonly unknown[] | undefined;
  #from = 0;
  #to = 0;
  /** The width at which the heights were measured. */
  #width = 0;

  constructor(rows: Rows) {
    this.#rows = rows;
    this.#list = rows.start.parentNode as HTMLElement;
    this.#spacers = new Spacers(this.#list, rows);
    this.#viewport = new Viewport(this.#list, () => this.#update());
    rows.reveal = (index) => this.#reveal(index);
  }

  setItems(items: readonly unknown[]): void {
    const old = this.#items;
    let anchor = this.#anchor();
    this.#items = items;
    if (anchor && (anchor.index > 0 || anchor.distance > 0)) {
      const { index, distance } = anchor;
      const moved = items[index] === old[index] ? index : items.indexOf(old[index]);
      // If its neighbour came along, rows were added or removed above it; otherwise the list was rearranged.
      if (moved >= 0 && items[moved + 1] === old[index + 1]) anchor = { index: moved, distance };
      else if (index >= items.length) anchor = { index: items.length, distance: -this.#viewport.height };
    }
    this.#layOut(anchor);
  }

  dispose(): void {
    this.#viewport.dispose();
    this.#rows.dispose();
    this.#items = [];
    this.#shown = undefined;
  }

  #update(anchor = this.#anchor()): void {
    batch(() => untracked(() => this.#layOut(anchor)));
  }

  #reveal(index: number): void {
    if (index < this.#from) this.#update({ index, distance: 0 });
    else if (index >= this.#to) this.#update({ index: index + 1, distance: -this.#viewport.height });
    // The browser does the rest, as it knows of `scroll-padding` and of the scrollers farther out.
    for (const element of this.#rows.elementsAt(index).reverse()) {
      element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    }
    this.#update();
  }

  /** How far the top of the view is below the start of the list on the page. */
  #scrolled(): number {
    return -(this.#viewport.topsOf([this.#spacers.above])[0] as number);
  }

  /** Where the view is now; nowhere if the list is empty or has no layout. */
  #anchor(): Anchor | undefined {
    const heights = this.#heights;
    const count = this.#items.length;
    if (!heights.estimate || !this.#spacers.above.getClientRects().length) return undefined;
    this.#viewport.findScroller();
    const top = this.#range.offsetAt(this.#scrolled());
    const bottom = top + this.#viewport.height;
    let index = heights.indexAt(top, count);
    // What was on the page must not move. After a leap to the end, the end must not.
    if (top > 0 && index < this.#to && heights.offsetOf(this.#from) < bottom)
      index = Math.max(index, this.#from);
    else if (top > 0 && bottom >= this.#range.total - 1) index = count;
    return { index, distance: top - heights.offsetOf(index) };
  }

  #layOut(given: Anchor | undefined): void {
    const count = this.#items.length;
    if (!count) this.#spacers.hide();
    if (!given || !count) {
      const from = this.#from < count ? this.#from : 0;
      this.#show(from, Math.min(count, Math.max(this.#to, from + firstRows)));
      if (count) this.#resizeSpacers(this.#heights.offsetOf(from));
      if (count && this.#measure()) this.#resizeSpacers(this.#heights.offsetOf(from));
    }
    let anchor = count ? (given ?? this.#anchor()) : undefined;
    for (let round = 0; anchor && round < rounds; round++) {
      const offset = this.#heights.offsetOf(anchor.index) + anchor.distance;
      const { height } = this.#viewport;
      this.#show(
        Math.max(0, this.#heights.indexAt(offset, count) - spareRows),
        Math.min(count, this.#heights.indexAt(offset + height, count) + 1 + spareRows),
      );
      const wanted = this.#resizeSpacers(offset);
      if (this.#measure() && round < rounds - 1) continue;
      this.#viewport.findScroller();
      const error = wanted - this.#scrolled();
      if (Math.abs(error) >= 1) this.#viewport.scrollBy(error);
      // The browser may have refused to scroll so far, and the view may have grown with its content.
      const settled = Math.abs(wanted - this.#scrolled()) < 2 && height === this.#viewport.height;
      anchor = settled ? undefined : this.#anchor();
    }
    this.#viewport.observe(this.#elements().flat());
  }

  /** Makes the list as tall as it should be, and gives the scroll position that shows an offset. */
  #resizeSpacers(offset: number): number {
    const range = this.#range;
    range.total = this.#heights.offsetOf(this.#items.length);
    const scrolled = range.scrolledFor(offset);
    this.#spacers.resize(
      this.#heights.offsetOf(this.#from) - range.skipped,
      range.height - (this.#heights.offsetOf(this.#to) - range.skipped),
    );
    return scrolled;
  }

  /** The root elements of each row on the page. */
  #elements(): Element[][] {
    return Array.from({ length: this.#to - this.#from }, (_, row) => this.#rows.elementsAt(this.#from + row));
  }

  #show(from: number, to: number): void {
    const items = this.#items;
    if (items !== this.#shown || from !== this.#from || to !== this.#to) {
      this.#shown = items;
      this.#from = from;
      this.#to = to;
      this.#rows.show(items, from, to);
    }
    describePositions(this.#list, this.#elements(), from, items.length);
  }

  /** Measures from each row's top to the next one's, so that margins and gaps count. True if any was news. */
  #measure(): boolean {
    const starts = this.#elements().map((roots) => roots.find((root) => root.getClientRects().length));
    const edges: Element[] = [this.#spacers.below];
    // A row that shows nothing starts where the next one does.
    for (const start of starts.reverse()) edges.unshift(start ?? (edges[0] as Element));
    const tops = this.#viewport.topsOf(edges);
    const extent = (tops.at(-1) as number) - (tops[0] as number);
    if (extent <= 0) return false;

    const width = this.#list.clientWidth;
    let changed = width !== this.#width || !this.#heights.estimate;
    // At another width text wraps differently, so the old heights are no guide.
    if (changed) this.#heights.reset(extent / starts.length);
    this.#width = width;
    for (let row = 0; row < starts.length; row++) {
      const height = Math.max(0, (tops[row + 1] as number) - (tops[row] as number));
      if (this.#heights.set(this.#from + row, height)) changed = true;
    }
    return changed;
  }
}
