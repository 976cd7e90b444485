// A plain class: mounting makes its fields live, and so the getter that reads one.
export class Tour {
  name = 'Ada Lovelace';
  score = 60;

  get firstName() {
    return this.name.trim().split(' ')[0] || 'stranger';
  }
}

export default new Tour();
