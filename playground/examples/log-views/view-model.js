/** @typedef {{ level: string, message: string }} Entry */

export class Log {
  /** @type {Entry[]} */
  entries = [
    { level: 'info', message: 'Server started' },
    { level: 'warn', message: 'Disk 90% full' },
  ];
  draft = '';
  shown = 0;

  add() {
    this.shown = this.entries.push({ level: 'note', message: this.draft }) - 1;
    this.draft = '';
  }
}

/** @param {Entry[]} entries A converter runs again when anything that it read changes. */
function transcript(entries) {
  return entries.map(({ level, message }) => `[${level}] ${message}`).join('\n');
}

export const options = { resources: { transcript } };

export default new Log();
