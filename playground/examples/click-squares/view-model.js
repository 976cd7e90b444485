const colours = ['tomato', 'steelblue', 'goldenrod', 'seagreen', 'orchid'];

export class Square {
  /** @param {number} x @param {number} y @param {string} colour */
  constructor(x, y, colour) {
    this.x = x;
    this.y = y;
    this.colour = colour;
  }
}

export class Hollow extends Square {
  stroke = 5;
}

export class Board {
  /** @type {Square[]} */
  squares = [];
  /** The id of the element that has the templates. */
  view = 'drawn';

  /** @param {unknown} _context @param {MouseEvent} event */
  place(_context, { offsetX, offsetY }) {
    const count = this.squares.length;
    const Kind = count % 2 ? Hollow : Square;
    this.squares.push(new Kind(offsetX, offsetY, colours[count % colours.length] ?? 'gray'));
  }
}

export const options = { resources: { Hollow } };

export default new Board();
