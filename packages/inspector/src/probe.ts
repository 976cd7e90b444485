import { type Inspection, inspect } from 'bindloom';
import { Inspections } from './inspections.js';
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

const actions = ['click', 'keydown', 'input', 'change', 'submit'];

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
  readonly #inspections = new Inspections((element) => {
    const found = inspect(element);
    return found.length ? found : undefined;
  });
  readonly #reports = new Inspections((element) => {
    const found = inspect(element).map(reportOf);
    return found.length ? found : undefined;
  });
  readonly #acted = ({ isTrusted }: Event): void => {
    if (isTrusted) this.refresh();
  };

  constructor(private readonly options: ProbeOptions) {
    const { layer, send } = options;
    this.#overlay = new Overlay(layer, (found) =>
      send({ type: 'picked', entry: found && this.entryOf(found) }),
    );
    this.#outline = new Poll(300, () => this.#lookAround(), send);
    this.#details = new Poll(60, () => this.#lookClosely(), send);
  }

  start(): void {
    for (const type of actions) addEventListener(type, this.#acted, true);
    this.refresh();
    this.#details.start();
    this.#outline.start();
  }

  /** Has the next look read every binding afresh. */
  refresh(): void {
    this.#inspections.forget();
    this.#reports.forget();
  }

  stop(): void {
    for (const type of actions) removeEventListener(type, this.#acted, true);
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
      this.refresh();
      this.#details.start();
    }
  }

  #inspect(element: Element): readonly Inspection[] {
    return this.#inspections.of(element) ?? [];
  }

  entryOf(element: Element): Entry {
    return { ...entryOf(element, this.#inspect(element)), tag: this.options.tagOf?.(element) };
  }

  #placeLayer(): void {
    this.options.layer.place(this.options.sharesLayer || this.#overlay.isPicking);
  }

  #lookAround(): FromProbe {
    this.#placeLayer();
    return {
      type: 'outline',
      ...outline((element) => this.#inspect(element).length > 0 && this.entryOf(element)),
    };
  }

  #lookClosely(): FromProbe | undefined {
    const element = this.#overlay.selected;
    this.#overlay.draw();
    if (!element) return undefined;
    const bindings = this.#reports.of(element) ?? [];
    return { type: 'details', entry: this.entryOf(element), bindings, isRemoved: !element.isConnected };
  }
}
