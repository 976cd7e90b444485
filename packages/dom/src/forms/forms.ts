import { isolated, pollFields } from '@bindloom/binding-core/internal';
import { fields } from '../editing/field.js';
import { elementsOf, formOf, isSubmitButton } from '../editing/form-owner.js';
import { type Forms, findGroup, setGroup } from '../editing/group-member.js';
import { all, builtIn, classOf, isForm, listen, sharedListeners, treeOf } from '../page/nodes.js';
import { EditGroup } from './edit-group.js';
import { FormGroup } from './form-group.js';
import { listenForKitSubmits } from './kit-submit.js';

export function groupFor(element: Element): EditGroup {
  if (!findGroup(element)) setGroup(element, new (isForm(element) ? FormGroup : EditGroup)(element));
  return findGroup(element) as EditGroup;
}

/** Has the bound fields of a group join it. It may have come after them, or they may have been moved into it. */
export function rejoinFields(element: Element): void {
  for (const each of elementsOf(element)) fields.get(each)?.rejoin();
}

/**
 * Handles a form's events at the root of its tree. A field with `form="id"` sends its events outside the form, and a
 * form that came late has no listeners yet.
 */
function handleTreeEvent(event: Event): void {
  const target = event.target as Element;
  const { type } = event;
  if (builtIn(target, 'nodeType') !== 1) return;
  if (type === 'click' || type === 'keydown') {
    // The browser checks a form before `submit`, and must not find the error of a value that has gone.
    const button = type === 'click' && classOf(target).closest.call(target, 'button,input');
    if (button ? isSubmitButton(button) : (event as KeyboardEvent).key === 'Enter') isolated(pollFields);
  } else if (isForm(target)) {
    isolated(() => rejoinFields(target));
  } else {
    const form = formOf(target);
    if (!form || classOf(form).contains.call(form, target)) return;
    isolated(() => fields.get(target)?.rejoin());
    const group = groupFor(form) as FormGroup;
    if (type === 'invalid') group.handleInvalid(target);
    else isolated(() => group.edited());
  }
}

const listenInTree = /* @__PURE__ */ sharedListeners((root) =>
  all(
    listen(root, 'input invalid click keydown submit reset', handleTreeEvent, true),
    listenForKitSubmits(root),
  ),
);

export const forms: Forms = { groupFor, listenInTreeOf: (element) => listenInTree(treeOf(element)) };
