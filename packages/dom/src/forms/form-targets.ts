import { BindingError } from '@bindloom/binding-core';
import { isolated, sameItems, selfManaged } from '@bindloom/binding-core/internal';
import { untracked } from '@preact/signals-core';
import { describeField } from '../editing/described-by.js';
import { errorsOf, isDirty, isValid } from '../editing/errors.js';
import { fieldFor, fields } from '../editing/field.js';
import { formOf, isFormField } from '../editing/form-owner.js';
import { findGroup, setGroup } from '../editing/group-member.js';
import type { Readable } from '../kernel/declaration.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import type { TargetDefinition } from '../kernel/target.js';
import { elementChanged } from '../page/element-state.js';
import { builtIn, isForm, listen } from '../page/nodes.js';
import { cancelGroup, commitGroup } from './commit.js';
import type { EditGroup } from './edit-group.js';
import { FormGroup } from './form-group.js';
import { groupFor, rejoinFields } from './forms.js';
import { unboundFieldChanged, watchTree } from './tree-watcher.js';

/** The group of an element that is one. */
function groupOn(element: Element): EditGroup | undefined {
  return isForm(element) ? groupFor(element) : (findGroup(element) as EditGroup | undefined);
}

const lastMessages = /* @__PURE__ */ new WeakMap<Element, readonly string[]>();

/** `#field.errors`, `#group.errors` and `#form.errors`: the messages to show. */
export const errors: TargetDefinition = {
  // One frozen array for as long as the messages last, so that handing them to the field itself is no cycle.
  read(element) {
    const group = groupOn(element);
    if (group) return group.errors;
    const field = fields.get(element);
    const shown = field ? errorsOf(field) : [];
    const messages =
      shown.length || field?.editors.length ? shown : (Reflect.get(element, 'errors') ?? shown);
    if (!Array.isArray(messages)) return messages;
    const last = lastMessages.get(element);
    if (last && sameItems(last, messages)) return last;
    return lastMessages.set(element, Object.freeze([...messages])).get(element);
  },
  watch: (element) =>
    isFormField(element)
      ? listen(element, 'input change', (event) => {
          if (!fields.get(element)?.editors.length) isolated(() => unboundFieldChanged(element, event));
        })
      : () => {},
  ...({
    readBy: (element, binding: ElementBinding) =>
      groupOn(element) || untracked(() => describeField(element, binding)),
  } satisfies Readable),
};

/** `#field.valid`, `#group.valid` and `#form.valid`: whether it could be submitted, also while no error shows yet. */
export const valid: TargetDefinition = {
  read: (element) => groupOn(element)?.valid ?? isValid(fieldFor(element)),
  watch: watchTree,
};

/** `#form.dirty`: in an edit group, whether edits are held; elsewhere, whether any was made since the last submit. */
export const dirty: TargetDefinition = {
  read: (element) => groupOn(element)?.dirty ?? isDirty(fieldFor(element)),
};

/** A member of a form or a group that is a command. */
function groupCommand(name: string, run: (group: EditGroup) => void): TargetDefinition {
  const commands = new WeakMap<Element, object>();
  return {
    read(element) {
      // A custom element may have a member of that name, as a data grid does.
      if (!groupOn(element) && name in element) return Reflect.get(element, name);
      const execute = (): void => {
        const group = groupOn(element);
        if (!group)
          throw new BindingError(
            'unknown-target',
            `\`${name}\` needs a <form>, or an element with \`edit-group\`.`,
          );
        run(group);
      };
      if (!commands.has(element)) commands.set(element, selfManaged({ execute }));
      return commands.get(element);
    },
  };
}

function commit(group: EditGroup): void {
  const form = group instanceof FormGroup ? undefined : formOf(group.element);
  if (group instanceof FormGroup) group.requestSubmit();
  else commitGroup(group, !form || !builtIn(form, 'noValidate'), () => commit(group));
}

/** `#name.commitEdit`: checks a group and writes all of its edits or none. On a form it is a validated submit. */
export const commitEdit = /* @__PURE__ */ groupCommand('commitEdit', commit);

/** `#name.cancelEdit`: drops the held edits and refused text of a form or a group, and shows the sources. */
export const cancelEdit = /* @__PURE__ */ groupCommand('cancelEdit', cancelGroup);

/** `bind:edit-group`: edits inside the element are held until a commit, then written together or not at all. */
export const editGroup: TargetDefinition = {
  // Before the element's own fields and handlers.
  order: -1,
  create(element, binding: ElementBinding) {
    const group = groupFor(element);
    const attach = (owner: ElementBinding | undefined): void => {
      group.binding = owner;
      if (group instanceof FormGroup) group.updateListeners();
      else if (!owner) setGroup(element, undefined);
      // In a template no field is there yet, and all end with the group.
      if (!binding.declaration.repeated) rejoinFields(element);
      elementChanged(element);
    };
    const hold = (holds: boolean): void => {
      group.holdsEdits = holds;
    };
    attach(binding);
    return {
      // The bare attribute reads the data context, which may be anything. Only `false` turns it off.
      write: (value) => hold(value !== false),
      reset: () => hold(true),
      dispose() {
        hold(false);
        attach(undefined);
      },
    };
  },
};
