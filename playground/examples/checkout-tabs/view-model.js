/** @typedef {'cart' | 'address' | 'payment'} Step */

export class Checkout {
  titles = ['Cart', 'Address', 'Payment'];
  /** @type {Step} */
  step = 'address';
  /** @type {Step | null} */
  topic = null;

  pay() {
    this.step = 'payment';
  }
}

export default new Checkout();
