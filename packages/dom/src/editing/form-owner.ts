import { isFormAssociated, isKitField, kitAround } from '../page/kits.js';
import { builtIn, classOf, inDocumentOrder, isBefore, isForm, withDescendants } from '../page/nodes.js';

/**
 * The form that owns an element, as the HTML standard has it: the one that its `form` attribute names, and none if
 * that names no form; without the attribute, the one around it. Nothing is read from the form, since any property
 * of a form is first looked for among its fields, in linear time.
 */
export function formOf(element: Element): HTMLFormElement | null {
  if (element.localName === 'option') return (element as HTMLOptionElement).form;
  const id = element.getAttribute('form');
  // The standard's rule is for the fields that the browser knows. Shoelace puts `form=""` on all of its own.
  if ((id || (id === '' && (isNative(element) || isFormAssociated(element)))) && element.isConnected) {
    const named = (element.getRootNode() as Document).getElementById(id);
    return named && isForm(named) ? (named as HTMLFormElement) : null;
  }
  // The parser may give a native field to a form that is not around it, as in `<table><form><tr>`.
  return (isNative(element) && (element as HTMLInputElement).form) || element.closest('form');
}

function isNative({ localName }: Element): boolean {
  return (
    localName === 'input' || localName === 'select' || localName === 'textarea' || localName === 'button'
  );
}

/** Whether an element holds a value that may be invalid. A kit's field counts for the native one inside it. */
export function isFormField(element: Element): boolean {
  return (
    !isForm(element) &&
    (isNative(element) ? element.localName !== 'button' && !kitAround(element) : isKitField(element))
  );
}

/** An element and all below it, in the page's order. For a form, these are among the fields that it owns elsewhere. */
export function elementsOf(root: Element): Element[] {
  const { contains, getRootNode } = classOf(root);
  const inside = withDescendants(root);
  if (!isForm(root)) return inside;
  const form = root as HTMLFormElement;
  const tree = getRootNode.call(form) as ParentNode;
  // `elements` lacks image buttons, and the fields of some kits.
  const named = builtIn(form, 'id') && tree !== form ? tree.querySelectorAll('[form]') : [];
  const outside = [...new Set([...builtIn(form, 'elements'), ...named])]
    .filter((element) => !contains.call(form, element) && formOf(element) === form)
    .sort(inDocumentOrder);
  return [
    ...outside.filter((element) => isBefore(element, form)),
    ...inside,
    ...outside.filter((element) => !isBefore(element, form)),
  ];
}

export function isSubmitButton(element: Element): boolean {
  // UI5 writes `Submit`, and Vaadin's button has no such property.
  const type = (element as HTMLButtonElement).type ?? element.getAttribute('type');
  return /^(submit|image)$/i.test(String(type));
}
