// Keeps the focus on the page when the element that has it goes, as the ARIA Authoring Practices ask.

import { nextRound } from '@bindloom/binding-core/internal';
import {
  builtIn,
  classOf,
  isBefore,
  isCustom,
  isElement,
  listen,
  watchMutations,
  withDescendants,
} from '../page/nodes.js';

/** Where the focus can go when the row or the branch that has it is removed. */
export interface FocusFallback {
  /** The elements that have taken its place, once the change is over. */
  replacement(): readonly Element[];
  /** Those show other data, so text that a person is typing must not land in them. */
  readonly isOtherRecord?: boolean;
  /** What had the focus when it came. */
  readonly opener?: Element | undefined;
  /** Where the focus goes if nothing takes its place. */
  readonly host?: Element;
}

const focusable = 'a[href],button,input,select,textarea,summary,[tabindex],[contenteditable]';

export function focusedIn(node: Node): Element | undefined {
  const { activeElement, body } = classOf(node).getRootNode.call(node) as Partial<Document>;
  return (activeElement !== body && activeElement) || undefined;
}

/** A kit's field takes the focus with no attribute to say so. */
function candidatesIn(roots: readonly Element[]): Element[] {
  return roots
    .flatMap(withDescendants)
    .filter((element) => element.matches(focusable) || (isCustom(element) && !!element.shadowRoot));
}

function takesText(element: Element): boolean {
  const other = '[type=button],[type=checkbox],[type=radio],[type=submit],[type=reset],[type=image]';
  return (
    element.matches(`input:not(${other}),select,textarea,[contenteditable]`) ||
    (isCustom(element) && 'placeholder' in element)
  );
}

function tryFocus(element: Element | undefined): boolean {
  if (!element?.isConnected || element.closest('[inert]')) return false;
  (element as HTMLElement).focus?.({ preventScroll: true });
  return element.contains(focusedIn(element) ?? null);
}

/** Focuses a row or a container, which is no tab stop and stays none. */
function focusAnyway(element: Element | undefined): boolean {
  if (!element || /^(body|html|template)$/.test(element.localName)) return false;
  if (element.matches(focusable)) return tryFocus(element);
  const restore = (): void => {
    stop();
    element.removeAttribute('tabindex');
  };
  const stop = listen(element, 'blur', restore);
  element.setAttribute('tabindex', '-1');
  const isFocused = tryFocus(element);
  if (!isFocused) restore();
  return isFocused;
}

/** The first element after a place that takes the focus, or else the last before it; in its parent first. */
function focusNear(parent: Element | null, before: Node | null, mayTakeText: boolean): boolean {
  for (let around = parent; around; around = around.parentElement) {
    const all = candidatesIn([around]).filter(
      (element) => element !== around && (mayTakeText || !takesText(element)),
    );
    const mark = before?.isConnected ? before : (parent as Element);
    const isAfter = (element: Element): boolean =>
      isBefore(mark, element) && !(mark !== parent && mark.contains(element));
    if ([...all.filter(isAfter), ...all.filter((element) => !isAfter(element)).reverse()].some(tryFocus))
      return true;
  }
  return false;
}

/** Call it before `roots` go, if one of them holds `lost`, which has the focus. */
export function keepFocus(lost: Element, roots: readonly Element[], fallback: FocusFallback): void {
  const [first] = roots as [Element];
  const document = lost.ownerDocument;
  const parent = builtIn(first, 'parentElement');
  const before = builtIn(first, 'previousSibling');
  const position = candidatesIn(roots).findLastIndex((element) => element.contains(lost));
  const layer = lost.closest('dialog,[popover],[role=dialog],[role=alertdialog],[role=menu]');
  const wasInLayer = roots.some((root) => root.contains(layer));
  const isTyping = takesText(lost);

  const move = (): void => {
    // The person or the app has chosen a place. An inert element keeps the focus until the next frame.
    let now = document.activeElement;
    while (now?.shadowRoot?.activeElement) now = now.shadowRoot.activeElement;
    if (now && now !== document.body && !(lost.contains(now) && lost.closest('[inert]'))) return;
    if (wasInLayer && parent && layer?.isConnected && layer.matches(':modal')) {
      // While a modal dialog animates out, the rest of the page is inert.
      const stop = watchMutations(parent, { childList: true }, () => {
        stop();
        move();
      });
      return;
    }
    const { opener, isOtherRecord, host } = fallback;
    if (wasInLayer && tryFocus(opener)) return;
    const replacement = fallback.replacement().filter(isElement);
    const candidates = candidatesIn(replacement).filter((element) => !(isOtherRecord && takesText(element)));
    const same = candidatesIn(replacement)[position];
    const isPlaced =
      (!(isOtherRecord && isTyping) &&
        ((!!same && candidates.includes(same) && tryFocus(same)) || candidates.some(tryFocus))) ||
      (!!host && replacement.some(focusAnyway)) ||
      tryFocus(opener) ||
      focusAnyway(host) ||
      focusNear(parent, before, !isTyping);
    if (!isPlaced) focusAnyway(replacement[0] ?? parent ?? undefined);
  };
  // The rest of a key press would go to the new element, and Enter would click a button.
  if (document.defaultView?.event?.type === 'keydown') setTimeout(move);
  else nextRound(move);
}
