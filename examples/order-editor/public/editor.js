import { command, mount, query, setErrors } from './bindloom.min.js';

class OrderEditor {
  order = { customer: '', email: '', shipping: '', lines: JSON.parse(document.body.dataset.lines) };
  search = '';
  menuOpen = false;
  toasts = [];
  found = query(({ signal }) =>
    fetch(`/products?q=${encodeURIComponent(this.search)}`, { signal }).then((reply) => reply.json()),
  );
  save = command(async () => {
    const reply = await fetch('/order', { method: 'PUT', body: JSON.stringify(this.order) });
    const { message, errors } = await reply.json();
    this.toasts.push({ text: [message, ...setErrors(this.order, errors)].join(' '), ok: reply.ok });
    setTimeout(() => this.toasts.shift(), 4000);
  });
  get total() {
    return this.order.lines.reduce((sum, line) => sum + line.price * line.quantity, 0);
  }
  add(product) {
    const { lines } = this.order;
    if (!lines.some(({ code }) => code === product.code)) lines.push({ ...product, quantity: 1 });
    this.search = '';
  }
  remove = (line) => this.order.lines.splice(this.order.lines.indexOf(line), 1);
}

mount(document.body, new OrderEditor(), { initial: 'Target' });
