// The pieces of the library that markup names. Where data could choose among several, it names them all.
import { type BindingNode, messageOf, parseBinding, type ValueNode } from '@bindloom/binding-core/internal';
import { parsePage, type Tag } from '@bindloom/check/html';
import { converters } from '@bindloom/converters';
import { type TargetDefinition, targets } from '@bindloom/dom';
import { attributeReaders, companions, directives, folded } from '@bindloom/dom/internal';
import { Unknowable } from './needs.js';

const targetNames = new Map([
  ...Object.keys(targets).map((name) => [folded(name), name] as const),
  ['innerhtml', 'html'],
]);

/** The targets that say what a step of a path gives on an element, as in `#form.valid`. */
const readable = new Map([
  ...Object.entries<TargetDefinition>(targets)
    .filter(([, { read, watch }]) => read || watch)
    .map(([name]) => [folded(name), name] as const),
  ['datacontext', 'context'],
]);

type Operand = ValueNode | string | number | undefined;

function operandsOf({ path, children, pipes, options }: BindingNode): Operand[] {
  return [
    path?.origin,
    ...(path?.steps.map(({ key }) => key) ?? []),
    ...children,
    ...pipes.map(({ parameter }) => parameter),
    ...Object.values(options),
  ];
}

function isBuiltIn(name: string | undefined): name is keyof typeof converters {
  return name !== undefined && Object.hasOwn(converters, name);
}

/** Whether a value that only the app knows is looked up as the name of a converter, as in `each:{Binding style}`. */
function dataChoosesConverter({ pipes, options: { converter, converterParameter } }: BindingNode): boolean {
  const name = converter?.kind === 'resource' && !converter.members.length ? converter.name : undefined;
  if (converter && converter.kind !== 'literal' && !isBuiltIn(name)) return true;
  const stages = [...pipes, ...(converter ? [{ name, parameter: converterParameter }] : [])];
  return stages.some(
    ({ name, parameter }) =>
      parameter &&
      parameter.kind !== 'literal' &&
      (!isBuiltIn(name) || 'resourceParameter' in converters[name]),
  );
}

function optionIs(node: ValueNode | undefined, ...values: string[]): boolean {
  return node?.kind === 'literal' && values.includes(String(node.value));
}

/** Any value may turn out to be an element, such as the `video` in `video.paused`. */
function targetsReadBy(step: Operand): Iterable<string> {
  if (typeof step === 'object' && step.kind !== 'literal') return readable.values();
  const name = readable.get(folded(String(typeof step === 'object' ? step.value : step)));
  return name ? [name] : [];
}

function* namedByValue(node: Operand): Generator<string> {
  if (typeof node !== 'object') return;
  if (node.kind === 'reference') {
    if (node.to === 'selected') yield 'selectedItem';
  } else if (node.kind === 'literal') {
    if (isBuiltIn(String(node.value))) yield String(node.value);
  } else if (node.kind === 'resource') {
    if (isBuiltIn(node.name)) yield node.name;
    for (const member of node.members) yield* targetsReadBy(member);
  } else {
    const { path, pipes, options } = node;
    yield* dataChoosesConverter(node)
      ? Object.keys(converters)
      : pipes.map(({ name }) => name).filter(isBuiltIn);
    if (optionIs(options.mode, 'TwoWay', 'OneWayToSource') || optionIs(options.initial, 'Target'))
      yield 'editing';
    if (options.stringFormat) yield 'format';
    if (options.path) yield* readable.values();
    for (const { key } of path?.steps ?? []) yield* targetsReadBy(key);
    for (const operand of operandsOf(node)) yield* namedByValue(operand);
  }
}

function* namedByAttribute(tag: Tag, name: string, text: string): Generator<string> {
  const [head = ''] = name.split('.');
  const reader = Object.hasOwn(attributeReaders, head) ? attributeReaders[head] : undefined;
  if (reader) yield reader;
  if (reader && !companions.includes(name)) return;
  let node: BindingNode;
  try {
    node = parseBinding(text);
  } catch (error) {
    // `bind:type="./app#App"` is no binding.
    if (directives.includes(name)) return;
    throw new Unknowable(`\`${name}="${text}"\` cannot be read: ${messageOf(error).replace(/\.$/, '')}`);
  }
  // On a control's tag, `name` and `type` may be inputs.
  if (directives.includes(name) && !tag.name.includes('-') && !tag.bindings.has('is')) return;
  yield* namedByValue(node);
  if (reader) return;
  const target = targetNames.get(folded(head));
  yield target ?? 'properties';
  // Editable text, and a custom element's two-way property, work as `value` does.
  if (optionIs(node.options.mode, 'TwoWay') && (target === 'text' || tag.name.includes('-'))) yield 'value';
}

export function tagsOf(html: string, prefix: string): readonly Tag[] {
  return parsePage('', html, prefix, new Set()).tags;
}

/** The pieces that these tags name, and the tags themselves in angle brackets. */
export function* namedBy(tags: readonly Tag[]): Generator<string> {
  for (const tag of tags) {
    yield `<${tag.name}>`;
    for (const { name, value } of tag.bindings.values()) yield* namedByAttribute(tag, name, value);
  }
}
