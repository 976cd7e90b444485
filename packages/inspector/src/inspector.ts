import { observable } from 'bindloom';
import type { BindingReport, Details, Entry, FromProbe, ToProbe } from './reports.js';

/** The way to where a binding is written. */
export interface SourceLink {
  readonly label: string;
  open(): void;
}

/** How an inspector reaches the page that it shows. */
interface Connection {
  send(message: ToProbe): void;
  sourceOf?(entry: Entry, target: string): SourceLink | undefined;
}

interface LinkedDetails extends Details {
  readonly bindings: readonly (BindingReport & { readonly source: SourceLink | undefined })[];
}

/** The inspector's view model. A `Probe` does the looking. */
export class Inspector {
  entries: readonly Entry[] = [];
  hasMore = false;
  details: LinkedDetails | null = null;
  isPicking = false;
  chosen: Entry | null = null;
  #connection: Connection | undefined;
  /** Whether the choice is of an earlier page, whose ids mean nothing now. */
  #isStale = true;

  constructor() {
    observable(this);
  }

  get selected(): Entry | null {
    return this.entries.find(({ id }) => id === this.chosen?.id) ?? null;
  }

  set selected(entry: Entry | null) {
    if (entry) this.select(entry, true);
  }

  togglePicking(): void {
    this.#pick(!this.isPicking);
  }

  stopPicking(): void {
    if (this.isPicking) this.#pick(false);
  }

  connect(connection: Connection | undefined): void {
    this.#connection = connection;
    this.#isStale = true;
    this.isPicking = false;
    if (!connection) this.forget();
  }

  forget(): void {
    this.entries = [];
    this.chosen = this.details = null;
  }

  hear(message: FromProbe): void {
    if (message.type === 'outline') {
      const before = this.entries.findIndex(({ id }) => id === this.chosen?.id);
      // An id that came twice would make two rows with one key.
      this.entries = [...new Map(message.entries.map((entry) => [entry.id, entry])).values()];
      this.hasMore = message.hasMore;
      if (this.#isStale) this.#selectAgain(before);
    } else if (message.type === 'details' && message.entry.id === this.chosen?.id) {
      const bindings = message.bindings.map((binding) => ({
        ...binding,
        source: this.#connection?.sourceOf?.(message.entry, binding.target),
      }));
      this.details = { ...message, bindings };
    } else if (message.type === 'picked' && this.isPicking) {
      this.#pick(false);
      if (message.entry) this.select(message.entry, false);
    }
  }

  /** After an edit, the element most like the one before. At first, the one with the most to show. */
  #selectAgain(before: number): void {
    const { entries, chosen } = this;
    const distance = (entry: Entry): number => Math.abs(entries.indexOf(entry) - before);
    const [alike] = entries
      .filter(({ label }) => label === chosen?.label)
      .sort((a, b) => distance(a) - distance(b));
    const entry = alike ?? entries.toSorted((a, b) => b.weight - a.weight)[0];
    if (entry) this.select(entry, false);
    else this.chosen = this.details = null;
  }

  select(entry: Entry, scroll: boolean): void {
    this.#isStale = false;
    this.chosen = entry;
    this.#connection?.send({ type: 'select', id: entry.id, scroll });
  }

  #pick(isPicking: boolean): void {
    this.isPicking = isPicking;
    this.#connection?.send({ type: 'pick', isPicking });
  }
}
