import type { AnyTarget, Declaration } from '@bindloom/binding-core/internal';
import type { TargetDefinition, TargetSite } from './target.js';

/** A definition as the kernel holds it. The site that it is given is always the binding itself. */
export interface Definition extends Omit<TargetDefinition, 'create'> {
  create?(element: Element, site: TargetSite): AnyTarget;
}

/** A binding and its target, as they were written. */
export interface TargetDeclaration extends Declaration {
  /** The target as written, without the prefix. */
  readonly name: string;
  /** The same for every spelling of one target. */
  readonly key: string;
  readonly argument: string;
  readonly definition: Definition;
  /** It came from an attribute, not from `bind`. */
  readonly inMarkup: boolean;
  /** The target of every copy, if it is one that can be shared. */
  sharedTarget?: AnyTarget;
}

/** A built-in target that wants to know which bindings read it in a path. */
export interface Readable extends TargetDefinition {
  readBy?(element: Element, binding: TargetSite): void;
}
