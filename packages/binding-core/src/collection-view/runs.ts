// A computed that depends on 100,000 others must ask each whether it has changed. So a long list is cut into
// runs with a computed each: a change then costs one run, and one question for each of the others.
import type { ReadonlySignal } from '@preact/signals-core';

const usualLength = 256;
const shortest = usualLength / 4;
const longest = usualLength * 2;

interface Run<Member, Result> {
  readonly members: readonly Member[];
  /** The member that follows it in the list. */
  readonly next: Member | undefined;
  readonly result: ReadonlySignal<readonly Result[]>;
}

function standsAt<Member>(
  { members, next }: Run<Member, unknown>,
  list: readonly Member[],
  start: number,
): boolean {
  if (list[start + members.length] !== next) return false;
  let index = 0;
  while (index < members.length && members[index] === list[start + index]) index++;
  return index === members.length;
}

/** A new run ends where an old one begins if it can, so that those after it serve again. */
function endOfRun<Member>(list: readonly Member[], start: number, old: ReadonlyMap<Member, unknown>): number {
  for (let end = start + shortest; end <= start + longest; end++)
    if (end >= list.length || old.has(list[end] as Member)) return end;
  return start + usualLength;
}

/**
 * Gives a function that computes something of each run of a list of distinct objects, and joins the results,
 * tracked. `follow` is called only for the runs that the list did not have the last time.
 */
export function inRuns<Member extends object, Result>(
  follow: (members: readonly Member[], next: Member | undefined) => ReadonlySignal<readonly Result[]>,
): (list: readonly Member[]) => Result[] {
  let runs = new Map<Member, Run<Member, Result>>();
  return (list) => {
    const old = runs;
    runs = new Map();
    for (let start = 0; start < list.length; ) {
      const first = list[start] as Member;
      let run = old.get(first);
      if (!run || !standsAt(run, list, start)) {
        const members = list.slice(start, endOfRun(list, start, old));
        const next = list[start + members.length];
        run = { members, next, result: follow(members, next) };
      }
      runs.set(first, run);
      start += run.members.length;
    }
    return ([] as Result[]).concat(...Array.from(runs.values(), ({ result }) => result.value));
  };
}
