import { type Signal, signal } from '@preact/signals-core';

/** The item of a row that shows a `Map` entry: `key` and `value`, or `[0]` and `[1]`. The value writes back. */
export class MapEntry {
  readonly #held: Signal<unknown> = signal();
  #map!: Map<unknown, unknown>;

  constructor(readonly key: unknown) {}

  /** Where an entry's value is kept. Static, so that no path finds it. */
  static placeOf(entry: MapEntry): { holder: unknown; key: unknown } {
    return { holder: entry.#map, key: entry.key };
  }

  /** Follows the map. The entry itself lasts as long as its key, and so does its row. */
  update(map: Map<unknown, unknown>, value: unknown): this {
    this.#map = map;
    this.#held.value = value;
    return this;
  }

  get value(): unknown {
    return this.#held.value;
  }

  set value(value: unknown) {
    this.update(this.#map.set(this.key, value), value);
  }

  get 0(): unknown {
    return this.key;
  }

  get 1(): unknown {
    return this.value;
  }

  set 1(value: unknown) {
    this.value = value;
  }

  *[Symbol.iterator](): Generator<unknown> {
    yield* [this.key, this.value];
  }

  toString(): string {
    return String([...this]);
  }
}
