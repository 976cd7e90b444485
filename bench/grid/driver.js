import { settle, time } from '../lib/timing.js';
import { Order } from './order.js';

const keystrokes = 100;

/** Drives one library's grid, once: the page is new, and nothing has warmed up. */
export function driveGrid(grid) {
  const container = document.body.appendChild(document.createElement('div'));
  let order;
  const check = () => {
    const shown = Number(container.querySelector('output').textContent.replaceAll(',', ''));
    if (shown !== order.total || container.querySelectorAll('input').length !== 4 * order.lines.length)
      throw new Error('The grid is wrong.');
  };
  return {
    async mount(rows) {
      order = new Order(rows);
      const { script } = await time(() => grid(container, order));
      check();
      return script;
    },
    /** Types in a quantity, which changes its row's total and the order's. */
    async keystroke() {
      const input = container.querySelectorAll('input')[401];
      input.focus();
      const { script } = await time(async () => {
        for (let key = 1; key <= keystrokes; key++) {
          input.value = String(key + 2);
          input.dispatchEvent(new Event('input', { bubbles: true }));
          await settle();
        }
      });
      check();
      if (order.lines[100].quantity !== keystrokes + 2) throw new Error('The edit was not written.');
      return script / keystrokes;
    },
  };
}
