/** The listeners that a mount shares among its rows: one for each type of event. */
export class Capturing {
  readonly #root: Node;
  readonly #stops = new Map<string, () => void>();

  constructor(root: Node) {
    this.#root = root;
  }

  add(type: string, listener: (event: Event) => void): true {
    if (!this.#stops.has(type)) this.#stops.set(type, this.#listen(type, listener));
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
