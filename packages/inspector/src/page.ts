// Ways through a page that also enter open shadow roots.

/** The name of the element that holds the inspector itself. */
export const hostName = 'bindloom-inspector';

/** The page's own elements, in document order. */
export function* elementsIn(root: Document | ShadowRoot = document): Generator<Element> {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
  while (walker.nextNode()) {
    const element = walker.currentNode as Element;
    if (element.localName === hostName) continue;
    yield element;
    if (element.shadowRoot) yield* elementsIn(element.shadowRoot);
  }
}

/** An element and those around it, innermost first. */
export function ancestry(element: Element | undefined): Element[] {
  if (!element) return [];
  const parent = element.assignedSlot ?? element.parentNode;
  const around = parent instanceof ShadowRoot ? parent.host : parent;
  return [element, ...ancestry(around instanceof Element ? around : undefined)];
}

export function elementAt(x: number, y: number, root: Document | ShadowRoot = document): Element | undefined {
  const found = root
    .elementsFromPoint(x, y)
    .find((element) => element.localName !== hostName && element.getRootNode() === root);
  return (found?.shadowRoot && elementAt(x, y, found.shadowRoot)) || found;
}

export function focusedElement(root: Document | ShadowRoot = document): Element | undefined {
  const found = root.activeElement ?? undefined;
  return (found?.shadowRoot && focusedElement(found.shadowRoot)) || found;
}

/** Not `scrollIntoView`, which in a frame would also scroll the page around it. */
export function scrollTo(element: Element): void {
  if (!element.getClientRects().length) return;
  for (const around of ancestry(element).slice(1)) {
    const top = around === document.documentElement ? 0 : around.getBoundingClientRect().top;
    const box = element.getBoundingClientRect();
    if (box.bottom < top || box.top > top + around.clientHeight - 16) {
      around.scrollTop += box.top - top - around.clientHeight / 3;
    }
  }
}
