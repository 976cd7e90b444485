// Finds what an app names, in its pages and in its modules.
import type { Tag } from '@bindloom/check/html';
import { namedBy, tagsOf } from './markup.js';
import { Unknowable } from './needs.js';
import type { Script } from './scripts.js';

function bindingsIn(tags: readonly Tag[]): number {
  return tags.reduce((count, { bindings }) => count + bindings.size, 0);
}

/** The markup in a module's strings. A prefix outside a whole attribute is a piece, to which code adds the rest. */
function* markupIn(script: Script, prefix: string): Generator<Tag> {
  for (const text of script.stringsWith(prefix)) {
    const tags = tagsOf(text, prefix);
    if (bindingsIn(tags) < text.toLowerCase().split(prefix).length - 1) throw script.piecesOfMarkup();
    yield* tags;
  }
}

export function prefixesOf(scripts: readonly Script[]): string[] {
  return [...new Set(['bind:', ...scripts.flatMap(({ prefixes }) => prefixes)])];
}

/** The pieces that an app with these pages and modules names. Throws `Unknowable` if it may use any. */
export function survey(pages: readonly string[], scripts: readonly Script[]): string[] {
  const tags = prefixesOf(scripts).flatMap((prefix) => [
    ...pages.flatMap((html) => tagsOf(html, prefix)),
    ...scripts.flatMap((script) => [...markupIn(script, prefix)]),
  ]);
  if (!bindingsIn(tags)) throw new Unknowable('no markup with bindings was found');
  return [...new Set(namedBy(tags)), ...scripts.flatMap(({ needs }) => needs)];
}
