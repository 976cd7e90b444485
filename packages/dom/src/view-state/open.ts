import { BindingError } from '@bindloom/binding-core';
import { all, isCustom, listen, watchMutations } from '../page/nodes.js';
import { listenForReopening } from './light-dismiss.js';
import { viewStateTarget } from './state-target.js';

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
export const open = /* @__PURE__ */ viewStateTarget<HTMLDialogElement>(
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
    listen: (binding, editor) => listenForReopening(binding.anchor, editor),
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
