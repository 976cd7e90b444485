/** Well below the tallest element that any browser lays out, and below where positions lose whole pixels. */
const tallest = 8_000_000;
/** The stretch at each end in which the list and the scroll bar must agree. */
const edge = 50_000;
/** Farther than a wheel or a finger scrolls in one frame, and less than one pixel of the scroll bar's thumb. */
const leap = 4_000;

/**
 * Fits a list of any height into one that a browser can lay out, by leaving out some of the pixels above the
 * view and the rest below it. Ordinary scrolling keeps that split, and so moves the rows pixel for pixel.
 * Dragging the scroll bar changes it in proportion.
 */
export class ScrollRange {
  /** The height of all the rows. */
  total = 0;
  /** The pixels that are left out above the view. */
  skipped = 0;
  #scrolled = 0;

  /** The height that the list has on the page. */
  get height(): number {
    return Math.min(this.total, tallest);
  }

  /** The offset among the rows that a scroll position shows. */
  offsetAt(scrolled: number): number {
    if (Math.abs(scrolled - this.#scrolled) > leap) this.skipped = this.#share(scrolled, this.height);
    this.#scrolled = scrolled;
    return scrolled + this.skipped;
  }

  /** The scroll position that shows an offset. It keeps the split, unless that would put an end out of reach. */
  scrolledFor(offset: number): number {
    const excess = Math.round(this.total - this.height);
    const scrolled = offset - this.skipped;
    if (
      this.skipped > excess ||
      (scrolled < edge && this.skipped > 0) ||
      (scrolled > this.height - edge && this.skipped < excess)
    ) {
      this.skipped = this.#share(offset, this.total);
    }
    this.#scrolled = offset - this.skipped;
    return this.#scrolled;
  }

  /** What to skip at a position: nothing near the start, and all of the excess near the end. */
  #share(position: number, length: number): number {
    const excess = Math.round(this.total - this.height);
    return (
      excess && Math.round(excess * Math.max(0, Math.min(1, (position - 2 * edge) / (length - 4 * edge))))
    );
  }
}
