import { examples, firstExample } from './examples.js';
import { FormatError } from './formats/code.js';
import { isShareLink, unpackLink } from './formats/share-link.js';
import type { Original } from './sketch.js';

/** What an address holds. Throws a `FormatError` if that is nothing. */
export async function originalAt({ search, hash }: URL): Promise<Original> {
  if (isShareLink(hash)) {
    const shared = await unpackLink(hash);
    return {
      ...shared,
      title: shared.title.trim().slice(0, 100) || 'Untitled',
      isShared: true,
      topic: 'Shared link',
      description:
        'This code came in the link, and runs in a sandbox. Edits to it are kept apart from your other drafts.',
    };
  }
  const name = new URLSearchParams(search).get('example') || firstExample;
  const example = examples.find((example) => example.name === name);
  if (!example) throw new FormatError(`There is no example named “${name.slice(0, 100)}”.`);
  return { ...example, id: name };
}
