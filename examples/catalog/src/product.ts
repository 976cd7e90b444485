export const categories = ['Black', 'Green', 'Herbal', 'Oolong'] as const;

export class Product {
  code = '';
  name = '';
  category: (typeof categories)[number] = 'Black';
  price = 0;
  stock = 0;
  reorderAt = 10;
  notes = '';

  constructor(fields: Partial<Product> = {}) {
    Object.assign(this, fields);
  }

  get stockValue(): number {
    return this.price * this.stock;
  }

  get isLow(): boolean {
    return this.stock <= this.reorderAt;
  }

  matches(search: string): boolean {
    return `${this.code} ${this.name}`.toLowerCase().includes(search.trim().toLowerCase());
  }
}
