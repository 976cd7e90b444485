import { settle, time } from '../lib/timing.js';

const keystrokes = 100;
const addedRows = 20;

const rowOf = (index) => ({ name: `Item ${index}`, quantity: 1, price: 2.5, taxed: false });
const rowsOf = (count) => Array.from({ length: count }, (_, index) => rowOf(index));

function check(isRight, job) {
  if (!isRight) throw new Error(`The page is wrong after: ${job}.`);
}

/** Drives the jobs whose cost must not grow faster than their work. Each gives milliseconds of script. */
export function driveEdits({ form, boxes, rowForms, setErrors }) {
  const container = document.body.appendChild(document.createElement('div'));
  const text = (selector) => container.querySelector(selector).textContent;
  const script = async (action) => (await time(action)).script;
  const end = (dispose) => {
    dispose();
    container.replaceChildren();
  };
  return {
    async form(fields, isGroup) {
      let saves = 0;
      const model = { rows: rowsOf(fields / 4), save: () => saves++ };
      let dispose;
      const mount = await script(() => {
        dispose = form(container, model, isGroup);
      });
      const element = container.querySelector('form');
      const field = container.querySelectorAll('input')[fields / 2 + 1];
      const typing = await script(async () => {
        for (let key = 2; key < keystrokes + 2; key++) {
          field.value = key;
          field.dispatchEvent(new Event('input', { bubbles: true }));
          await settle();
        }
      });
      check(text('i') === 'true' && text('b') === 'true', 'typing');
      const adding = await script(async () => {
        for (let added = 0; added < addedRows; added++) {
          model.rows.push(rowOf(added));
          await settle();
        }
      });
      const count = model.rows.length;
      const reply = Object.fromEntries(model.rows.map((_, index) => [`rows[${index}].price`, 'Too low.']));
      const refusedByServer = await script(() => setErrors(model, reply));
      check(text('u') === String(count), 'the reply');
      setErrors(model, null);
      for (const row of model.rows) row.name = '';
      const refusedSubmit = await script(() => element.requestSubmit());
      check(text('u') === String(count) && !saves, 'the submit');
      end(dispose);
      return {
        mount,
        keystroke: typing / keystrokes,
        addRow: adding / addedRows,
        refusedSubmit,
        refusedByServer,
      };
    },
    async tickAll(count) {
      const model = { offered: Array.from({ length: count }, (_, index) => index), chosen: [] };
      const dispose = boxes(container, model);
      const taken = await script(() => Object.assign(model, { chosen: [...model.offered] }));
      check(container.querySelectorAll(':checked').length === count, 'ticking');
      end(dispose);
      return taken;
    },
    async reverseForms(count) {
      const model = { rows: rowsOf(count) };
      const dispose = rowForms(container, model);
      const taken = await script(() => model.rows.reverse());
      check(container.querySelector('input').value === `Item ${count - 1}`, 'reversing');
      end(dispose);
      return taken;
    },
  };
}
