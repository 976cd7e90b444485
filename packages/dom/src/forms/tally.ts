import { fire, sameItems, track, watchOnce } from '@bindloom/binding-core/internal';
import { Signal, untracked } from '@preact/signals-core';
import { Field } from '../editing/field.js';
import type { Group, GroupMember } from '../editing/group-member.js';
import { watchTree, wrapSetCustomValidity } from './tree-watcher.js';

/** What a member adds to a tally: its messages, or anything at all for one that is counted. */
type Contribution = readonly string[] | undefined;

/**
 * One figure over a group's members, such as `valid` or `errors`. While something reads it, only the members that
 * have changed are measured again.
 */
export class Tally<Result> {
  readonly #contributions = new Map<GroupMember, readonly string[]>();
  /** For each member, the way to stop following what its rules read. */
  readonly #stops = new Map<GroupMember, () => void>();
  /** The members to measure again. Undefined until all have been, and again once nothing reads the tally. */
  #stale: Set<GroupMember> | undefined;
  #result: readonly [Result] | undefined;
  #stopWatching: (() => void) | undefined;
  readonly #changed = new Signal(0, {
    watched: () => {
      this.#stopWatching = watchTree(this.group.element);
    },
    unwatched: () => {
      this.#stopWatching?.();
      this.#stopWatching = undefined;
      this.#forget();
    },
  });

  constructor(
    private readonly group: Group & { members(): GroupMember[] },
    private readonly measure: (member: GroupMember) => Contribution,
    private readonly sum: (contributions: ReadonlyMap<GroupMember, readonly string[]>) => Result,
  ) {}

  changed(member?: GroupMember): void {
    if (!this.#stale) return;
    if (member) this.#stale.add(member);
    else this.#result = undefined;
    fire(this.#changed);
  }

  /** Tracked. */
  read(): Result {
    track(this.#changed);
    return untracked(() => {
      const stale = this.#stale ?? new Set(this.group.members());
      this.#stale = stale;
      for (const member of stale) {
        this.#update(member);
        stale.delete(member);
      }
      // A field can become valid with no event: a script set its value, or another radio of its group was checked. So
      // entries are measured again until one still holds.
      for (const member of this.#contributions.keys()) if (this.#update(member)) break;
      this.#result ??= [this.sum(this.#contributions)];
      const [result] = this.#result;
      if (!this.#stopWatching) this.#forget();
      return result;
    });
  }

  /** Measures one member. Gives whether it contributes. */
  #update(member: GroupMember): boolean {
    let contribution: Contribution;
    this.#stops.get(member)?.();
    this.#stops.delete(member);
    if (member.groups.includes(this.group)) {
      if (member instanceof Field) wrapSetCustomValidity(member);
      const measure = (): void => {
        contribution = this.measure(member);
      };
      this.#stops.set(
        member,
        watchOnce(measure, () => this.changed(member)),
      );
    }
    const before = this.#contributions.get(member);
    if (contribution && before ? !sameItems(contribution, before) : contribution !== before)
      this.#result = undefined;
    if (contribution) this.#contributions.set(member, contribution);
    else this.#contributions.delete(member);
    return !!contribution;
  }

  #forget(): void {
    for (const stop of this.#stops.values()) stop();
    this.#stops.clear();
    this.#contributions.clear();
    this.#stale = this.#result = undefined;
  }
}
