import { signal } from 'bindloom';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { render } from '../../../../test/support/render.js';
import { expectPeriodEdits } from './periods.js';
import { field, guarded, settle } from './support.js';

const keys = (text) => userEvent.keyboard(text);

describe('the caret', () => {
  test.each([
    ['takes the text as it is', (text) => text, 'ABxyCD', 4],
    ['changes case', (text) => text.toUpperCase(), 'ABXYCD', 4],
    ['refuses a character', (text) => text.replace('x', ''), 'AByCD', 3],
  ])('stays put when the source %s', async (_, set, expected, caret) => {
    const { input } = field('bind:value="value"', guarded(signal('ABCD'), set));
    input.setSelectionRange(2, 2);
    await keys('xy');
    expect([input.value, input.selectionStart]).toEqual([expected, caret]);
  });

  test('follows a separator that the source adds', async () => {
    const inPairs = (text) => text.replaceAll(' ', '').replace(/(..)(?=.)/g, '$1 ');
    const { input } = field('bind:value="value"', guarded(signal(''), inPairs));
    await keys('12345');
    expect(input.value).toBe('12 34 5');
  });

  test('stays put in contenteditable', async () => {
    const vm = guarded(signal('ABCD'), (text) => text.toUpperCase());
    const { $ } = render('<div contenteditable bind:value="value"></div>', vm);
    $('div').focus();
    await keys('{Home}{ArrowRight}{ArrowRight}xy');
    expect(vm.value).toBe('ABXYCD');
  });
});

test.each([
  '<textarea bind:value="x"></textarea>',
  '<div contenteditable bind:value="x" style="text-transform: uppercase"></div>',
  '<div contenteditable="plaintext-only" bind:value="x"></div>',
  '<div contenteditable bind:text="x, Mode=TwoWay"></div>',
])('%s gives lines and spaces as typed', async (html) => {
  const { root, vm } = render(html, { x: '' });
  root.firstElementChild.focus();
  await keys('a  b{Enter}');
  expect(vm.x).toBe('a  b\n');
  await keys('{Enter}c ');
  expect(vm.x).toBe('a  b\n\nc ');
  await keys('{Control>}a{/Control}{Backspace}');
  expect(vm.x).toBe('');
});

describe.each(['text', 'number'])('a number in a %s field', (kind) => {
  const start = () => field(`type="${kind}" step="any" bind:value="x"`, { x: 5 });

  test('is not rewritten while typed, and is tidied when left', async () => {
    const { input, vm, errors } = start();
    input.select();
    await keys('-');
    expect([vm.x, errors()]).toEqual([5, expect.stringMatching(/number/)]);
    await keys('1.00');
    expect([vm.x, input.value, errors()]).toEqual([-1, '-1.00', '']);
    await keys('50{Tab}');
    expect([vm.x, input.value]).toEqual([-1.005, '-1.005']);
  });

  test('may have an exponent, and is null when emptied', async () => {
    const { input, vm } = start();
    await keys('{End}e3');
    expect(vm.x).toBe(5000);
    input.select();
    await keys('-{Backspace}');
    expect(vm.x).toBe(null);
  });
});

describe('a date control', () => {
  test.each([
    ['2024-05-06', '1999-05-06'],
    [new Date(2024, 4, 6, 23, 30), new Date(1999, 4, 6, 23, 30)],
  ])('over %o keeps its other segments while the year is typed', async (x, expected) => {
    const { vm } = field('type="date" bind:value="x"', { x });
    await keys('{ArrowRight}{ArrowRight}1999');
    expect(vm.x).toEqual(expected);
  });

  test('keeps the source while a segment is empty, and gives null once all are', async () => {
    const { input, vm, errors } = field('type="date" bind:value="x"', { x: new Date(2024, 4, 6) });
    await keys('{Backspace}');
    expect([vm.x, errors()]).toEqual([new Date(2024, 4, 6), expect.stringMatching(/\w/)]);
    await keys('7');
    expect([input.value, errors()]).toEqual(['2024-07-06', '']);
    // WebKit stays in a segment that is complete, where the others go on to the next.
    await keys('{ArrowLeft}{Backspace}{ArrowRight}{Backspace}{ArrowRight}{Backspace}');
    expect([vm.x, errors()]).toEqual([null, '']);
  });

  test('left half filled in is an error', async () => {
    const { input, errors } = field('type="date" bind:value="x"', { x: null });
    await keys('12');
    expect(errors()).toBe('');
    input.blur();
    expect(errors()).toMatch(/\w/);
  });

  test('refuses 31 February', async () => {
    const { vm, errors } = field('type="date" bind:value="x"', { x: '2023-01-31' });
    await keys('2');
    expect([vm.x, errors()]).toEqual(['2023-01-31', expect.stringMatching(/\w/)]);
  });

  test.each([
    ['time', '08:05', new Date(2021, 0, 3, 9, 5)],
    ['datetime-local', '2021-01-03T08:05', new Date(2021, 1, 3, 8, 5)],
  ])('of type %s shows a Date and steps it', async (kind, shown, stepped) => {
    const { input, vm } = field(`type="${kind}" bind:value="x"`, { x: new Date(2021, 0, 3, 8, 5) });
    expect(input.value).toBe(shown);
    await keys('{ArrowUp}');
    expect(vm.x).toEqual(stepped);
  });

  test('of type month shows a Date and edits it, also as a text field', () =>
    expectPeriodEdits('month', '2021-01', '2021-02', new Date(2021, 1, 1, 8, 5)));

  test('reports a value that is no date', () => {
    expect(field('type="date" bind:value="x"', { x: 'soon' }).takeCodes()).toEqual(['conversion-failed']);
  });
});

describe('a form', () => {
  const required = (value) => (value ? undefined : 'Needed.');
  const form = (fields, viewModel, attributes = '') =>
    render(
      `<form id="form" ${attributes} bind:command="save">${fields}<button>Save</button><button type="reset">Reset</button></form>
      <p bind:text="#form.errors | join:'|'"></p>`,
      { ...viewModel, save: vi.fn() },
      { resources: { required, slow: async (value) => required(value) } },
    );

  test.each(['', 'novalidate', 'bind:edit-group'])(
    '%s shows every error on Enter, and focuses the first',
    async (attributes) => {
      const html =
        '<input><input id="a" bind:value="a, ValidationRules=required"><input id="b" required bind:value="b">';
      const { $, vm } = form(html, { a: '', b: '' }, attributes);
      await userEvent.type($('input'), '{Enter}');
      await settle();
      expect([$('p').textContent, document.activeElement.id]).toEqual([
        `Needed.|${$('#b').validationMessage}`,
        'a',
      ]);
      await keys('x{Tab}y{Enter}');
      expect([vm.a, vm.b, vm.save.mock.calls.length]).toEqual(['x', 'y', 1]);
    },
  );

  test.each(['Delay=5000', 'UpdateSourceTrigger=LostFocus', 'ValidationRules=slow'])(
    'submits an edit with %s',
    async (option) => {
      const { $, vm } = form(`<input required bind:value="x, ${option}">`, { x: '' });
      const saved = [];
      vm.save.mockImplementation(() => saved.push(vm.x));
      await userEvent.type($('input'), 'ab{Enter}');
      await expect.poll(() => saved).toEqual(['ab']);
    },
  );

  const controls = `<input value="A" bind:value="text"><input type="checkbox" bind:checked="on">
    <input type="radio" name="r" value="1" checked bind:group="one"><input type="radio" name="r" value="2" bind:group="one">
    <input type="checkbox" value="a" checked bind:group="many"><input type="checkbox" value="b" bind:group="many">
    <select bind:value="pick"><option>a</option><option>b</option></select>`;
  const values = () => ({ text: 'z', on: true, one: 2, many: ['b'], pick: 'b' });

  test('a reset takes every default to its source', async () => {
    const { $, vm } = form(controls, values());
    await userEvent.click($('[type=reset]'));
    await settle();
    expect(vm).toMatchObject({ text: 'A', on: false, one: 1, many: ['a'], pick: 'a' });
  });

  test('a cancelled reset changes nothing', async () => {
    const { $, root, vm } = form(controls, values());
    root.addEventListener('reset', (event) => event.preventDefault());
    await userEvent.click($('[type=reset]'));
    await settle();
    expect(vm).toMatchObject(values());
  });

  test('a reset of an edit group shows every source again', async () => {
    const { $, $$, vm } = form(controls, values(), 'bind:edit-group');
    await userEvent.click($('[type=radio]'));
    await userEvent.click($('[type=reset]'));
    await settle();
    expect(vm).toMatchObject(values());
    expect([$('input').value, ...$$(':checked').map(({ value }) => value)]).toEqual([
      'z',
      'on',
      '2',
      'b',
      'b',
    ]);
  });

  test('a reset leaves one-way controls showing their sources', async () => {
    const { $ } = form('<input bind:value="x, Mode=OneWay"><output bind:value="x"></output>', { x: 'a' });
    $('form').reset();
    await settle();
    expect([$('input').value, $('output').value]).toEqual(['a', 'a']);
  });
});

test('a focused row that is removed saves its edit, and not to its neighbour', async () => {
  const [ada, bob] = [{ name: 'Ada' }, { name: 'Bob' }];
  const html =
    '<p bind:items="list"><template><input bind:value="name, UpdateSourceTrigger=LostFocus"></template></p>';
  const { $, vm } = render(html, { list: [ada, bob] });
  await userEvent.type($('input'), '{End}m');
  vm.list.shift();
  expect([ada.name, bob.name]).toEqual(['Adam', 'Bob']);
});
