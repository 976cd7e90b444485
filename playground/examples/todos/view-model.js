/** @typedef {{ title: string, done: boolean }} Todo */

export class Todos {
  /** @type {Todo[]} */
  todos = [
    { title: 'Read the tour', done: true },
    { title: 'Bind something', done: false },
  ];
  filter = 'All';
  newTitle = '';
  /** @type {Todo | null} */
  editing = null;
  draft = '';

  get shown() {
    return this.todos.filter(({ done }) => this.filter === 'All' || done === (this.filter === 'Completed'));
  }

  get left() {
    return this.todos.filter(({ done }) => !done).length;
  }

  get allDone() {
    return this.left === 0;
  }

  set allDone(done) {
    for (const todo of this.todos) todo.done = done;
  }

  add() {
    if (this.newTitle.trim()) this.todos.push({ title: this.newTitle.trim(), done: false });
    this.newTitle = '';
  }

  /** @param {Todo} todo */
  remove(todo) {
    this.todos = this.todos.filter((other) => other !== todo);
  }

  clearCompleted() {
    this.todos = this.todos.filter(({ done }) => !done);
  }

  /** @param {Todo} todo */
  edit(todo) {
    this.editing = todo;
    this.draft = todo.title;
  }

  /** @param {Todo} todo */
  save(todo) {
    if (this.draft.trim()) todo.title = this.draft.trim();
    else this.remove(todo);
    this.cancel();
  }

  cancel() {
    this.editing = null;
  }
}

export default new Todos();
