import type { Target } from '@bindloom/binding-core';
import type { Binding, Declaration } from '@bindloom/binding-core/internal';
import type { TargetDefinition } from './target.js';

/** A binding and its target, as they were written. */
export interface TargetDeclaration extends Declaration {
  /** The target as written, without the prefix. */
  readonly name: string;
  /** The same for every spelling of one target. */
  readonly key: string;
  readonly argument: string;
  readonly definition: TargetDefinition;
  /** It came from an attribute, not from `bind`. */
  readonly inMarkup: boolean;
  /** The target of every copy, if it is one that can be shared. */
  sharedTarget?: Target;
}

/** A built-in target that wants to know which bindings read it in a path. */
export interface Readable extends TargetDefinition {
  readBy?(element: Element, binding: Binding): void;
}
