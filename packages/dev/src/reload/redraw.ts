import { flushEdits, isolated, pollFields } from '@bindloom/binding-core/internal';
import {
  type Control,
  ControlInstance,
  ControlTarget,
  controlsOfMount,
  ElementBinding,
  folded,
  originalOf,
  type PageEnvironment,
  removeCopies,
  removeStaleRegions,
  TemplateChoice,
  wirings,
} from '@bindloom/dom/internal';
import { keepingFields } from './fields.js';
import { allMembers } from './members.js';
import { keepingModels } from './models.js';

/** The `<template bind:control>` elements in a template, at any depth. */
function definitionsIn(template: Element, prefix: string): HTMLTemplateElement[] {
  return [...(template as HTMLTemplateElement).content.querySelectorAll('template')]
    .filter((inner) => inner.content)
    .flatMap((inner) => [
      ...(inner.hasAttribute(`${prefix}control`) ? [inner] : []),
      ...definitionsIn(inner, prefix),
    ]);
}

/** Gives the controls that a file defines their new templates. A mount would keep the first that it saw. */
function redefine(environment: PageEnvironment, old: Element, fresh: Element): void {
  const { prefix } = environment;
  const nameOf = (definition: Element): string | null => definition.getAttribute(`${prefix}control`);
  for (const definition of definitionsIn(old, prefix)) {
    const next = definitionsIn(fresh, prefix).find((other) => nameOf(other) === nameOf(definition));
    if (!next || next.outerHTML === definition.outerHTML) continue;
    for (const control of controlsOfMount(environment).values())
      if (control.element?.outerHTML === definition.outerHTML) control.define(next, true);
  }
}

function chooses(binding: TemplateChoice, template: Element): boolean {
  try {
    return binding.templatesFor(binding.read(true).value).includes(template);
  } catch {
    // It has no template, and has reported that.
    return false;
  }
}

/** Whether a `bind:` attribute that went to the host element would now be an input, or the other way round. */
function isMisread(
  { anchor, prefix, target }: ElementBinding,
  inputsBefore: readonly string[] = [],
): boolean {
  const { control, bound } = (target as ControlTarget).markup;
  const isBound = (input: string): boolean => bound.some(({ name }) => folded(name) === folded(input));
  const written = anchor.getAttributeNames().map(folded);
  const inputs = control.inputs ?? [];
  return (
    inputs.some((input) => written.includes(folded(prefix + input)) && !isBound(input)) ||
    inputsBefore.some((input) => !inputs.includes(input) && isBound(input) && input in anchor)
  );
}

function redrawControl(binding: ElementBinding, instance: ControlInstance | undefined): void {
  const nodes = instance?.firstNode ? instance.nodes() : [];
  removeCopies(instance ? [instance] : [], () => {
    for (const node of nodes) node.remove();
  });
  wirings.delete((binding.target as ControlTarget).markup);
  binding.retarget();
  // The marks of the old instance. In a copy of a template it had none.
  if (!binding.declaration.repeated) removeStaleRegions(binding.anchor);
}

/**
 * Draws all that shows a template again, after `change` has made it stand for a new version.
 * Gives the reason if that cannot be done.
 */
export function redraw(template: Element, change: () => void, file: string): string | undefined {
  // As before a command.
  isolated(pollFields);
  isolated(flushEdits);
  const members = allMembers();
  const bindings = members.filter((member) => member instanceof ElementBinding);
  const instances = members.filter((member) => member instanceof ControlInstance);
  const environments = new Set(bindings.map(({ scope }) => scope.environment));
  const controls = [...environments].flatMap((environment) => [...controlsOfMount(environment).values()]);
  const before = new Map(
    controls.map((control) => [control, { element: control.element, inputs: control.inputs }]),
  );
  const old = originalOf(template);
  change();
  for (const environment of environments) redefine(environment, old, originalOf(template));

  const controlOf = ({ target }: ElementBinding): Control | undefined =>
    target instanceof ControlTarget ? target.markup.control : undefined;
  const outdated = bindings.filter((binding) => {
    const control = controlOf(binding);
    if (control) return control.element !== before.get(control)?.element;
    return binding instanceof TemplateChoice && chooses(binding, template);
  });
  for (const binding of outdated) {
    const control = controlOf(binding);
    if (control && isMisread(binding, before.get(control)?.inputs))
      return `an input of \`${control.name}\` has the name of a property of its element`;
  }
  const instanceOf = new Map(instances.map((instance) => [instance.binding, instance]));
  keepingFields(file, () =>
    keepingModels(instances, () => {
      for (const binding of outdated) {
        // It may have gone with one around it.
        if (binding.disposed) continue;
        binding.act(() =>
          controlOf(binding) ? redrawControl(binding, instanceOf.get(binding)) : binding.refresh(),
        );
      }
    }),
  );
  return undefined;
}
