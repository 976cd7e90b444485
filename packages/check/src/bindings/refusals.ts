// Values that a target can do nothing with.
import type { TargetDefinition } from '@bindloom/dom';
import { factsOf, shippedTargets as targets } from '@bindloom/dom/internal';
import ts from 'typescript';
import { lineage, type Tag } from '../html/page.js';
import { TypeShape } from '../types/type-shape.js';
import { itemsOf, labelOf, named, type Shape, type Value } from '../types/value.js';
import type { PageReader } from './page-reader.js';
import { isOnlyFunction, neverCalled, type TypedReading } from './reader.js';
import { listBinding } from './scopes.js';
import { definitionOf } from './targets.js';

const showsText = new Set<TargetDefinition>([targets.text, targets.html, targets.attr, targets.style]);

/** These may ask whether a callback was given. A method always is. */
const testsTruth = new Set<TargetDefinition>([
  targets.if,
  targets.class,
  targets.visibility,
  targets.enabled,
  targets.disabled,
  targets.checked,
  targets.open,
]);

function isFunction(shape: Shape): boolean {
  return shape instanceof TypeShape && shape.isFunction;
}

function mayBeHandler(shape: Shape): boolean {
  const execute = shape.member(named('execute'));
  return isFunction(shape) || (!!execute && (execute.value?.some(isFunction) ?? true));
}

function isAll(value: Value, flags: ts.TypeFlags): boolean {
  return !!value?.length && value.every(({ type }) => type && type.flags & flags);
}

/** A choice may stand for any value, and so may what a custom element takes. */
function takesTextValue({ name, attributes, bindings }: Tag): boolean {
  if (name !== 'input') return /^(textarea|output|progress|meter)$/.test(name);
  return !bindings.has('attr.type') && !/^(radio|checkbox)$/i.test(attributes.get('type') ?? '');
}

function isUncalled(tag: Tag, name: string, { value, isMethod }: TypedReading, reader: PageReader): boolean {
  const definition = definitionOf(name);
  if (!definition) return !!isMethod && !name.startsWith('on') && reader.targets.isProperty(tag, name);
  if (testsTruth.has(definition)) return !!isMethod;
  const isText = showsText.has(definition) || (definition === targets.value && takesTextValue(tag));
  return isText && isOnlyFunction(value);
}

/** The items that a host offers, if they all come from one list. */
function choicesOf(host: Tag, { page, scopes }: PageReader): Value {
  const [list, ...others] = page.tags.filter((tag) => listBinding(tag) && lineage(tag).includes(host));
  const isOffered = list === host || host.name === 'select';
  return list && isOffered && !others.length ? scopes.itemOf(list) : undefined;
}

function wrongSelection(tag: Tag, name: string, value: Value, reader: PageReader): string | undefined {
  const definition = definitionOf(name);
  if (definition !== targets.selectedItem && definition !== targets.selectedItems) return undefined;
  const selected = definition === targets.selectedItem ? value : itemsOf(value)?.value;
  if (!isAll(selected, ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike)) return undefined;
  const items = choicesOf(tag, reader);
  if (!isAll(items, ts.TypeFlags.Object)) return undefined;
  const hint = tag.name === 'select' ? ', or bind `value` on the select and its options' : '';
  return `${labelOf(selected)} cannot be one of the items, which are ${labelOf(items)}. Select the item itself${hint}.`;
}

/** Why a target refuses every value of a binding. */
export function refusal(
  tag: Tag,
  name: string,
  reading: TypedReading,
  reader: PageReader,
): string | undefined {
  const { value } = reading;
  const { takes } = factsOf(definitionOf(name));
  if (reader.targets.isOwn(name)) return undefined;
  if (takes === 'collection' && !itemsOf(value))
    return `${labelOf(value)} is not a collection, so it cannot be iterated.`;
  if (takes === 'handler' && name.toLowerCase() !== 'on' && value && !value.some(mayBeHandler))
    return `${labelOf(value)} is not a function or a command, so it cannot be called.`;
  return isUncalled(tag, name, reading, reader) ? neverCalled : wrongSelection(tag, name, value, reader);
}

/** Whether an object would be shown as `[object Object]`. A type with no members, such as `{}`, may be anything. */
function hasOnlyDefaultText({ type }: Shape): boolean {
  const isObject = !!type && !!(type.flags & ts.TypeFlags.Object) && type.getProperties().length > 0;
  return (
    isObject &&
    !type.getProperties().some(({ name }) => name === 'toString' || name.startsWith('__@toPrimitive'))
  );
}

/** Why a list without a template shows nothing useful: it writes each item as text. */
export function lacksTemplate(host: Tag, { page, scopes }: PageReader): string | undefined {
  const children = page.tags.filter(({ parent }) => parent === host);
  const isRow = ({ name, bindings }: Tag): boolean => name === 'template' && !bindings.has('empty');
  if (host.name === 'template' || host.bindings.has('template') || children.some(isRow)) return undefined;
  const item = scopes.itemOf(host);
  const hasNoText = !!item?.length && item.every(hasOnlyDefaultText);
  const readsItem = children.some(
    ({ bindings }) =>
      !bindings.has('prerendered') &&
      [...bindings.values()].some(({ value }) => /^\s*\.\s*($|[|,])/.test(value)),
  );
  if (!hasNoText && !readsItem) return undefined;
  const own = host.name.includes('-')
    ? ` For the element's own property, write \`${page.prefix}prop.${listBinding(host)?.name}\`.`
    : '';
  return `There is no <template> here, so each item is shown as text. Put the row in a <template>.${own}`;
}
