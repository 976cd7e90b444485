// What a custom element exposes about itself. Nothing here looks at the spelling of its tag.
import { isCustom } from './nodes.js';

/** A Lit element, as most kits' are, renders a microtask after a change. Before the first time it has no validity. */
export type Rendering = Element & {
  readonly hasUpdated?: boolean;
  readonly updateComplete?: Promise<unknown>;
};

export function isUnrendered(element: Rendering): boolean {
  return element.hasUpdated === false;
}

/** A field that does not say when it has rendered has done so by the next frame, as UI5's and Stencil's have. */
function rendered(element: Rendering): Promise<unknown> | undefined {
  if (element.updateComplete || !isKitField(element)) return element.updateComplete;
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

/** For each element, the latest wait for it to render. */
const waits = /* @__PURE__ */ new WeakMap<Element, object>();

/** Calls back once some custom elements have rendered their last change. */
export function afterRendering(elements: readonly Rendering[], run: () => void): void {
  const done = (): void => {
    for (const element of elements) if (waits.get(element) === done) waits.delete(element);
    run();
  };
  for (const element of elements) waits.set(element, done);
  Promise.all(elements.map(rendered)).then(done, done);
}

export function isRendering(element: Element): boolean {
  return waits.has(element);
}

export function isFormAssociated(element: Element): boolean {
  return !!(element.constructor as { formAssociated?: boolean }).formAssociated;
}

/** UI5 gives every element this getter, which throws on a label or an icon. */
export function validityOf(element: Element): ValidityState | undefined {
  try {
    return isUnrendered(element) ? undefined : (element as HTMLInputElement).validity;
  } catch (error) {
    if ((error as Error).name !== 'NotSupportedError') throw error;
    return undefined;
  }
}

/** Whether a custom element takes part in forms, through the platform or by a kit's own means. */
export function isKitField(element: Element): boolean {
  if (!isCustom(element)) return false;
  if (isFormAssociated(element)) return true;
  return 'validity' in element
    ? isUnrendered(element) || !!validityOf(element)
    : 'value' in element && ('checkValidity' in element || 'required' in element);
}

/** The `ElementInternals` that an element keeps in a property, as most kits do. */
export function internalsOf(element: Element): ElementInternals | undefined {
  return Reflect.ownKeys(element)
    .map((key) => Object.getOwnPropertyDescriptor(element, key)?.value)
    .find((held) => held?.[Symbol.toStringTag] === 'ElementInternals');
}

/** The first match in an element's open shadow tree, or in those inside it. */
function findInShadow(element: Element, selector: string): HTMLElement | undefined {
  for (const inner of element.shadowRoot?.querySelectorAll<HTMLElement>('*') ?? []) {
    const found = inner.matches(selector) ? inner : findInShadow(inner, selector);
    if (found) return found;
  }
  return undefined;
}

/** An element's role: by its attribute, by its internals, or that of the widget that it renders. */
export function roleOf(element: Element): string | undefined {
  const { type } = element as HTMLInputElement;
  if (type === 'radio' || type === 'checkbox') return type;
  if (!isCustom(element)) return undefined;
  const own = element.getAttribute('role') ?? internalsOf(element)?.role;
  const inner = own ? undefined : findInShadow(element, 'input,[role]:not([role=presentation],[role=none])');
  return own ?? inner?.getAttribute('role') ?? inner?.getAttribute('type') ?? undefined;
}

/** The kit's field that has put a native one among its own children, as Vaadin's and Ionic's do. */
export function kitAround(formControl: Element): Element | undefined {
  let host = formControl.parentElement;
  while (host && !isCustom(host)) host = host.parentElement;
  const { name } = formControl as HTMLInputElement;
  // One with a name of its own is the author's, in a slot.
  const isOwn = host && 'name' in host && (host.name ?? '') === name && isKitField(host);
  return isOwn ? (host as Element) : undefined;
}

const textControls = 'input:not([type=hidden],[hidden],[aria-hidden=true]),textarea';

/** The native field that a kit's field is made around. */
export function innerInput(element: Element): HTMLInputElement | undefined {
  const child = element.querySelector(textControls);
  return (child && kitAround(child) === element ? child : findInShadow(element, textControls)) as
    | HTMLInputElement
    | undefined;
}

const tabStops = `:is(${textControls},select,button,[tabindex]):not([tabindex="-1"])`;

/** The element that has the focus when a custom element does. */
export function focusTarget(element: Element): HTMLElement {
  const own = element as HTMLElement;
  if (!isCustom(element) || element.matches(tabStops)) return own;
  return findInShadow(element, tabStops) ?? element.querySelector(tabStops) ?? own;
}
