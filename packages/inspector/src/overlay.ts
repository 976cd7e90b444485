import { inspect } from 'bindloom';
import { labelOf } from './describe.js';
import type { Layer } from './layer.js';
import { element } from './markup.js';
import { ancestry, elementAt } from './page.js';

const styles = `
  #overlay {
    position: absolute; inset: 0;
    &.picking { pointer-events: auto; cursor: crosshair; }
    & i { position: absolute; border-radius: 3px; outline: 1.5px dashed var(--accent); outline-offset: 3px; }
    &.picking i { outline-style: solid; background: color-mix(in srgb, var(--accent) 15%, transparent); }
    & b { display: none; position: absolute; top: calc(100% + 8px); left: -4px; padding: 1px 6px; border-radius: 4px;
      background: var(--accent); color: var(--on-accent); font: 12px / 1.5 var(--mono); white-space: nowrap; }
    &.picking b { display: block; }
  }`;

function boundAt({ clientX, clientY }: MouseEvent): Element | undefined {
  return ancestry(elementAt(clientX, clientY)).find((found) => inspect(found).length);
}

/** Outlines an element. While picking it also catches the pointer, so that no control of the page acts. */
export class Overlay {
  selected: Element | undefined;
  #hovered: Element | undefined;
  readonly #label = element('b');
  readonly #box = element('i', { hidden: '' }, this.#label);
  readonly #surface = element('div', { id: 'overlay', 'aria-hidden': 'true' }, this.#box);

  constructor(layer: Layer, onPick: (element: Element | undefined) => void) {
    layer.addStyles(styles);
    layer.element.prepend(this.#surface);
    this.#surface.onpointermove = (event) => {
      this.#hovered = boundAt(event);
      this.draw();
    };
    this.#surface.onclick = (event) => {
      const found = boundAt(event);
      if (found) onPick(found);
    };
    const cancel = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || !this.isPicking) return;
      // It would close the page's dialog too.
      event.preventDefault();
      event.stopImmediatePropagation();
      onPick(undefined);
    };
    addEventListener('keydown', cancel, true);
    addEventListener('scroll', () => this.draw(), { capture: true, passive: true });
  }

  get isPicking(): boolean {
    return this.#surface.className === 'picking';
  }

  set isPicking(isPicking: boolean) {
    this.#surface.className = isPicking ? 'picking' : '';
    this.#hovered = undefined;
    this.draw();
  }

  draw(): void {
    const shown = this.isPicking ? this.#hovered : this.selected;
    this.#box.hidden = !shown?.getClientRects().length;
    if (!shown) return;
    const box = shown.getBoundingClientRect();
    for (const side of ['left', 'top', 'width', 'height'] as const) this.#box.style[side] = `${box[side]}px`;
    this.#label.textContent = labelOf(shown);
  }
}
