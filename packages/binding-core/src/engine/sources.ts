// Where a path starts if not at the data context, and paths that are themselves bound.

import { UnsetValue } from '../base/converter.js';
import { BindingError } from '../base/errors.js';
import { memoize } from '../base/memoize.js';
import { isObject } from '../base/values.js';
import { type BindingDescription, NestedBinding } from '../syntax/description.js';
import { parsePath } from '../syntax/markup.js';
import { oneOf, relativeModes } from '../syntax/options.js';
import type { PathNode } from '../syntax/tree.js';
import { watch } from '../view-model/watch.js';
import { Lookup } from './describe.js';
import { locator, type Operand, type Path, type Plan } from './plan.js';

/**
 * The start that `source`, `elementName` or `relativeSource` gives. A signal is not unwrapped here, so that an edit
 * can write to it.
 */
export function compileSource(
  description: BindingDescription,
  operand: (value: unknown) => Operand,
): Operand | undefined {
  const { source, elementName, relativeSource } = description;
  const given = [source, elementName, relativeSource].filter((value) => value !== undefined);
  if (given.length > 1)
    throw new BindingError('syntax', 'Give one of Source, ElementName and RelativeSource.');
  const [value] = given;
  if (value instanceof Lookup && 'members' in value.node && !value.node.members.length) {
    const { name } = value.node;
    return (site) => watch(site.scope.environment.resource(name, site));
  }
  if (value instanceof Lookup || value instanceof NestedBinding) return operand(value);
  if (elementName !== undefined) return locator({ to: 'name', name: elementName });
  if (relativeSource === undefined) return 'source' in description ? () => source : undefined;
  const relative = typeof relativeSource === 'string' ? { mode: relativeSource } : relativeSource;
  return locator({
    to: oneOf(relativeModes, relative.mode ?? 'FindAncestor', 'a relative source'),
    name: relative.ancestorType,
    level: relative.ancestorLevel,
  });
}

export function boundPath(read: Operand, fromNode: (node: PathNode) => Path): Plan['path'] {
  const fromData = memoize((text) => {
    const node = parsePath(text);
    // A path from data stays under its source: data may not reach the page, or the resources.
    if (node.origin !== 0 || node.steps.some(({ key }) => isObject(key))) {
      throw new BindingError('unsafe', `A bound path must be a plain one, such as \`a.b\`, not \`${text}\`.`);
    }
    const found = fromNode(node);
    return { ...found, steps: found.steps.map((step) => ({ ...step, key: () => step.key })) };
  });
  return (site) => {
    const text = read(site);
    try {
      return text == null || text === UnsetValue ? undefined : fromData(String(text));
    } catch (error) {
      if (!(error instanceof BindingError)) throw error;
      site.fault({ code: error.code, message: `In the bound path: ${error.message}` });
      return undefined;
    }
  };
}
