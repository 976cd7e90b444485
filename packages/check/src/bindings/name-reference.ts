import type { Span } from '@bindloom/binding-core/internal';
import type { Member, Value } from '../types/value.js';

/** A name in a binding, and what the reader took it for. An editor is built on these. */
export interface NameReference extends Span {
  readonly kind: 'member' | 'resource' | 'element';
  /** Empty for a key or a path that data chooses, which may be any member. */
  readonly name: string;
  /** For a member: what it was looked for on. */
  readonly holder?: Value;
  /** It is the first step of a path, and is read on the data context. */
  readonly isOnContext?: boolean;
  /** Undefined if there is no such thing. */
  readonly found: Member | undefined;
}

/** The place of a name within a span of a binding's text; the whole span if it is written otherwise. */
export function placeOf(name: string, { start, end }: Span, text: string, isLast = false): Span {
  const part = text.slice(start, end);
  const at = isLast ? part.lastIndexOf(name) : part.indexOf(name);
  return at < 0 ? { start, end } : { start: start + at, end: start + at + name.length };
}
