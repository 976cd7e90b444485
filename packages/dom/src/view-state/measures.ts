import type { TargetDefinition } from '../kernel/target.js';
import { listen, windowOf } from '../page/nodes.js';
import { type ViewState, viewStateTarget } from './state-target.js';

function size(name: 'clientWidth' | 'clientHeight'): TargetDefinition {
  return viewStateTarget({
    name,
    type: 'number',
    get: (element) => element[name],
    watch(element, notify) {
      const observer = new (windowOf(element).ResizeObserver)(notify);
      observer.observe(element);
      return () => observer.disconnect();
    },
  });
}

function numeric(
  name: string,
  events: string,
  appliesTo?: ViewState<Element>['appliesTo'],
): TargetDefinition {
  return viewStateTarget({
    name,
    type: 'number',
    byDefault: name === 'volume' ? 1 : undefined,
    appliesTo,
    get: (element) => Reflect.get(element, name),
    set: (element, value) => Reflect.set(element, name, value),
    // The page's own scrolling is announced on the document.
    watch: (element, notify) =>
      listen(
        element === element.ownerDocument.scrollingElement ? element.ownerDocument : element,
        events,
        notify,
      ),
  });
}

function isMedia({ localName }: Element): boolean {
  return localName === 'audio' || localName === 'video';
}

/** Gives the element's inner width to the source, in pixels. */
export const clientWidth = /* @__PURE__ */ size('clientWidth');
/** Gives the element's inner height to the source, in pixels. */
export const clientHeight = /* @__PURE__ */ size('clientHeight');
/** How far the element is scrolled down, in pixels. */
export const scrollTop = /* @__PURE__ */ numeric('scrollTop', 'scroll');
/** How far the element is scrolled sideways, in pixels. */
export const scrollLeft = /* @__PURE__ */ numeric('scrollLeft', 'scroll');
/** The position of an audio or video element, in seconds. */
export const currentTime = /* @__PURE__ */ numeric('currentTime', 'timeupdate seeking', isMedia);
/** The volume of an audio or video element, from 0 to 1. */
export const volume = /* @__PURE__ */ numeric('volume', 'volumechange', isMedia);

/** Whether an audio or video element is paused. */
export const paused = /* @__PURE__ */ viewStateTarget<HTMLMediaElement>({
  name: 'paused',
  type: 'boolean',
  appliesTo: isMedia,
  get: (media) => media.paused,
  set(media, pause, site) {
    if (pause) media.pause();
    else {
      media.play().catch((error: Error) => {
        // Pausing before playback has begun aborts it, which is no fault.
        if (error.name !== 'AbortError')
          site.warn('conversion-failed', `Playing was refused: ${error.message}`, error);
      });
    }
  },
  watch: (media, notify) => listen(media, 'play pause emptied', notify),
});
