// An edit inside a control goes on through the binding on the control's host.
import type { Editor, Reading } from '@bindloom/binding-core/internal';
import type { ElementBinding } from '../kernel/element-binding.js';

/** A data context whose members come from other bindings, as the inputs of a control do. */
export interface ControlContext {
  /** The binding that gives a member. `forEditing` makes sure that it has its way back, if it can have one. */
  outer(key: unknown, forEditing: boolean): ElementBinding | undefined;
}

export const controlContexts = /* @__PURE__ */ new WeakMap<object, ControlContext>();

export function editorOf(binding: ElementBinding | undefined): Editor<ElementBinding> | undefined {
  return binding?.editor as Editor<ElementBinding> | undefined;
}

function leadsIntoControl({ place, children }: Reading): boolean {
  return controlContexts.has(place?.holder as object) || children.some(leadsIntoControl);
}

/** Whether an editor writes to the data context of a control. */
export function editsControlInput({ reading }: Editor): boolean {
  return !!reading && leadsIntoControl(reading);
}

/** An editor, and those that its edits go on to. */
export function editorChain(editor: Editor<ElementBinding>): Editor<ElementBinding>[] {
  if (!editsControlInput(editor)) return [editor];
  const outer = editor.reading
    .leaves()
    .flatMap(
      ({ place }) => editorOf(controlContexts.get(place?.holder as object)?.outer(place?.key, true)) ?? [],
    );
  return [editor, ...outer.flatMap(editorChain)];
}
