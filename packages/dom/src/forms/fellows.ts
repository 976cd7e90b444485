import { editorOf } from '../editing/field.js';
import { type ElementBinding, findBinding } from '../kernel/element-binding.js';
import { rivalsOf } from './tick-box.js';

/** The same target's binding on another input, if it writes to the same source. */
export function fellowOn(input: Element, binding: ElementBinding): ElementBinding | undefined {
  const other = findBinding(input, binding.declaration.key);
  const editor = editorOf(binding);
  return editor && editorOf(other)?.sharesSourceWith(editor) ? other : undefined;
}

/** Whether a radio's tick is with one that writes the same source. If so, it is for that one to say what. */
export function lostToFellow(binding: ElementBinding): boolean {
  return rivalsOf(binding.anchor as HTMLInputElement).some(
    (rival) => rival.checked && fellowOn(rival, binding),
  );
}
