import { companions, directives, folded } from '@bindloom/dom/internal';
import { definitionOf } from '../bindings/targets.js';
import type { Attribute } from '../html/attribute.js';
import type { Page, Tag } from '../html/page.js';
import type { Catalog, ControlInfo } from './catalog.js';

/** An element that shows a control. */
export interface ControlTag {
  /** The control's tag. */
  readonly name: string;
  /** What that may mean; none for a wrong `bind:is`. */
  readonly controls: readonly ControlInfo[];
  /** The bindings that are inputs, and so no targets of the element. */
  readonly inputs: readonly Attribute[];
}

/** Without a list of inputs, what means nothing else may be one. */
function mayBeInput({ name, value }: Attribute): boolean {
  if (name === 'type') return !/[#/]/.test(value);
  return !name.includes('.') && !definitionOf(name) && ![...directives, ...companions].includes(name);
}

/** Finds the uses in a page, and moves their inputs out of their tags, so that `bind:items` is no list there. */
export function takeControlTags(page: Page, catalog: Catalog): Map<Tag, ControlTag> {
  const uses = new Map<Tag, ControlTag>();
  for (const tag of page.tags) {
    const is = tag.bindings.get('is');
    const name = is?.value.trim().toLowerCase() ?? tag.name;
    const controls = catalog.find(name, page);
    if (!is && !controls.length) continue;
    const isInput = (attribute: Attribute): boolean =>
      controls.length
        ? controls.some(({ inputs }) => inputs?.has(folded(attribute.name)) ?? mayBeInput(attribute))
        : mayBeInput(attribute);
    const inputs = [...tag.bindings.values()].filter((each) => each !== is && isInput(each));
    for (const input of inputs) page.unbind(tag, input.name);
    uses.set(tag, { name, controls, inputs });
  }
  return uses;
}
