import { command } from 'bindloom';

export class Shop {
  products = [
    { name: 'Kettle', code: 'K-1' },
    { name: 'Teapot', code: 'T-7' },
    { name: 'Strainer', code: 'S-2' },
  ];
  /** @type {Map<string, number>} */
  prices = new Map();

  load = command(async () => {
    for (const [code, price] of Object.entries({ 'T-7': 24.5, 'K-1': 39, 'S-2': 4.25 })) {
      await new Promise((resolve) => setTimeout(resolve, 300));
      this.prices.set(code, price);
    }
  });
}

export default new Shop();
