import { BindingError } from '../base/errors.js';
import { limits } from '../base/limits.js';
import { memoize } from '../base/memoize.js';
import { suggest } from '../base/suggest.js';
import {
  camelCase,
  checkDelay,
  ignoredOption,
  initialValues,
  modes,
  oneOf,
  optionNames,
  relativeModes,
  triggers,
} from './options.js';
import { namePattern, readPath } from './path.js';
import { Scanner } from './scanner.js';
import type { BindingNode, PathNode, ReferenceNode, ValueNode } from './tree.js';

const bindingKinds = new Map<string, BindingNode['kind']>([
  ['binding', 'binding'],
  ['multibinding', 'multi'],
  ['prioritybinding', 'priority'],
]);

/** Parses the value of a binding attribute. The tree is shared: do not change it. */
export const parseBinding = /* @__PURE__ */ memoize((text): BindingNode => {
  const scanner = new Scanner(text);
  const node = scanner.peek() === '{' ? readChild(scanner) : readBinding(scanner, 'binding', 0);
  if (scanner.peek()) scanner.expected('`,`, `|` or the end');
  return node;
});

/** Parses a path alone. The tree is shared: do not change it. */
export const parsePath = /* @__PURE__ */ memoize((text): PathNode => {
  const scanner = new Scanner(text);
  const path = readPath(scanner, readExtension);
  if (scanner.peek()) scanner.expected('`.`, `[` or the end');
  return path;
});

function emptyBinding(kind: BindingNode['kind'], start: number): BindingNode {
  return { kind, children: [], pipes: [], options: {}, start, end: start };
}

/** Reads `Name=`, if that comes next. */
function readOptionName(scanner: Scanner): string {
  return scanner
    .match(/[\w:.]+\s*=(?!=)/y)
    .slice(0, -1)
    .trim();
}

function readValue(scanner: Scanner, stops = ','): ValueNode {
  return scanner.atExtension() ? readExtension(scanner) : scanner.literal(stops);
}

/** Reads with `read`, inside quotes if there are any. */
function maybeQuoted<T>(scanner: Scanner, read: () => T): T {
  const quote = scanner.match(/['"]/y);
  const result = read();
  if (quote) scanner.require(quote);
  return result;
}

/** The arguments of a binding, up to its closing brace or the end. */
function readBinding(scanner: Scanner, kind: BindingNode['kind'], start: number): BindingNode {
  const node = emptyBinding(kind, start);
  const seen = new Set<string>();
  do {
    const next = scanner.peek();
    if (next === '' || next === '}') break;
    const at = scanner.position;
    const written = readOptionName(scanner);
    if (ignoredOption.test(written)) {
      readValue(scanner);
    } else if (!written && kind !== 'binding') {
      node.children.push(readChild(scanner));
    } else {
      if (!written && seen.has('Path'))
        scanner.fail('Expected `Option=value`. Quote a value that has a comma.');
      const name = written ? oneOf(optionNames, written, 'an option', at) : 'Path';
      if (seen.has(name)) scanner.fail(`${name} is given twice.`, at);
      if (name === 'Path' && kind !== 'binding') scanner.fail('Path belongs on a child binding.', at);
      seen.add(name);
      if (name === 'Path') readPathAndPipes(scanner, node);
      else node.options[camelCase(name)] = readOption(scanner, name);
    }
  } while (scanner.take(','));
  if (kind !== 'binding' && !node.children.length) scanner.expected('a child binding');
  node.end = scanner.position;
  return node;
}

function readOption(scanner: Scanner, name: (typeof optionNames)[number]): ValueNode {
  // These options take no free text, so XAML's habit of quoting an extension is unambiguous.
  const takesObject = name === 'Converter' || name === 'RelativeSource' || name === 'ValidationRules';
  const value = takesObject ? maybeQuoted(scanner, () => readValue(scanner, `,'"`)) : readValue(scanner);
  const text = value.kind === 'literal' ? value.value : scanner.text.slice(value.start, value.end);
  const { start, end } = value;
  const literal = (canonical: string | number): ValueNode => ({
    kind: 'literal',
    value: canonical,
    start,
    end,
  });
  if (text === '' && (takesObject || name.endsWith('Name'))) scanner.expected('a name');
  switch (name) {
    case 'Mode':
      return literal(oneOf(modes, text, 'a mode', start));
    case 'UpdateSourceTrigger':
      return literal(oneOf(triggers, text, 'a trigger', start));
    case 'Initial':
      return literal(oneOf(initialValues, text, 'a value for Initial', start));
    case 'UpdateSourceEventName':
      return literal(String(text));
    case 'Delay':
      return literal(checkDelay(text, start));
    case 'ElementName':
      return { kind: 'reference', to: 'name', name: String(text), start, end };
    case 'RelativeSource': {
      if (value.kind === 'reference') return value;
      const mode = value.kind === 'resource' ? value.members[0] : text; // {x:Static RelativeSource.Self}
      return {
        kind: 'reference',
        to: oneOf(relativeModes, mode ?? text, 'a relative source', start),
        start,
        end,
      };
    }
    default:
      return takesObject && typeof text === 'string' && value.kind === 'literal'
        ? { kind: 'resource', name: text, members: [], start, end }
        : value;
  }
}

function readPathAndPipes(scanner: Scanner, node: BindingNode): void {
  if (scanner.atExtension()) node.options.path = readExtension(scanner);
  else node.path = maybeQuoted(scanner, () => readPath(scanner, readExtension));
  readPipes(scanner, node);
}

function readPipes(scanner: Scanner, node: BindingNode): void {
  while (scanner.take('|')) {
    if (scanner.peek() === '|')
      scanner.fail('There are no expressions: use `{MultiBinding a, b, Converter=any}`.');
    const start = scanner.position;
    const name = scanner.match(namePattern) || scanner.expected("a converter's name");
    const end = scanner.position;
    node.pipes.push({
      name,
      start,
      end,
      parameter: scanner.take(':') ? readValue(scanner, ',|') : undefined,
    });
  }
  node.end = scanner.position;
}

/** A binding that stands alone or in a composite: an extension or a path, and then pipes. */
function readChild(scanner: Scanner): BindingNode {
  const next = scanner.peek();
  let node = emptyBinding('binding', scanner.position);
  if (next === ',') scanner.expected('a child binding');
  if (next === '{') {
    const value = readExtension(scanner);
    if ('pipes' in value) node = value;
    else node.options.source = value;
    if (node.options.converter && scanner.peek() === '|') scanner.fail('Pipes go before `Converter`.');
    readPipes(scanner, node);
  } else {
    readPathAndPipes(scanner, node);
  }
  return node;
}

function readExtension(scanner: Scanner): ValueNode {
  scanner.peek();
  const start = scanner.position;
  if (++scanner.depth > limits.bindingDepth) {
    throw new BindingError('limit', `Bindings may nest ${limits.bindingDepth} deep at most.`, start);
  }
  scanner.require('{');
  const name = scanner.match(/[\p{L}_][\p{ID_Continue}:.-]*/uy) || scanner.expected('`Binding`');
  const kind = bindingKinds.get(name.toLowerCase());
  const node = kind ? readBinding(scanner, kind, start) : readOtherExtension(scanner, name, start);
  scanner.require('}');
  scanner.depth--;
  node.end = scanner.position;
  return node;
}

/** The arguments of an extension, by lower-case name; one without a name is under ''. */
function readArguments(scanner: Scanner): Map<string, string> {
  const found = new Map<string, string>();
  while (scanner.peek() !== '}') {
    const name = readOptionName(scanner).toLowerCase();
    const value = readValue(scanner);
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

function readOtherExtension(scanner: Scanner, name: string, start: number): ValueNode {
  const span = { start, end: start };
  const found = readArguments(scanner);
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
  const known = ['Binding', 'MultiBinding', 'PriorityBinding', 'StaticResource', 'RelativeSource'];
  const mend = suggest(name, known) || ' Leave out the braces for a path; start text with `{}`.';
  return scanner.fail(`\`${name}\` is not an extension.${mend}`, start + 1);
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
