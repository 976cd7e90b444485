import { type DefaultTreeAdapterTypes, parseFragment } from 'parse5';

/** An attribute, and its place in its file. */
export interface Attribute {
  /** For a binding, without the prefix. */
  readonly name: string;
  /** As the page gets it: character references decoded, and line ends made `\n`. */
  readonly value: string;
  /** Its offset in the file. */
  readonly start: number;
  /** As it stands in the file, from its name to its closing quote. */
  readonly written: string;
}

function decodedLength(piece: string): number {
  if (piece === '\r\n') return 1;
  const [element] = parseFragment(`<a b="${piece}">`).childNodes as DefaultTreeAdapterTypes.Element[];
  return element?.attrs[0]?.value.length ?? piece.length;
}

/** The offset in the file of a place in an attribute's value. */
export function offsetInFile({ start, written }: Attribute, index: number): number {
  const opening = /^[^=]+=[ \t\r\n\f]*["']?/.exec(written)?.[0].length;
  if (opening === undefined) return start;
  let offset = index;
  for (const { 0: piece, index: at } of written.slice(opening).matchAll(/\r\n|&#?\w+[;=]?/g)) {
    if (at >= offset) break;
    offset += piece.length - decodedLength(piece);
  }
  return start + opening + offset;
}
