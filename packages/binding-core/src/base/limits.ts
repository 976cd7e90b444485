/** Bounds that keep hostile or runaway input from hanging the page. docs/reference/safety.md lists them. */
export const limits = {
  /** Characters in one binding or path. */
  bindingLength: 10_000,
  /** Bindings and extensions inside one another. */
  bindingDepth: 32,
  /** Bindings inside one binding, where an inherited source or culture counts once for each reader. */
  bindingSize: 10_000,
  /** Updates that cause one another. It is also the number at which signals-core gives up. */
  rounds: 100,
  /** Loads in a row that a query may cause by itself. */
  restarts: 21,
  /** Items from an iterable that may never end. */
  iterableLength: 2_000_000,
  /** Templates inside one another, as in a recursive tree. */
  templateDepth: 128,
  formatWidth: 1000,
  formatPrecision: 100,
  /** Entries in each cache that is keyed by text. */
  cacheSize: 2000,
} as const;
