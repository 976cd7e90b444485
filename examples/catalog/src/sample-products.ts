import { Product } from './product';

const rows: [code: string, name: string, Product['category'], price: number, stock: number, notes: string][] =
  [
    ['BL-101', 'Assam Second Flush', 'Black', 8.5, 42, 'Malty and strong. It takes milk well.'],
    [
      'BL-102',
      'Darjeeling First Flush',
      'Black',
      14,
      6,
      'Light and floral. The next harvest ships in April.',
    ],
    ['BL-103', 'Lapsang Souchong', 'Black', 9.75, 23, 'Dried over pine. Store it away from the others.'],
    ['GR-201', 'Sencha', 'Green', 11, 35, 'Steamed and grassy. Brew it at 70 °C.'],
    ['GR-202', 'Dragon Well', 'Green', 16.5, 9, 'Pan-fired flat leaves that taste of chestnut.'],
    ['HE-301', 'Rooibos', 'Herbal', 6, 58, 'Sweet, red and free of caffeine.'],
    ['HE-302', 'Chamomile', 'Herbal', 5.25, 0, 'Whole flowers.'],
    ['OO-401', 'Tieguanyin', 'Oolong', 13, 17, 'Rolled leaves that last for five infusions.'],
  ];

export function sampleProducts(): Product[] {
  return rows.map(
    ([code, name, category, price, stock, notes]) =>
      new Product({ code, name, category, price, stock, notes }),
  );
}
