import { collectionView, signal, virtualItems } from 'bindloom';

const goods = ['Assam', 'Ceylon', 'Darjeeling', 'Jasmine', 'Matcha', 'Oolong', 'Rooibos', 'Sencha'];

export class Line {
  quantity = 1;
  price = 0;
  /** Whether its name has the focus. */
  isNaming = false;

  /** @param {number} id @param {string} name */
  constructor(id, name) {
    this.id = id;
    this.name = name;
  }

  get total() {
    return this.quantity * this.price;
  }
}

export class Stock {
  lines = Array.from({ length: 10_000 }, (_, index) =>
    Object.assign(new Line(index + 1, `${goods[index % 8]} ${index + 1}`), {
      quantity: 1 + ((index * 7) % 20),
      price: 2 + (index % 9) / 2,
    }),
  );
  lastId = this.lines.length;
  sort = signal('id');
  view = collectionView(() => this.lines, { sort: this.sort });
  scrolled = 0;
  status = '';

  get total() {
    return this.lines.reduce((sum, line) => sum + line.total, 0);
  }

  /** @param {string} column */
  sortBy(column) {
    this.sort.value = this.sort.value === column ? `-${column}` : column;
  }

  add() {
    this.lines.push(Object.assign(new Line(++this.lastId, ''), { isNaming: true }));
    this.sort.value = '-id';
    this.scrolled = 0;
  }

  /** @param {Line} line */
  remove(line) {
    this.lines.splice(this.lines.indexOf(line), 1);
    this.status = `Line ${line.id} is deleted.`;
  }

  /** @param {Line} line */
  saved(line) {
    this.status = `Line ${line.id} is saved.`;
  }

  savedAll() {
    this.status = 'All lines are saved.';
  }
}

/** @param {number | null} value */
const positive = (value) => (value !== null && value > 0) || 'Enter more than zero.';
/** @param {string} sort @param {{ parameter: unknown }} context */
const direction = (sort, { parameter }) =>
  sort === parameter ? 'ascending' : sort === `-${parameter}` ? 'descending' : null;

export const options = { targets: { virtualItems }, resources: { positive, direction } };
export default new Stock();
