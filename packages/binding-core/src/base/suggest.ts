/** Edits between two words; swapping neighbours counts as one. */
export function distance(a: string, b: string): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swapped = i && j && a[i] === b[j - 1] && a[i - 1] === b[j];
      row[j + 1] = Math.min(
        (row[j] as number) + 1,
        (above[j + 1] as number) + 1,
        (above[j] as number) + (a[i] === b[j] ? 0 : 1),
        swapped ? (older[j - 1] as number) + 1 : Infinity,
      );
    }
    older = above;
    above = row;
  }
  return above[b.length] as number;
}

/** A sentence (with a leading space) that names the candidate closest to a misspelt word, or ''. */
export function suggest(word: string, candidates: Iterable<string>): string {
  let best = '';
  let least = Math.min(4, Math.max(2, Math.floor(word.length / 3) + 1));
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) >= least || word.length > 64) continue;
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best && ` Did you mean \`${best}\`?`;
}

/** The names of an object's members, inherited ones included. */
export function memberNames(object: unknown): string[] {
  const names: string[] = [];
  for (let o = Object(object); o && o !== Object.prototype; o = Object.getPrototypeOf(o)) {
    // The indexes of a list or a text are many, and no help.
    if (!(o.length > 0)) for (const name of Object.getOwnPropertyNames(o)) names.push(name);
  }
  return names;
}
