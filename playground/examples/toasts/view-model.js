export class Editor {
  saves = 0;
  /** @type {{ text: string }[]} */
  toasts = [];

  save() {
    const toast = { text: `Saved version ${++this.saves}` };
    this.toasts.push(toast);
    setTimeout(() => this.dismiss(toast), 5000);
  }

  /** @param {{ text: string }} toast */
  dismiss(toast) {
    const index = this.toasts.indexOf(toast);
    if (index >= 0) this.toasts.splice(index, 1);
  }
}

export default new Editor();
