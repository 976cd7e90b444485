import type { Target } from '@bindloom/binding-core';
import type { TargetDefinition, TargetSite } from '../kernel/target.js';
import { refuseScript } from './safety.js';

/** For a target that replaces an element's content: the way to put back what the page had. */
export function contentRestorer(element: Element): () => void {
  refuseScript(element);
  const original = [...element.childNodes];
  return () => element.replaceChildren(...original);
}

/** The text of an element that started empty, so that there is nothing to remember. */
const plainText: Target<string | null | undefined, TargetSite> = {
  type: 'string',
  shared: true,
  write(text, { element }) {
    // Changing the node's data is cheaper than making a new one, and keeps a selection in it.
    const node = element.firstChild;
    if (text && node?.nodeType === 3 && !node.nextSibling) (node as Text).data = text;
    else element.textContent = text ?? '';
  },
  reset: ({ element }) => element.replaceChildren(),
};

/** The text of an element with a placeholder in it, whose nodes must be kept as they are. */
function textOverPlaceholder(element: Element): Target<string | null | undefined, TargetSite> {
  const restore = contentRestorer(element);
  let showsPlaceholder = true;
  return {
    type: 'string',
    write(text, site) {
      if (showsPlaceholder) element.replaceChildren();
      showsPlaceholder = false;
      plainText.write(text, site);
    },
    reset() {
      showsPlaceholder = true;
      restore();
    },
  };
}

/** `bind:text`: the text content. Null is empty. */
export const text: TargetDefinition = {
  ownsContent: true,
  create(element) {
    refuseScript(element);
    // A custom element may make its own content, which then differs from copy to copy.
    return element.hasChildNodes() || element.localName.includes('-')
      ? textOverPlaceholder(element)
      : plainText;
  },
  read: (element) => element.textContent,
};
