const originals = /* @__PURE__ */ new WeakMap<Element, Element>();

/** Lets an element stand for a template: the empty copy of one inside a row, or the import of a file that reloads. */
export function aliasTemplate(copy: Element, original: Element): void {
  originals.set(copy, original);
}

export function originalOf(template: Element): Element {
  return originals.get(template) ?? template;
}
