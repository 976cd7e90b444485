/** @typedef {{ name: string, ticked: boolean, rooms: Room[] }} Room */

/** @type {(name: string, ticked: boolean, ...rooms: Room[]) => Room} */
const room = (name, ticked, ...rooms) => ({ name, ticked, rooms });

export class Rota {
  rooms = [room('Upstairs', false, room('Bedroom', true, room('Closet', false))), room('Kitchen', true)];
  weekdays = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];
  shifts = [
    { name: 'Mornings', days: '1,2,3' },
    { name: 'Evenings', days: '5' },
  ];
}

const numbers = {
  convert: (/** @type {string} */ text) => text.split(',').filter(Boolean).map(Number),
  convertBack: (/** @type {number[]} */ days) => [...days].sort((a, b) => a - b).join(),
};

export const options = { resources: { numbers } };

export default new Rota();
