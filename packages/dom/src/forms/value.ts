import type { Target } from '@bindloom/binding-core';
import { canWrite } from '@bindloom/binding-core/internal';
import { type ElementBinding } from '../kernel/element-binding.js';
import { choiceTarget, choiceValue } from './choice-value.js';
import { EditableText, editableText } from './editable-text.js';
import { isKitChoice, isKitOption, KitChoice, KitOption } from './kit-choice.js';
import { survivingReset } from './one-way.js';
import { SelectControl, selectValue } from './select.js';
import { fieldValue, TextField } from './text-field.js';
import { awaitsDefinition } from '../page/custom-elements.js';
import { isCustom } from '../page/nodes.js';
import { refuseScript } from '../display/safety.js';
import { type TargetDefinition } from '../kernel/target.js';
import { propertyTarget } from '../display/property.js';

function kindOf(element: Element): 'choice' | 'select' | 'field' | 'editable' | undefined {
  const { localName, type } = element as HTMLInputElement;
  if (localName === 'select') return 'select';
  if (localName === 'option' || (localName === 'input' && (type === 'radio' || type === 'checkbox')))
    return 'choice';
  if (localName === 'input' || localName === 'textarea') return 'field';
  return 'value' in element || isCustom(element) || !element.hasAttribute('contenteditable')
    ? undefined
    : 'editable';
}

/** `bind:value`: what a field, a select or a custom element holds; on an option or a radio, what it stands for. */
export const value: TargetDefinition = {
  // After the options of a select, and the bounds of a range.
  order: 1,
  create(element, site) {
    const kind = kindOf(element);
    if (kind === 'editable') refuseScript(element);
    if (kind === 'choice') return choiceTarget(element);
    if (kind === 'editable') return new EditableText(element as HTMLElement);
    if (kind === 'field') return survivingReset(new TextField(site as ElementBinding), site);
    if (kind === 'select') return survivingReset(new SelectControl(element as HTMLSelectElement), site);
    if (isCustom(element) && !awaitsDefinition(element) && canWrite({ holder: element, key: 'value' })) {
      if (isKitOption(element)) return new KitOption(element, 'value', true);
      if (isKitChoice(element))
        return survivingReset(new KitChoice(element as HTMLInputElement, 'value', true) as Target, site);
    }
    return survivingReset(propertyTarget(element, 'value', site, isCustom(element)), site);
  },
  read(element) {
    const kind = kindOf(element);
    if (kind === 'select') return selectValue(element as HTMLSelectElement);
    if (kind === 'editable') return editableText(element);
    if (kind === 'choice') return choiceValue(element);
    if (!kind) return Reflect.get(element, 'value');
    const input = element as HTMLInputElement;
    return input.type === 'number' && !input.value ? null : fieldValue(input);
  },
};
