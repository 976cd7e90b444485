import { listen, windowOf } from '../page/nodes.js';

function parentOf(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}

/** The nearest element that scrolls a list; none if the page does. One that grows with its content does not. */
function scrollerOf(list: Element): Element | undefined {
  const { body, documentElement } = list.ownerDocument;
  for (
    let element: Element | undefined = list;
    element && element !== documentElement;
    element = parentOf(element)
  ) {
    // A body's overflow is the page's, unless the root has one of its own.
    if (element === body && getComputedStyle(documentElement).overflowY === 'visible') break;
    if (
      /auto|scroll/.test(getComputedStyle(element).overflowY) &&
      element.scrollHeight > element.clientHeight + 1
    )
      return element;
  }
  return undefined;
}

/** What is seen of a list. It calls `changed` when that, or the size of a row, may be different. */
export class Viewport {
  readonly #list: Element;
  #window: typeof globalThis;
  readonly #changed: () => void;
  readonly #sizes: ResizeObserver;
  #observed = new Set<Element>();
  #scroller: Element | undefined;
  #frame = 0;
  #stop: () => void;

  constructor(list: Element, changed: () => void) {
    this.#list = list;
    this.#window = windowOf(list);
    this.#changed = changed;
    // In the next frame, because a change of size inside the callback is reported as an error.
    this.#sizes = new this.#window.ResizeObserver(() => {
      this.#window.cancelAnimationFrame(this.#frame);
      this.#frame = this.#window.requestAnimationFrame(changed);
    });
    this.#stop = listen(this.#window, 'scroll resize', changed);
  }

  get height(): number {
    return this.#scroller?.clientHeight ?? this.#window.innerHeight;
  }

  /** How far each element is below the top of the view, in the list's own pixels. */
  topsOf(elements: readonly Element[]): number[] {
    const scroller = this.#scroller as HTMLElement | undefined;
    const box = scroller?.getBoundingClientRect();
    // A transform, such as that of a dialog that is opening, scales rectangles but not scroll positions.
    const scale =
      scroller && box?.height && Math.abs(box.height - scroller.offsetHeight) > 1
        ? box.height / scroller.offsetHeight
        : 1;
    return elements.map(
      (element) =>
        (element.getBoundingClientRect().top - (box?.top ?? 0)) / scale - (scroller?.clientTop ?? 0),
    );
  }

  scrollBy(top: number): void {
    (this.#scroller ?? this.#window).scrollBy({ top, behavior: 'instant' });
  }

  /** Which element scrolls depends on the layout, so it is looked for again after each change. */
  findScroller(): void {
    // The list may have been moved into a frame or a pop-up.
    if (this.#window !== windowOf(this.#list)) {
      this.#stop();
      this.#window = windowOf(this.#list);
      this.#stop = listen(this.#window, 'scroll resize', this.#changed);
    }
    const scroller = scrollerOf(this.#list);
    if (scroller === this.#scroller) return;
    this.#scroller?.removeEventListener('scroll', this.#changed);
    scroller?.addEventListener('scroll', this.#changed);
    this.#scroller = scroller;
  }

  /** Watches the size of these rows, instead of those before. */
  observe(rows: readonly Element[]): void {
    const observed = new Set([this.#list, this.#scroller ?? this.#list, ...rows]);
    for (const element of observed) {
      if (!this.#observed.delete(element)) this.#sizes.observe(element, { box: 'border-box' });
    }
    for (const element of this.#observed) this.#sizes.unobserve(element);
    this.#observed = observed;
  }

  dispose(): void {
    this.#stop();
    this.#scroller?.removeEventListener('scroll', this.#changed);
    this.#sizes.disconnect();
    this.#observed.clear();
    cancelAnimationFrame(this.#frame);
  }
}
