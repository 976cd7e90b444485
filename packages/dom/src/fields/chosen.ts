import { bounded, identityOf, isObject, isSet, unwrap } from '@bindloom/binding-core/internal';

type KeyOf = (item: unknown) => unknown;

/** How each items host tells its items apart: its `bind:key`. */
export const keyReaders = /* @__PURE__ */ new WeakMap<Element, KeyOf>();

/** The key by which two values count as one choice. Primitives compare as text, so `value="1"` matches the number 1. */
export function choiceKey(host: Element | undefined, value: unknown): unknown {
  const key = identityOf(isObject(value) ? (keyReaders.get(host as Element)?.(value) ?? value) : value);
  return isObject(key) ? key : String(key ?? '');
}

/** A source's collection, as it was read. */
export interface Contents {
  readonly values: unknown[];
  /** Undefined where the collection does not say: there is none, or it is empty. */
  readonly isSet: boolean | undefined;
  readonly holdsNumbers: boolean | undefined;
}

/** Tracked. */
export function contentsOf(collection: Iterable<unknown> | null | undefined): Contents {
  const values = Array.from(bounded(collection ?? []), unwrap);
  return {
    values,
    isSet: collection ? isSet(collection) : undefined,
    holdsNumbers: values.length ? values.every((value) => typeof value === 'number') : undefined,
  };
}

/** The source's collection of chosen values, of which a field may show only some. */
export class Chosen {
  readonly #host: Element | undefined;
  #values: unknown[] = [];
  #isSet = false;
  #holdsNumbers = false;

  constructor(host?: Element) {
    this.#host = host;
  }

  /** Notes the source's collection, and gives its values. Tracked. */
  take(collection: Iterable<unknown> | null | undefined): unknown[] {
    return this.keep(contentsOf(collection));
  }

  keep({ values, isSet = this.#isSet, holdsNumbers = this.#holdsNumbers }: Contents): unknown[] {
    [this.#values, this.#isSet, this.#holdsNumbers] = [values, isSet, holdsNumbers];
    return values;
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
