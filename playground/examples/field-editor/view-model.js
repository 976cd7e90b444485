/** @typedef {{ kind: 'text' | 'number' | 'flag', label: string, path: string }} PlainField */
/** @typedef {{ kind: 'choice', label: string, path: string, choices: string[] }} ChoiceField */

export class Editor {
  record = { guest: { name: 'Ada' }, nights: 2, room: 'Double', breakfast: false };

  /** @type {(PlainField | ChoiceField)[]} */
  fields = [
    { kind: 'text', label: 'Guest', path: 'guest.name' },
    { kind: 'number', label: 'Nights', path: 'nights' },
    { kind: 'choice', label: 'Room', path: 'room', choices: ['Single', 'Double', 'Suite'] },
    { kind: 'flag', label: 'Breakfast', path: 'breakfast' },
  ];

  get json() {
    return JSON.stringify(this.record, null, 2);
  }
}

export default new Editor();
