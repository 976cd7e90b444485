/**
 * For each new key, the old position that it continues, or -1 if it is new. Each old position is used once,
 * so repeated keys pair off in order.
 */
export function matchKeys(oldKeys: readonly unknown[], newKeys: readonly unknown[]): Int32Array {
  const sources = new Int32Array(newKeys.length).fill(-1);
  let start = 0;
  let oldEnd = oldKeys.length;
  let newEnd = newKeys.length;
  // Most changes leave both ends alone.
  for (; start < oldEnd && start < newEnd && oldKeys[start] === newKeys[start]; start++)
    sources[start] = start;
  while (start < oldEnd && start < newEnd && oldKeys[oldEnd - 1] === newKeys[newEnd - 1])
    sources[--newEnd] = --oldEnd;
  if (start === oldEnd || start === newEnd) return sources;

  /** The first unclaimed old position of each key; `later` chains to the next with the same key. */
  const positions = new Map<unknown, number>();
  const later = new Int32Array(oldEnd);
  for (let position = oldEnd - 1; position >= start; position--) {
    later[position] = positions.get(oldKeys[position]) ?? -1;
    positions.set(oldKeys[position], position);
  }
  for (let index = start; index < newEnd; index++) {
    const position = positions.get(newKeys[index]) ?? -1;
    if (position < 0) continue;
    sources[index] = position;
    positions.set(newKeys[index], later[position] as number);
  }
  return sources;
}

/** Marks the largest set of continuing rows that are already in order. Moving only the others is the least. */
export function rowsThatStay(sources: Int32Array): Uint8Array {
  /** `tails[n]` ends the lowest-ending increasing run of length n + 1; `previous` links each run back. */
  const tails: number[] = [];
  const previous = new Int32Array(sources.length);
  const endOf = (length: number): number => sources[tails[length] as number] as number;
  for (let index = 0; index < sources.length; index++) {
    const source = sources[index] as number;
    if (source < 0) continue;
    let high = tails.length;
    let low = high && endOf(high - 1) < source ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (endOf(middle) < source) low = middle + 1;
      else high = middle;
    }
    previous[index] = low ? (tails[low - 1] as number) : -1;
    tails[low] = index;
  }
  const stays = new Uint8Array(sources.length);
  for (let index = tails.at(-1) ?? -1; index >= 0; index = previous[index] as number) stays[index] = 1;
  return stays;
}
