export class Member {
  name = 'Ada';
  age = 36;
}

/** @param {number | null} age */
const adult = (age) => (age === null || age < 18 ? 'You must be 18 or older.' : undefined);

export const options = { resources: { adult } };
export default new Member();
