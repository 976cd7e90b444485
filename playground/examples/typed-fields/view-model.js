// No converters: each field reads its text as the type that the source already has.
export class Booking {
  /** @type {Date | null} */
  arrival = new Date(2027, 5, 18);
  /** @type {number | null} */
  price = 89.5;
}

export default new Booking();
