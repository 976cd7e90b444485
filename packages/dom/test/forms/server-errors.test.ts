import { type as schema } from 'arktype';
import { setErrors, signal } from 'bindloom';
import { expect, test, vi } from 'vitest';
import { render } from '../../../../test/support/render.js';
import { type } from './support.js';

function order(attributes = '') {
  const page = render(
    `<form bind:command="save" ${attributes}><input bind:value="customer.name"><input disabled bind:value="code">
    <p bind:items="lines"><template><input bind:value="qty"></template></p>
    <p bind:items="tags"><template><input bind:value="."></template></p></form>`,
    {
      customer: signal({ name: 'Ada' }),
      code: 'x',
      lines: [{ qty: 1 }, { qty: 2 }],
      tags: ['a', 'b'],
      save: vi.fn(),
    },
  );
  const messages = () =>
    page
      .$$('input:enabled, input:not([disabled])')
      .map((field) => field.validationMessage)
      .join('|');
  return { ...page, messages };
}

test('messages land by either spelling, follow their items, and the rest come back', () => {
  const { vm, messages } = order();
  const rest = setErrors(vm, {
    'customer.name': 'N',
    'lines[1].qty': ['Q'],
    'lines.1.qty': 'R',
    'tags[0]': 'T',
    'lines[7].qty': 'far',
    '': 'general',
    code: 'disabled',
    '__proto__.x': 'odd',
    lines: [],
  });
  expect([messages(), rest]).toEqual(['N||Q|T|', ['far', 'general', 'disabled', 'odd']]);
  vm.lines.reverse();
  vm.tags.reverse();
  expect(messages()).toBe('N|Q|||T');
  expect(setErrors(vm, { 'lines.1.qty': 'new' })).toEqual([]);
  expect(messages()).toBe('||new||');
  setErrors(vm, null);
  expect(messages()).toBe('||||');
});

test.for(['', 'bind:edit-group'])(
  'a message blocks until its property changes, and then is gone for good (%s)',
  (attributes) => {
    const { $, $$, vm, messages } = order(attributes);
    setErrors(vm, { 'lines[0].qty': 'Q', 'lines[1].qty': 'R' });
    type($$('input')[2], '5');
    $('form').requestSubmit();
    expect([messages(), vm.save.mock.calls.length]).toEqual(['||R||', 0]);
    vm.lines[1].qty = 3;
    vm.lines[1].qty = 2;
    $('form').requestSubmit();
    expect([messages(), vm.save.mock.calls.length]).toEqual(['||||', 1]);
  },
);

test('it refuses what is no object of messages', () => {
  expect(() => setErrors({}, ['x'])).toThrow('messages by path');
  expect(() => setErrors(null, {})).toThrow('needs an object');
});

test('a stored answer of getErrors ends with the value that it was about, and a computed one does not', () => {
  const { $, $$, vm } = render(
    '<form bind:command="save"><input bind:value="email"><input bind:value="name"></form>',
    {
      email: 'a',
      name: 'long',
      problems: {},
      save: vi.fn(),
      getErrors(name) {
        return name === 'name' && this.name.length < 3 ? 'Short.' : this.problems[name];
      },
    },
  );
  const [email, name] = $$('input');
  for (const text of ['b', 'c']) {
    vm.problems = { email: ['In use.'] };
    expect(email.validationMessage).toBe('In use.');
    type(email, text);
    $('form').requestSubmit();
  }
  expect(vm.save).toHaveBeenCalledTimes(2);
  for (const text of ['a', 'ab']) type(name, text);
  expect(name.validationMessage).toBe('Short.');
});

test('an ArkType schema refuses a bad value', () => {
  const { $, vm } = render(
    '<input bind:value="age, ValidationRules=adult">',
    { age: 30 },
    { resources: { adult: schema('number >= 18') } },
  );
  type($('input'), '7');
  expect([vm.age, $('input').validationMessage]).toEqual([30, 'must be at least 18']);
  type($('input'), '70');
  expect(vm.age).toBe(70);
});
