import { computed, effect, type ReadonlySignal, untracked } from '@preact/signals-core';
import { type ConverterObject, type TargetType, UnsetValue } from '../base/converter.js';
import { temporalType } from '../base/temporal.js';
import { fire, nextRound, track, trigger, unwrap } from '../base/tracking.js';
import { isObject, isSet } from '../base/values.js';
import { findConverter } from '../engine/converting.js';
import type { Environment } from '../engine/environment.js';
import { refine } from '../engine/evaluate.js';
import { keyOn, readMember } from '../engine/members.js';
import type { Path, Plan, Stage } from '../engine/plan.js';
import { isHalt } from '../engine/plan.js';
import type { LiveSite, SharedSubscription, Shortcut } from '../engine/seams.js';
import { isWrapped } from '../engine/walk.js';

type MatchKey = Required<Pick<ConverterObject, 'matchKey'>>;

/** One subscription to a value that many rows compare with their own, and those rows by their keys. */
class SharedValue implements SharedSubscription {
  readonly #read: () => unknown;
  readonly #members = new Map<unknown, LiveSite | Set<LiveSite>>();
  /** The value's key as members last saw it, and the keys whose members may now be wrong. */
  #key: unknown = UnsetValue;
  readonly #staleKeys = new Set<unknown>();
  readonly #recheck = trigger();
  /** The key, cached while one update makes rows, so that 1,000 new rows read `$root.chosen` once. */
  #recent: ReadonlySignal<unknown> | undefined;
  #stop: (() => void) | undefined;

  constructor(
    start: object,
    path: Path,
    readonly converter: MatchKey,
    environment: Environment,
  ) {
    this.#read = () => {
      try {
        const value = readPlainly(start, path, environment);
        return value === UnsetValue || temporalType(value) ? UnsetValue : converter.matchKey(value);
      } catch {
        // Each binding then reads the path for itself, and reports the fault.
        return UnsetValue;
      }
    };
  }

  /** The value's key, read afresh so that no member shows a stale result; `UnsetValue` if it has none. */
  peek(isNewRow: boolean): unknown {
    if (!isNewRow) this.#recent = undefined;
    else if (!this.#recent) {
      this.#recent = computed(this.#read);
      nextRound(() => {
        this.#recent = undefined;
      });
    }
    const key = this.#recent ? this.#recent.peek() : untracked(this.#read);
    if (this.#stop && this.#note(key)) fire(this.#recheck);
    return key;
  }

  #note(key: unknown): boolean {
    if (key === this.#key) return false;
    this.#staleKeys.add(this.#key).add(key);
    this.#key = key;
    return true;
  }

  #update(): void {
    track(this.#recheck);
    this.#note(this.#read());
    const keys = this.#staleKeys.has(UnsetValue) ? this.#members.keys() : this.#staleKeys;
    const affected = [...keys].flatMap((key) => {
      const group = this.#members.get(key) ?? [];
      return isSet(group) ? [...group] : group;
    });
    this.#staleKeys.clear();
    untracked(() => {
      for (const member of affected) member.refresh();
    });
  }

  add(member: LiveSite, key: unknown): void {
    this.#stop ??= effect(() => this.#update());
    const group = this.#members.get(key);
    if (isSet(group)) group.add(member);
    else this.#members.set(key, group ? new Set([group, member]) : member);
  }

  leave(member: LiveSite, key: unknown): void {
    const group = this.#members.get(key);
    if (!isSet(group) || (group.delete(member) && !group.size)) this.#members.delete(key);
  }

  /** Ends the subscription if no one needs it. */
  prune(): void {
    if (this.#members.size) return;
    this.#stop?.();
    this.#stop = undefined;
    this.#key = UnsetValue;
  }
}

/** A path's value if nothing but members and signals lie on its way; else `UnsetValue`. */
function readPlainly(start: object, { steps }: Path, environment: Environment): unknown {
  let value: unknown = unwrap(start);
  for (const { kind, key } of steps) {
    if (value == null || isWrapped(value) || environment.member(value, key)) return UnsetValue;
    value = unwrap(readMember(value, kind, kind === 'index' ? keyOn(value, key) : key));
    if (value === UnsetValue) break;
  }
  return isWrapped(value) ? UnsetValue : value;
}

/**
 * The quick way for `$root.chosen | equals:{Binding id}` in a list. The converter's `matchKey` promises that
 * a row's result changes only when the shared value's key becomes, or stops being, the row's. So rows need
 * not subscribe to that value: one subscription tells just those two.
 */
class Comparison implements Shortcut {
  readonly #path: Path;
  readonly #stage: Stage;
  /** The plan without its first converter. */
  readonly #rest: Plan;
  readonly #shared = new WeakMap<object, SharedValue>();

  constructor(plan: Plan, path: Path, stage: Stage) {
    this.#path = path;
    this.#stage = stage;
    this.#rest = { ...plan, stages: plan.stages.slice(1) };
  }

  evaluate(site: LiveSite, targetType: TargetType, isNew: boolean): [unknown] | undefined {
    const converter = findConverter(this.#stage, site) as MatchKey | undefined;
    const start = site.contextAt(this.#path.origin as number);
    if (!converter?.matchKey || !isObject(start)) return undefined;
    let shared = this.#shared.get(start);
    if (!shared) {
      shared = new SharedValue(start, this.#path, converter, site.scope.environment);
      this.#shared.set(start, shared);
    }
    const current = shared.converter === converter ? shared.peek(isNew) : UnsetValue;
    if (current === UnsetValue) return undefined;
    const parameter = this.#stage.parameter?.(site);
    // Reading it ran the app's code, which may have ended the binding.
    if (isHalt(parameter) || site.disposed) return [UnsetValue];
    // A `Temporal` value equals text in several notations, which no one key can stand for.
    if (temporalType(parameter)) return undefined;
    const key = converter.matchKey(parameter);
    shared.add(site, key);
    site.join(shared, key);
    return [refine(this.#rest, key === current, site, targetType)];
  }
}

/** The part that finds such plans: one that reads an outer context by a fixed path, into a converter with a parameter. */
export function comparisons(plan: Plan): Shortcut | null {
  const { path, stages, mode } = plan;
  if (typeof path !== 'object' || !stages[0]?.parameter || mode === 'OneTime') return null;
  const isShared = typeof path.origin === 'number' && path.origin > 0 && !path.negations;
  return isShared && path.steps.every(({ key }) => typeof key !== 'function')
    ? new Comparison(plan, path, stages[0])
    : null;
}
