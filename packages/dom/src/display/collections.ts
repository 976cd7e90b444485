// A collection that is bound to a custom element's property. Most elements ignore the array that they already have.
import {
  aliasOf,
  isMap,
  isStandardCollection,
  sameItems,
  toRaw,
  trackContents,
} from '@bindloom/binding-core/internal';

function contentsOf(collection: unknown): unknown[] | undefined {
  const raw = toRaw(collection);
  if (!isStandardCollection(raw)) return undefined;
  return isMap(raw) ? [...raw].flat() : [...raw];
}

/** Tells an element of changes inside the collection in one of its properties. */
export class CollectionProperty {
  /** What the collection held once the element had been given it, and had perhaps sorted it. */
  #told: unknown[] | undefined;

  constructor(
    private readonly element: Element & { requestUpdate?(name: string): void },
    private readonly name: string,
  ) {}

  /** Subscribes to a value's contents, if it is a collection. */
  static track(value: unknown): unknown {
    if (isStandardCollection(value)) trackContents(value);
    return value;
  }

  /** The element has been given a value, or `hadIt` already. */
  given(value: unknown, hadIt: boolean): void {
    const { element, name } = this;
    const now = hadIt && this.#told && contentsOf(value);
    if (now && !sameItems(now, this.#told as unknown[])) {
      // Not a copy, since an element may change its array in place, and that must still reach the model.
      Reflect.set(element, name, Array.isArray(value) ? aliasOf(value) : value);
      if (!Array.isArray(value)) element.requestUpdate?.(name);
    }
    this.#told = contentsOf(value);
  }
}
