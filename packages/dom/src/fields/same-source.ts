import { sameItems } from '@bindloom/binding-core/internal';
import { editorOf } from '../editing/editor-chain.js';
import { type ElementBinding, findBinding } from '../kernel/element-binding.js';
import { otherRadios } from './checkable.js';

/** Whether the same target's binding on another input writes to the same source. */
export function hasSameSource(input: Element, binding: ElementBinding): boolean {
  const [editor, other] = [binding, findBinding(input, binding.declaration.key)].map(editorOf);
  return !!editor && !!other && sameItems(editor.properties, other.properties);
}

/** Whether a radio's tick is with one that writes the same source. If so, it is for that one to say what. */
export function isSameSourceChecked(binding: ElementBinding): boolean {
  return otherRadios(binding.anchor as HTMLInputElement).some(
    (other) => other.checked && hasSameSource(other, binding),
  );
}
