import { element, sheetOf } from './markup.js';
import { ancestry, elementsIn, hostName } from './page.js';
import { shield } from './shield.js';

// An important rule of the shadow root beats every rule of the page.
const styles = `
  :host { all: initial !important; display: contents !important; }
  #layer {
    --page: light-dark(#f6f7f9, #13151b);
    --surface: light-dark(#ffffff, #1c1f28);
    --text: light-dark(#1b1f27, #e7e9ee);
    --muted: light-dark(#586173, #a0a8b8);
    --line: light-dark(#d3d8e0, #3a4050);
    --hairline: color-mix(in srgb, var(--line) 65%, var(--surface));
    --accent: light-dark(#4338ca, #a5b0fc);
    --on-accent: light-dark(#ffffff, #13151b);
    --tint: light-dark(#e8e9fb, #2a2e4a);
    --good: light-dark(#15703a, #5fd68b);
    --warning: light-dark(#9a5b00, #f5c050);
    --bad: light-dark(#b91c1c, #fb8f8f);
    --radius: 6px;
    --mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
    position: fixed; inset: 0; width: auto; height: auto; margin: 0; padding: 0; border: 0; overflow: clip;
    background: none; color: var(--text); font: 13px / 1.5 system-ui, sans-serif; direction: ltr;
    pointer-events: none;
  }
  @media print { #layer { display: none; } }`;

/** The dialog or popover that a click elsewhere could not reach past, or would close. */
function topmost(): Element | undefined {
  const open = [...elementsIn()].filter(
    (found) =>
      (found.localName === 'dialog' || (found as HTMLElement).popover) &&
      found.matches(':modal, [open][closedby=any], :popover-open:not([popover=manual], [popover=hint])'),
  );
  const modals = open.filter((found) => found.matches(':modal'));
  const modal = modals.findLast((found) => found.matches(':focus-within')) ?? modals.at(-1);
  return open.findLast((found) => !modal || ancestry(found).find((it) => modals.includes(it)) === modal);
}

/** Inserts an element where no rule such as `:last-child` then moves the parent's other children. */
function insertUnnoticed(host: Element, parent: Element): void {
  const { firstElementChild: first, lastElementChild: last } = parent;
  const layout = (): string => JSON.stringify([parent, first, last].map((it) => it?.getBoundingClientRect()));
  const before = layout();
  for (const next of [null, last, first]) {
    parent.insertBefore(host, next);
    if (layout() === before) return;
  }
}

/** Whether the page's text is light. */
function isDark(scratch: HTMLElement): boolean {
  const { color } = getComputedStyle(document.body ?? document.documentElement);
  // Mixed with itself, a colour of any notation is computed as red, green and blue from 0 to 1.
  scratch.style.caretColor = `color-mix(in srgb, ${color}, ${color})`;
  const [red = 0, green = 0, blue = 0] = getComputedStyle(scratch).caretColor.match(/[\d.]+/g) ?? [];
  return +red + +green + +blue > 1.5;
}

/** A sheet of glass over the page. It takes no room, and the page's styles, queries and listeners miss it. */
export class Layer {
  readonly element = element('div', { id: 'layer', popover: 'manual', lang: 'en' });
  readonly #host = element(hostName);
  readonly #root = this.#host.attachShadow({ mode: 'open' });

  constructor() {
    this.addStyles(styles);
    this.#root.append(this.element);
    shield(this.element);
  }

  get hasFocus(): boolean {
    return !!this.#root.activeElement;
  }

  addStyles(text: string): void {
    this.#root.adoptedStyleSheets = [...this.#root.adoptedStyleSheets, sheetOf(text)];
  }

  /**
   * Shows it, in the page's colours. It stands beside the body, which a router may replace. While it is in use it
   * moves into an open dialog or popover, since all outside a modal one is inert.
   */
  place(isInUse: boolean): void {
    const host = this.#host;
    const around = isInUse ? topmost() : undefined;
    if (host.parentNode !== (around ?? document.documentElement)) {
      host.remove();
      if (around) insertUnnoticed(host, around);
      else document.documentElement.append(host);
    }
    if (!this.element.matches(':popover-open')) this.element.showPopover();
    this.element.style.colorScheme = isDark(this.element) ? 'dark' : 'light';
  }
}
