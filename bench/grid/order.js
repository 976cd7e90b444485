export class Line {
  isPacked = false;
  constructor(name, quantity, price) {
    this.name = name;
    this.quantity = quantity;
    this.price = price;
  }
  get total() {
    return this.quantity * this.price;
  }
}

export class Order {
  constructor(count) {
    this.lines = Array.from({ length: count }, (_, at) => new Line(`Item ${at}`, 2, 1000 + at));
  }
  get total() {
    return this.lines.reduce((sum, line) => sum + line.total, 0);
  }
}
