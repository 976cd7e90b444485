import { batch, mount, signal } from 'bindloom';
import { markup } from './bindloom-markup.js';

export default function table(container, makeRows, html = markup) {
  const rows = signal([]);
  const chosen = signal();
  const make = (count) => makeRows(count).map(({ id, label }) => ({ id, label: signal(label) }));
  container.innerHTML = html;
  mount(container, {
    rows,
    chosen,
    choose(row) {
      chosen.value = row.id;
    },
    remove(row) {
      rows.value = rows.value.toSpliced(rows.value.indexOf(row), 1);
    },
  });

  return {
    create(count) {
      rows.value = make(count);
    },
    append(count) {
      rows.value = [...rows.value, ...make(count)];
    },
    clear() {
      rows.value = [];
    },
    update: (step) =>
      batch(() => {
        const all = rows.value;
        for (let index = 0; index < all.length; index += step) all[index].label.value += ' !';
      }),
    swap(a, b) {
      const all = [...rows.value];
      [all[a], all[b]] = [all[b], all[a]];
      rows.value = all;
    },
  };
}
