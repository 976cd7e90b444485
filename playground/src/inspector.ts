import { observable } from 'bindloom';
import type { BindingReport, Entry, FromFrame } from './preview/protocol.js';
import type { Run } from './preview/run.js';
import type { Place } from './source-file.js';

interface Details {
  readonly entry: Entry;
  readonly isRemoved: boolean;
  readonly bindings: readonly (BindingReport & { readonly place: Place | undefined })[];
}

/** The page's side of the inspector. The frame does the looking. */
export class Inspector {
  entries: readonly Entry[] = [];
  hasMore = false;
  details: Details | null = null;
  isPicking = false;
  private chosen: Entry | null = null;
  #run: Run | undefined;
  /** Whether the choice is of an earlier run, whose ids mean nothing now. */
  #isStale = true;

  constructor() {
    observable(this);
  }

  get selected(): Entry | null {
    return this.entries.find(({ id }) => id === this.chosen?.id) ?? null;
  }

  set selected(entry: Entry | null) {
    if (entry) this.#select(entry, true);
  }

  togglePicking(): void {
    this.#pick(!this.isPicking);
  }

  stopPicking(): void {
    if (this.isPicking) this.#pick(false);
  }

  /** Selects an element that was made by the tag at this position of the view. */
  selectAt(view: string, position: number): void {
    const tag = this.#run?.code.view === view ? this.#run.tagAt(position) : -1;
    if (tag !== this.chosen?.tag) this.selected = this.entries.find((entry) => entry.tag === tag) ?? null;
  }

  watch(run: Run | undefined): void {
    this.#run = run;
    this.#isStale = true;
    this.isPicking = false;
    if (!run) this.forget();
  }

  forget(): void {
    this.entries = [];
    this.chosen = this.details = null;
  }

  hear(message: FromFrame): void {
    if (message.type === 'outline') {
      const before = this.entries.findIndex(({ id }) => id === this.chosen?.id);
      // An id that came twice would make two rows with one key.
      this.entries = [...new Map(message.entries.map((entry) => [entry.id, entry])).values()];
      this.hasMore = message.hasMore;
      if (this.#isStale) this.#selectAgain(before);
    } else if (message.type === 'details' && message.entry.id === this.chosen?.id) {
      const bindings = message.bindings.map((binding) => ({
        ...binding,
        place: this.#run?.placeOfTag(message.entry.tag, binding.target),
      }));
      this.details = { ...message, bindings };
    } else if (message.type === 'picked' && this.isPicking) {
      this.#pick(false);
      if (message.entry) this.#select(message.entry, false);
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
    if (entry) this.#select(entry, false);
    else this.chosen = this.details = null;
  }

  #select(entry: Entry, scroll: boolean): void {
    this.#isStale = false;
    this.chosen = entry;
    this.#run?.send({ type: 'select', id: entry.id, scroll });
  }

  #pick(isPicking: boolean): void {
    this.isPicking = isPicking;
    this.#run?.send({ type: 'pick', isPicking });
  }
}
