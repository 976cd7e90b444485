// The cells of a grid's row. The keyboard starts on the whole row, and Right goes into it.

export function cellsOf(row: Element): Element[] {
  return [...row.querySelectorAll('td,th,[role=gridcell],[role=rowheader]')].filter(
    (cell) => cell.closest('tr,[role=row]') === row,
  );
}

/** The column that a key leads to; -1 for the whole row, and undefined if the key is not about columns. */
export function columnAfter(key: string, column: number, count: number): number | undefined {
  if (key === 'ArrowRight') return Math.min(column + 1, count - 1);
  if (key === 'ArrowLeft') return Math.max(column - 1, -1);
  if (column < 0) return undefined;
  return key === 'Home' ? 0 : key === 'End' ? count - 1 : undefined;
}

/** Gives the focus to the first control in a cell or a row. Gives whether there is one. */
export function focusInside(cell: Element): boolean {
  const first = cell.querySelector<HTMLElement>(':is(input,select,textarea,button,a[href]):not(:disabled)');
  first?.focus();
  return !!first;
}
