// `{Binding …}`, `{StaticResource …}` and the other things in braces.

import { nestingError } from '../base/errors.js';
import { limits } from '../base/limits.js';
import { suggest } from '../base/suggest.js';
import { oneOf, relativeModes } from './options.js';
import type { Scanner } from './scanner.js';
import type { BindingNode, ReferenceNode, ValueNode } from './tree.js';
import { type ExtensionReader, readOptionName, readValue } from './values.js';

/** The extensions that a message or an editor offers. */
export const extensionNames = [
  'Binding',
  'MultiBinding',
  'PriorityBinding',
  'StaticResource',
  'RelativeSource',
];

const bindingKinds = new Map<string, BindingNode['kind']>([
  ['binding', 'binding'],
  ['multibinding', 'multi'],
  ['prioritybinding', 'priority'],
]);

type BindingReader = (scanner: Scanner, kind: BindingNode['kind'], start: number) => BindingNode;

export function readExtension(scanner: Scanner, readBinding: BindingReader): ValueNode {
  scanner.peek();
  const start = scanner.position;
  if (++scanner.depth > limits.bindingDepth) throw nestingError(start);
  scanner.demand('{');
  const name = scanner.match(/[\p{L}_][\p{ID_Continue}:.-]*/uy) || scanner.expected('`Binding`');
  const kind = bindingKinds.get(name.toLowerCase());
  const node = kind
    ? readBinding(scanner, kind, start)
    : readOtherExtension(scanner, name, start, (inner) => readExtension(inner, readBinding));
  scanner.demand('}');
  scanner.depth--;
  node.end = scanner.position;
  return node;
}

/** The arguments of an extension, by lower-case name; one without a name is under ''. */
function readArguments(scanner: Scanner, extension: ExtensionReader): Map<string, string> {
  const found = new Map<string, string>();
  while (scanner.peek() !== '}') {
    const name = readOptionName(scanner).toLowerCase();
    const value = readValue(scanner, extension);
    const text = value.kind === 'literal' ? value.value : 'name' in value ? value.name : undefined;
    if (text === undefined || found.has(name)) scanner.fail('Expected `Name=text`.', value.start);
    found.set(name, String(text));
    if (!scanner.take(',')) break;
  }
  return found;
}

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

function readOtherExtension(
  scanner: Scanner,
  name: string,
  start: number,
  extension: ExtensionReader,
): ValueNode {
  const span = { start, end: start };
  const found = readArguments(scanner, extension);
  const argument = (): string => [...found.values()][0] || scanner.expected('a name');
  switch (name.toLowerCase()) {
    case 'staticresource':
    case 'dynamicresource':
      return { kind: 'resource', name: argument(), members: [], ...span };
    case 'x:static': {
      const [owner = '', ...members] = withoutPrefix(argument()).split('.');
      return { kind: 'resource', name: owner, members, ...span };
    }
    case 'x:null':
      return { kind: 'literal', value: null, ...span };
    case 'x:type':
      return { kind: 'literal', value: withoutPrefix(argument()), ...span };
    case 'x:reference':
      return { kind: 'reference', to: 'name', name: argument(), ...span };
    case 'relativesource':
      return relativeSource(scanner, found, start);
  }
  if (name.includes(':')) return { kind: 'resource', name: withoutPrefix(name), members: [], ...span };
  const hint = suggest(name, extensionNames) || ' Leave out the braces for a path; start text with `{}`.';
  return scanner.fail(`\`${name}\` is not an extension.${hint}`, start + 1);
}

function relativeSource(scanner: Scanner, found: Map<string, string>, start: number): ReferenceNode {
  for (const key of found.keys())
    if (key) oneOf(['Mode', 'AncestorType', 'AncestorLevel'], key, 'an option', start);
  const mode = found.get('') ?? found.get('mode') ?? 'FindAncestor';
  const level = Number(found.get('ancestorlevel') ?? 1);
  if (!Number.isInteger(level) || level < 1) scanner.fail('AncestorLevel counts from 1.', start);
  const to = oneOf(relativeModes, mode, 'a relative source', start);
  return { kind: 'reference', to, name: found.get('ancestortype'), level, start, end: start };
}
