// The browser's own validity, and a kit's.
import {
  innerInput,
  internalsOf,
  isFormAssociated,
  isRendering,
  isUnrendered,
  validityOf,
} from '../page/kits.js';
import { isCustom } from '../page/nodes.js';

export function isDisabledField(element: Element): boolean {
  return (
    element.matches(':disabled') || (isCustom(element) && (element as HTMLInputElement).disabled === true)
  );
}

let asking = 0;

/** Whether a kit is being asked for its validity. It may check its own input, which sends `invalid`. */
export function isAskingKit(): boolean {
  return asking > 0;
}

function ask<T>(call: () => T): T {
  asking++;
  try {
    return call();
  } finally {
    asking--;
  }
}

/** Sets a field's custom validity. Fluent's method also reports it, and throws on the empty text that clears it. */
export function setCustomMessage(formControl: Element, message: string): void {
  try {
    ask(() => (formControl as Partial<HTMLInputElement>).setCustomValidity?.(message));
  } catch (error) {
    const [internals, inner] = [internalsOf(formControl), innerInput(formControl)];
    if (message || !internals) throw error;
    internals.setValidity(inner?.validity ?? {}, inner?.validationMessage);
  }
}

/** For a kit whose `required` is only for show, as on Ionic's select and checkbox. */
function lacksValue(formControl: HTMLInputElement): boolean {
  return formControl.required === true && !(formControl.checked ?? String(formControl.value ?? ''));
}

export function breaksConstraint(element: Element): boolean {
  const formControl = element as HTMLInputElement;
  if (!isCustom(element)) return !!formControl.willValidate && !formControl.validity.valid;
  if (isUnrendered(element) || isDisabledField(element) || formControl.willValidate === false) return false;
  const validity = validityOf(element);
  // After each change UI5 is invalid, with a blank message, until it has checked itself.
  if (validity)
    return !validity.valid && !(isRendering(element) && /^\s+$/.test(formControl.validationMessage));
  // One that keeps its `ElementInternals` to itself still matches `:invalid`.
  if (isFormAssociated(element) || 'validity' in element) return element.matches(':invalid');
  if (typeof formControl.checkValidity === 'function')
    return ask(() => formControl.checkValidity()) === false;
  const inner = innerInput(element);
  return (!!inner && element.contains(inner) && breaksConstraint(inner)) || lacksValue(formControl);
}

/** Why a field breaks a constraint; empty if it does not say. */
export function constraintMessage(element: Element): string {
  const formControl = element as HTMLInputElement & { errorMessage?: unknown };
  if (!isCustom(element)) return formControl.validationMessage ?? '';
  const own = isFormAssociated(element) ? internalsOf(element)?.validationMessage : undefined;
  const text = [
    formControl.validationMessage,
    own,
    formControl.errorMessage,
    innerInput(element)?.validationMessage,
  ].find((message) => typeof message === 'string' && message.trim());
  if (text || !lacksValue(formControl)) return (text as string | undefined) ?? '';
  // The browser's own words, in the person's language.
  return Object.assign(element.ownerDocument.createElement('input'), { required: true }).validationMessage;
}

/** Whether a kit's field has no value because it cannot read what was typed, such as half a date. */
export function holdsUnreadableText(element: Element): boolean {
  if (String((element as HTMLInputElement).value ?? '')) return false;
  const inner = innerInput(element);
  const validity = validityOf(element);
  return !!(
    validity?.badInput ||
    inner?.validity.badInput ||
    (!validity && inner?.value && breaksConstraint(element))
  );
}
