export class Invitation {
  /** @type {boolean | null} */
  coming = null;

  askAgain() {
    this.coming = null;
  }
}

export default new Invitation();
