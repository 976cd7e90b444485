import { fire, isolated, pollControls } from '@bindloom/binding-core/internal';
import { isElement, listen, sharedListeners, treeOf } from '../page/nodes.js';
import { elementEditors, type Forms, fields } from './field.js';
import { formState } from './form-state.js';
import { formOf, isSubmitButton } from './owner.js';

/** What concerns a form but may not reach it, or may come before any field has joined it. */
function hearInTree(event: Event): void {
  const target = event.target as Element;
  const { type } = event;
  if (!isElement(target)) return;
  if (type === 'input' || type === 'change') {
    const form = target.hasAttribute('form') && formOf(target);
    if (!form || form.contains(target)) return;
    formState(form).edited(event);
    fire(formState(form).changed);
  } else if (type === 'click' || type === 'keydown') {
    // The browser checks a form before `submit`, and must not find the error of a value that has gone.
    const button = type === 'click' && target.closest<HTMLButtonElement>('button,input');
    if (button ? isSubmitButton(button) : (event as KeyboardEvent).key === 'Enter') isolated(pollControls);
  } else {
    isolated(() => {
      for (const { binding } of elementEditors()) fields.get(binding.anchor)?.rejoin();
    });
  }
}

const hearTree = /* @__PURE__ */ sharedListeners((root) =>
  listen(root, 'input change click keydown submit reset', hearInTree, true),
);

export const forms: Forms = {
  stateOf: formState,
  hear: (element) => hearTree(treeOf(element)),
};
