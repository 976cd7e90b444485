// The button and the key that open the inspector.
import type { Diagnostic } from '@bindloom/binding-core';
import { devHooks } from '@bindloom/binding-core/internal';
import { element, focusedElement, inspectionStyles, Layer } from '@bindloom/inspector';
import { inspect } from 'bindloom';
import { Panel } from './panel.js';
import { problems } from './problems.js';
import { panelStyles } from './styles.js';
import { logo } from './view.js';

const shortcut = 'Alt+Shift+L';

function isShortcut({ code, altKey, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return code === 'KeyL' && altKey && shiftKey && !ctrlKey && !metaKey;
}

class Launcher {
  readonly #layer: Layer;
  readonly #panel: Panel;
  readonly #count = element('span');
  // Not a tab stop, so that the app's own order stays as it is.
  readonly #button = element(
    'button',
    {
      id: 'launcher',
      type: 'button',
      tabindex: '-1',
      title: `Inspect bindings (${shortcut})`,
      'aria-label': 'Open the Bindloom inspector',
      'aria-keyshortcuts': shortcut,
      click: () => this.#open(),
    },
    logo(),
    this.#count,
  );
  /** What had the focus before the panel took it. */
  #focusedBefore: Element | undefined;
  #isPointedAt = false;

  constructor() {
    // Before the layer is made, which keeps the keys that are pressed in it from later listeners.
    addEventListener('keydown', (event) => this.#press(event), true);
    // A finger does not move before it presses.
    for (const type of ['pointermove', 'pointerdown'] as const)
      addEventListener(type, (event) => this.#point(event), true);
    this.#layer = new Layer();
    this.#layer.addStyles(inspectionStyles + panelStyles);
    this.#layer.element.append(this.#button);
    this.#panel = new Panel(this.#layer);
    problems.addEventListener('change', () => {
      this.#count.textContent = String(problems.all.length || '');
    });
    // Not while the page is parsed: the layer belongs after the body.
    if (document.readyState === 'loading') addEventListener('DOMContentLoaded', () => this.#appear());
    else this.#appear();
  }

  #appear(): void {
    this.#place();
    const observer = new MutationObserver(() => this.#layer.element.isConnected || this.#place());
    observer.observe(document.documentElement, { childList: true });
  }

  #place(): void {
    this.#layer.place(this.#panel.isOpen || this.#isPointedAt);
  }

  /** Under the pointer the button comes to the front, where a modal dialog does not make it inert. */
  #point({ clientX, clientY }: PointerEvent): void {
    const isPointedAt = innerWidth - clientX < 64 && innerHeight - clientY < 64;
    if (isPointedAt === this.#isPointedAt) return;
    this.#isPointedAt = isPointedAt;
    this.#place();
  }

  #press(event: KeyboardEvent): void {
    const { inspector, isOpen } = this.#panel;
    const { hasFocus } = this.#layer;
    const escapes = event.key === 'Escape' && hasFocus;
    if (!escapes && !isShortcut(event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.repeat) return;
    if (escapes && inspector.isPicking) inspector.stopPicking();
    else if (hasFocus) this.#close();
    else if (!isOpen) this.#open();
    else {
      this.#focusedBefore = focusedElement();
      this.#panel.focus();
    }
  }

  #open(): void {
    const focused = focusedElement();
    this.#button.hidden = true;
    this.#panel.open(() => this.#close());
    if (focused && focused !== document.body && inspect(focused).length) this.#panel.select(focused);
  }

  #close(): void {
    if (this.#layer.hasFocus)
      (this.#focusedBefore as HTMLElement | undefined)?.focus({ preventScroll: true });
    this.#focusedBefore = undefined;
    this.#panel.close();
    this.#button.hidden = false;
    this.#place();
  }
}

/** Adds the inspector to the page. A server, a worker and a simulated DOM get none. */
export function addInspector(): void {
  if (!globalThis.HTMLElement?.prototype.showPopover || !globalThis.Element.prototype.checkVisibility) return;
  devHooks.diagnostic = (diagnostic: Diagnostic) => problems.add(diagnostic);
  new Launcher();
}
