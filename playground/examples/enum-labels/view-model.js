const Shipping = { Standard: 0, TwoDay: 1, Overnight: 2 };

export class Order {
  shipping = Shipping.TwoDay;

  // Each row of a Map has `key` and `value`.
  labels = new Map([
    [Shipping.Standard, 'Within a week'],
    [Shipping.TwoDay, 'In two days'],
    [Shipping.Overnight, 'By tomorrow morning'],
  ]);

  get stored() {
    return `the ${typeof this.shipping} ${this.shipping}`;
  }
}

export default new Order();
