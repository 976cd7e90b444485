// Most bindings of a row are constants and handlers, which have nothing to hear. A copy keeps a short note of
// each in its place, and makes them again when anything asks for one.

import type { AnyTarget } from '@bindloom/binding-core/internal';
import type { TargetDeclaration } from '../kernel/declaration.js';
import { type DormantOwner, ElementBinding, setDormantOwner } from '../kernel/element-binding.js';
import type { PageScope } from '../kernel/environment.js';

/** What is kept of a dormant binding. Notes are linked in the order that their bindings were made. */
export interface Dormant {
  readonly anchor: Element;
  readonly declaration: TargetDeclaration;
  readonly shown: unknown;
  readonly contexts: number;
  readonly next: Dormant | undefined;
}

/** Replaces a row's constants and handlers by notes. */
export function makeDormant(scope: PageScope & DormantOwner): Dormant | undefined {
  let notes: Dormant | undefined;
  for (let member = scope.last; member; ) {
    const binding = member;
    member = member.previous;
    if (!(binding instanceof ElementBinding && binding.canBeDormant)) continue;
    const { anchor, declaration, shown, contexts, target } = binding;
    const leavesNoTrace = !(target.start || target.dispose) || target.targetKind === 'event';
    // Only an element's newest bindings go, so that they come back in the right order.
    if (target !== declaration.sharedTarget || !leavesNoTrace || !binding.isNewest) continue;
    binding.leaveElement();
    binding.drop();
    setDormantOwner(anchor, scope);
    notes = { anchor, declaration, shown, contexts, next: notes };
  }
  return notes;
}

/** Makes the bindings again, as they were. Nothing is read or written. */
export function revive(notes: Dormant | undefined, scope: PageScope): void {
  for (let note = notes; note; note = note.next) {
    const binding = new ElementBinding(note.declaration, scope, note.anchor);
    binding.target = note.declaration.sharedTarget as AnyTarget;
    binding.shown = note.shown;
    binding.contexts = note.contexts;
    setDormantOwner(note.anchor, undefined);
    // In a scope that has ended, it is made only to take its target down.
    if (binding.disposed) binding.target.dispose?.(binding);
    else binding.joinElement();
  }
}
