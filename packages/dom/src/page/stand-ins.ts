const originals = /* @__PURE__ */ new WeakMap<Element, Element>();

/** Lets the empty copy of a template inside a row stand for the template itself. */
export function standsFor(copy: Element, original: Element): void {
  originals.set(copy, original);
}

export function originalOf(template: Element): Element {
  return originals.get(template) ?? template;
}
