import { fire, sameItems, track, watchOnce } from '@bindloom/binding-core/internal';
import { Signal, untracked } from '@preact/signals-core';
import { Field } from '../editing/field.js';
import type { Group, Member } from '../editing/group-member.js';
import { hearScripts, watchTree } from './tree-watcher.js';

/** What a member adds to a tally: its messages, or anything at all for one that is counted. */
type Share = readonly string[] | undefined;

/**
 * The members of a group that have something to say, such as those that are invalid. While it is read, it measures
 * only the members that have changed.
 */
export class Tally<Result> {
  readonly #shares = new Map<Member, readonly string[]>();
  /** For each member, the way to stop following what its rules read. */
  readonly #stops = new Map<Member, () => void>();
  /** The members to measure again. Undefined until all have been, and again once nothing reads the tally. */
  #stale: Set<Member> | undefined;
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
    private readonly group: Group & { members(): Member[] },
    private readonly measure: (member: Member) => Share,
    private readonly sum: (shares: ReadonlyMap<Member, readonly string[]>) => Result,
  ) {}

  changed(member?: Member): void {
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
      // A control may have been mended unheard: by a script, or as a radio is when its neighbour is ticked.
      for (const member of this.#shares.keys()) if (this.#update(member)) break;
      this.#result ??= [this.sum(this.#shares)];
      const [result] = this.#result;
      if (!this.#stopWatching) this.#forget();
      return result;
    });
  }

  /** Gives whether the member has a share. */
  #update(member: Member): boolean {
    let share: Share;
    this.#stops.get(member)?.();
    this.#stops.delete(member);
    if (member.groups.includes(this.group)) {
      if (member instanceof Field) hearScripts(member);
      const measure = (): void => {
        share = this.measure(member);
      };
      this.#stops.set(
        member,
        watchOnce(measure, () => this.changed(member)),
      );
    }
    const before = this.#shares.get(member);
    if (share && before ? !sameItems(share, before) : share !== before) this.#result = undefined;
    if (share) this.#shares.set(member, share);
    else this.#shares.delete(member);
    return !!share;
  }

  #forget(): void {
    for (const stop of this.#stops.values()) stop();
    this.#stops.clear();
    this.#shares.clear();
    this.#stale = this.#result = undefined;
  }
}
