/** Where a node stands in the binding's text: from `start` up to, not including, `end`. */
export interface Span {
  start: number;
  end: number;
}

export interface LiteralNode extends Span {
  kind: 'literal';
  value: string | number | boolean | null;
}

/** `{StaticResource name}`, `{x:Static name.members}` or `{prefix:name}`. */
export interface ResourceNode extends Span {
  kind: 'resource';
  name: string;
  members: string[];
}

export type RelativeMode = 'Self' | 'TemplatedParent' | 'PreviousData' | 'FindAncestor';

/** Something in the page that the host finds. `level` counts ancestors, or enclosing data contexts. */
export interface Reference {
  to: 'name' | 'index' | 'selected' | RelativeMode;
  /** The element's name, or an ancestor's selector. */
  name?: string;
  level?: number;
}

export interface ReferenceNode extends Span, Reference {
  kind: 'reference';
}

export interface StepNode extends Span {
  /** `a.b`, `a[b]`, or the `/` that reads a view's current item. */
  kind: 'member' | 'index' | 'current';
  key: string | number | ValueNode;
  /** Written `?.`: a null before this step makes the path null, not unresolved. */
  optional: boolean;
  /** What to say if there is no such member. */
  advice?: string;
}

export interface PathNode extends Span {
  negations: number;
  /** A reference, or a data context: 0 is the binding's own, 1 is `$parent`, and `Infinity` is `$root`. */
  origin: ReferenceNode | number;
  steps: StepNode[];
}

/** Its span is that of the converter's name. */
export interface PipeNode extends Span {
  name: string;
  parameter?: ValueNode;
}

export interface BindingNode extends Span {
  kind: 'binding' | 'multi' | 'priority';
  /** Absent for a composite, and when `options.path` is itself a binding. */
  path?: PathNode;
  children: BindingNode[];
  pipes: PipeNode[];
  /** By camelCase name. Enum values are in their canonical case. */
  options: Record<string, ValueNode | undefined>;
}

export type ValueNode = LiteralNode | ResourceNode | ReferenceNode | BindingNode;
