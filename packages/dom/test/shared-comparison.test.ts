import { batch, converters, external, getBinding, signal } from 'bindloom';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { render } from '../../../test/support/render.js';

const list = (binding) =>
  `<ul bind:items="rows"><template><li bind:class.on="${binding}" bind:text="id"></li></template></ul>`;
const markup = list('$root.chosen | equals:{Binding id}');
const rowsOf = (...ids) => ids.map((id) => ({ id }));
const marked = ({ $$ }) => $$('li.on').map((li) => li.textContent);

test('a new selection reads two rows again, not all', () => {
  let reads = 0;
  const rows = Array.from({ length: 200 }, (_, id) => ({
    get id() {
      reads++;
      return id;
    },
  }));
  const page = render(markup, { rows, chosen: 3 });
  reads = 0;
  page.vm.chosen = 150;
  expect(marked(page)).toEqual(['150']);
  expect(reads).toBe(2);
});

test('text and numbers match, repeated keys all match, and later converters run', () => {
  const page = render(markup, { rows: rowsOf(1, '1', 2, '01'), chosen: '1' });
  expect(marked(page)).toEqual(['1', '1']);
  const inverted = render(list('$root.chosen | equals:{Binding id} | not'), {
    rows: rowsOf(1, 2),
    chosen: 1,
  });
  inverted.vm.chosen = 2;
  expect(marked(inverted)).toEqual(['1']);
});

test('rows follow a path that breaks, throws, waits and recovers', async () => {
  const chosen = signal({ id: 1 });
  const page = render(list('$root.chosen.id | equals:{Binding id}, FallbackValue=true'), {
    rows: rowsOf(1, 2),
    chosen,
  });
  chosen.value = null;
  expect(marked(page)).toEqual(['1', '2']);
  chosen.value = { id: 2 };
  expect(marked(page)).toEqual(['2']);
  chosen.value = {
    get id() {
      throw new Error('gone');
    },
  };
  expect(page.takeCodes()).toEqual(['source-threw']);
  chosen.value = Promise.resolve({ id: 1 });
  await expect.poll(() => marked(page)).toEqual(['1']);
});

test('a row that is read in the middle of a batch is put right, even if the value comes back', () => {
  const chosen = signal(1);
  const page = render(markup, { rows: rowsOf(1, 2), chosen });
  batch(() => {
    chosen.value = 2;
    getBinding(page.$$('li')[1], 'class.on').updateTarget();
    chosen.value = 1;
  });
  expect(marked(page)).toEqual(['1']);
});

test('the one subscription ends with the last row', () => {
  let listeners = 0;
  const subscribe = () => {
    listeners++;
    return () => listeners--;
  };
  const page = render(markup, { rows: rowsOf(1, 2), chosen: external(() => 1, subscribe) });
  expect(listeners).toBe(1);
  page.vm.rows = [];
  expect(listeners).toBe(0);
});

test('any sequence of changes gives what the converter gives without its shortcut', () => {
  const id = fc.constantFrom(1, 2, 3, '2', 'x', null);
  const change = fc.tuple(fc.constantFrom('choose', 'add', 'remove', 'rename', 'replace'), id, fc.nat(9));
  const resources = { same: converters.equals.convert };
  const property = fc.property(fc.array(fc.array(change, { maxLength: 3 }), { maxLength: 12 }), (batches) => {
    const html = markup + list('$root.chosen | same:{Binding id}');
    const { view, $$ } = render(html, { rows: rowsOf(1, 2), chosen: null }, { resources });
    for (const changes of batches) {
      batch(() => {
        for (const [kind, value, place] of changes) {
          const vm = view.context;
          if (kind === 'choose') vm.chosen = value;
          else if (kind === 'add') vm.rows.push({ id: value });
          else if (kind === 'remove') vm.rows.splice(place % 3, 1);
          else if (kind === 'replace') view.context = { rows: [...vm.rows], chosen: value };
          else if (vm.rows.length) vm.rows[place % vm.rows.length].id = value;
        }
      });
      const [quick, plain] = $$('ul').map((ul) => [...ul.querySelectorAll('li')].map((li) => li.className));
      expect(quick).toEqual(plain);
    }
  });
  fc.assert(property, { seed: 6, numRuns: 60 });
});
