/** The listeners that a mount shares among its rows: one for each type of event. */
export class Capturing {
  readonly #root: Node;
  /** The lists of types that have been added, so that each row after the first costs one look-up. */
  readonly #added = new WeakSet<readonly string[]>();
  readonly #stops = new Map<string, () => void>();

  constructor(root: Node) {
    this.#root = root;
  }

  add(types: readonly string[], listener: (event: Event) => void): true {
    if (this.#added.has(types)) return true;
    this.#added.add(types);
    for (const type of types) if (!this.#stops.has(type)) this.#stops.set(type, this.#listen(type, listener));
    return true;
  }

  #listen(type: string, listener: (event: Event) => void): () => void {
    // The root hears what stays inside a shadow tree; the document, a part that was moved out of the root.
    const places = [this.#root, this.#root.ownerDocument];
    // A function of its own, or two mounts in one document would share, and end, one registration.
    const own = (event: Event): void => listener(event);
    for (const place of places) place?.addEventListener(type, own, { capture: true, passive: true });
    return () => {
      for (const place of places) place?.removeEventListener(type, own, true);
    };
  }

  dispose(): void {
    for (const stop of this.#stops.values()) stop();
    this.#stops.clear();
  }
}
