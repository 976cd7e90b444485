import type { Scanner } from './scanner.js';
import type { PathNode, Reference, StepNode, ValueNode } from './tree.js';

export const namePattern = /[\p{ID_Continue}$]+(?:-[\p{ID_Continue}$]+)*/uy;

const keywordPattern = /\$(?:self|root|parent|index|selected)(?![\p{ID_Continue}$])/uy;

/** Reads a path. `readExtension` reads a key that is a binding, as in `a[{Binding k}]`. */
export function readPath(scanner: Scanner, readExtension: (scanner: Scanner) => ValueNode): PathNode {
  scanner.peek();
  const start = scanner.position;
  let negations = 0;
  while (scanner.take('!')) negations++;
  const origin = readOrigin(scanner);
  const steps: StepNode[] = [];
  let end = scanner.position;
  // A name needs no dot before it at the start of the path, or after a slash.
  let nameMayFollow = origin === 0;

  for (;;) {
    const optional = scanner.take('?.');
    const dotted = optional || scanner.take('.');
    const next = scanner.peek();
    const at = scanner.position;
    const add = (kind: StepNode['kind'], key: StepNode['key']): number =>
      steps.push({ kind, key, optional, start: at, end: scanner.position });

    if (scanner.take('[')) {
      do add('index', scanner.atExtension() ? readExtension(scanner) : readKey(scanner));
      while (scanner.take(','));
      scanner.demand(']');
    } else if (scanner.take('/')) {
      add('current', 'current');
    } else {
      const name = dotted || nameMayFollow ? readMember(scanner) : '';
      if (name) add('member', name);
      else if (dotted && (optional || origin !== 0 || steps.length)) scanner.expected('a name');
      else return { negations, origin, steps, start, end: dotted ? at : end };
    }
    nameMayFollow = next === '/';
    end = scanner.position;
  }
}

function readOrigin(scanner: Scanner): PathNode['origin'] {
  scanner.peek();
  const start = scanner.position;
  const reference = (found: Reference): PathNode['origin'] => ({
    kind: 'reference',
    ...found,
    start,
    end: scanner.position,
  });
  if (scanner.take('#')) {
    return reference({
      to: 'name',
      name: scanner.match(namePattern) || scanner.expected("an element's name"),
    });
  }
  let level = 0;
  for (;;) {
    const before = scanner.position;
    const keyword = (!level || scanner.take('.')) && scanner.match(keywordPattern);
    if (keyword === '$self') return reference({ to: 'Self' });
    if (keyword === '$root') return Infinity;
    if (keyword === '$index') return reference({ to: 'index', level });
    if (keyword === '$selected') return reference({ to: 'selected', level });
    if (!keyword) {
      scanner.position = before;
      return level;
    }
    level++;
  }
}

/** A name, or WPF's `(prefix:Owner.Name)`, which reads `Name`. */
function readMember(scanner: Scanner): string {
  if (!scanner.take('(')) return scanner.match(namePattern);
  let name: string;
  do name = scanner.match(namePattern) || scanner.expected('a name');
  while (scanner.take('.') || scanner.take(':'));
  scanner.demand(')');
  return name;
}

/** WPF lets a key carry a type, as in `[(sys:Int32)1]`, and escapes with `^`. */
function readKey(scanner: Scanner): string | number {
  const type = scanner.match(/\([\w:.]+\)/y);
  const { value, start, end } = scanner.literal(',]', '\\^');
  if (start === end) scanner.expected('a key');
  if (typeof value === 'string' || (typeof value === 'number' && !type.endsWith('String)'))) return value;
  return scanner.text.slice(start, end);
}
