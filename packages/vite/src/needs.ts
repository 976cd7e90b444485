// What an app's markup needs of the library. Where that cannot be told, it needs more.
import { type BindingNode, parseBinding, type ValueNode } from '@bindloom/binding-core/internal';
import type { Tag } from '@bindloom/check/html';
import { converters } from '@bindloom/converters';
import { targets } from '@bindloom/dom';
import { companions, directives, folded } from '@bindloom/dom/internal';
import type { CodeFacts } from './code-facts.js';
import type { Needs } from './parts.js';

const targetNames = new Map(Object.keys(targets).map((name) => [folded(name), name]));
const editable = /^(value|checked|group|files|open|focused|selected(item|items|index))$/;

/** A binding and all those inside it. */
function bindingsIn(node: ValueNode | string | number | undefined): BindingNode[] {
  if (typeof node !== 'object' || !('pipes' in node)) return [];
  const inner = [
    ...node.children,
    ...Object.values(node.options),
    ...node.pipes.map(({ parameter }) => parameter),
    ...(node.path?.steps.map(({ key }) => key) ?? []),
  ];
  return [node, ...inner.flatMap(bindingsIn)];
}

function readBinding({ path, pipes, options }: BindingNode, needs: Needs, facts: CodeFacts): void {
  const steps = path?.steps ?? [];
  const values = [
    ...Object.values(options),
    ...pipes.map(({ parameter }) => parameter),
    ...steps.map(({ key }) => key),
  ];
  const nodes = [path?.origin, ...values].filter((node) => typeof node === 'object');
  if (pipes.length || options.converter) needs.add('converters');
  // A parameter or a resource may name a converter too, as in `each:upper`.
  for (const node of [...pipes, ...nodes]) {
    const name = String('value' in node ? node.value : 'name' in node && node.name);
    if (Object.hasOwn(converters, name)) needs.converters.add(name);
  }
  const choosesConverter = (node: ValueNode | undefined): boolean => !!node && 'pipes' in node;
  const isEach = options.converter?.kind === 'resource' && options.converter.name === 'each';
  if (
    choosesConverter(options.converter) ||
    (isEach && choosesConverter(options.converterParameter)) ||
    pipes.some(({ name, parameter }) => name === 'each' && choosesConverter(parameter))
  ) {
    for (const name of Object.keys(converters)) needs.converters.add(name);
  }
  if (options.source || options.elementName || options.relativeSource || options.path) needs.add('sources');
  if (options.stringFormat) needs.converters.add('format');
  if (options.validationRules) needs.add('rules');
  if (options.mode?.kind === 'literal' && /^(TwoWay|OneWayToSource)$/.test(String(options.mode.value)))
    needs.add('editing');
  if (typeof path?.origin === 'number' && path.origin > 0 && (pipes.length || options.converter))
    needs.add('comparisons');

  const references = nodes.filter((node) => node.kind === 'reference');
  if (references.length) needs.add('elements');
  if (references.some(({ to }) => to === 'selected')) needs.keepTarget('selectedItem');
  if (!references.some(({ to }) => to !== 'index' && to !== 'selected') && !facts.holdsElements) return;
  // A step on an element reads the target of that name, and a bound one may be any.
  const names = steps.map(({ key }) => (typeof key === 'object' ? undefined : folded(String(key))));
  for (const [key, name] of targetNames)
    if (options.path || names.includes(undefined) || names.includes(key)) needs.keepTarget(name);
  if (names.includes('datacontext')) needs.keepTarget('context');
}

function readValueKind({ name, attributes, bindings }: Tag, needs: Needs): void {
  const isBound = (attribute: string): boolean =>
    [...bindings.keys()].some((target) => folded(target).replace(/^attr\./, '') === attribute);
  const type = attributes.get('type')?.toLowerCase() ?? '';
  if (name === 'select') needs.add('selects');
  else if (name === 'option' || (name === 'input' && /^(radio|checkbox)$/.test(type))) needs.add('choices');
  else if (name === 'input' || name === 'textarea') needs.add('textFields');
  else needs.add('otherValues');
  if (/^(date|time|month|week)/.test(type)) needs.add('dates');
  if (bindings.has('attr.type')) needs.add('textFields', 'dates', 'choices');
  if (attributes.has('contenteditable') || isBound('contenteditable')) needs.add('editableText');
}

/** Whether an edit is certain to replace text, which then is neither parsed nor formatted. */
function editsText({ path, pipes, options }: BindingNode, facts: CodeFacts): boolean {
  const key = path?.steps.at(-1)?.key;
  return (
    typeof key === 'string' &&
    facts.isText(key) &&
    !options.converter &&
    pipes.every(({ name }) => name === 'trim')
  );
}

function readTarget(
  tag: Tag,
  written: string,
  node: BindingNode,
  needs: Needs,
  facts: CodeFacts,
  tags: readonly Tag[],
): void {
  const [head = '', argument, ...modifiers] = written.split('.');
  const key = folded(head) === 'innerhtml' ? 'html' : folded(head);
  const target = targetNames.get(key);
  const mode = node.options.mode?.kind === 'literal' ? node.options.mode.value : 'Default';
  if (target) needs.targets.add(target);
  else needs.add('properties');
  // A target of the app's own may be two-way, or show rows.
  const isOwn = facts.hasOwnTargets && !target;
  const isEdited =
    mode === 'TwoWay' || mode === 'OneWayToSource' || (mode === 'Default' && (editable.test(key) || isOwn));
  if (isEdited) needs.add('editing');
  if (isEdited && !/^(checked|open|focused|files)$/.test(key) && !editsText(node, facts))
    needs.converters.add('format');
  if (key === 'value' || (key === 'text' && mode === 'TwoWay')) {
    needs.targets.add('value');
    readValueKind(tag, needs);
  }
  if (key === 'class' && argument === undefined) needs.add('classObjects');
  if (key === 'on' && argument === undefined) needs.add('handlerObjects');
  if (key === 'on' && modifiers.length) needs.add('modifiers');
  if (key === 'on' && modifiers.includes('outside')) needs.add('outside');
  if (key === 'if') needs.add('lists', 'conditions');
  if (!/^(items|content)$/.test(key) && !isOwn) return;
  needs.add('lists');
  const isRow = ({ name, parent, bindings }: Tag): boolean =>
    name === 'template' && parent === tag && !['empty', 'if', 'else'].some((mark) => bindings.has(mark));
  if (tag.name !== 'template' && !tags.some(isRow)) needs.add('plainRows');
  // A select follows the current item of a view without being asked to.
  if (facts.hasCurrent && tags.some(({ name }) => name === 'select')) needs.targets.add('selectedItem');
}

/** Adds what the tags of one page or fragment need. Throws if a binding cannot be read. */
export function readMarkup(tags: readonly Tag[], needs: Needs, facts: CodeFacts): void {
  for (const tag of tags) {
    if (tag.name === 'form' || tag.attributes.has('form')) needs.hasForm = true;
    const isHost = tag.name.includes('-') || tag.bindings.has('is');
    for (const { name, value } of tag.bindings.values()) {
      const mayBeInput = /^(name|type)$/.test(name) && isHost && !value.includes('#');
      if (directives.includes(name) && !mayBeInput) continue;
      needs.hasBindings = true;
      if (/^(is|control|inputs)$/.test(name) || name.startsWith('animate.')) {
        needs.add(name.startsWith('animate.') ? 'animation' : 'controls');
        continue;
      }
      const node = parseBinding(value);
      if (value.includes('=')) needs.add('options');
      if (/\{\s*[\p{L}_]/u.test(value)) needs.add('extensions');
      for (const binding of bindingsIn(node)) readBinding(binding, needs, facts);
      if (!companions.includes(name)) readTarget(tag, name, node, needs, facts, tags);
      else needs.add('lists');
      if (name === 'key') needs.add('keys');
      if (name === 'when' || name === 'template') needs.add('templates', 'conditions');
      // It may give the name of an element.
      if (name === 'template') needs.add('elements');
    }
  }
}
