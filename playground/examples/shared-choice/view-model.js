export class Pizza {
  /** @type {number | null} */
  inches = 12;
}

export default new Pizza();
