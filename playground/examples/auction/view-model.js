import { collectionView } from 'bindloom';

export class Bid {
  /** @param {number} amount */
  constructor(amount) {
    this.amount = amount;
  }
}

export class Lot {
  /**
   * @param {string} name
   * @param {number} opening
   */
  constructor(name, opening) {
    this.name = name;
    this.bids = [new Bid(opening)];
  }

  get price() {
    return Math.max(...this.bids.map((bid) => bid.amount));
  }

  raise() {
    this.bids.push(new Bid(this.price + 10));
  }
}

export class Auction {
  lots = [new Lot('Oak desk', 110), new Lot('Ship’s clock', 125)];
  dearestFirst = collectionView(this.lots, { sort: '-price' });
}

export default new Auction();
