import { bounded, identityOf, isObject, isSet, unwrap } from '@bindloom/binding-core/internal';

type KeyOf = (item: unknown) => unknown;

/** How each items host tells its items apart: its `bind:key`. */
export const keyReaders = /* @__PURE__ */ new WeakMap<Element, KeyOf>();

/** What two values have in common if they are one choice. Primitives go by text, which is all markup has. */
export function choiceKey(host: Element, value: unknown): unknown {
  const key = identityOf(isObject(value) ? (keyReaders.get(host)?.(value) ?? value) : value);
  return isObject(key) ? key : String(key ?? '');
}

/** The source's collection of chosen values, of which a control may show only some. */
export class Chosen {
  readonly #host: Element;
  #values: unknown[] = [];
  #isSet = false;
  #holdsNumbers = false;

  constructor(host: Element) {
    this.#host = host;
  }

  /** Notes the source's collection, and gives its values. Tracked. */
  take(collection: Iterable<unknown> | null | undefined): unknown[] {
    this.#values = Array.from(bounded(collection ?? []), unwrap);
    if (collection) this.#isSet = isSet(collection);
    if (this.#values.length) this.#holdsNumbers = this.#values.every((value) => typeof value === 'number');
    return this.#values;
  }

  /** A test for being among `values`. */
  matcher(values: readonly unknown[]): (value: unknown) => boolean {
    const keys = new Set(values.map((value) => choiceKey(this.#host, value)));
    return (value) => keys.has(choiceKey(this.#host, value));
  }

  /** A new collection of the source's kind, with each offered value in or out. The others stay. */
  with(offered: readonly (readonly [value: unknown, chosen: boolean])[]): unknown {
    const ticked = offered.filter(([, chosen]) => chosen).map(([value]) => value);
    const isOffered = this.matcher(offered.map(([value]) => value));
    const isTicked = this.matcher(ticked);
    const wasChosen = this.matcher(this.#values);
    const values = [
      ...this.#values.filter((value) => !isOffered(value) || isTicked(value)),
      ...ticked.filter((value) => !wasChosen(value)).map((value) => this.#typed(value)),
    ];
    return this.#isSet ? new Set(values) : values;
  }

  #typed(value: unknown): unknown {
    return this.#holdsNumbers && typeof value === 'string' && String(Number(value)) === value
      ? Number(value)
      : value;
  }
}
