import { rest, settle, time } from '../lib/timing.js';

const words = 'amber brisk calm dusty eager faint grand humid idle jolly keen lucky mild'.split(' ');

function labelOf(id) {
  return `${words[id % 13]} ${words[(id * 7) % 11]} ${words[(id * 3) % 7]}`;
}

/** Drives one library's table, and keeps its own record of what the page should show. */
export function driveTable(table) {
  const container = document.body.appendChild(document.createElement('div'));
  let nextId = 1;
  const makeRows = (count) => Array.from({ length: count }, () => ({ id: nextId, label: labelOf(nextId++) }));
  const library = table(container, makeRows);
  let expected = [];
  let chosen;

  const coming = (count) =>
    Array.from({ length: count }, (_, n) => ({ id: nextId + n, label: labelOf(nextId + n) }));
  const link = (row, cell) => container.querySelector('tbody').rows[row].cells[cell].firstElementChild;

  // Each step notes its outcome, and gives the action that should bring it about.
  const steps = {
    create(count) {
      expected = coming(count);
      return () => library.create(count);
    },
    append(count) {
      expected = [...expected, ...coming(count)];
      return () => library.append(count);
    },
    clear() {
      expected = [];
      return () => library.clear();
    },
    update(step) {
      for (let index = 0; index < expected.length; index += step) expected[index].label += ' !';
      return () => library.update(step);
    },
    swap(a, b) {
      [expected[a], expected[b]] = [expected[b], expected[a]];
      return () => library.swap(a, b);
    },
    select(row) {
      const element = link(row, 1);
      chosen = expected[row].id;
      return () => element.click();
    },
    remove(row) {
      const element = link(row, 2);
      expected.splice(row, 1);
      return () => element.click();
    },
  };

  function check() {
    // Through one string, so that checking makes no wrappers for the nodes and adds nothing to the heap.
    const shown = container.textContent.replace(/\s/g, '');
    const wanted = expected.map(({ id, label }) => `${id}${label}×`.replace(/\s/g, '')).join('');
    if (shown !== wanted || container.querySelectorAll('tr').length !== expected.length)
      throw new Error('The rows are wrong.');
    const marked = [...container.querySelectorAll('tr.on')].map((row) => row.cells[0].textContent);
    if (String(marked) !== String(expected.some(({ id }) => id === chosen) ? chosen : ''))
      throw new Error('The selection is wrong.');
  }

  async function perform(list) {
    for (const [name, ...parameters] of list) {
      steps[name](...parameters)();
      await settle();
    }
  }

  return {
    async measure(before, [name, ...parameters]) {
      await perform(before);
      const result = await time(steps[name](...parameters));
      check();
      return result;
    },
    /** The mean of many small changes, which are each too short to time. */
    async repeat(name, count) {
      const actions = Array.from({ length: count }, (_, n) =>
        name === 'select' ? steps.select(n % 100) : steps.update(Infinity),
      );
      const { script } = await time(async () => {
        for (const action of actions) {
          action();
          await settle();
        }
      });
      check();
      return script / count;
    },
    /** Shows rows, and keeps no record of them, so that the heap holds only what the library needs. */
    async hold(count) {
      expected = [];
      library.clear();
      await settle();
      if (count) library.create(count);
      await rest();
    },
    /** Layout of a huge table takes long, and is no part of a script time. */
    hide(hidden) {
      container.hidden = hidden;
    },
  };
}
