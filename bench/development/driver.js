import { time } from '../lib/timing.js';
import { markup } from '../table/bindloom-markup.js';

class Row {
  labels = ['new'];
  constructor(id) {
    this.id = id;
  }
  get label() {
    return this.labels[0];
  }
  changeUnheard() {
    this.labels[0] = 'changed';
  }
}

/** Drives a large table whose labels come from arrays, where a write to an index is not heard. */
export function driveDevelopment(mount) {
  const container = document.body.appendChild(document.createElement('div'));
  const model = { rows: [], chosen: null, choose() {}, remove() {} };
  let warned;
  container.innerHTML = markup;
  mount(container, model, { onDiagnostic: ({ code }) => code === 'stale' && warned() });
  return {
    async create(count) {
      const rows = Array.from({ length: count }, (_, id) => new Row(id));
      return (await time(() => Object.assign(model, { rows }))).script;
    },
    /** How late a timer fires at worst, while nothing else happens for three seconds. */
    async lag() {
      let worst = 0;
      for (const end = performance.now() + 3000; performance.now() < end; ) {
        const start = performance.now();
        await new Promise((resolve) => setTimeout(resolve, 10));
        worst = Math.max(worst, performance.now() - start - 10);
      }
      return worst;
    },
    async untilWarning() {
      const start = performance.now();
      model.rows.at(-1).changeUnheard();
      await new Promise((resolve) => {
        warned = resolve;
      });
      return performance.now() - start;
    },
  };
}
