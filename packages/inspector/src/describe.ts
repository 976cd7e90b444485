import { toRaw, UnsetValue } from 'bindloom';

const maxLength = 120;
const maxMembers = 4;

export function labelOf(element: Element): string {
  const id = element.getAttribute('id');
  return id ? `${element.localName}#${id}` : element.localName;
}

/** A value in one short line, as a console would show it. */
export function describe(value: unknown): string {
  try {
    const text = describeAt(value, 0);
    return text.length > maxLength ? `${text.slice(0, maxLength)}…` : text;
  } catch {
    // Looking at a value can run its getters.
    return '(cannot be shown)';
  }
}

function describeAt(given: unknown, depth: number): string {
  const value = toRaw(given);
  if (value === UnsetValue) return 'UnsetValue';
  if (typeof value === 'string') return JSON.stringify(value.slice(0, maxLength));
  if (typeof value === 'function') return `ƒ ${value.name}`.trim();
  if (typeof value !== 'object' || !value) return String(value);
  if (value instanceof Element) return `<${labelOf(value)}>`;
  if (value instanceof Date) return value.toLocaleString();
  if (value instanceof Error) return String(value);
  if (isSignal(value)) return isComputed(value, 'value') ? '(…)' : describeAt(value.peek(), depth);
  if (value instanceof Map || value instanceof Set) return `${value.constructor.name}(${value.size})`;
  if (Array.isArray(value)) {
    return depth
      ? `Array(${value.length})`
      : `(${value.length}) [${some(value, (item) => describeAt(item, 1))}]`;
  }
  const className = value.constructor === Object ? '' : (value.constructor?.name ?? '');
  // The library's own classes have minified names, and private state.
  if (Symbol.iterator in value && 'count' in value) return `view of ${value.count}`;
  if ('execute' in value && 'canExecute' in value) return 'command';
  if (depth) return className || '{…}';
  const members = some(
    Object.keys(value),
    (key) => `${key}: ${isComputed(value, key) ? '(…)' : describeAt(Reflect.get(value, key), 1)}`,
  );
  return `${className} {${members}}`.trim();
}

/** A getter may make a request, and is not run just to be shown. A watched field has a setter too. */
function isComputed(object: object | null, key: string): boolean {
  const found = object && Object.getOwnPropertyDescriptor(object, key);
  return found ? !!found.get && !found.set : !!object && isComputed(Object.getPrototypeOf(object), key);
}

function isSignal(value: object): value is { peek(): unknown } {
  return 'brand' in value && value.brand === Symbol.for('preact-signals');
}

function some<Item>(items: readonly Item[], show: (item: Item) => string): string {
  return [...items.slice(0, maxMembers).map(show), ...(items.length > maxMembers ? ['…'] : [])].join(', ');
}
