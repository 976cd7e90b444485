// Fields come, go and change their constraints unannounced. While something reads whether a field or a group is
// valid, this tells the fields concerned, and no others.

import { isolated, nextRound } from '@bindloom/binding-core/internal';
import { type Field, fieldFor, fields } from '../editing/field.js';
import { elementsOf, isFormField } from '../editing/form-owner.js';
import { groupsOf } from '../editing/group-member.js';
import { elementChanged } from '../page/element-state.js';
import { afterRendering, isUnrendered, kitAround } from '../page/kits.js';
import {
  afterReset,
  all,
  builtIn,
  classOf,
  isElement,
  isForm,
  listen,
  sharedListeners,
  treeOf,
  withDescendants,
} from '../page/nodes.js';

const attributeFilter = ['required', 'disabled', 'min', 'max', 'step', 'pattern', 'type', 'readonly', 'form'];

function setCustomValidity(this: HTMLInputElement, message: string): void {
  const field = fields.get(this) as Field;
  classOf(this).setCustomValidity.call(this, message);
  for (const group of field.groups) group.changed(field);
}

/** Sees a script call `setCustomValidity`, as one does on a "repeat password" field. No event tells of that. */
export function wrapSetCustomValidity({ element }: Field): void {
  if (!Object.hasOwn(element, 'setCustomValidity') && typeof element.setCustomValidity === 'function')
    Object.defineProperty(element, 'setCustomValidity', {
      value: setCustomValidity,
      configurable: true,
      writable: true,
    });
  if (isUnrendered(element) && element.isConnected) refreshWhenRendered(element);
}

function refreshWhenRendered(element: Element): void {
  afterRendering([element], () => isolated(() => elementChanged(element)));
}

/** An element's `Field`, after rejoining its groups. An unbound input gets one here, if it is in some group. */
export function currentField(element: Element): Field | undefined {
  const isNew = !fields.has(element) && isFormField(element) && groupsOf(element, false).length > 0;
  const field = isNew ? fieldFor(element) : fields.get(element);
  field?.rejoin();
  return field;
}

function refresh(element: Element): void {
  if (currentField(element) || isFormField(element)) elementChanged(element);
}

function follow(records: readonly MutationRecord[], tree: ParentNode): void {
  const moved = new Set<Element>();
  for (const { type, target, addedNodes, removedNodes } of records) {
    // A fieldset disables all that is in it.
    if (type === 'attributes') for (const element of withDescendants(target as Element)) refresh(element);
    for (const node of [...addedNodes, ...removedNodes])
      if (isForm(node) || isElement(node)) moved.add(node as Element);
  }
  const elements = [...moved].flatMap(withDescendants);
  // A form that comes or goes is found or lost by the fields that name it.
  if (elements.some((element) => isForm(element) && builtIn(element, 'id')))
    for (const element of classOf(tree).querySelectorAll.call(tree, '[form]')) elements.push(element);
  for (const element of elements) currentField(element);
}

function handleEvent(event: Event): void {
  const origin = event.target as Element;
  const target = (!isForm(origin) && kitAround(origin)) || origin;
  if (event.type === 'reset') {
    afterReset(event, () =>
      isolated(() => {
        for (const element of elementsOf(target)) {
          const field = fields.get(element);
          if (field) field.isTouched = false;
          refresh(element);
        }
      }),
    );
  } else if (isFormField(target)) {
    // A bound field says when it changes. It may not have read its edit yet, as this event is being captured.
    if (!fields.get(target)?.editors.length) isolated(() => unboundFieldChanged(target, event));
    refreshWhenRendered(target);
  }
}

/** A field with no binding has sent an event. */
export function unboundFieldChanged(element: Element, { type }: Event): void {
  if (type !== 'focusout') fieldFor(element).isTouched = true;
  refresh(element);
}

const catchUps = /* @__PURE__ */ new Set<() => void>();
let isDue = false;

/**
 * Processes the observer's records in this update, and not a microtask later. A branch that adds a required field
 * with no binding then makes `valid` false at once.
 */
export function followPageSoon(): void {
  if (isDue || !catchUps.size) return;
  isDue = true;
  nextRound(() => {
    isDue = false;
    for (const catchUp of catchUps) catchUp();
  });
}

const watchRoot = /* @__PURE__ */ sharedListeners((target) => {
  const root = target as ParentNode;
  const observer = new MutationObserver((records) => isolated(() => follow(records, root)));
  const catchUp = (): void => follow(observer.takeRecords(), root);
  observer.observe(root, { childList: true, subtree: true, attributes: true, attributeFilter });
  catchUps.add(catchUp);
  return all(listen(root, 'input change focusout reset', handleEvent, true), () => {
    observer.disconnect();
    catchUps.delete(catchUp);
  });
});

/** Watches the tree that an element is in. One that is in none yet may be put into a shadow tree. */
export function watchTree(element: Element): () => void {
  return all(watchRoot(treeOf(element)), builtIn(element, 'isConnected') ? undefined : watchRoot(element));
}
