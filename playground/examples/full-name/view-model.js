export class Person {
  first = 'Grace';
  last = 'Hopper';
}

const fullName = {
  /** @param {string[]} names */
  convert: (names) => names.filter(Boolean).join(' '),

  /** @param {string} text */
  convertBack(text) {
    const [first, ...rest] = text.trim().split(/\s+/);
    return [first, rest.join(' ')];
  },
};

export const options = { resources: { fullName } };

export default new Person();
