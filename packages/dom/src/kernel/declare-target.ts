import { type BindingDescription, BindingError } from '@bindloom/binding-core';
import { declare, notLinked, suggest } from '@bindloom/binding-core/internal';
import { cssName } from '../page/inline-style.js';
import { folded, isCustom, kebabCase } from '../page/nodes.js';
import { context } from './context.js';
import type { TargetDeclaration } from './declaration.js';
import type { PageEnvironment, Where } from './environment.js';
import type { TargetDefinition } from './target.js';

/** The attributes that are no bindings. */
export const directives = ['skip', 'cloak', 'prerendered', 'type', 'name'];

function split(name: string): readonly [head: string, argument: string] {
  const dot = name.indexOf('.');
  return dot < 0 ? [name, ''] : [name.slice(0, dot), name.slice(dot + 1)];
}

/** The same text for every spelling of a target's name. */
export function targetKey(name: string): string {
  const [head, argument] = split(name);
  const key = folded(head);
  if (!argument) return key;
  // A unit does not make another target: `style.width.px` and `style.width` write one declaration.
  return `${key}.${key === 'style' ? cssName(split(argument)[0]) : argument}`;
}

/** The definition of a name that cannot be bound: making the target reports why. */
function unknown(message: string): TargetDefinition {
  return {
    create() {
      throw new BindingError('unknown-target', message);
    },
  };
}

function define(head: string, argument: string, environment: PageEnvironment): TargetDefinition {
  const key = folded(head) === 'innerhtml' ? 'html' : folded(head);
  // Scopes are part of every mount, so `context` is too.
  const known = environment.definition(key) ?? (key === 'context' ? context : undefined);
  const { properties, unlinked } = environment.parts;
  const leftOut = unlinked?.targets ?? [];
  const missing =
    !known &&
    ([...leftOut, ...(unlinked?.attributes ?? [])].find((name) => folded(name) === key) ??
      (!properties && !argument && 'properties'));
  if (missing) return { create: () => notLinked(missing) };
  if (!argument) {
    if (known?.argument === 'required') return unknown(`This target needs a name, as in \`${head}.NAME\`.`);
    return known ?? (properties?.(head) as TargetDefinition);
  }
  if (known) return known.argument ? known : unknown(`\`${head}\` takes nothing after a dot.`);
  const names = [...Object.keys(environment.targets), ...leftOut].map(kebabCase).sort();
  return unknown(`\`${head}\` is not a target.${suggest(head, names)}`);
}

/** Two-way `text` on an editable element is its `value`, taken from the mount so that `text` need not import it. */
function editedText(element: Element, environment: PageEnvironment): TargetDefinition | undefined {
  const value = environment.definition('value');
  const isEditable = element.hasAttribute('contenteditable') && !('value' in element) && !isCustom(element);
  return value && isEditable ? { ...value, ownsContent: true } : undefined;
}

/**
 * Reads a target's name and its binding. A binding that cannot be read is reported but still gets its
 * target, so that `visibility` or `enabled` turns off and `html` keeps its content from being scanned.
 */
export function declareTarget(
  element: Element,
  name: string,
  description: BindingDescription | string,
  environment: PageEnvironment,
  where: Where | 'code',
): TargetDeclaration {
  const [head, argument] = split(name);
  const attribute = where === 'code' ? name : environment.prefix + name;
  const { plan, text, broken } = declare(description, attribute, element, environment);
  const editsText = plan.mode === 'TwoWay' && folded(name) === 'text';
  return {
    name,
    key: targetKey(name),
    argument,
    definition: (editsText && editedText(element, environment)) || define(head, argument, environment),
    attribute,
    text,
    plan,
    broken,
    inMarkup: where !== 'code',
    repeated: where === 'template',
    reported: undefined,
    tried: false,
    shortcut: undefined,
    sharedTarget: undefined,
  };
}
