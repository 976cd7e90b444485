import { BindingError } from '@bindloom/binding-core';
import { fire, track } from '@bindloom/binding-core/internal';
import type { TargetDefinition } from '../kernel/target.js';
import { afterReset, all, listen, watchMutations } from '../page/nodes.js';
import { chainOf, fields } from './field.js';
import { type FormState, formState } from './form-state.js';
import { afterRendering, breaksConstraint, constraintMessage } from './validity.js';

/** The state of an element that is a form, tracked. */
function asForm(element: Element): FormState | undefined {
  if (element.localName !== 'form') return undefined;
  const state = formState(element as HTMLFormElement);
  track(state.changed);
  return state;
}

/** Controls with no binding count towards a form's validity too, and come and go unannounced. */
function watch(element: Element, notify: () => void): () => void {
  return all(
    listen(element, 'reset', (event) => afterReset(event, notify)),
    listen(element, 'input change focusout', ({ target }) => afterRendering([target as Element], notify)),
    watchMutations(
      element,
      {
        childList: true,
        subtree: true,
        attributes: true,
        attributeFilter: [
          'required',
          'disabled',
          'min',
          'max',
          'step',
          'pattern',
          'type',
          'readonly',
          'form',
        ],
      },
      notify,
    ),
  );
}

function messagesOf(element: Element): readonly string[] {
  const bound = asForm(element) ?? fields.get(element);
  if (bound) return bound.errors;
  const control = element as HTMLInputElement;
  // With no binding to say so, a control counts as touched once it differs from its default.
  if (breaksConstraint(control) && (control.value !== control.defaultValue || control.validity?.badInput))
    return [constraintMessage(control)].filter(Boolean);
  return Reflect.get(element, 'errors') ?? [];
}

const lastMessages = /* @__PURE__ */ new WeakMap<Element, readonly string[]>();

/** `#field.errors` and `#form.errors`: the messages to show. */
export const errors: TargetDefinition = {
  // One frozen array for as long as the messages last, so that handing them to the field itself is no cycle.
  read(element) {
    const messages = messagesOf(element);
    if (!Array.isArray(messages)) return messages;
    const last = lastMessages.get(element);
    if (last?.length === messages.length && last.every((text, index) => text === messages[index]))
      return last;
    return lastMessages.set(element, Object.freeze([...messages])).get(element);
  },
};

/** `#field.valid` and `#form.valid`: whether it could be submitted, also while no error is showing yet. */
export const valid: TargetDefinition = {
  read: (element) =>
    asForm(element)?.valid ??
    (!breaksConstraint(element) && (fields.get(element)?.chain ?? []).every((editor) => editor.valid)),
  watch,
};

/** `#form.dirty`: in an edit group, whether edits are held; elsewhere, whether any was made since the last submit. */
export const dirty: TargetDefinition = {
  read(element) {
    const form = asForm(element);
    const holds = form?.isGroup ?? fields.get(element)?.chain.some(({ holdsEdits }) => holdsEdits);
    return (
      form?.editors.filter((editor) => chainOf(editor).length === 1) ??
      fields.get(element)?.editors.flatMap((editor) => chainOf(editor).slice(-1)) ??
      []
    ).some((editor) => editor.dirty || (!holds && editor.edited));
  },
};

/** `bind:edit-group` on a form: edits are held until submit, then written together or not at all. */
export const editGroup: TargetDefinition = {
  create(element) {
    if (element.localName !== 'form')
      throw new BindingError('unknown-target', '`edit-group` belongs on a <form>.');
    const state = formState(element as HTMLFormElement);
    const hold = (on: boolean): void => {
      state.isGroup = on;
      fire(state.changed);
    };
    // The bare attribute reads the data context, which may be anything. Only `false` turns it off.
    return { write: (value) => hold(value !== false), reset: () => hold(true), dispose: () => hold(false) };
  },
};
