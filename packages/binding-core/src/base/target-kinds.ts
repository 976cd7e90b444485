// The kinds of target, each with the contract that it needs. Only this file reads the flags of the public `Target`.
import type { TargetType } from './converter.js';
import type { SourceType } from './formatter.js';
import type { Edits, Target } from './target.js';

/** Shows a value, as `text` and `class` do. A target that declares no kind is of this one. */
export interface ValueTarget<Value = unknown, Site = unknown>
  extends Pick<Target<Value, Site>, 'type' | 'shared' | 'prepare' | 'write' | 'reset' | 'start' | 'dispose'> {
  /** It takes a URL, as `href` does, so `StringFormat` encodes what it fills in. */
  readonly isAddress?: boolean;
}

/** A value that a person edits too, as `value` and `checked` are. Its state is one element's, so it is never shared. */
export interface EditableTarget<Value = unknown, Site = unknown>
  extends Omit<ValueTarget<Value, Site>, 'shared'> {
  /** Whether a binding with no `Mode` is two-way: true for `value`, false for `scrollTop`. */
  readonly twoWay: boolean;
  readonly localized?: boolean;
  readonly implies?: SourceType;
  /** It is its element's value under another name, as `selected-value` is, and so no setting that the value depends on. */
  readonly isValue?: boolean;
  read(): unknown;
  listen(edits: Edits): () => void;
}

/**
 * Makes, ends or gives a context to other bindings, as `items`, `if` and `context` do. It updates before them, so
 * `user.name` in a branch does not run once `user` is null.
 */
export interface StructureTarget<Value = unknown> {
  readonly targetKind: 'structure';
  readonly type?: TargetType;
  prepare?(value: unknown): Value;
  write(value: Value): void;
  reset(): void;
  dispose?(): void;
}

/**
 * Runs a handler, as `on.click` does. It shows nothing, and reads its path only when the event comes. If it is
 * `shared`, its listener must do nothing once the binding has gone, because a removed row skips `dispose`.
 */
export interface HandlerTarget<Site = unknown> {
  readonly targetKind: 'event';
  readonly shared?: boolean;
  /** Throws if the value is no handler. It is called once at the start, so that a typo shows before any click. */
  prepare(value: unknown): unknown;
  start?(site: Site): void;
  dispose(site: Site): void;
}

/** Shows fixed markup from the moment that it is made, as a control and a slot do. It has no source to read. */
export interface ContentTarget {
  readonly targetKind: 'content';
  dispose(): void;
}

/**
 * Stands where a field is absent: a custom element that is not defined yet, or a row that has scrolled out of a
 * virtual list. Its binding follows the source and keeps its edit, but there is nothing to write to.
 */
export interface PlaceholderTarget
  extends Pick<EditableTarget, 'type' | 'twoWay' | 'localized' | 'implies' | 'read' | 'dispose'> {
  readonly targetKind: 'placeholder';
}

type DeclaredTarget = StructureTarget | HandlerTarget | ContentTarget | PlaceholderTarget;

export type TargetKind = 'value' | DeclaredTarget['targetKind'];

/** What a binding accepts: a target of a declared kind, or one in the public form. */
export type AnyTarget = DeclaredTarget | Target;

/** A target as the engine reads it, with each member that some kind has. */
export type TargetMembers = Partial<Omit<Target, 'structural' | 'onDemand'>> & {
  readonly targetKind?: DeclaredTarget['targetKind'];
  readonly isValue?: boolean;
  readonly isAddress?: boolean;
};

/** An app's own target says its kind with the flags `onDemand` and `structural`. */
export function kindOf(target: TargetMembers & Pick<Target, 'structural' | 'onDemand'>): TargetKind {
  return target.targetKind ?? (target.onDemand ? 'event' : target.structural ? 'structure' : 'value');
}

const nothing = (): void => {};

/** A built-in target in the public form, since an app may call `targets.on.create` and wrap what it returns. */
export function toPublicTarget(target: DeclaredTarget): Target {
  const { targetKind } = target;
  const flags = { structural: targetKind === 'structure', onDemand: targetKind === 'event' };
  return { write: nothing, reset: nothing, ...flags, ...target };
}
