import { notify } from 'bindloom';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { render } from '../../../../test/support/render.js';

let tags = 0;
function define(type) {
  customElements.define(`own-element-${++tags}`, type);
  return `own-element-${tags}`;
}

const picky = define(
  class extends HTMLElement {
    #items;
    text = '';
    prop = 0;
    get items() {
      return this.#items;
    }
    set items(items) {
      if (items !== this.#items) this.title = [...items].join();
      this.#items = items;
    }
  },
);

test('prop.NAME binds a property that a target hides, and `prop` alone is still a property', () => {
  const { $ } = render(`<${picky} bind:prop.items="list" bind:prop.text="name" bind:prop="n"></${picky}>`, {
    list: [1],
    name: 'a',
    n: 2,
  });
  expect([$(picky).title, $(picky).text, $(picky).prop, $(picky).textContent]).toEqual(['1', 'a', 2, '']);
});

test.for([
  ['a plain object', () => ({ list: [1] })],
  [
    'an instance',
    () =>
      new (class {
        list = [1];
      })(),
  ],
])('an element that ignores the array it has is told of a change in %s', ([, make]) => {
  const { $, vm } = render(`<${picky} bind:prop.items="holder.list"></${picky}>`, { holder: make() });
  const { list } = vm.holder;
  list.push(2);
  list.push(3);
  expect($(picky).title).toBe('1,2,3');
  list[0] = 0;
  notify(vm.holder, 'list');
  expect($(picky).title).toBe('0,2,3');
  $(picky).items.pop();
  expect([...list]).toEqual([0, 2]);
});

test('an edit is heard at any event that the element sends, before its handlers, or after a click with none', async () => {
  const tag = define(
    class extends HTMLElement {
      checked = false;
    },
  );
  const seen = vi.fn();
  const { $, vm } = render(`<${tag} bind:checked="on" bind:on.flipped="seen">Flip</${tag}>`, {
    on: false,
    seen: () => seen(vm.on),
  });
  $(tag).checked = true;
  $(tag).dispatchEvent(new Event('flipped'));
  expect(seen.mock.calls).toEqual([[true]]);
  $(tag).onclick = () => Object.assign($(tag), { checked: false });
  await userEvent.click($(tag));
  await expect.poll(() => vm.on).toBe(false);
});

test('what an element makes of a write is no edit, though it sends an event', () => {
  const tag = define(
    class extends HTMLElement {
      #value = '';
      get value() {
        return this.#value;
      }
      set value(value) {
        this.#value = value.toUpperCase();
        this.dispatchEvent(new Event('value-changed'));
      }
    },
  );
  const { vm } = render(`<${tag} bind:value="name"></${tag}>`, { name: 'a' });
  vm.name = 'b';
  expect(vm.name).toBe('b');
});

test('`group` goes by role, then by the source, and otherwise asks', async () => {
  const tag = define(
    class extends HTMLElement {
      checked = false;
      value = '2';
    },
  );
  const { $$, vm, takeDiagnostics } = render(
    ['role="radio" bind:group="a"', 'bind:group="b"', 'bind:group="c"', 'bind:group="d"']
      .map((each) => `<${tag} ${each}></${tag}>`)
      .join(''),
    { a: null, b: 1, c: [1], d: null },
  );
  await new Promise((resolve) => setTimeout(resolve));
  expect(takeDiagnostics().map(({ message }) => message)).toEqual([
    expect.stringMatching(/group="d".*role="radio"/),
  ]);
  for (const element of $$(tag).slice(0, 3))
    Object.assign(element, { checked: true }).dispatchEvent(new Event('change'));
  expect([vm.a, vm.b, [...vm.c]]).toEqual(['2', 2, [1, 2]]);
});

test('a Date on a control that takes text names the format to give', () => {
  const tag = define(
    class extends HTMLElement {
      value = '';
      required = false;
    },
  );
  const { takeDiagnostics } = render(`<${tag} bind:value="day"></${tag}>`, { day: new Date() });
  expect(takeDiagnostics()).toMatchObject([
    { code: 'conversion-failed', message: expect.stringContaining("StringFormat='yyyy-MM-dd'") },
  ]);
});

test('under `observe`, a moved element finds its new ancestor', async () => {
  const { $, $$ } = render(
    '<section title="a"><b bind:text="title, RelativeSource={RelativeSource AncestorType=section}"></b></section><section title="b"></section>',
    {},
    { observe: true },
  );
  $$('section')[1].append($('b'));
  await expect.poll(() => $('b').textContent).toBe('b');
});
