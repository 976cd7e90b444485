import { collectionView, command } from 'bindloom';

/** @typedef {{ name: string, price: number, launch: Date | null }} Product */

export class Catalogue {
  /** @type {Product[]} */
  products = [
    { name: 'Table loom', price: 1249.5, launch: new Date(2024, 2, 4) },
    { name: 'Boat shuttle', price: 38, launch: new Date(2021, 9, 18) },
    { name: 'Warping board', price: 112.25, launch: null },
  ];

  view = collectionView(() => this.products, { sort: 'name' });

  add() {
    const product = { name: 'New product', price: 1, launch: null };
    this.products.push(product);
    this.view.current = product;
  }

  remove = command(
    () => {
      this.products = this.products.filter((product) => product !== this.view.current);
    },
    () => this.view.count > 0,
  );

  save() {
    // The form has checked and written every edit by now. This is where a request would go.
  }
}

/** @param {number | null} price */
const positive = (price) => (price !== null && price > 0 ? undefined : 'Enter a price above zero.');

export const options = { culture: 'en-US', resources: { positive } };

export default new Catalogue();
