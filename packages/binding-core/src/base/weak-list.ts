/** Objects that can be gone through, without being kept alive: a mount may be dropped without `dispose`. */
export class WeakList<T extends object> {
  readonly #references = new Set<WeakRef<T>>();
  #prunedAt = 0;

  /** Gives the way to take it out again. */
  add(member: T): () => void {
    const reference = new WeakRef(member);
    const references = this.#references.add(reference);
    // Going through drops those that were collected. Each time the list has doubled is often enough.
    if (references.size > 2 * this.#prunedAt + 64) this.#prunedAt = [...this].length;
    return () => references.delete(reference);
  }

  *[Symbol.iterator](): Generator<T> {
    for (const reference of [...this.#references]) {
      const member = reference.deref();
      if (member) yield member;
      else this.#references.delete(reference);
    }
  }
}
