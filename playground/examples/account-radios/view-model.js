export class Payment {
  accounts = [
    { name: 'Everyday', number: 40211873 },
    { name: 'Savings', number: 40219954 },
    { name: 'Travel', number: 51730026 },
  ];
  /** @type {number | null} */
  account = null;

  forget() {
    this.account = null;
  }
}

export default new Payment();
