import { setAttribute } from '../page/nodes.js';

function setNumber(element: Element, name: string, value: number): void {
  setAttribute(element, name, String(value));
}

/** Tells assistive technology where the rows on the page stand among all `count`. Tables have their own words. */
export function describePositions(
  list: Element,
  rows: readonly Element[][],
  from: number,
  count: number,
): void {
  const table = /^(table|tbody)$/.test(list.localName) ? list.closest('table') : null;
  const headers = table?.tHead?.rows.length ?? 0;
  const footers = [...(table?.tFoot?.rows ?? [])];
  if (table) setNumber(table, 'aria-rowcount', headers + count + footers.length);
  for (const [row, element] of [...(table?.tHead?.rows ?? [])].entries())
    setNumber(element, 'aria-rowindex', row + 1);
  for (const [row, element] of footers.entries())
    setNumber(element, 'aria-rowindex', headers + count + row + 1);
  for (const [row, [element]] of rows.entries()) {
    if (!element) continue;
    setNumber(element, table ? 'aria-rowindex' : 'aria-posinset', headers + from + row + 1);
    if (!table) setNumber(element, 'aria-setsize', count);
  }
}
