import { BindingError, type Target, type TargetType } from '@bindloom/binding-core';
import { ChangeDetector, type Editor, messageOf } from '@bindloom/binding-core/internal';
import { propertyTarget } from '../display/property.js';
import { hasFocus } from '../editing/caret.js';
import type { ElementBinding } from '../kernel/element-binding.js';
import type { TargetDefinition, TargetSite } from '../kernel/target.js';
import { all, isCustom, listen, watchMutations, windowOf } from '../page/nodes.js';
import { hearReopening } from './light-dismiss.js';

/** A piece of an element's state that the browser changes too. */
interface State<E extends Element> {
  readonly name: string;
  readonly type: TargetType;
  readonly twoWay?: boolean;
  /** What null stands for. Without one, null leaves the element where it is. */
  readonly byDefault?: number;
  /** Where it does not apply, the target is the element's property of that name. */
  appliesTo?(element: Element): boolean;
  get(element: E): unknown;
  set?(element: E, value: unknown, site: TargetSite, isRetry: boolean): void;
  /** Whether to set it once more, after the change under way, which may yet show or insert the element. */
  isEarly?(element: E): boolean;
  watch(element: E, notify: () => void): () => void;
  /** What else a two-way binding must hear. */
  listen?(binding: ElementBinding, editor: Editor): (() => void) | undefined;
}

function stateTarget<E extends Element>(state: State<E>, element: E, site: TargetSite): Target {
  const original = state.get(element);
  let detector: ChangeDetector | undefined;
  let writes = 0;
  let writing = false;
  const set = (value: unknown, isRetry = false): void => {
    writing = true;
    try {
      if (value != null && value !== state.get(element)) state.set?.(element, value, site, isRetry);
    } finally {
      writing = false;
      detector?.shown();
    }
  };
  const retry = (value: unknown): void => {
    try {
      set(value, true);
    } catch (error) {
      site.warn('conversion-failed', `The target refused the value: ${messageOf(error)}`, error);
    }
  };
  const write = (value: unknown): void => {
    if (!state.set) throw new BindingError('not-writable', 'This can only be read. Use Mode=OneWayToSource.');
    const turn = ++writes;
    set(value ?? state.byDefault);
    if (value && state.isEarly?.(element)) queueMicrotask(() => turn === writes && retry(value));
  };
  return {
    type: state.type,
    twoWay: state.twoWay,
    write,
    reset: () => state.set && write(original),
    read: () => state.get(element),
    listen(edits) {
      detector = new ChangeDetector({ snapshot: () => state.get(element) }, edits);
      return all(
        state.watch(element, () => writing || detector?.check()),
        state.listen?.(site as ElementBinding, edits as Editor),
      );
    },
    dispose: () => void writes++,
  };
}

function observed<E extends Element>(state: State<E>, argument?: 'optional'): TargetDefinition {
  const applies = (element: Element): boolean => state.appliesTo?.(element) ?? true;
  return {
    // After the content, which decides sizes and what can be scrolled to or focused.
    order: 2,
    argument,
    viewState: true,
    create: (element, site) =>
      applies(element)
        ? stateTarget(state, element as E, site)
        : propertyTarget(element, state.name, site, !!state.twoWay && isCustom(element)),
    read: (element) => (applies(element) ? state.get(element as E) : Reflect.get(element, state.name)),
    watch: (element, notify) => state.watch(element as E, notify),
  };
}

function size(name: 'clientWidth' | 'clientHeight'): TargetDefinition {
  return observed({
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

function numeric(name: string, events: string, appliesTo?: State<Element>['appliesTo']): TargetDefinition {
  return observed({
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
export const paused = /* @__PURE__ */ observed<HTMLMediaElement>({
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

function isPopover(element: Element): boolean {
  return element.hasAttribute('popover');
}

/** A kit's dialog that has methods and no `open`, as Fluent's has. */
type DialogByMethods = Element & { show(): void; hide(): void };

function isDialogByMethods(element: Element): element is DialogByMethods {
  return isCustom(element) && !('open' in element) && 'show' in element && 'hide' in element;
}

function isOpen(element: Element): boolean {
  if (isDialogByMethods(element) && element.shadowRoot?.querySelector('dialog[open]')) return true;
  return (isPopover(element) && element.matches(':popover-open')) || element.hasAttribute('open');
}

/** `bind:open`: a `<details>`, a `<dialog>` or a popover. `bind:open.modal` opens a dialog as a modal one. */
export const open = /* @__PURE__ */ observed<HTMLDialogElement>(
  {
    name: 'open',
    type: 'boolean',
    twoWay: true,
    // A kit's dialog may be a popover inside, and still opens by its own property.
    appliesTo: (element) =>
      /^(details|dialog)$/.test(element.localName) ||
      (isPopover(element) && !('open' in element)) ||
      isDialogByMethods(element),
    get: isOpen,
    isEarly: (element) => !element.isConnected,
    set(element, show, { argument }, isRetry) {
      if (argument && argument !== 'modal')
        throw new BindingError('unknown-target', 'Only `.modal` may follow `open`.');
      // The top layer takes only elements that are in a document.
      if (show && !element.isConnected && !isRetry && (argument || isPopover(element))) return;
      if (isPopover(element) && !argument) element.togglePopover(show as boolean);
      else if (isDialogByMethods(element as Element))
        (element as Element as DialogByMethods)[show ? 'show' : 'hide']();
      else if (element.localName !== 'dialog') element.toggleAttribute('open', show as boolean);
      else if (!show) element.close();
      else if (argument) element.showModal();
      else element.show();
    },
    listen: (binding, editor) => hearReopening(binding.anchor, editor),
    // `toggle` and `close` come a task late; the attribute is heard sooner.
    watch: (element, notify) =>
      all(
        listen(element, 'toggle close', notify),
        // It may close its dialog a frame after its event.
        isCustom(element) ? listen(element, 'toggle', () => requestAnimationFrame(notify)) : undefined,
        watchMutations(element, { attributes: true, attributeFilter: ['open'] }, notify),
      ),
  },
  'optional',
);

/** `bind:focused`: whether the element has the focus. */
export const focused = /* @__PURE__ */ observed<HTMLElement>({
  name: 'focused',
  type: 'boolean',
  twoWay: true,
  get: hasFocus,
  set: (element, focus) => (focus ? element.focus() : element.blur()),
  isEarly: (element) => !hasFocus(element),
  watch: (element, notify) => listen(element, 'focus blur', notify),
});
