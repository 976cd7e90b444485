import { suggest } from '@bindloom/binding-core/internal';
import { folded, isAttributeName, kebabCase } from '@bindloom/dom/internal';
import type { Platform } from '../bindings/platform.js';
import { slipFor } from '../bindings/spelling.js';
import { howToTeach } from '../bindings/targets.js';
import type { FindingCode } from '../finding.js';
import type { Page, Tag } from '../html/page.js';
import type { Project } from '../types/project.js';
import { slotsOf } from './catalog.js';
import type { ControlTag } from './uses.js';

/** A fault in an attribute, which is given by its whole name. */
export interface AttributeFault {
  readonly attribute: string;
  readonly part: 'name' | 'value';
  readonly code: FindingCode;
  readonly message: string;
}

/** Attributes of every element that have no property of the same name. */
const unreflected = /^(class|is|exportparts|item(id|prop|ref|scope|type)|on.+)$/;

/** The inputs of a use, as attributes spell them. Undefined if they are not known. */
export function inputNames({ controls }: ControlTag): string[] | undefined {
  if (!controls.length || controls.some(({ inputs }) => !inputs)) return undefined;
  return controls.flatMap(({ inputs }) => Array.from(inputs?.values() ?? [], ({ name }) => kebabCase(name)));
}

/** Plain attributes that are nearly inputs. */
export function nearMisses(
  tag: Tag,
  use: ControlTag,
  { prefix }: Page,
  platform: Platform,
): AttributeFault[] {
  const inputs = inputNames(use) ?? [];
  const given = [...tag.attributes.keys(), ...use.inputs.map(({ name }) => name)].map(folded);
  const missing = inputs.filter((name) => !given.includes(folded(name)));
  return [...tag.attributes.keys()].flatMap((attribute) => {
    const isMeant =
      attribute.startsWith(prefix) ||
      inputs.some((name) => folded(name) === folded(attribute)) ||
      isAttributeName(attribute) ||
      unreflected.test(attribute) ||
      platform.propertiesOf(tag, true)?.has(folded(attribute));
    const hint = !isMeant && suggest(attribute, missing);
    const message = `\`${attribute}\` is not an input of <${use.name}>.${hint}`;
    return hint ? { attribute, part: 'name', code: 'unknown-target', message } : [];
  });
}

/** A child of a use that asks for a slot which is not there. */
export function missingSlot(child: Tag, { name, controls }: ControlTag): AttributeFault[] {
  const slot = child.attributes.get('slot');
  if (!slot || !controls.length) return [];
  const lists = controls.map(({ template }) => template && slotsOf(template));
  if (lists.some((list) => list?.includes(slot) ?? true)) return [];
  const slots = lists.flatMap((list) => list ?? []);
  const message = `<${name}> has no slot \`${slot}\`.${suggest(slot, slots)}`;
  return [{ attribute: 'slot', part: 'value', code: 'unknown-element', message }];
}

/** A `bind:is` that names no control. Unless all are known, that has to be nearly the name of one. */
export function unknownControl(
  { name, controls }: ControlTag,
  { prefix }: Page,
  known: ReadonlySet<string>,
  areAllKnown: boolean,
): AttributeFault[] {
  if (controls.length || known.has(name)) return [];
  const hint = suggest(name, known);
  if (!hint && !areAllKnown) return [];
  const message = `There is no control \`${name}\`.${hint || ` ${howToTeach}`}`;
  return [{ attribute: `${prefix}is`, part: 'value', code: 'unknown-resource', message }];
}

/** Why a tag that is one slip away from a control will stay empty. A custom element would be named by the code. */
export function misspeltControl(
  { name }: Tag,
  known: ReadonlySet<string>,
  project: Project,
): string | undefined {
  const meant = name.includes('-') && !known.has(name) && slipFor(name, known);
  // `order-rows` may well be an element in its own right, beside `order-row`.
  if (!meant || name === `${meant}s` || `${name}s` === meant) return undefined;
  if (project.mentions(new RegExp(`['"\`/]${name.replaceAll('.', '\\.')}['"\`./]`))) return undefined;
  return `There is no control \`${name}\`. Did you mean \`${meant}\`?`;
}
