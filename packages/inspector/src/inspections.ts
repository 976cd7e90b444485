// `inspect` runs the app's getters and converters, so its results are kept for as long as the page is idle.
import { computed, type ReadonlySignal } from 'bindloom';

/** What an element shows by itself. Reading it runs none of the app's code. */
function lookOf(element: Element): string {
  const attributes = element.getAttributeNames().map((name) => `${name}=${element.getAttribute(name)}`);
  const text = element.firstElementChild ? element.childElementCount : element.textContent;
  const { value, checked } = element.matches('input, select, textarea')
    ? (element as HTMLInputElement)
    : ({} as never);
  return [...attributes, text, value, checked].join('\n');
}

interface Kept<T> {
  readonly look: string;
  readonly result: ReadonlySignal<T>;
}

/** Reads an element again only when watched data that it read, or the element itself, has changed. */
export class Inspections<T> {
  #kept = new WeakMap<Element, Kept<T>>();

  /** `read` gives undefined for an element with no bindings, which is not kept: it may get some. */
  constructor(private readonly read: (element: Element) => T | undefined) {}

  of(element: Element): T | undefined {
    const known = this.#kept.get(element);
    if (known && known.look === lookOf(element)) return known.result.peek();
    let runs = 0;
    const result = computed(() => {
      runs++;
      return this.read(element) as T;
    });
    if (result.peek() === undefined) return undefined;
    // A getter that writes what it reads would have this run on every look. Its result is frozen.
    const value = result.peek();
    this.#kept.set(element, { look: lookOf(element), result: runs > 1 ? computed(() => value) : result });
    return value;
  }

  /** A person has acted, which may have changed what no signal tells of. */
  forget(): void {
    this.#kept = new WeakMap();
  }
}
