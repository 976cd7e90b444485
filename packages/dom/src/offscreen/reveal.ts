// Leading a person to an error whose row is off the page.

import { finders, Scope, sameValue } from '@bindloom/binding-core/internal';
import type { TargetDeclaration } from '../kernel/declaration.js';
import { ElementBinding } from '../kernel/element-binding.js';
import type { PageScope } from '../kernel/environment.js';
import { findScope, scopeAround } from '../kernel/scopes.js';
import { lists, type RowList } from '../lists/rows.js';
import { isBefore } from '../page/nodes.js';
import type { RowMirror } from './mirror.js';
import { type AnyList, indexIn, listOf, type Position } from './route.js';

function findList(scope: PageScope | undefined, declaration: TargetDeclaration): RowList | undefined {
  for (let member = scope?.first; member; member = member.next) {
    const found =
      member instanceof ElementBinding
        ? member.declaration === declaration && member.isOnElement && lists.get(member.anchor)
        : member instanceof Scope && findList(member, declaration);
    if (found) return found;
  }
  return undefined;
}

/** Whether a list shows the groups of a view, which are made anew for each page. */
function showsGroups({ source }: AnyList): boolean {
  const finder = finders.get(source.collection as object);
  return !!finder && !finder.positionOf;
}

/** Turns pages and scrolls, so that the rows are made again. The caller is in an untracked batch. */
export function bringBack(rows: readonly RowMirror[]): void {
  // Read first, since the mirrors end as soon as the field is back.
  const wanted = rows.map(({ list, position }) => [list.binding.declaration, position] as const);
  let list = rows[0]?.list as RowList | undefined;
  for (const row of rows) finders.get(row.list.source.collection as object)?.turnTo?.(row.position.item);
  for (const [level, [, position]] of wanted.entries()) {
    if (!list) return;
    const [innerList, inner] = wanted[level + 1] ?? [];
    list.binding.pull();
    const index = showsGroups(list)
      ? list.items.findIndex((group) =>
          (group as { items: unknown[] }).items.some((item) => sameValue(item, inner?.item)),
        )
      : indexIn(list.items, position);
    if (index < 0) return;
    list.reveal?.(index);
    list = innerList && findList(list.rowAt(index), innerList);
  }
}

/** An item's place in a list, counted over all pages. */
function placeIn({ source, items }: AnyList, position: Position): number {
  return finders.get(source.collection as object)?.positionOf?.(position.item) ?? indexIn(items, position);
}

/** Whether a row that is off the page would stand before another such, or before an element. */
export function standsBefore(row: RowMirror, other: RowMirror | Element): boolean {
  const { list } = row;
  const isRow = 'position' in other && 'list' in other;
  const inSameList = isRow
    ? other.list === list && other
    : findScope(scopeAround(other), (scope) => listOf(scope) === list);
  if (!inSameList) return isBefore(list.binding.anchor, isRow ? other.list.binding.anchor : other);
  const { context: item, index } = inSameList as RowMirror;
  const own = placeIn(list, row.position);
  return own >= 0 && own < placeIn(list, { item, index, among: undefined });
}
