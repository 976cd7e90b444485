import { send } from './send.js';

/** Keeps an example from leaving the preview by accident, and from taking the focus from the editor. */
export function stayInFrame(): void {
  const refuse = (event: Event, what: string): void => {
    event.preventDefault();
    send({
      type: 'problem',
      severity: 'warning',
      message: `${what} would leave the preview, so it was stopped.`,
    });
  };
  addEventListener('submit', (event) => {
    const method =
      event.submitter?.getAttribute('formmethod') ?? (event.target as Element).getAttribute('method');
    if (!event.defaultPrevented && method?.toLowerCase() !== 'dialog') refuse(event, 'Submitting this form');
  });
  addEventListener('click', (event) => {
    const href =
      event.target instanceof Element ? event.target.closest('a[href]')?.getAttribute('href') : null;
    if (!event.defaultPrevented && typeof href === 'string' && !href.startsWith('#'))
      refuse(event, 'This link');
  });

  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options) {
    if (document.hasFocus()) focus.call(this, options);
  };
  // Opening a dialog focuses something in it, unless all of that is inert.
  for (const name of ['show', 'showModal'] as const) {
    const show = HTMLDialogElement.prototype[name];
    HTMLDialogElement.prototype[name] = function () {
      const { inert } = this;
      this.inert ||= !document.hasFocus();
      try {
        show.call(this);
      } finally {
        this.inert = inert;
      }
    };
  }
}
