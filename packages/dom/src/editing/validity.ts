import { isCustom } from '../page/nodes.js';

/** A Lit element, as most kits' are, renders a microtask after a change. Before the first time it has no validity. */
export type Rendering = Element & {
  readonly hasUpdated?: boolean;
  readonly updateComplete?: Promise<unknown>;
};

export function isUnrendered(element: Rendering): boolean {
  return element.hasUpdated === false;
}

/** Calls back once some custom elements have rendered their last change. */
export function afterRendering(elements: readonly Rendering[], run: () => void): void {
  Promise.all(elements.map(({ updateComplete }) => updateComplete)).then(run, run);
}

export function isDisabledControl(element: Element): boolean {
  return (
    element.matches(':disabled') || (isCustom(element) && (element as HTMLInputElement).disabled === true)
  );
}

export function breaksConstraint(element: Element): boolean {
  const control = element as HTMLInputElement;
  if (!isCustom(element)) return !!control.willValidate && !control.validity.valid;
  if (isUnrendered(element) || isDisabledControl(element) || control.willValidate === false) return false;
  // One that keeps its `ElementInternals` to itself still matches `:invalid`.
  return control.validity ? !control.validity.valid : element.matches(':invalid');
}

/** Why a control breaks a constraint; empty if it does not say. */
export function constraintMessage(element: Element): string {
  const said = (element as HTMLInputElement).validationMessage;
  if (said !== undefined) return said;
  const internals = Reflect.ownKeys(element)
    .map((key) => Reflect.get(element, key))
    .find((held) => held?.[Symbol.toStringTag] === 'ElementInternals');
  return internals?.validationMessage ?? '';
}
