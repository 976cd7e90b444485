export function hasFocus(element: Element): boolean {
  return (element.getRootNode() as Partial<Document>).activeElement === element;
}

/**
 * Where a caret belongs once `before` is rewritten as `after`. It stays as far from the end as it was, which
 * is right when the source changed case or added a separator, unless the text in front of it is untouched.
 */
export function caretAfter(at: number, before: string, after: string): number {
  return at < before.length && after.startsWith(before.slice(0, at))
    ? at
    : Math.max(0, at + after.length - before.length);
}
