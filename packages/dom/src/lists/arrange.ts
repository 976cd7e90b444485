import { type Change, rowsThatStay } from './diff.js';
import { moveNodes } from './region.js';
import type { Row } from './row.js';

/** Gives the old rows their new indexes, and returns those that have none. */
export function renumber(old: readonly Row[], { start, oldEnd, sources }: Change, offset: number): Row[] {
  const shift = offset + start + sources.length - oldEnd;
  for (let position = old[0]?.index === offset ? start : 0; position < old.length; position++) {
    (old[position] as Row).index =
      position < start ? offset + position : position < oldEnd ? -1 : position + shift;
  }
  let kept = 0;
  for (let index = 0; index < sources.length; index++) {
    const source = sources[index] as number;
    if (source < 0) continue;
    (old[source] as Row).index = offset + start + index;
    kept++;
  }
  return kept === oldEnd - start ? [] : old.slice(start, oldEnd).filter(({ index }) => index < 0);
}

/**
 * Puts the rows of a change in order on the page, with the fewest moves, and returns them.
 * `add` makes the row for a new item before a node, or gives undefined to stop.
 */
export function arrange(
  old: readonly Row[],
  { start, oldEnd, sources }: Change,
  end: ChildNode,
  add: (index: number, before: ChildNode) => Row | undefined,
): Row[] {
  const parent = end.parentNode as ParentNode;
  const stays = rowsThatStay(sources);
  const rows: Row[] = [];
  let nextStaying = -1;
  let before = end;
  for (let index = 0; index < sources.length; index++) {
    const source = sources[index] as number;
    if (!stays[index] && nextStaying < index) {
      nextStaying = stays.indexOf(1, index);
      if (nextStaying < 0) nextStaying = sources.length;
      before = old[sources[nextStaying] ?? oldEnd]?.firstNode ?? end;
    }
    const row = source < 0 ? add(start + index, before) : old[source];
    if (!row) break;
    rows.push(row);
    if (source >= 0 && !stays[index]) moveNodes(row.nodes(), parent, before);
  }
  return rows;
}
