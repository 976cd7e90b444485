import { builtIn, classOf, isCustom } from '../page/nodes.js';

/**
 * The form that an element belongs to, which need not be around it. Nothing is read from a native control's
 * form, since any property of a form is first looked for among its controls, in linear time.
 */
export function formOf(element: Element): HTMLFormElement | null {
  const { form } = element as HTMLInputElement;
  if (form && (!isCustom(element) || form.localName === 'form')) return form;
  // A custom element may mean anything by its `form` property.
  const id = element.getAttribute('form');
  const named = id && (element.getRootNode() as Partial<Document>).getElementById?.(id);
  return !id
    ? element.closest('form')
    : named && named.localName === 'form'
      ? (named as HTMLFormElement)
      : null;
}

/** Whether a custom element takes part in forms, through the platform or by a kit's own means. */
export function isKitControl(element: Element): boolean {
  return isCustom(element) && (isFormAssociated(element) || 'validity' in element);
}

export function isFormAssociated(element: Element): boolean {
  return !!(element.constructor as { formAssociated?: boolean }).formAssociated;
}

/** A form's controls, in the page's order. `elements` lacks image buttons, and the controls of some kits. */
export function controlsOf(form: HTMLFormElement): HTMLInputElement[] {
  const { getRootNode, querySelectorAll } = classOf(form);
  const id = builtIn(form, 'id');
  const tree = getRootNode.call(form) as ParentNode;
  const named = id && tree !== form ? [...tree.querySelectorAll('[form]')] : [];
  const outside = named.filter((element) => !classOf(form).contains.call(form, element));
  const isBefore = (element: Element): boolean =>
    !!(element.compareDocumentPosition(form) & element.DOCUMENT_POSITION_FOLLOWING);
  return [
    ...outside.filter(isBefore),
    ...querySelectorAll.call(form, '*'),
    ...outside.filter((element) => !isBefore(element)),
  ].filter(
    (element) =>
      (/^(input|select|textarea|button)$/.test(element.localName) || isKitControl(element)) &&
      formOf(element) === form,
  ) as HTMLInputElement[];
}

export function isSubmitButton({ type }: { readonly type?: unknown }): boolean {
  return type === 'submit' || type === 'image';
}
