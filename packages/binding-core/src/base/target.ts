import type { TargetType } from './converter.js';
import type { SourceType } from './formatter.js';

/** How a target tells its binding what a person is doing. */
export interface Edits {
  /** The target's value was changed. */
  changed(): void;
  /** The edit is complete, so the text may be tidied. */
  finished(): void;
  /** The target lost focus. */
  left(): void;
  /** Unfinished input (IME text) began or ended. Meanwhile nothing is written either way. */
  composing(active: boolean): void;
}

/** One thing that a binding writes to, and perhaps reads from. */
export interface Target<Value = unknown, Site = unknown> {
  /** What values are converted to before they arrive. Null and undefined pass, except for `boolean`. */
  readonly type?: TargetType;
  /** A person edits it, so a binding is two-way unless it says otherwise. */
  readonly twoWay?: boolean;
  /** It holds text that a person types, in the binding's culture. */
  readonly localized?: boolean;
  /** The type of its values, for a source that has not had one yet. */
  readonly implies?: SourceType;
  /** It adds, removes or re-contexts other bindings, and so must update before them. */
  readonly structural?: boolean;
  /** It asks for the value when it needs it, so the binding subscribes to nothing. */
  readonly onDemand?: boolean;
  /** It keeps no state and learns its place from `site`, so one object serves every copy of a template. */
  readonly shared?: boolean;
  /** Checks or digests a value. Signals read here are tracked; a throw shows the fallback. */
  prepare?(value: unknown): Value;
  write(value: Value, site: Site): void;
  /** There is no value and no fallback: return to how things were before binding. */
  reset(site: Site): void;
  /** The current value, for the way back. `DoNothing` writes nothing; a throw is a validation error. */
  read?(): unknown;
  /** Starts reporting edits, and returns the function that stops. */
  listen?(edits: Edits): () => void;
  /** The binding has taken this target, and is about to read its source for the first time. */
  start?(site: Site): void;
  dispose?(site: Site): void;
}
