import { command } from 'bindloom';

/** @typedef {{ text: string, ignoreCase: boolean }} Query */

export class Finder {
  lines = ['The ferry leaves at nine.', 'Bring the tickets.', 'THE GATE SHUTS EARLY.', 'Lunch is on board.'];
  /** @type {string[]} */
  found = [];

  find = command(
    (/** @type {Query} */ query) => {
      this.found = this.matching(query);
    },
    (query) => query.text !== '' && this.matching(query).length > 0,
  );

  /** @param {Query} query */
  matching({ text, ignoreCase }) {
    return this.lines.filter((line) =>
      ignoreCase ? line.toLowerCase().includes(text.toLowerCase()) : line.includes(text),
    );
  }
}

export default new Finder();
