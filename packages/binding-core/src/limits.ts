/** Bounds that keep hostile or runaway input from hanging the page. docs/safety.md lists them. */
export const limits = {
  /** Characters in one binding or path. */
  bindingLength: 10_000,
  /** Bindings and extensions inside one another. */
  bindingDepth: 32,
  /** Templates inside one another, as in a recursive tree. */
  templateDepth: 128,
  formatWidth: 1000,
  formatPrecision: 100,
  /** Entries in each cache that is keyed by text. */
  cacheSize: 2000,
} as const;
