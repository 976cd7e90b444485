import { type Editor, onAssignment, watchPlace } from '@bindloom/binding-core/internal';
import { all, listen } from '../page/nodes.js';

/**
 * A click outside a popover closes it before the click's handlers run, and the source hears of that only after
 * them. So a handler that negates the source still closes it. One that assigns true changes nothing, yet means
 * that it should be open, so the source is shown again.
 */
export function listenForReopening(anchor: Element, editor: Editor): () => void {
  let stop: (() => void) | undefined;
  const end = (): void => {
    stop?.();
    stop = undefined;
  };
  const closing = (event: Event): void => {
    const place = editor.reading.leaves()[0]?.place;
    if (
      (event as ToggleEvent).newState !== 'closed' ||
      !anchor.hasAttribute('popover') ||
      !place ||
      place.entry ||
      stop
    )
      return;
    stop = onAssignment(...watchPlace(place), () => {
      end();
      editor.showAgain();
    });
  };
  return all(listen(anchor, 'beforetoggle', closing), listen(anchor, 'toggle', end, true), end);
}
