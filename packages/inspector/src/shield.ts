const presses = 'pointerdown mousedown touchstart click dblclick auxclick contextmenu';
const releases = 'pointerup mouseup touchend';
const others = 'keydown keypress keyup focus blur focusin focusout';

const details = 'key code repeat detail clientX clientY altKey ctrlKey metaKey shiftKey'.split(' ');

/** An event for one shadow root alone. A plain one, since Firefox lets every `KeyboardEvent` out. */
function privateCopy(event: Event): Event {
  const copy = new Event(event.type, { bubbles: true, cancelable: true });
  for (const name of details) Reflect.set(copy, name, Reflect.get(event, name));
  return copy;
}

/**
 * Keeps what a person does in a layer from the page. Its listeners may capture, as `outside` does, so each event
 * is stopped at the window, and the layer gets a copy. A click leaves the focus where it is.
 */
export function shield(layer: HTMLElement): void {
  let isPressedOutside = false;
  function intercept(event: Event): void {
    const { type } = event;
    const path = event.composedPath();
    const isInside = path.includes(layer);
    if (type === 'pointerdown') isPressedOutside = !isInside;
    // The page must hear the end of a drag that it began.
    if (!isInside || (isPressedOutside && releases.includes(type))) return;
    event.stopImmediatePropagation();
    const hasFocus = !!(layer.getRootNode() as ShadowRoot).activeElement;
    if (type === 'mousedown' && !hasFocus) event.preventDefault();
    if (type !== 'click' && type !== 'keydown') return;
    // A list takes the focus when it is clicked, unless it is inert.
    layer.inert = !hasFocus;
    if (!path[0]?.dispatchEvent(privateCopy(event))) event.preventDefault();
    layer.inert = false;
  }
  for (const type of `${presses} ${releases} ${others}`.split(' ')) addEventListener(type, intercept, true);
}
