import { batch, bind, computed, external, getBinding, mount, signal } from 'bindloom';
import { describe, expect, test, vi } from 'vitest';
import { show, type } from './support.js';

const list = (row, attributes = '') =>
  `<ul bind:items="items" ${attributes}><template>${row}</template></ul>`;
const plain = list('<li bind:text="."></li>');
const named = list('<li bind:text="name"></li>');
const keyed = list('<li bind:text="name"></li>', 'bind:key="id"');

/** A collection with change events of its own. */
class Store {
  listeners = new Set();
  constructor(items) {
    this.items = items;
  }
  [Symbol.iterator] = () => this.items.values();
  subscribe = (listener) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };
  emit() {
    for (const listener of [...this.listeners]) listener();
  }
}

describe('sources', () => {
  test('an array follows every kind of change', () => {
    const { vm, texts } = show(plain, { items: ['a', 'b'] });
    vm.items.push('c');
    vm.items[0] = 'z';
    expect(texts('li')).toEqual(['z', 'b', 'c']);
    vm.items.sort();
    vm.items.length = 2;
    expect(texts('li')).toEqual(['b', 'c']);
    vm.items = null;
    expect(texts('li')).toEqual([]);
  });

  test('a Set, a signal, a typed array and a promise', async () => {
    const { vm, texts } = show(plain, { items: new Set([1]) });
    vm.items.add(2);
    expect(texts('li')).toEqual(['1', '2']);
    vm.items = signal([3]);
    vm.items.value = [3, 4];
    expect(texts('li')).toEqual(['3', '4']);
    vm.items = new Uint8Array([5]);
    expect(texts('li')).toEqual(['5']);
    vm.items = Promise.resolve([6]);
    await vi.waitFor(() => expect(texts('li')).toEqual(['6']));
  });

  test('a generator is drained once, and its rows outlast a second reading', () => {
    const { $, texts } = show(plain, { items: new Set('ab').values() });
    getBinding($('ul'), 'items').updateTarget();
    expect(texts('li')).toEqual(['a', 'b']);
  });

  test('a Map gives entries whose rows last and whose values write back', () => {
    const html = list('<li><b bind:text="key"></b><i bind:text="[1]"></i><input bind:value="value"></li>');
    const { vm, $, texts } = show(html, { items: new Map([['tea', 1]]) });
    const row = $('li');
    vm.items.set('tea', 2).set('milk', 3);
    expect(texts('li')).toEqual(['tea2', 'milk3']);
    type($('input'), '7');
    expect(vm.items.get('tea')).toBe(7);
    expect(texts('li')).toEqual(['tea7', 'milk3']);
    expect($('li')).toBe(row);
  });

  test.each([
    ['itself', (store) => store],
    ['its array', (store) => store.items],
    ['a copy', (store) => [...store]],
  ])('an external source that gives %s also shows changes inside items', (_, read) => {
    const store = new Store([{ name: 'a' }]);
    const { $, texts, view } = show(named, { items: external(() => read(store), store.subscribe) });
    const row = $('li');
    store.items[0].name = 'b';
    store.items.push({ name: 'c' });
    store.emit();
    expect(texts('li')).toEqual(['b', 'c']);
    expect($('li')).toBe(row);
    view.dispose();
    expect(store.listeners.size).toBe(0);
  });

  test('so does a list inside an external context', () => {
    const store = new Store([{ name: 'a' }]);
    const { texts } = show(`<div bind:context="store">${named}</div>`, {
      store: external(() => store, store.subscribe),
    });
    store.items[0].name = 'b';
    store.emit();
    expect(texts('li')).toEqual(['b']);
  });

  test('adding an item reads no other row again', () => {
    const seen = vi.fn((value) => value);
    const html = list('<li bind:text="name | seen"></li>');
    const { vm } = show(html, { items: signal([{ name: 'a' }]) }, { resources: { seen } });
    vm.items.value = [...vm.items.value, { name: 'b' }];
    expect(seen.mock.calls.map(([value]) => value)).toEqual(['a', 'b']);
  });

  test.each([[5], ['text'], [{ a: 1 }], [true]])('%j is no collection; the list recovers', (bad) => {
    const { vm, texts, takeDiagnostics } = show(plain, { items: ['a'] });
    vm.items = bad;
    expect(texts('li')).toEqual([]);
    expect(takeDiagnostics()).toMatchObject([
      { code: 'conversion-failed', message: expect.stringContaining('is not a collection') },
    ]);
    vm.items = ['b'];
    expect(texts('li')).toEqual(['b']);
  });
});

describe('rows', () => {
  test('stand at the template, among other children, with several roots', () => {
    const html =
      '<dl bind:items="items"><dt>head</dt><template><dt bind:text="."></dt>:<dd bind:text="$index"></dd></template><dd>foot</dd></dl>';
    const { vm, $ } = show(html, { items: ['a', 'b'] });
    vm.items.reverse();
    expect($('dl').textContent).toBe('headb:0a:1foot');
    vm.items = [];
    expect($('dl').textContent).toBe('headfoot');
  });

  test('stand after a conditional header', () => {
    const html =
      '<ul bind:items="items"><template bind:if="items.length"><li>head</li></template><template><li bind:text="."></li></template></ul>';
    const { vm, texts } = show(html, { items: ['a'] });
    expect(texts('li')).toEqual(['head', 'a']);
    vm.items.pop();
    expect(texts('li')).toEqual([]);
  });

  test.each([
    ['ul', 'li'],
    ['select', 'option'],
    ['datalist', 'option'],
    ['section', 'div'],
  ])('without a template, a %s gets each item as text in a %s', (host, row) => {
    const { texts } = show(`<${host} bind:items="items"></${host}>`, { items: ['<b>', 2, null] });
    expect(texts(`${host} > ${row}`)).toEqual(['<b>', '2', '']);
  });

  test('a template can be its own host', () => {
    const { vm, $ } = show('<p>(<template bind:items="items"><b bind:text="."></b></template>)</p>', {
      items: [1, 2],
    });
    expect($('p').textContent).toBe('(12)');
    vm.items = [];
    expect($('p').textContent).toBe('()');
  });

  test('see their index, neighbour and outer contexts, live', () => {
    const html = `<div bind:items="groups"><template>${list(
      `<li bind:text="{MultiBinding $root.title, $parent.name, $index, {Binding RelativeSource={RelativeSource PreviousData}}, ., StringFormat='{0} {1} {2} {3}>{4}'}"></li>`,
    )}</template></div>`;
    const { vm, texts } = show(html, { title: 'T', groups: [{ name: 'g', items: ['a', 'b'] }] });
    expect(texts('li')).toEqual(['T g 0 >a', 'T g 1 a>b']);
    vm.groups[0].items.unshift('z');
    vm.title = 'U';
    expect(texts('li')).toEqual(['U g 0 >z', 'U g 1 z>a', 'U g 2 a>b']);
  });

  test('each has its own names, and then sees those outside', () => {
    const row =
      '<li><b bind:text="#own.value"></b><i bind:text="#outer.value"></i><input bind:name="own"></li>';
    const { $$, texts } = show(`<input id="outer" value="!">${list(row)}`, { items: [1, 2] });
    type($$('li input')[1], 'x');
    expect(texts('li')).toEqual(['!', 'x!']);
  });

  test('repeated primitives all show', () => {
    const { vm, texts } = show(plain, { items: [1, 1, Number.NaN, Number.NaN, null, 1] });
    vm.items.reverse();
    vm.items.splice(2, 1);
    expect(texts('li')).toEqual(['1', '', 'NaN', '1', '1']);
  });

  test('a throwing row harms no neighbour, and a fault is reported once', () => {
    const broken = () => ({
      get name() {
        throw new Error('no');
      },
    });
    const { texts, takeCodes } = show(named, { items: [{ name: 'a' }, broken(), broken(), { name: 'd' }] });
    expect(texts('li')).toEqual(['a', '', '', 'd']);
    expect(takeCodes()).toEqual(['source-threw']);
  });

  test('a row never runs in the change that removes it', () => {
    const seen = vi.fn((value) => value);
    const { vm } = show(
      list('<li bind:text="name | seen"></li>'),
      { items: [{ name: 'a' }] },
      { resources: { seen } },
    );
    batch(() => {
      vm.items[0].name = 'b';
      vm.items.pop();
    });
    expect(seen).toHaveBeenCalledTimes(1);
  });

  test.each([
    ['one', (items) => items.shift(), 1],
    ['all', (items) => items.splice(0), 0],
  ])('removing %s ends their subscriptions', (_, remove, left) => {
    const store = new Store([]);
    const item = () => ({ tags: [{ name: external(() => 'x', store.subscribe) }] });
    const row =
      '<li bind:items="tags"><template><template bind:if="name"><b bind:text="name"></b></template></template></li>';
    const { vm } = show(list(row), { items: [item(), item()] });
    expect(store.listeners.size).toBe(2);
    remove(vm.items);
    expect(store.listeners.size).toBe(left);
  });

  test('a row that another script took out does not break the list', () => {
    const { vm, $$, texts } = show(plain, { items: ['a', 'b', 'c'] });
    $$('li')[1].remove();
    vm.items.splice(1, 0, 'x');
    expect(texts('li')).toEqual(['a', 'x', 'b', 'c']);
  });

  test('a copy of the page does not double its rows', () => {
    const html = `${plain}<template bind:if="items"><p>on</p></template>`;
    const saved = show(html, { items: ['a', 'b'] }).root.innerHTML;
    const { texts } = show(saved, { items: ['c'] });
    expect(texts('li, p')).toEqual(['c', 'on']);
  });

  test('a disposed view keeps its rows, and a new mount replaces them', () => {
    const { vm, view, root, texts } = show(plain, { items: ['a'] });
    view.dispose();
    vm.items.push('b');
    expect(texts('li')).toEqual(['a']);
    const again = mount(root, vm);
    expect(texts('li')).toEqual(['a', 'b']);
    again.dispose();
  });
});

describe('keys', () => {
  test('a kept row takes the new item as its context', () => {
    const { vm, $$, texts } = show(keyed, {
      items: [
        { id: 1, name: 'a' },
        { id: 2, name: 'b' },
      ],
    });
    const [first, second] = $$('li');
    const old = vm.items[0];
    vm.items = [
      { id: 2, name: 'B' },
      { id: 1, name: 'A' },
    ];
    old.name = 'stale';
    expect(texts('li')).toEqual(['B', 'A']);
    expect($$('li')[0]).toBe(second);
    expect($$('li')[1]).toBe(first);
  });

  test('duplicates are reported, and all show', () => {
    const { vm, texts, takeCodes } = show(keyed, { items: [...'abc'].map((name) => ({ id: 1, name })) });
    vm.items.reverse();
    expect(texts('li')).toEqual(['c', 'b', 'a']);
    expect(takeCodes()).toEqual(['duplicate-key']);
  });

  test('items with a null key are their own', () => {
    const { vm, $$ } = show(keyed, { items: [...'ab'].map((name) => ({ id: null, name })) });
    const [, second] = $$('li');
    vm.items.shift();
    expect($$('li')[0]).toBe(second);
  });

  test('$index keeps rows by place', () => {
    const { vm, $, texts } = show(list('<li bind:text="."></li>', 'bind:key="$index"'), { items: ['a'] });
    const row = $('li');
    vm.items = ['x', 'y'];
    expect(texts('li')).toEqual(['x', 'y']);
    expect($('li')).toBe(row);
  });

  test('a misspelt key is reported once', () => {
    const html = list('<li bind:text="name"></li>', 'bind:key="nmae"');
    const { texts, takeCodes } = show(html, { items: [{ name: 'a' }, { name: 'b' }] });
    expect(texts('li')).toEqual(['a', 'b']);
    expect(takeCodes()).toEqual(['path-not-found']);
  });
});

describe('editing a primitive row', () => {
  const editable = list('<li><input bind:value="."></li>');

  test.each([
    ['an array', () => ['a', 'b', 'c'], (items) => items],
    ['a signal', () => signal(['a', 'b', 'c']), (items) => items.value],
    ['a Set', () => new Set('abc'), (items) => [...items]],
  ])('writes its slot in %s, and keeps its field', (_, make, read) => {
    const { vm, $, $$ } = show(`${editable}<p bind:text="items | join:'-'"></p>`, { items: make() });
    const input = $$('input')[1];
    type(input, 'x');
    type(input, 'xy');
    expect(read(vm.items)).toEqual(['a', 'xy', 'c']);
    expect($('p').textContent).toBe('a-xy-c');
    expect($$('input')[1]).toBe(input);
  });

  test('keeps its type, and its own slot among equals and after a removal', () => {
    const { vm, $$ } = show(editable, { items: [0, 1, 1] });
    vm.items.shift();
    type($$('input')[1], '2');
    expect(vm.items).toEqual([1, 2]);
  });

  test('an unsaved edit of a removed row lands nowhere', () => {
    const html = list('<li><input bind:value="., UpdateSourceTrigger=LostFocus"></li>');
    const { vm, $ } = show(html, { items: ['a', 'b'] });
    $('input').focus();
    type($('input'), 'x');
    vm.items.shift();
    expect(vm.items).toEqual(['b']);
  });

  const all = ['a'];
  test.each([
    [
      'a getter',
      {
        get items() {
          return [...all];
        },
      },
    ],
    ['a computed', { items: computed(() => [...all]) }],
  ])('in the result of %s is an error, and the text stays', (_, vm) => {
    const { $ } = show(editable, vm);
    type($('input'), 'x');
    expect($('input').getAttribute('aria-invalid')).toBe('true');
    expect($('input').value).toBe('x');
  });
});

describe('from code', () => {
  test('binds items without a mount, and again without doubling', () => {
    const host = document.createElement('ul');
    host.setAttribute('bind:key', 'id');
    host.innerHTML = '<template><li bind:text="name"></li></template>';
    const source = { a: [{ id: 1, name: 'a' }], b: [{ id: 1, name: 'b' }] };
    bind(host, 'items', { source, path: 'a' });
    const row = host.querySelector('li');
    source.a = [{ id: 1, name: 'A' }];
    expect(row.textContent).toBe('A');
    const second = bind(host, 'items', { source, path: 'b' });
    source.a.push({ id: 2, name: 'no' });
    expect(host.textContent).toBe('b');
    second.dispose();
  });

  test('reads the enclosing mount, whose disposal ends it', () => {
    const html = '<ul><template><li bind:text="$parent.unit"></li></template></ul>';
    const { vm, view, $, texts } = show(html, { unit: 'kg', items: [1] });
    bind($('ul'), 'items', 'items');
    view.dispose();
    vm.items.push(2);
    expect(texts('li')).toEqual(['kg']);
  });
});
