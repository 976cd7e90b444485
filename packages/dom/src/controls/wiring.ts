// How an instance's attributes meet the inputs of its control, and what is reported when they do not.
import { suggest } from '@bindloom/binding-core/internal';
import type { TargetDeclaration } from '../kernel/declaration.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import { camelCase, folded } from '../page/nodes.js';
import type { Control } from './registry.js';

/** A control's host element, as it was written. All rows of a template share one. */
export interface HostMarkup {
  readonly control: Control;
  readonly bound: readonly TargetDeclaration[];
  /** The host's plain attributes. */
  readonly attributes: readonly (readonly [name: string, text: string])[];
  /** The host's children, in a template for each slot. */
  readonly contents: ReadonlyMap<string, Element>;
}

/** How the control's inputs meet an instance's attributes. */
interface Wiring {
  readonly names: readonly string[];
  readonly bound: readonly (readonly [name: string, declaration: TargetDeclaration])[];
  readonly plain: readonly (readonly [name: string, text: string])[];
}

export const wirings = /* @__PURE__ */ new WeakMap<HostMarkup, Wiring>();

/** Matches attributes with inputs, and reports what matches none. A model's fields are known only once it is made. */
export function wire(markup: HostMarkup, model: object | undefined, binding: ElementBinding): Wiring {
  const { control, contents } = markup;
  const names = control.inputs ?? Object.keys(model ?? {});
  const inputFor = (written: string): string | undefined =>
    names.find((name) => folded(name) === folded(written));
  const report = (attribute: string, hint: string): void =>
    control.environment.report(
      { code: 'unknown-target', message: `\`${control.name}\` has no such input.${hint}` },
      binding.anchor,
      { attribute },
    );
  const bound = markup.bound.flatMap((declaration) => {
    const name = inputFor(declaration.name);
    if (!name)
      report(
        declaration.attribute as string,
        suggest(camelCase(declaration.name), names) || ` It has: ${names.join(', ') || 'none'}.`,
      );
    return name ? [[name, declaration] as const] : [];
  });
  const plain = markup.attributes.flatMap(([attribute, text]) => {
    const name = inputFor(attribute);
    const hint =
      !name &&
      !(attribute in binding.anchor) &&
      !/^(class|data-|aria-)/.test(attribute) &&
      suggest(camelCase(attribute), names);
    if (hint) report(attribute, hint);
    return name ? [[name, text] as const] : [];
  });
  const { slots } = control.parsed;
  for (const slot of contents.keys()) {
    if (slots.includes(slot)) continue;
    const message = `\`${control.name}\` has no \`<slot${slot && ` name="${slot}"`}>\` for its content.${suggest(slot, slots)}`;
    binding.report({ code: 'unknown-element', message });
  }
  const wiring = { names, bound, plain };
  wirings.set(markup, wiring);
  return wiring;
}

/** Reports the attributes on a host that look as if they were for the fields inside, and do not reach them. */
export function reportUnforwarded(
  { anchor: host, prefix, scope }: ElementBinding,
  inputs: readonly string[],
): void {
  if ('disabled' in host || !host.querySelector('input,select,textarea')) return;
  for (const attribute of host.getAttributeNames()) {
    const name = attribute.startsWith(prefix) ? attribute.slice(prefix.length) : attribute;
    const isForField =
      /^(disabled|required|readonly)$/.test(attribute) ||
      /^(dis|en)abled$/.test(name) ||
      (name === 'focused' && !host.hasAttribute('tabindex'));
    if (!isForField || inputs.some((input) => folded(input) === name)) continue;
    const message = `This does not reach the fields inside. Add \`${name}\` to the inputs, and bind it there.`;
    scope.environment.report({ code: 'unknown-target', message }, host, { attribute });
  }
}
