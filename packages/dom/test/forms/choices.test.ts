import { getBinding, signal } from 'bindloom';
import { describe, expect, test, vi } from 'vitest';
import { render } from '../../../../test/support/render.js';
import { choose, guarded, send, ticks, type } from './support.js';

const inputs = (kind, values, binding) =>
  values
    .map((value) => `<input type="${kind}" name="n" value="${value}" ${binding.replace('%', value)}>`)
    .join('');
const radios = (binding, values = [1, 2, 3]) => inputs('radio', values, binding);
const boxes = (binding) => inputs('checkbox', [1, 2, 3], `bind:group="${binding}"`);

describe.each(['bind:group="value"', 'bind:checked="value | equals:%"'])('radios with %s', (binding) => {
  test('follow the source, and write it once', () => {
    const set = vi.fn((next) => next);
    const store = signal(2);
    const { $$ } = render(radios(binding), guarded(store, set));
    expect(ticks($$('input'))).toBe('010');
    $$('input')[0].click();
    expect(set.mock.calls).toEqual([[1]]);
    store.value = 7;
    expect(ticks($$('input'))).toBe('000');
  });

  test('go back when the source ignores the choice', () => {
    const { $$ } = render(
      radios(binding),
      guarded(signal(2), () => 2),
    );
    for (const index of [0, 2]) {
      $$('input')[index].click();
      expect(ticks($$('input'))).toBe('010');
    }
  });

  test('hear a lone `change`', () => {
    const { $$, vm } = render(radios(binding), { value: 1 });
    for (const index of [2, 0]) {
      $$('input')[index].checked = true;
      send($$('input')[index], 'change');
      expect(vm.value).toBe(index + 1);
    }
  });
});

describe('radios', () => {
  test.each(['bind:group="x, Mode=OneWayToSource"', 'bind:checked="x | equals:%, Mode=OneWayToSource"'])(
    'with %s, the loser never overwrites the winner',
    (binding) => {
      const { $$, vm } = render(radios(binding), { x: 0 });
      for (const index of [0, 2, 1, 0]) {
        $$('input')[index].click();
        expect(vm.x).toBe(index + 1);
      }
    },
  );

  test('one that loses its tick tells its own binding, also to a radio without one', () => {
    const html = `${radios('bind:checked="%"', ['a', 'b'])}<input type="radio" name="n">`;
    const { $$, vm } = render(html, { a: true, b: false });
    $$('input')[1].click();
    expect(vm).toEqual({ a: false, b: true });
    $$('input')[2].click();
    expect(vm).toEqual({ a: false, b: false });
  });

  test.each(['', ', Delay=5000'])(
    'one without the tick leaves a shared source to the one with it%s',
    (option) => {
      const orNull = { convert: () => false, convertBack: (on, { parameter }) => (on ? parameter : null) };
      const html = radios(`bind:checked="x | orNull:%, Mode=OneWayToSource${option}"`).replace(
        'value="2"',
        'checked',
      );
      const { $, vm } = render(`<form>${html}</form>`, { x: 0 }, { resources: { orNull } });
      expect(vm.x).toBe(2);
      $('input').click();
      send($('form'), 'submit');
      expect(vm.x).toBe(1);
    },
  );

  test('`#radio.checked` turns false when another is ticked', () => {
    const html = `${radios('id="r%" bind:checked="x | equals:%"')}<p bind:text="#r1.checked"></p>`;
    const { $ } = render(html, { x: 1 });
    $('#r2').click();
    expect($('p').textContent).toBe('false');
  });

  test('null ticks neither yes nor no, and the answer is a boolean', () => {
    const { $$, vm } = render(radios('bind:group="x"', [true, false]), { x: null });
    expect(ticks($$('input'))).toBe('00');
    $$('input')[1].click();
    expect(vm.x).toBe(false);
  });

  test('a bound value keeps its identity', () => {
    const html = `<p bind:items="plans"><template>
      <input type="radio" name="n" bind:group="$parent.plan" bind:value="."></template></p>`;
    const { $$, vm } = render(html, { plans: [{ id: 1 }, { id: 2 }], plan: null });
    $$('input')[1].click();
    expect(vm.plan).toBe(vm.plans[1]);
  });

  test('two groups and a field agree', () => {
    const group = radios('bind:group="x"', ['a', 'b']);
    const { $, $$, vm } = render(`<form>${group}</form><form>${group}</form><input id="t" bind:value="x">`, {
      x: 'a',
    });
    $$('[type=radio]')[3].click();
    expect([vm.x, ticks($$('[type=radio]')), $('#t').value]).toEqual(['b', '0101', 'b']);
    type($('#t'), 'c');
    expect([vm.x, ticks($$('[type=radio]'))]).toEqual(['c', '0000']);
  });

  test('a choice that breaks a rule stays, until it is dropped', () => {
    const resources = { notOne: (value) => (value === 1 ? 'No.' : undefined) };
    const { $, $$, vm } = render(radios('bind:group="x, ValidationRules=notOne"'), { x: 2 }, { resources });
    $('input').click();
    expect([vm.x, ticks($$('input')), $('input').validationMessage]).toEqual([2, '100', 'No.']);
    getBinding($('input'), 'group').updateTarget();
    expect(ticks($$('input'))).toBe('010');
  });
});

describe('checkboxes', () => {
  test('`checked` is a boolean, and a refused tick goes back', () => {
    const { $$, vm } = render(
      '<input type="checkbox" bind:checked="!x"><input type="checkbox" bind:checked="locked.value">',
      {
        x: true,
        locked: guarded(signal(false), () => false),
      },
    );
    for (const box of $$('input')) box.click();
    expect([vm.x, ticks($$('input'))]).toEqual([false, '10']);
  });

  test('`indeterminate` shows the third state', () => {
    const { $, vm } = render('<input type="checkbox" bind:checked="x" bind:indeterminate="x | isNull">', {
      x: null,
    });
    expect($('input').indeterminate).toBe(true);
    $('input').click();
    expect([vm.x, $('input').indeterminate]).toEqual([true, false]);
  });

  test.each([
    [
      [9, 2],
      [9, 1],
    ],
    [new Set([9, 2]), new Set([9, 1])],
    [['2'], ['1']],
  ])('a group over %o keeps its kind, and what is not on screen', (x, expected) => {
    const { $$, vm } = render(boxes('x'), { x });
    expect(ticks($$('input'))).toBe('010');
    $$('input')[1].click();
    $$('input')[0].click();
    expect([...vm.x]).toEqual([...expected]);
    expect(vm.x).toBeInstanceOf(expected.constructor);
  });

  test('a group follows a change inside its array', () => {
    const { $$, vm } = render(boxes('x'), { x: [] });
    vm.x.push(3);
    expect(ticks($$('input'))).toBe('001');
  });

  test('delayed ticks add up, and go to their own record', () => {
    const [first, second] = [{ x: [8] }, { x: [9] }];
    const { $$, vm } = render(boxes('current.x, Delay=5000'), { current: first });
    $$('input')[2].click();
    $$('input')[0].click();
    vm.current = second;
    expect([first.x, second.x, ticks($$('input'))]).toEqual([[8, 1, 3], [9], '000']);
  });

  test('a group over a single value is reported', () => {
    expect(render('<input type="checkbox" bind:group="x">', { x: true }).takeCodes()).toEqual([
      'conversion-failed',
    ]);
  });
});

describe('a select', () => {
  const fromItems = (attributes = '') => `<select ${attributes} bind:value="x" bind:items="items">
    <template><option bind:value="id" bind:text="name"></option></template></select>`;
  const items = () => [
    { id: 1, name: 'one' },
    { id: 2, name: 'two' },
  ];

  test('waits for its options, which never write the source', () => {
    const { $, vm } = render(fromItems(), { x: 2, items: [] });
    vm.items = items();
    expect($('select').selectedIndex).toBe(1);
    vm.items.pop();
    expect([vm.x, $('select').selectedIndex]).toEqual([2, -1]);
  });

  test('gives the typed value of an option', () => {
    const { $, vm } = render(fromItems(), { x: null, items: items() });
    choose($('select'), 'two');
    expect(vm.x).toBe(2);
  });

  test.each([
    [1, '2', 2],
    [1, '', null],
    ['1', '2', '2'],
    [null, 'false', false],
    ['', 'false', 'false'],
  ])('over %o reads a written option %o as %o', (x, value, expected) => {
    const { $, vm } = render(
      `<select bind:value="x"><option>1</option><option value="${value}">it</option></select>`,
      { x },
    );
    choose($('select'), 'it');
    expect(vm.x).toBe(expected);
  });

  test('with `multiple` keeps values that have no option', () => {
    const { $, vm } = render(fromItems('multiple'), { x: [7, 1], items: items() });
    choose($('select'), 'two');
    expect(vm.x).toEqual([7, 2]);
  });
});

test('details opens and closes both ways', () => {
  const { $, vm } = render('<details bind:open="x"></details>', { x: true });
  expect($('details').open).toBe(true);
  $('details').open = false;
  send($('details'), 'toggle');
  expect(vm.x).toBe(false);
});

test.each(['open', 'open.modal'])('a dialog bound with `%s` tells when it closes', (target) => {
  const { $, vm } = render(`<dialog bind:${target}="x"></dialog>`, { x: true });
  expect($('dialog').open).toBe(true);
  $('dialog').close();
  expect(vm.x).toBe(false);
});

test('`focused` moves the focus, and follows it', () => {
  const { $$, vm } = render('<input bind:focused="a"><input bind:focused="b">', { a: true, b: false });
  expect(document.activeElement).toBe($$('input')[0]);
  $$('input')[1].focus();
  expect(vm).toEqual({ a: false, b: true });
});

test('`files` takes files both ways, and nothing else', () => {
  const { $, vm, takeCodes } = render('<input type="file" bind:files="x">', { x: null });
  const transfer = new DataTransfer();
  transfer.items.add(new File(['a'], 'a.txt'));
  $('input').files = transfer.files;
  send($('input'), 'change');
  expect(vm.x.map(({ name }) => name)).toEqual(['a.txt']);
  vm.x = 'a.txt';
  expect([$('input').files.length, takeCodes()]).toEqual([0, ['conversion-failed']]);
});
