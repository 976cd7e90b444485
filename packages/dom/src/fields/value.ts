import type { HasKitValues } from '../display/property.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import type { TargetDefinition } from '../kernel/target.js';
import { isCustom } from '../page/nodes.js';
import { choices } from './choice-value.js';
import { editableText } from './editable-text.js';
import type { ValueKind } from './field-target.js';
import { kitValue, otherValues } from './kit-value.js';
import { selects } from './select.js';
import { textFields } from './text-field.js';

function valueKindOf(element: Element): ValueKind {
  const { localName, type } = element as HTMLInputElement;
  if (localName === 'select') return selects;
  if (localName === 'option' || (localName === 'input' && (type === 'radio' || type === 'checkbox')))
    return choices;
  if (localName === 'input' || localName === 'textarea') return textFields;
  const isEditable = !('value' in element) && !isCustom(element) && element.hasAttribute('contenteditable');
  return isEditable ? editableText : otherValues;
}

/** `bind:value`: what a field, a select or a custom element holds; on an option or a radio, what it stands for. */
export const value: TargetDefinition = {
  // After the options of a select, and the bounds of a range.
  order: 1,
  create: (element, binding: ElementBinding) => valueKindOf(element).create(binding),
  read: (element) => valueKindOf(element).read(element),
  ...({ inProperty: kitValue } satisfies HasKitValues),
};
