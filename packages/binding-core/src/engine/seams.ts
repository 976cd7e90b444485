// The places where features plug into the engine, which imports none of them.
import type { TargetType } from '../base/converter.js';
import type { Environment, Parts } from './environment.js';
import type { Awaiter, Plan, Site } from './plan.js';
import type { Reading } from './reading.js';

/** The half of a binding that takes edits to the source. */
export interface EditorSeam {
  readonly writable: boolean;
  /** All that is wrong with the value, for the inspector. */
  readonly errors: readonly string[];
  /** The tracked half of an update. Gives the value to show: the source's, or that of an edit which its group holds. */
  observe(reading: Reading, value: unknown): unknown;
  /** The untracked half: whether the value that was just read may replace what the target holds. */
  takeUpdate(value: unknown): boolean;
  save(): void;
  discard(): void;
  end(removed: boolean): void;
}

/** A binding, as features know it. */
export interface LiveSite extends Site {
  readonly disposed: boolean;
  /** Reads the source again. */
  refresh(): void;
  /** Evaluates on the side. */
  read(muted: boolean): Reading;
  /**
   * Notes the subscription to `$root.chosen` that it shares with the other rows. It leaves that before it runs again,
   * and when it ends.
   */
  join(share: SharedSubscription, key: unknown): void;
}

export interface SharedSubscription {
  leave(binding: LiveSite, key: unknown): void;
  /**
   * Ends the subscription if no binding is left. It is separate from `leave`, because a binding that runs again
   * rejoins at once.
   */
  prune(): void;
}

/** A quicker way to a plan's value, for the rows of a list. */
export interface Shortcut {
  /** The value in a box, or undefined if it must be found the ordinary way. */
  evaluate(binding: LiveSite, targetType: TargetType, isNew: boolean): [unknown] | undefined;
}

export interface EngineParts<B extends LiveSite = never> extends Parts {
  readonly editing?: {
    start(binding: B): EditorSeam;
    /** Writes to the place that a binding's value comes from. Gives false if there is none to write. */
    writeThrough(binding: B, value: unknown): boolean;
  };
  readonly promises: (resume: () => void) => Awaiter;
  readonly comparisons?: (plan: Plan) => Shortcut | null;
}

export function partsOf({ parts }: Environment): EngineParts<LiveSite> {
  return parts as EngineParts<LiveSite>;
}
