import { inspect } from 'bindloom';
import type { FromFrame, ToFrame } from '../preview/protocol.js';
import { elementWithId, entryOf, outline } from './outline.js';
import { Overlay } from './overlay.js';
import { reportOf } from './pipeline.js';
import { send } from './send.js';

/**
 * Sends what `look` gives whenever it differs, and returns a function that sends it now. It polls, because a
 * step can change without the page changing. A costly look is taken less often: a twentieth of the time at most.
 */
function keepSending(interval: number, look: () => FromFrame | undefined): () => void {
  let last: string | undefined;
  let timer: number | undefined;
  function poll(): void {
    const start = performance.now();
    const message = document.hidden && last ? undefined : look();
    if (message && JSON.stringify(message) !== last) {
      last = JSON.stringify(message);
      send(message);
    }
    timer = window.setTimeout(poll, Math.max(interval, 20 * (performance.now() - start)));
  }
  poll();
  return () => {
    clearTimeout(timer);
    last = undefined;
    poll();
  };
}

/** The frame's side of the inspector. */
export function startInspecting(): void {
  const overlay = new Overlay((element) => send({ type: 'picked', entry: element && entryOf(element) }));
  keepSending(300, () => ({ type: 'outline', ...outline() }));
  const sendDetails = keepSending(60, () => {
    const element = overlay.selected;
    overlay.draw();
    if (!element) return undefined;
    const inspections = inspect(element);
    const entry = entryOf(element, inspections);
    return { type: 'details', entry, bindings: inspections.map(reportOf), isRemoved: !element.isConnected };
  });

  addEventListener('message', ({ source, data }: MessageEvent<ToFrame>) => {
    if (source !== parent) return;
    if (data.type === 'pick') overlay.setPicking(data.isPicking);
    else if (data.type === 'select') {
      overlay.selected = elementWithId(data.id);
      if (data.scroll && overlay.selected) scrollTo(overlay.selected);
      sendDetails();
    }
  });
}

/** Not `scrollIntoView`, which would also scroll the page around the frame. */
function scrollTo(element: Element): void {
  if (!element.getClientRects().length) return;
  for (let around = element.parentElement; around; around = around.parentElement) {
    const top = around === document.documentElement ? 0 : around.getBoundingClientRect().top;
    const box = element.getBoundingClientRect();
    if (box.bottom < top || box.top > top + around.clientHeight - 16) {
      around.scrollTop += box.top - top - around.clientHeight / 3;
    }
  }
}
