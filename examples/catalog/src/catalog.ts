import { collectionView } from 'bindloom';
import { categories, Product } from './product';

/** The screen's view model. It knows nothing of the page, so it can be tested without one. */
export class Catalog {
  readonly categories = categories;
  products: Product[];
  search = '';
  lowOnly = false;
  /** The product in the dialog, which is open while there is one. */
  editing: Product | null = null;

  readonly view = collectionView(() => this.products, {
    filter: (product) => product.matches(this.search) && (product.isLow || !this.lowOnly),
    sort: ['category', 'name'],
    groupBy: 'category',
  });

  /** A rule gives a message for a bad value, and nothing for a good one. */
  readonly rules = {
    filled: (text: string) => (text ? undefined : 'Enter a name.'),
    price: (price: number | null) => {
      if (!price || price < 0) return 'Enter a price above zero.';
      return price === Number(price.toFixed(2)) ? undefined : 'Enter a price in whole cents.';
    },
    whole: (count: number | null) =>
      Number.isInteger(count) && Number(count) >= 0 ? undefined : 'Enter a whole number.',
    freeCode: (code: string) => {
      if (!/^[A-Z]{2}-\d{3}$/.test(code)) return 'Enter a code such as BL-104.';
      const owner = this.products.find((product) => product.code === code && product !== this.editing);
      return owner && `${owner.name} has this code.`;
    },
  };

  constructor(products: Product[]) {
    this.products = products;
  }

  add(): void {
    this.editing = new Product();
  }

  /** Runs once the dialog's fields have passed their rules and been written to the product. */
  save(product: Product): void {
    if (!this.products.includes(product)) this.products.push(product);
    if (![...this.view].includes(product)) this.showAll();
    this.view.current = product;
    this.editing = null;
  }

  remove(product: Product): void {
    this.products = this.products.filter((other) => other !== product);
  }

  showAll(): void {
    this.search = '';
    this.lowOnly = false;
  }
}
