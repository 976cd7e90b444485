import { observable } from 'bindloom';
import { expect, test } from 'vitest';
import { render } from '../../../test/support/render.js';

test.each([
  ['a plain object', () => ({ name: 'Ada' })],
  [
    'a class instance',
    () =>
      new (class {
        name = 'Ada';
      })(),
  ],
])('a field that a path missed on %s shows once it is assigned', (_, make) => {
  const { vm, root } = render('<p bind:text="error.text, FallbackValue=Fine"></p>', make());
  expect([root.textContent, JSON.stringify(vm)]).toEqual(['Fine', '{"name":"Ada"}']);
  vm.error = { text: 'Late' };
  expect(root.textContent).toBe('Late');
  vm.error.text = 'Later';
  expect([root.textContent, Object.keys(vm)]).toEqual(['Later', ['name', 'error']]);
});

test('every binding with the same typo is reported, and recovers', () => {
  const { vm, root, takeDiagnostics } = render('<p bind:text="nmae"></p><p bind:text="nmae"></p>', {
    name: 'Ada',
  });
  expect(takeDiagnostics().map(({ message }) => message.endsWith('Did you mean `name`?'))).toEqual([
    true,
    true,
  ]);
  vm.nmae = 'x';
  expect(root.textContent).toBe('xx');
});

test('an edit does not create a misspelt field on a class instance', () => {
  const { vm, $, takeCodes } = render(
    '<input bind:value="nmae">',
    new (class {
      name = 'Ada';
    })(),
  );
  $('input').value = 'x';
  $('input').dispatchEvent(new Event('input'));
  expect([takeCodes(), vm.nmae]).toEqual([['path-not-found'], undefined]);
});

test('looking up a key leaves a dictionary as it was', () => {
  const prices = observable({});
  render('<p bind:text="prices[{Binding id}], FallbackValue=0"></p>', { prices, id: 'fig' });
  expect('fig' in prices).toBe(false);
});
