import type { Rows } from '../lists/rows.js';

/** A name of its own, so that a page's rules for `li` or `tr` pass it by. */
const tag = 'bindloom-spacer';

/** The two empty elements that stand for the rows above and below those on the page. */
export class Spacers {
  readonly above: HTMLElement;
  readonly below: HTMLElement;
  readonly #display: string;

  constructor(list: HTMLElement, rows: Rows) {
    // Those of a saved page, or of an earlier binding.
    for (const child of [...list.children]) if (child.localName === tag) child.remove();
    const create = (): HTMLElement => {
      const spacer = list.ownerDocument.createElement(tag);
      spacer.setAttribute('aria-hidden', 'true');
      Object.assign(spacer.style, {
        display: 'none',
        flex: 'none',
        gridColumn: '1 / -1',
        margin: '0',
        padding: '0',
      });
      return spacer;
    };
    this.above = create();
    this.below = create();
    this.#display = /^(table|tbody)$/.test(list.localName) ? 'table-row' : 'flow-root';
    rows.start.before(this.above);
    rows.end.after(this.below);
    // The list keeps its rows in place itself; the browser's attempt would move them twice.
    list.style.overflowAnchor = 'none';
  }

  resize(above: number, below: number): void {
    Object.assign(this.above.style, { display: this.#display, height: `${Math.max(0, above)}px` });
    Object.assign(this.below.style, { display: this.#display, height: `${Math.max(0, below)}px` });
  }

  hide(): void {
    this.above.style.display = this.below.style.display = 'none';
  }
}
