import { time } from '../lib/timing.js';

const pushes = 3000;
const edits = 40;

/** Drives small changes to large lists. */
export function driveChanges({ batch, lists, view }) {
  const container = document.body.appendChild(document.createElement('div'));
  let open;
  let turn = 0;
  return {
    async push(kind, inBatch) {
      const { lines, dispose } = lists[kind](container);
      const fill = () => {
        for (let id = 0; id < pushes; id++) lines.push({ id, label: `Line ${id}` });
      };
      const { script } = await time(inBatch ? () => batch(fill) : fill);
      if (container.querySelectorAll('li').length !== pushes) throw new Error('The rows are wrong.');
      dispose();
      container.replaceChildren();
      return script;
    },
    openView(count) {
      // Prices from 1,000 up, in no order. A tenth are negative, and are filtered out.
      const priceOf = (id) => (id % 10 ? 1000 + ((id * 7919) % count) : -1);
      open = view(
        container,
        Array.from({ length: count }, (_, id) => ({ price: priceOf(id) })),
      );
    },
    /** The mean of changes that each bring an item to the top of the view, or send it back to where it was. */
    async edit() {
      const { products } = open;
      const shown = [];
      const { script } = await time(() => {
        for (let edit = 0; edit < edits; edit += 2) {
          const product = products[(++turn * 7457) % products.length];
          const { price } = product;
          product.price = 1;
          shown.push(container.querySelector('li:not([aria-hidden])').textContent);
          product.price = price;
        }
      });
      if (shown.some((text) => text !== '1')) throw new Error(`The view is wrong: ${shown}.`);
      return script / edits;
    },
  };
}
