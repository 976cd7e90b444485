import { parser } from '@lezer/html';
import type { Range } from '../source-file.js';
import { tagAttribute } from './names.js';

/** Where an opening tag and its attributes are. */
export interface Tag extends Range {
  readonly attributes: ReadonlyMap<string, Range>;
}

/** Numbers the tags of a view, so that any element in the preview can be traced to its source. */
export function markView(view: string): { marked: string; tags: Tag[] } {
  const tags: Tag[] = [];
  let marked = '';
  let copied = 0;
  parser.parse(view).iterate({
    enter({ name, node }) {
      const tagName = name === 'OpenTag' || name === 'SelfClosingTag' ? node.getChild('TagName') : null;
      // A browser reads `a < b` as text, and Lezer as a tag.
      if (!tagName || !/^<[a-z]/i.test(view.slice(node.from, node.from + 2))) return;
      const attributes = new Map<string, Range>();
      // Not by Lezer's attribute names, which end at the `%` of `bind:style.width.%`.
      const rest = view.slice(tagName.to, node.to);
      for (const found of rest.matchAll(/([^\s=/>]+)(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*))?/g)) {
        const key = (found[1] as string).toLowerCase();
        const from = tagName.to + found.index;
        if (!attributes.has(key)) attributes.set(key, { from, to: from + found[0].length });
      }
      marked += `${view.slice(copied, tagName.to)} ${tagAttribute}="${tags.length}"`;
      copied = tagName.to;
      tags.push({ from: node.from, to: node.to, attributes });
    },
  });
  return { marked: marked + view.slice(copied), tags };
}
