// The warning for a target that hides a custom element's own property, as `bind:items` does on a combo box.
import { canWrite, devHooks } from '@bindloom/binding-core/internal';
import { type ElementBinding, isCustom, propertyName, whenDefined } from '@bindloom/dom/internal';

/** The targets that do something else than set the property of their name. */
const others = /^(text|html|items|content|context|command|commandparameter|group|files|visibility|focused)$/;

/** The declarations that have been reported, which is done once for all rows. */
const reported = new WeakSet<object>();

function check(binding: ElementBinding): void {
  const { anchor, declaration, prefix } = binding;
  const name = propertyName(anchor, declaration.name);
  if (
    !name ||
    name in HTMLElement.prototype ||
    !canWrite({ holder: anchor, key: name }) ||
    reported.has(declaration)
  )
    return;
  // With a template, rows are what was meant.
  const hasTemplate = anchor.querySelector(':scope > template') || anchor.hasAttribute(`${prefix}template`);
  if (declaration.definition.usesTemplates && hasTemplate) return;
  reported.add(declaration);
  binding.report({
    code: 'unknown-target',
    severity: 'warning',
    message: `The target \`${declaration.name}\` hides this element's own property \`${name}\`. To bind that, write \`${prefix}prop.${declaration.name}\`.`,
  });
}

export function warnOfHiddenProperties(): void {
  devHooks.targetMade = (binding: ElementBinding) => {
    const { anchor, declaration } = binding;
    if (!isCustom(anchor) || !others.test(declaration.key)) return;
    if (!whenDefined(anchor, () => binding.disposed || check(binding))) check(binding);
  };
}
