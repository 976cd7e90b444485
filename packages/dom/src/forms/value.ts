import type { Target } from '@bindloom/binding-core';
import { notLinked } from '@bindloom/binding-core/internal';
import type { ElementBinding } from '../kernel/element-binding.js';
import type { TargetDefinition } from '../kernel/target.js';
import { isCustom } from '../page/nodes.js';

/** `value` on one kind of element. */
export interface ValueKind {
  create(binding: ElementBinding): Target;
  /** What `#element.value` gives. */
  read(element: Element): unknown;
}

type KindName = 'choices' | 'selects' | 'textFields' | 'editableText' | 'otherValues';

function kindOf(element: Element): KindName {
  const { localName, type } = element as HTMLInputElement;
  if (localName === 'select') return 'selects';
  if (localName === 'option' || (localName === 'input' && (type === 'radio' || type === 'checkbox')))
    return 'choices';
  if (localName === 'input' || localName === 'textarea') return 'textFields';
  const isEditable = !('value' in element) && !isCustom(element) && element.hasAttribute('contenteditable');
  return isEditable ? 'editableText' : 'otherValues';
}

/** `bind:value` for some kinds of element. A linked build has only those that its markup needs. */
export function valueFor(kinds: Partial<Record<KindName, ValueKind>>): TargetDefinition {
  const kindFor = (element: Element): ValueKind => kinds[kindOf(element)] ?? notLinked('value');
  return {
    // After the options of a select, and the bounds of a range.
    order: 1,
    create: (element, site) => kindFor(element).create(site as ElementBinding),
    read: (element) => kindFor(element).read(element),
  };
}
