export class Person {
  /** @param {string} name */
  constructor(name) {
    this.name = name;
  }
}

export class Employee extends Person {
  /** @param {string} name @param {string} team */
  constructor(name, team) {
    super(name);
    this.team = team;
  }
}

export class Contacts {
  visitors = [new Person('Ada'), new Person('Alan')];
  employees = [new Employee('Grace', 'Compilers'), new Employee('Edsger', 'Routing')];
  /** @type {Person | null} */
  chosen = null;

  signIn() {
    this.visitors.push(new Person(`Visitor ${this.visitors.length + 1}`));
  }
}

export const options = { resources: { Employee } };

export default new Contacts();
