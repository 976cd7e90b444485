// By node type and name, not `instanceof`, so that nodes from another frame are recognised too.
import { memoize } from '@bindloom/binding-core/internal';

export function isElement(node: Node | null | undefined): node is Element {
  return node?.nodeType === 1;
}

/** Where to take a node's methods from. On a `<form>` itself, a field named `remove` hides that method. */
export function classOf<T extends Node>(node: T): T {
  return Object.getPrototypeOf(node);
}

/** By its tag, which no field's name can hide. */
export function isForm(node: Node): boolean {
  return (node as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'HTMLFormElement';
}

/** A node's property, even if it is a `<form>` with a field of that name. */
export function builtIn<T extends Node, Name extends keyof T>(node: T, name: Name): T[Name] {
  return isForm(node) ? (Reflect.get(classOf(node), name, node) as T[Name]) : node[name];
}

export function isSvg(element: Element): boolean {
  return element.namespaceURI === 'http://www.w3.org/2000/svg';
}

export function isCustom(element: Element): boolean {
  return element.localName.includes('-') && !isSvg(element);
}

/** The parent element, or the host at the top of a shadow tree. */
export function parentOf(element: Element): Element | undefined {
  return element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}

/** The nearest ancestor-or-self that matches, looking out through shadow roots. */
export function closest(start: Element | undefined, selector: string): Element | undefined {
  for (let element = start; element; element = (element.getRootNode() as ShadowRoot).host) {
    const found = element.closest(selector);
    if (found) return found;
    if (!isShadowRoot(element.getRootNode())) break;
  }
  return undefined;
}

/** An element and all below it, in the page's order. */
export function withDescendants(root: Element): Element[] {
  return [root, ...classOf(root).querySelectorAll.call(root, '*')];
}

export function isBefore(node: Node, other: Node): boolean {
  return !!(classOf(node).compareDocumentPosition.call(node, other) & Node.DOCUMENT_POSITION_FOLLOWING);
}

/** For `sort`. */
export function inDocumentOrder(a: Node, b: Node): number {
  return isBefore(a, b) ? -1 : 1;
}

/** What has the focus in a node's own tree. For a focus inside a shadow root below it, that is the root's host. */
export function activeElementAround(node: Node): Element | null {
  return (classOf(node).getRootNode.call(node) as Partial<Document>).activeElement ?? null;
}

export function isShadowRoot(node: Node): node is ShadowRoot {
  return node.nodeType === 11 && 'host' in node;
}

export function setAttribute(element: Element, name: string, text: string | null): void {
  if (text === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== text) element.setAttribute(name, text);
}

// The browser looks a name up afresh for each new string, so the same ones are used again.
const namesIn = /* @__PURE__ */ memoize((types) => types.split(' '));

/** Adds a listener for several space-separated events, and gives the function that removes it. */
export function listen(
  target: EventTarget,
  types: string,
  listener: EventListenerOrEventListenerObject,
  capture = false,
): () => void {
  const names = namesIn(types);
  for (const type of names) target.addEventListener(type, listener, capture);
  return () => {
    for (const type of names) target.removeEventListener(type, listener, capture);
  };
}

/** Makes listeners that many users share: they are added for the first on a target, and removed after the last. */
export function sharedListeners(
  start: (target: EventTarget) => () => void,
): (target: EventTarget) => () => void {
  const shared = new WeakMap<EventTarget, { users: number; stop(): void }>();
  return (target) => {
    const use = shared.get(target) ?? { users: 0, stop: start(target) };
    shared.set(target, use);
    use.users++;
    return () => {
      if (--use.users) return;
      use.stop();
      shared.delete(target);
    };
  };
}

export function watchMutations(
  node: Node,
  what: MutationObserverInit,
  notify: (records: MutationRecord[]) => void,
): () => void {
  const observer = new MutationObserver(notify);
  observer.observe(node, what);
  return () => observer.disconnect();
}

/** One function that calls several. */
export function all(...stops: ((() => void) | undefined)[]): () => void {
  return () => {
    for (const stop of stops) stop?.();
  };
}

export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

export function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** Whether a person cannot see an element, because of its own style or of something around it. */
export function isHidden(element: Element): boolean {
  const { display, visibility } = getComputedStyle(element);
  // With `contents` it has no box of its own, which `checkVisibility` takes for hidden.
  return (
    display === 'none' ||
    visibility === 'hidden' ||
    (display !== 'contents' && element.checkVisibility?.() === false)
  );
}

/** The window that an element is in now, which may be a frame's or a pop-up's. */
export function windowOf(element: Element): typeof globalThis {
  return element.ownerDocument.defaultView ?? globalThis;
}

/** A name with case and hyphens taken out. HTML lower-cases attributes, so names are compared this way. */
export function folded(name: string): string {
  return name.replaceAll('-', '').toLowerCase();
}

/** What is to be done for resets that have happened. */
const dueAfterReset = /* @__PURE__ */ new Set<() => void>();

/** The reset event comes before the reset, and can be cancelled. */
export function afterReset(event: Event, run: () => void): void {
  const finish = (): unknown =>
    !event.eventPhase && dueAfterReset.delete(finish) && (event.defaultPrevented || run());
  dueAfterReset.add(finish);
  // After a click, microtasks run while the event is still on its way.
  queueMicrotask(() => (event.eventPhase ? setTimeout(finish) : finish()));
}

/** Does that now, for a script that resets a form and goes straight on to submit it. */
export function finishResets(): void {
  for (const finish of dueAfterReset) finish();
}

/** The tree in which an element's events can be heard. One that is not connected is expected in its document. */
export function treeOf(element: Element): Node {
  return builtIn(element, 'isConnected')
    ? classOf(element).getRootNode.call(element)
    : builtIn(element, 'ownerDocument');
}

/** A kit's own name for an event of its element, as `sl-change` is for `change` on `<sl-select>`. */
export function kitEvent(element: Element, type: string): string {
  return `${element.localName.split('-')[0]}-${type}`;
}

let ids = 0;

/** An id for an element that ARIA must point to. A page that was saved may already have some of ours. */
export function uniqueId(element: Element, kind: string): string {
  const id = `bindloom-${kind}-${++ids}`;
  return element.ownerDocument.getElementById(id) ? uniqueId(element, kind) : id;
}
