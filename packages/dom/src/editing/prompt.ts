import { listen } from '../page/nodes.js';

/** Shows the browser's own prompt beside something that cannot show it, such as a list whose row a filter hides. */
export function promptBeside(host: Element, message: string): void {
  const button = host.ownerDocument.createElement('button');
  const place = host.closest('table') ?? host;
  // It belongs to no form, so it blocks none.
  button.setAttribute('form', '');
  button.setAttribute('aria-label', message);
  button.style.cssText = 'position: absolute; width: 1px; height: 1px; padding: 0; border: 0; opacity: 0';
  button.setCustomValidity(message);
  place.before(button);
  button.reportValidity();
  listen(button, 'blur', () => queueMicrotask(() => button.remove()));
}
