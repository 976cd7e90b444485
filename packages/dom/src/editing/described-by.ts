// An element that is bound to `#field.errors` describes that field to assistive technology.
import { ScopeMember } from '@bindloom/binding-core/internal';
import type { ElementBinding } from '../kernel/element-binding.js';
import { afterRendering, focusTarget, isKitField } from '../page/kits.js';
import { isCustom, setAttribute, uniqueId } from '../page/nodes.js';

/** What takes the focus for a field. For a control of the app's own, that is each field inside it. */
function focusTargets(field: Element): Element[] {
  const inside =
    field.matches('select') || isKitField(field) ? [] : [...field.querySelectorAll('input,select,textarea')];
  return inside.length ? inside : [focusTarget(field)];
}

/** Adds a description or takes it away, and keeps those of the author or the kit. */
function setDescribed(formControl: Element, message: Element, isOn: boolean): void {
  const tree = formControl.getRootNode() as Partial<Document>;
  // An id does not reach into a shadow tree, and one in a row's template stands in every row.
  const isFound =
    !formControl.isConnected || !message.isConnected || tree.getElementById?.(message.id) === message;
  const text = formControl.getAttribute('aria-describedby');
  if ((isFound && text !== '') || !('ariaDescribedByElements' in formControl)) {
    const ids = (text?.match(/\S+/g) ?? []).filter((id) => id !== message.id);
    setAttribute(formControl, 'aria-describedby', [...ids, ...(isOn ? [message.id] : [])].join(' ') || null);
  } else {
    const others = (formControl.ariaDescribedByElements ?? []).filter((other) => other !== message);
    formControl.ariaDescribedByElements = isOn ? [...others, message] : others;
  }
}

const descriptions = /* @__PURE__ */ new WeakMap<Element, Set<Description>>();

/** Lasts as long as the scope of the message's binding. */
class Description extends ScopeMember {
  #described: Element[] = [];

  constructor(
    readonly binding: ElementBinding,
    private readonly field: Element,
  ) {
    super(binding.scope);
  }

  link(): void {
    const message = this.binding.anchor;
    if (this.disposed) return;
    message.id ||= uniqueId(message, 'message');
    const formControls = focusTargets(this.field);
    for (const old of this.#described) if (!formControls.includes(old)) setDescribed(old, message, false);
    for (const formControl of formControls) setDescribed(formControl, message, true);
    this.#described = formControls;
  }

  protected release(): void {
    descriptions.get(this.field)?.delete(this);
    for (const formControl of this.#described) setDescribed(formControl, this.binding.anchor, false);
  }

  report(): void {}
  collect(): void {}
}

/** A binding has read a field's errors. One that only styles or hides its element does not show them. */
export function describeField(field: Element, binding: ElementBinding): void {
  const { anchor, declaration } = binding;
  const showsThem =
    /^(text(content)?|innertext|html|items|content)$/.test(declaration.key) ||
    (isCustom(anchor) && !declaration.argument && declaration.key !== 'visibility');
  const known = descriptions.get(field) ?? new Set();
  if (!showsThem || anchor.localName === 'template' || anchor.contains(field)) return;
  for (const each of known) if (each.binding.anchor === anchor) return;
  const description = new Description(binding, field);
  descriptions.set(field, known.add(description));
  description.link();
  // A kit has yet to render its input, and a control further down the page to be made.
  if (!('form' in field) || isCustom(field)) afterRendering([field], () => description.link());
}

/** A kit may have rewritten the attribute, to add a message of its own. */
export function describeAgain(field: Element): void {
  for (const description of descriptions.get(field) ?? []) description.link();
}

export function isDescribed(field: Element): boolean {
  return !!descriptions.get(field)?.size;
}
