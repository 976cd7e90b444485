import { type BindingDescription, NestedBinding } from '../syntax/description.js';
import type { BindingNode, PathNode, ReferenceNode, ResourceNode, ValueNode } from '../syntax/tree.js';

/** A value that only markup can spell: it is looked up where the binding lives. */
export class Lookup {
  constructor(readonly node: ResourceNode | ReferenceNode | PathNode) {}
}

/** The value that a description holds for a node. */
export function describeNode(node: ValueNode): unknown {
  if (node.kind === 'literal') return node.value;
  return 'pipes' in node ? new NestedBinding(describe(node)) : new Lookup(node);
}

/** Turns a syntax tree into the description that code would give, so that one compiler serves both. */
export function describe({ kind, path, children, pipes, options }: BindingNode): BindingDescription {
  const description: Record<string, unknown> = {};
  for (const [name, node] of Object.entries(options)) description[name] = describeNode(node as ValueNode);
  if (path) description.path = new Lookup(path);
  if (kind !== 'binding') description[kind === 'multi' ? 'bindings' : 'priority'] = children.map(describe);
  description.pipes = pipes.map(({ name, parameter }) => ({
    converter: name,
    parameter: parameter && describeNode(parameter),
  }));
  parsed.add(description);
  return description;
}

const parsed = /* @__PURE__ */ new WeakSet<object>();

/** Whether a description came from markup, which the parser has checked. */
export function isParsed(description: object): boolean {
  return parsed.has(description);
}
