import type { Order } from './order.js';

/** In milliseconds: after this pause, a letter starts a new word. */
const pause = 700;

const plain = (text: string): string => text.trim().normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Finds the row that starts with what a person is typing. */
export class TypeAhead {
  #typed = '';
  #time = -Infinity;

  /** A space in the middle of a word is a letter, and no command. */
  isTyping({ timeStamp }: Event): boolean {
    return timeStamp - this.#time < pause;
  }

  find(event: KeyboardEvent, order: Order, from: number): number | undefined {
    this.#typed = (this.isTyping(event) ? this.#typed : '') + event.key;
    this.#time = event.timeStamp;
    // The same letter again goes to the next row with that letter.
    const isRepeat = new Set(this.#typed).size === 1;
    const wanted = plain(isRepeat ? event.key : this.#typed);
    for (let step = 0; step < order.count; step++) {
      const position = (Math.max(0, from + Number(isRepeat)) + step) % order.count;
      const [part, index] = order.at(position);
      const element = part.elementAt(index);
      const item = element ? undefined : part.items()[index];
      // A virtual row that is off the page has no text, unless its item is text.
      const text =
        element?.getAttribute('aria-label') ?? element?.textContent ?? (typeof item === 'string' && item);
      if (text && plain(text).startsWith(wanted) && part.canPick(index)) return position;
    }
    return undefined;
  }
}
