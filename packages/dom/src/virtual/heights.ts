/** More items than an array in a page will hold, and small enough for bit arithmetic. */
const capacity = 2 ** 29;

/** Where each row starts. Memory grows only with the rows that were seen to differ from the estimate. */
export class Heights {
  /** The height of a row that has not been measured; 0 until there is one to go by. */
  estimate = 0;
  /** A sparse Fenwick tree of the differences: node `n` sums the `n & -n` rows that end with row `n - 1`. */
  readonly #sums = new Map<number, number>();

  reset(estimate: number): void {
    this.estimate = estimate;
    this.#sums.clear();
  }

  /** The height of all the rows before this one. */
  offsetOf(index: number): number {
    let offset = index * this.estimate;
    for (let node = index; node > 0; node -= node & -node) offset += this.#sums.get(node) ?? 0;
    return offset;
  }

  /** The row at an offset, among `count` rows; the nearest if the offset is outside them. */
  indexAt(offset: number, count: number): number {
    let low = 0;
    let high = count - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.offsetOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Records a row's height, and says whether that was news. */
  set(index: number, height: number): boolean {
    const change = height - (this.offsetOf(index + 1) - this.offsetOf(index));
    if (Math.abs(change) < 0.05) return false;
    for (let node = index + 1; node <= capacity; node += node & -node) {
      this.#sums.set(node, (this.#sums.get(node) ?? 0) + change);
    }
    return true;
  }
}
