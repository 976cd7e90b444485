export class Draft {
  title = 'Notes from the coast';
  status = '';

  publish() {
    this.status = `Published “${this.title.trim()}”.`;
  }
}

export default new Draft();
