// The closure of what an app names over what each piece of the library declares.
import { suggest } from '@bindloom/binding-core/internal';
import { attributeReaders, folded, needs, needsWhenBoth, type Piece } from '@bindloom/dom/internal';

/** Words that `keep` accepts for code that is always linked, or that comes with the piece on the left. */
const includedIn: Readonly<Record<string, Piece>> = Object.fromEntries(
  Object.entries({
    format: 'promises elements options extensions descriptions sources converters rules',
    value: 'textFields selects choices editableText otherValues dates',
    class: 'classObjects',
    on: 'handlerObjects modifiers outside',
    lists: 'keys templates conditions plainRows',
  }).flatMap(([piece, words]) => words.split(' ').map((word) => [word, piece as Piece])),
);

const pieces = Object.keys(needs) as Piece[];
const byWord = new Map<string, Piece>([
  ...Object.entries({ ...includedIn, ...attributeReaders }).map(
    ([word, piece]) => [folded(word), piece] as const,
  ),
  ...pieces.map((piece) => [folded(piece), piece] as const),
]);

/** Thrown where the linker cannot know what an app needs. Its message completes "every part is kept, because". */
export class Unknowable extends Error {}

/** The piece that a word in `keep` stands for. */
export function pieceFor(word: string): Piece {
  const piece = byWord.get(folded(word));
  if (piece) return piece;
  throw new Error(
    `bindloom: \`keep\` names \`${word}\`, which is no target, converter or part.${suggest(word, pieces)}`,
  );
}

/** The pieces that are named, and all that they need. Tags, such as `<select>`, may be among the names. */
export function closureOf(named: Iterable<string>): Set<string> {
  const found = new Set(named);
  // A set's iterator also visits what is added on the way.
  for (const name of found) {
    for (const needed of needs[name as Piece] ?? []) found.add(needed);
    for (const [one, other, needed] of needsWhenBoth)
      if (found.has(one) && found.has(other)) found.add(needed);
  }
  return found;
}
