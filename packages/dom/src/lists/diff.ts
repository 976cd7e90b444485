import { commonEnds } from '@bindloom/binding-core/internal';

/** How one list of keys becomes another. Before `start`, and from the ends on, the two are alike. */
export interface Change {
  readonly start: number;
  readonly oldEnd: number;
  /** For each new key from `start` on, the old position that it continues, or -1 if it is new. */
  readonly sources: Int32Array;
}

/** Each old position is used once, so repeated keys pair off. */
export function matchKeys(oldKeys: readonly unknown[], newKeys: readonly unknown[]): Change {
  // Most changes leave both ends alone.
  const [start, end] = commonEnds(oldKeys, newKeys);
  const oldEnd = oldKeys.length - end;
  const newEnd = newKeys.length - end;
  const sources = new Int32Array(newEnd - start).fill(-1);
  if (start === oldEnd || start === newEnd) return { start, oldEnd, sources };

  /** The first unclaimed old position of each key; `later` chains to the next with the same key. */
  const positions = new Map<unknown, number>();
  const later = new Int32Array(oldEnd);
  for (let position = oldEnd - 1; position >= start; position--) {
    const key = oldKeys[position];
    // A key that kept its place needs no look-up, which makes a swap cheap.
    if (position < newEnd && key === newKeys[position]) {
      sources[position - start] = position;
    } else {
      later[position] = positions.get(key) ?? -1;
      positions.set(key, position);
    }
  }
  for (let index = 0; index < sources.length; index++) {
    if (sources[index] !== -1) continue;
    const key = newKeys[start + index];
    const position = positions.get(key) ?? -1;
    if (position < 0) continue;
    sources[index] = position;
    positions.set(key, later[position] as number);
  }
  return { start, oldEnd, sources };
}

/** Marks the largest set of continuing rows that are already in order. Moving only the others is the least. */
export function rowsThatStay(sources: Int32Array): Uint8Array {
  /** `tails[n]` ends the lowest-ending increasing run of length n + 1; `previous` links each run back. */
  const tails: number[] = [];
  const previous = new Int32Array(sources.length);
  /** The source at the end of each of those runs. */
  const ends: number[] = [];
  for (let index = 0; index < sources.length; index++) {
    const source = sources[index] as number;
    if (source < 0) continue;
    let high = tails.length;
    let low = high && (ends[high - 1] as number) < source ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle] as number) < source) low = middle + 1;
      else high = middle;
    }
    previous[index] = low ? (tails[low - 1] as number) : -1;
    tails[low] = index;
    ends[low] = source;
  }
  const stays = new Uint8Array(sources.length);
  for (let index = tails.at(-1) ?? -1; index >= 0; index = previous[index] as number) stays[index] = 1;
  return stays;
}
