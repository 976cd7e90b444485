import { BindingError } from '@bindloom/binding-core';
import { type ContentTarget, suggest } from '@bindloom/binding-core/internal';
import { propertyName } from '../display/properties.js';
import type { TargetDeclaration } from '../kernel/declaration.js';
import { declareTarget } from '../kernel/declare-target.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import type { MarkupReader, PageEnvironment, Where } from '../kernel/environment.js';
import { removeStaleRegions } from '../lists/region.js';
import { classOf, folded, windowOf } from '../page/nodes.js';
import { ControlTarget } from './instance.js';
import { type Control, controlsOfMount, findControls, slotMark, tagOf } from './registry.js';
import { slotTarget, takeContents } from './slots.js';
import type { HostMarkup } from './wiring.js';

/** The name of the control that an element asks for, if it asks for one. */
function nameOn(element: Element, environment: PageEnvironment): string | undefined {
  const asked = classOf(element).getAttribute.call(element, `${environment.prefix}is`);
  if (asked !== null) return tagOf(asked);
  const tag = element.localName;
  return typeof tag === 'string' && tag.includes('-') && controlsOfMount(environment).has(tag)
    ? tag
    : undefined;
}

/** Whether `bind:NAME` on a host is for the control. If it is no input either, that is reported. */
function isForControl(name: string, element: Element, control: Control): boolean {
  const key = folded(name);
  if (control.inputs?.some((input) => folded(input) === key)) return true;
  if (/\.|^(aria-|data-|(name|type|is|skip|cloak|context|role)$)/.test(name)) return false;
  // These would fill the host, or wait for it to become a custom element.
  if (/^(text|html|items|content|value|checked|group|files|open|selected.*)$/.test(key)) return true;
  return !control.environment.definition(name) && !propertyName(element, name);
}

/** The declaration of a control's or a slot's content. It has no path, and ends with the element's bindings. */
function declareContent(
  element: Element,
  attribute: string,
  environment: PageEnvironment,
  where: Where,
  create: (binding: ElementBinding) => ContentTarget,
): TargetDeclaration {
  return {
    ...declareTarget(element, attribute === 'slot' ? attribute : 'is', '', environment, where),
    attribute,
    text: undefined,
    definition: { create: (_element, binding: ElementBinding) => create(binding) },
  };
}

function readHost(
  host: Element,
  name: string,
  environment: PageEnvironment,
  where: Where,
): HostMarkup | BindingError {
  const controls = controlsOfMount(environment);
  const control = controls.get(name);
  if (!control) {
    const hint = suggest(name, controls.keys()) || ' Define it with `bind:control`, or among the `controls`.';
    return new BindingError('unknown-resource', `There is no control \`${name}\`.${hint}`);
  }
  if (windowOf(host).customElements.get(host.localName) && name === host.localName)
    return new BindingError(
      'unknown-target',
      `\`${name}\` is a custom element too. Give the control another name.`,
    );
  const { prefix } = environment;
  const attributes = [...host.attributes].map(({ name: attribute, value }) => [attribute, value] as const);
  const bound = attributes
    .filter(
      ([attribute]) =>
        attribute.startsWith(prefix) && isForControl(attribute.slice(prefix.length), host, control),
    )
    .map(([attribute, text]) => ({
      ...declareTarget(host, attribute.slice(prefix.length), text, environment, where),
      definition: {},
    }));
  if (where === 'page') removeStaleRegions(host);
  const contents = takeContents(host, where === 'page');
  return {
    control,
    bound,
    attributes: attributes.filter(([attribute]) => !attribute.startsWith(prefix)),
    contents,
  };
}

/** The part that reads the definitions of controls, their hosts and their slots. */
export const controls: MarkupReader = {
  scan: (root, environment, where) => findControls(root, environment, where === 'page'),
  claims(name, _names, element, environment) {
    if (name === 'is' || (element.localName === 'template' && /^(control|inputs)$/.test(name))) return true;
    const control = controlsOfMount(environment).get(nameOn(element, environment) ?? '');
    return !!control && isForControl(name, element, control);
  },
  visit(element, declarations, environment, where) {
    if (element.localName === 'template' && element.hasAttribute(slotMark))
      declarations.push(
        declareContent(element, 'slot', environment, where, (binding) => slotTarget(binding, element)),
      );
    const name = nameOn(element, environment);
    if (name === undefined) return;
    const markup = readHost(element, name, environment, where);
    const attribute = name === element.localName ? '' : `${environment.prefix}is`;
    if (markup instanceof BindingError) {
      environment.report(markup, element, { attribute });
      return;
    }
    // Before the targets that come after an element's content, such as `focused`.
    const late = declarations.findIndex(({ definition }) => (definition.order ?? 0) > 0);
    const content = declareContent(
      element,
      attribute,
      environment,
      where,
      (binding) => new ControlTarget(markup, binding),
    );
    declarations.splice(late < 0 ? declarations.length : late, 0, content);
  },
};
