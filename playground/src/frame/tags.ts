import { tagAttribute } from '../preview/names.js';

/** The number of the tag in the view that made an element. */
export function tagOf(element: Element): number | undefined {
  const tag = element.getAttribute(tagAttribute);
  return tag && /^\d+$/.test(tag) ? Number(tag) : undefined;
}
