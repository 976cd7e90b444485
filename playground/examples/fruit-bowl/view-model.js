const shopping = () => [
  { name: 'Pear', ripeness: 'unripe' },
  { name: 'Apricot', ripeness: 'ripe' },
  { name: 'Banana', ripeness: 'overripe' },
  { name: 'Fig', ripeness: 'dried' },
];

export class Bowl {
  fruit = shopping();

  /** @param {Bowl['fruit'][number]} piece A command in a row gets the row's item. */
  eat(piece) {
    this.fruit.splice(this.fruit.indexOf(piece), 1);
  }

  refill() {
    this.fruit = shopping();
  }
}

export default new Bowl();
