import Alpine from 'alpinejs';
import { read, show } from './money.js';

class Field {
  constructor({ cents }) {
    this.cents = cents;
  }

  get text() {
    return show(this.cents);
  }

  set text(text) {
    this.cents = read(text, this.cents);
  }
}

let model;
Alpine.data('form', () => model);
Alpine.start();

export default function form(container, data) {
  model = Alpine.reactive({ fields: data.map((field) => new Field(field)) });
  // Alpine's observer finds this by itself, before the measurement ends.
  container.innerHTML =
    '<form x-data="form"><template x-for="field in fields"><input x-model="field.text"></template></form>';
  return { centsAt: (index) => model.fields[index].cents, dispose() {} };
}
