import { sameItems } from '@bindloom/binding-core/internal';
import { editorOf } from '../editing/editor-chain.js';
import { type ElementBinding, findBinding } from '../kernel/element-binding.js';
import { otherRadios } from './checkable.js';

/** Whether another element has a binding of the same target to the same property. */
export function hasSameSource(input: Element, binding: ElementBinding): boolean {
  const [editor, other] = [binding, findBinding(input, binding.declaration.key)].map(editorOf);
  return !!editor && !!other && sameItems(editor.properties, other.properties);
}

/**
 * Whether another radio of this group is checked and writes the same source. That one then writes its value, so this
 * one must not write null.
 */
export function isSameSourceChecked(binding: ElementBinding): boolean {
  return otherRadios(binding.anchor as HTMLInputElement).some(
    (other) => other.checked && hasSameSource(other, binding),
  );
}
