import { inspect } from 'bindloom';
import { labelOf } from './describe.js';

const styles = `
  div { position: fixed; inset: 0; width: auto; height: auto; margin: 0; padding: 0; border: 0;
    overflow: hidden; background: none; pointer-events: none; }
  div.picking { pointer-events: auto; cursor: crosshair; }
  i { position: absolute; border-radius: 3px; outline: 1.5px dashed var(--accent); outline-offset: 3px; }
  .picking i { outline-style: solid; background: color-mix(in srgb, var(--accent) 15%, transparent); }
  b { display: none; position: absolute; top: calc(100% + 8px); left: -4px; padding: 1px 6px; border-radius: 4px;
    background: var(--accent); color: var(--on-accent); font: 12px/1.5 ui-monospace, monospace; white-space: nowrap; }
  .picking b { display: block; }`;

/** Outlines an element. While picking it also catches the pointer, so that no control of the example acts. */
export class Overlay {
  selected: Element | undefined;
  #hovered: Element | undefined;
  // In a shadow root, where the example's styles and queries do not reach.
  readonly #host = document.createElement('playground-overlay');
  readonly #layer = document.createElement('div');
  readonly #box = document.createElement('i');
  readonly #label = document.createElement('b');

  constructor(onPick: (element: Element | undefined) => void) {
    const style = Object.assign(document.createElement('style'), { textContent: styles });
    this.#host.ariaHidden = 'true';
    this.#host.style.display = 'contents';
    this.#host.attachShadow({ mode: 'open' }).append(style, this.#layer);
    this.#layer.popover = 'manual';
    this.#layer.append(this.#box);
    this.#box.append(this.#label);
    this.#layer.onpointermove = (event) => {
      this.#hovered = this.#boundAt(event);
      this.draw();
    };
    this.#layer.onmousedown = (event) => event.preventDefault();
    this.#layer.onclick = (event) => {
      event.stopPropagation();
      const element = this.#boundAt(event);
      if (element) onPick(element);
    };
    addEventListener('keydown', ({ key }) => key === 'Escape' && this.#isPicking && onPick(undefined));
    addEventListener('scroll', () => this.draw(), { capture: true, passive: true });
    this.setPicking(false);
  }

  get #isPicking(): boolean {
    return this.#layer.className === 'picking';
  }

  setPicking(isPicking: boolean): void {
    this.#layer.className = isPicking ? 'picking' : '';
    this.#hovered = undefined;
    // All outside a modal dialog is inert. Showing the layer again puts it above whatever has opened since.
    ((isPicking && document.querySelector(':modal')) || document.documentElement).append(this.#host);
    this.#layer.showPopover();
    this.draw();
  }

  draw(): void {
    const element = this.#isPicking ? this.#hovered : this.selected;
    const box = element?.getClientRects().length ? element.getBoundingClientRect() : undefined;
    this.#box.style.cssText = box
      ? `left: ${box.left}px; top: ${box.top}px; width: ${box.width}px; height: ${box.height}px`
      : 'display: none';
    if (element) this.#label.textContent = labelOf(element);
  }

  #boundAt({ clientX, clientY }: MouseEvent): Element | undefined {
    let element = document.elementsFromPoint(clientX, clientY).find((found) => found !== this.#host);
    while (element && !inspect(element).length) element = element.parentElement ?? undefined;
    return element;
  }
}
