import { memoize } from '../base/memoize.js';
import { readExtension } from './extensions.js';
import { adviseSource, isAssignment } from './habits.js';
import { optionNamed, readOption } from './option-values.js';
import { camelCase } from './options.js';
import { namePattern, readPath } from './path.js';
import { Scanner } from './scanner.js';
import type { BindingNode, PathNode, ValueNode } from './tree.js';
import { readOptionName, readValue } from './values.js';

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
  const path = readPath(scanner, extension);
  if (scanner.peek()) scanner.expected('`.`, `[` or the end');
  return path;
});

function extension(scanner: Scanner): ValueNode {
  return readExtension(scanner, readBinding);
}

function emptyBinding(kind: BindingNode['kind'], start: number): BindingNode {
  return { kind, children: [], pipes: [], options: {}, start, end: start };
}

/** The arguments of a binding, up to its closing brace or the end. */
function readBinding(scanner: Scanner, kind: BindingNode['kind'], start: number): BindingNode {
  const node = emptyBinding(kind, start);
  const seen = new Set<string>();
  do {
    const next = scanner.peek();
    if (next === '' || next === '}') break;
    const at = scanner.position;
    // An assignment is read as a path, which then ends at a `=` that has no place there.
    const written = !seen.size && isAssignment(scanner.text.slice(at)) ? '' : readOptionName(scanner);
    const name = written ? optionNamed(written, at) : 'Path';
    if (!name) {
      readValue(scanner, extension);
    } else if (!written && kind !== 'binding') {
      node.children.push(readChild(scanner));
    } else {
      if (!written && seen.has('Path'))
        scanner.fail('Expected `Option=value`. Quote a value that has a comma.');
      if (seen.has(name)) scanner.fail(`${name} is given twice.`, at);
      if (name === 'Path' && kind !== 'binding') scanner.fail('Path belongs on a child binding.', at);
      seen.add(name);
      if (name === 'Path') readPathAndPipes(scanner, node);
      else node.options[camelCase(name)] = readOption(scanner, name, extension);
    }
  } while (scanner.take(','));
  if (kind !== 'binding' && !node.children.length) scanner.expected('a child binding');
  node.end = scanner.position;
  return node;
}

function readPathAndPipes(scanner: Scanner, node: BindingNode): void {
  if (scanner.atExtension()) node.options.path = extension(scanner);
  else node.path = readQuotablePath(scanner);
  readPipes(scanner, node);
}

/** A path may stand in quotes, as in XAML. But who writes `'notes'` or `5` most often means a constant. */
function readQuotablePath(scanner: Scanner): PathNode {
  const advice = adviseSource(scanner.text.slice(scanner.position));
  const quote = scanner.match(/['"]/y);
  const path = readPath(scanner, extension);
  if (advice && quote && scanner.peek() !== quote) scanner.fail(`This is no path.${advice}`);
  if (quote) scanner.demand(quote);
  if (advice && path.steps[0]) path.steps[0].advice = advice;
  return path;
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
      parameter: scanner.take(':') ? readValue(scanner, extension, ',|') : undefined,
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
    const value = extension(scanner);
    if ('pipes' in value) node = value;
    else node.options.source = value;
    if (node.options.converter && scanner.peek() === '|') scanner.fail('Pipes go before `Converter`.');
    readPipes(scanner, node);
  } else {
    readPathAndPipes(scanner, node);
  }
  return node;
}
