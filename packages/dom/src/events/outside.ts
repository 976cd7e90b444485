import { all, isHidden, listen } from '../page/nodes.js';

/** A click on a modal dialog's backdrop is sent to the dialog, and differs only in where it is. */
function isOnBackdrop(event: Event, element: Element): boolean {
  const { clientX: x, clientY: y, pointerType, detail } = event as PointerEvent;
  if (event.composedPath()[0] !== element || element.localName !== 'dialog' || !(pointerType || detail))
    return false;
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return x < left || x > right || y < top || y > bottom;
}

/**
 * Listens for events outside an element. Only those count that began while it was shown, so the click that
 * opens a menu does not close it. They count after their own handlers, so neither does a toggle reopen it.
 */
export function listenOutside(element: Element, type: string, listener: (event: Event) => void): () => void {
  const document = element.ownerDocument;
  let wasShownAtPress = false;
  let cancel: (() => void) | undefined;
  const counts = (event: Event): boolean =>
    !isHidden(element) && (!event.composedPath().includes(element) || isOnBackdrop(event, element));
  const begin = (event: Event): void => {
    const isPress = type === 'click' && event.isTrusted && (event as MouseEvent).detail > 0;
    if (!counts(event) || (isPress && !wasShownAtPress)) return;
    const finish = (): void => {
      cancel?.();
      if (!isHidden(element)) listener(event);
    };
    cancel?.();
    if (!event.bubbles) {
      finish();
      return;
    }
    // The timer is for an event that a handler stops on its way up.
    const timer = setTimeout(finish);
    cancel = all(
      listen(document, type, (arrived) => arrived === event && finish()),
      () => clearTimeout(timer),
    );
  };
  const press = (event: Event): void => {
    wasShownAtPress = counts(event);
  };
  return all(listen(document, 'pointerdown', press, true), listen(document, type, begin, true), () =>
    cancel?.(),
  );
}
