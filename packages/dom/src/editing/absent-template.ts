import type { ElementBinding } from '../kernel/element-binding.js';
import { type Absence, type Form, formsIn } from './field.js';
import { formOf } from './owner.js';

const told = /* @__PURE__ */ new WeakMap<ElementBinding, Form>();

/** Tells the form around a binding whether its template is absent, since that may hold some of the form's fields. */
export function tellForm(binding: ElementBinding, absence: Absence | undefined): void {
  if (absence && !told.has(binding)) {
    const element = formOf(binding.anchor);
    const form = element && formsIn(binding.scope.environment)?.stateOf(element);
    if (form) told.set(binding, form);
  }
  told.get(binding)?.miss(binding, absence);
  if (!absence) told.delete(binding);
}
