import { signal } from '@preact/signals-core';
import { expect, test, vi } from 'vitest';
import { render } from '../../../test/support/render.js';

const english = { culture: 'en-US' };

function enter(field, text) {
  field.value = text;
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

test('an edit goes back through a chain, in the culture of the moment', () => {
  const culture = signal('en-US');
  const { $, vm } = render(
    '<input bind:value="rate | multiply:100 | add:1000 | format:N1">',
    { rate: 0.07 },
    { culture },
  );
  expect($('input').value).toBe('1,007.0');
  culture.value = 'de-DE';
  expect($('input').value).toBe('1.007,0');
  enter($('input'), '1.012,5');
  expect(vm.rate).toBe(0.125);
  enter($('input'), '1012.7');
  expect(vm.rate).toBe(0.125);
});

test('StringFormat is read back before the converters', () => {
  const { $, vm } = render(
    '<input bind:value="cents | divide:100, StringFormat=C">',
    { cents: 1999 },
    english,
  );
  expect($('input').value).toBe('$19.99');
  enter($('input'), '$1,000.10');
  expect(vm.cents).toBe(100010);
});

test.for(['day, StringFormat=d', 'day | format:d'])('%s keeps ISO text as ISO text', (binding) => {
  const { $, vm } = render(`<input bind:value="${binding}">`, { day: '2031-03-09' }, english);
  expect($('input').value).toBe('3/9/2031');
  enter($('input'), '4/1/2031');
  expect(vm.day).toBe('2031-04-01');
});

test('a key of map goes back as the type of the source', () => {
  const { $, vm } = render(`<input bind:value="size | map:'1:small;2:large'">`, { size: 1 });
  enter($('input'), 'large');
  expect(vm.size).toBe(2);
});

test('each binding of each has its own results, and a new item costs one conversion', () => {
  const wrap = vi.fn((item) => `<${item}>`);
  const html = '<p bind:text="list | each:wrap | join"></p>'.repeat(2);
  const { $$, vm } = render(html, { list: [1, 2] }, { resources: { wrap } });
  vm.list.push(3);
  expect($$('p').map((p) => p.textContent)).toEqual(['<1>, <2>, <3>', '<1>, <2>, <3>']);
  expect(wrap).toHaveBeenCalledTimes(6);
});

test('all is false while a child is unresolved', () => {
  const { root, vm } = render('<p bind:text="{MultiBinding agreed, user.name, Converter=all}"></p>', {
    agreed: true,
    user: null,
  });
  expect(root.textContent).toBe('false');
  vm.user = { name: 'Ada' };
  expect(root.textContent).toBe('true');
});

test.for([
  ["n | thresholds:'high:red'", 'converter-threw', "thresholds:'80:green"],
  ['n, StringFormat=Q', 'conversion-failed', 'C, D, E'],
  ['n, StringFormat=N999', 'limit', '100'],
])('%s gives the fallback and shows the right form', ([binding, code, form]) => {
  const { root, takeDiagnostics } = render(`<p bind:text="${binding}, FallbackValue=none"></p>`, { n: 1 });
  expect(root.textContent).toBe('none');
  expect(takeDiagnostics()).toMatchObject([{ code, message: expect.stringContaining(form) }]);
});
