import { inspect } from 'bindloom';
import type { Layer } from './layer.js';
import { elementWithId, entryOf, outline } from './outline.js';
import { Overlay } from './overlay.js';
import { scrollTo } from './page.js';
import { reportOf } from './pipeline.js';
import type { Entry, FromProbe, ToProbe } from './reports.js';

/**
 * Sends what `look` gives whenever it differs. It polls, because a step can change without the page changing.
 * A costly look is taken less often: a twentieth of the time at most.
 */
class Poll {
  #last: string | undefined;
  #timer: number | undefined;

  constructor(
    private readonly interval: number,
    private readonly look: () => FromProbe | undefined,
    private readonly send: (message: FromProbe) => void,
  ) {}

  /** Sends now, and goes on. */
  start(): void {
    this.stop();
    this.#poll();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#last = undefined;
  }

  #poll(): void {
    const start = performance.now();
    const message = document.hidden && this.#last ? undefined : this.look();
    const pause = Math.max(this.interval, 20 * (performance.now() - start));
    this.#timer = window.setTimeout(() => this.#poll(), pause);
    if (!message || JSON.stringify(message) === this.#last) return;
    this.#last = JSON.stringify(message);
    this.send(message);
  }
}

interface ProbeOptions {
  readonly layer: Layer;
  send(message: FromProbe): void;
  /** The number of the tag that made an element. */
  tagOf?(element: Element): number | undefined;
  /** The layer has more to click than the overlay. */
  readonly sharesLayer?: boolean;
}

/** The inspector's eyes in the page that it inspects. */
export class Probe {
  readonly #overlay: Overlay;
  readonly #outline: Poll;
  readonly #details: Poll;

  constructor(private readonly options: ProbeOptions) {
    const { layer, send } = options;
    this.#overlay = new Overlay(layer, (found) =>
      send({ type: 'picked', entry: found && this.entryOf(found) }),
    );
    this.#outline = new Poll(300, () => this.#lookAround(), send);
    this.#details = new Poll(60, () => this.#lookClosely(), send);
  }

  start(): void {
    this.#details.start();
    this.#outline.start();
  }

  stop(): void {
    this.#outline.stop();
    this.#details.stop();
    this.#overlay.selected = undefined;
    this.#overlay.isPicking = false;
  }

  hear(message: ToProbe): void {
    const overlay = this.#overlay;
    if (message.type === 'pick') {
      overlay.isPicking = message.isPicking;
      this.#placeLayer();
    } else if (message.type === 'select') {
      overlay.selected = elementWithId(message.id);
      if (message.scroll && overlay.selected) scrollTo(overlay.selected);
      this.#details.start();
    }
  }

  entryOf(element: Element, inspections = inspect(element)): Entry {
    return { ...entryOf(element, inspections), tag: this.options.tagOf?.(element) };
  }

  #placeLayer(): void {
    this.options.layer.place(this.options.sharesLayer || this.#overlay.isPicking);
  }

  #lookAround(): FromProbe {
    this.#placeLayer();
    return { type: 'outline', ...outline((element, inspections) => this.entryOf(element, inspections)) };
  }

  #lookClosely(): FromProbe | undefined {
    const element = this.#overlay.selected;
    this.#overlay.draw();
    if (!element) return undefined;
    const inspections = inspect(element);
    const entry = this.entryOf(element, inspections);
    return { type: 'details', entry, bindings: inspections.map(reportOf), isRemoved: !element.isConnected };
  }
}
