// A collection that is bound to a custom element's property. Most elements ignore the array that they already have.
import {
  aliasOf,
  type Binding,
  isMap,
  isStandardCollection,
  sameItems,
  toRaw,
  trackShallow,
} from '@bindloom/binding-core/internal';
import { effect, untracked } from '@preact/signals-core';
import { writeTo } from '../page/element-state.js';

function contentsOf(collection: unknown): unknown[] {
  const raw = toRaw(collection) as Iterable<unknown>;
  return isMap(raw) ? [...raw].flat() : [...raw];
}

/** Tells an element of changes inside the collection in one of its properties. */
export class CollectionProperty {
  #collection: unknown;
  /** What it held once the element had been given it, and had perhaps sorted it. */
  #told: unknown[] = [];
  #stop: (() => void) | undefined;

  constructor(
    private readonly element: Element & { requestUpdate?(name: string): void },
    private readonly name: string,
    private readonly told: () => void,
  ) {}

  /** The element has been given a value, or had it already. */
  follow(value: unknown, binding: Binding | undefined): void {
    if (binding && isStandardCollection(value) && toRaw(value) === toRaw(this.#collection)) {
      this.#tell();
      return;
    }
    this.dispose();
    if (!binding || !isStandardCollection(value)) return;
    this.#collection = value;
    this.#told = contentsOf(value);
    // An effect of its own, and not the binding's. The binding would call a getter again, and an element that sorts
    // each new array in place would then loop.
    this.#stop = effect(() => {
      trackShallow(value);
      untracked(
        () =>
          this.#hasChanged &&
          toRaw(binding.read(true).value) === toRaw(value) &&
          binding.act(() => this.#tell()),
      );
    });
  }

  get #hasChanged(): boolean {
    return !sameItems(contentsOf(this.#collection), this.#told);
  }

  #tell(): void {
    const { element, name } = this;
    const collection = this.#collection;
    if (!this.#hasChanged) return;
    // Not a copy, since an element may change its array in place, and that must still reach the model.
    writeTo(element, () =>
      Reflect.set(element, name, Array.isArray(collection) ? aliasOf(collection) : collection),
    );
    if (!Array.isArray(collection)) element.requestUpdate?.(name);
    this.#told = contentsOf(collection);
    this.told();
  }

  dispose(): void {
    this.#stop?.();
    this.#stop = this.#collection = undefined;
    this.#told = [];
  }
}
