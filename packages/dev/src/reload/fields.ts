// What a person has in hand: text that the source has not taken, the focus and the caret.
import { sameItems } from '@bindloom/binding-core/internal';
import { ElementBinding, editorChain, editorOf, InputBinding } from '@bindloom/dom/internal';
import { describe, focusedElement } from '@bindloom/inspector';
import { whileReloading } from '../dropped-edits.js';
import { allMembers, identityOfBinding, Waiting } from './members.js';

interface Held {
  readonly binding: ElementBinding;
  /** For a field inside a control: the binding that the control's user wrote. */
  readonly outermost: ElementBinding;
  /** An edit that was refused, or waits in an edit group or for `updateSource`. */
  readonly draft?: { readonly value: unknown };
  readonly caret?: readonly [start: number | null, end: number | null];
}

function pageBindings(): ElementBinding[] {
  return allMembers().filter(
    (member): member is ElementBinding =>
      member instanceof ElementBinding && !(member instanceof InputBinding),
  );
}

/** Undefined if the field cannot say, as with half a date. */
function valueIn({ target }: ElementBinding): unknown {
  try {
    return target.read?.();
  } catch {
    return undefined;
  }
}

function heldIn(binding: ElementBinding, focused: Element | undefined): Held {
  const editor = editorOf(binding);
  const chain = editor ? editorChain(editor) : [];
  const field = binding.anchor as HTMLInputElement;
  return {
    binding,
    outermost: chain.at(-1)?.binding ?? binding,
    draft: chain.some(({ dirty }) => dirty) ? { value: valueIn(binding) } : undefined,
    caret: field === focused ? [field.selectionStart ?? null, field.selectionEnd ?? null] : undefined,
  };
}

/** Makes the edit again. Gives whether the field took it. */
function retype(binding: ElementBinding, value: unknown): boolean {
  const { target } = binding;
  const editor = editorOf(binding);
  if (!editor || value === undefined) return false;
  binding.act(() => target.write?.(target.prepare ? target.prepare(value) : value, binding));
  const shown = valueIn(binding);
  editor.changed();
  return sameItems([shown].flat(), [value].flat()) || describe(shown) === describe(value);
}

/** Runs `replace`, and gives the fields that it makes what those that it ends had in hand. */
export function keepingFields(file: string, replace: () => void): void {
  const focused = focusedElement();
  const before = new Set(pageBindings());
  const waiting = new Waiting<Held>();
  const drafts = new Set<Held>();
  for (const binding of before) {
    const held = heldIn(binding, focused);
    waiting.add(identityOfBinding(binding), held);
    if (held.draft) drafts.add(held);
  }
  whileReloading(replace);
  for (const binding of pageBindings()) {
    if (before.has(binding)) continue;
    const held = waiting.take(identityOfBinding(binding), (old) => old.binding.disposed);
    const field = binding.anchor as HTMLInputElement;
    if (held?.draft && retype(binding, held.draft.value)) drafts.delete(held);
    if (!held?.caret) continue;
    field.focus({ preventScroll: true });
    if (held.caret[0] !== null && field.selectionStart != null) field.setSelectionRange(...held.caret);
  }
  for (const { binding, outermost, draft } of drafts) {
    if (!binding.disposed) continue;
    const { attribute, text } = outermost.declaration;
    const value = draft?.value === undefined ? '' : ` ${describe(draft.value)}`;
    console.warn(
      '%s',
      `[bindloom] Reloading ${file} dropped the unsaved edit${value} of ${attribute}="${text}".`,
    );
  }
}
