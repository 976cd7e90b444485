import { bind, collectionView, signal } from 'bindloom';
import { describe, expect, test, vi } from 'vitest';
import { choose, click, press, show } from './support.js';

const people = (names = 'abc') => [...names].map((name) => ({ id: name, name }));
const row = (tag) => `<template><${tag} bind:text="name" bind:class.on="$selected"></${tag}></template>`;

describe.each([
  {
    kind: 'a select',
    html: (more) => `<select id="host" bind:items="items" ${more}>${row('option')}</select>`,
    pick: ({ $ }, index) => choose($('#host'), index),
    shown: ({ $ }) => $('#host').options[$('#host').selectedIndex]?.textContent ?? '',
  },
  {
    kind: 'a list',
    html: (more) => `<ul id="host" bind:items="items" ${more}>${row('li')}</ul>`,
    pick: ({ $$ }, index) => click($$('li')[index]),
    shown: ({ texts }) => texts('[aria-selected=true]').join(''),
  },
])('$kind', ({ html, pick, shown }) => {
  test('selects both ways, and tells its rows', () => {
    const items = people();
    const page = show(html('bind:selected-item="item"'), { items, item: items[1] });
    expect([shown(page), ...page.texts('.on')]).toEqual(['b', 'b']);
    pick(page, 2);
    expect(page.vm.item).toBe(page.vm.items[2]);
    expect(page.texts('.on')).toEqual(['c']);
    page.vm.item = null;
    expect([shown(page), ...page.texts('.on')]).toEqual(['']);
  });

  test('waits for its item, finds it by key, and never writes as items change', () => {
    const wanted = { id: 'c', name: 'mine' };
    const item = signal(wanted);
    const page = show(html('bind:key="id" bind:selected-item="item"'), { items: [], item });
    const seen = ['ab', 'abc', 'cab', 'ab', '', 'c'].map((names) => {
      page.vm.items = people(names);
      return shown(page);
    });
    expect(seen).toEqual(['', 'c', 'c', '', '', 'c']);
    expect(item.value).toBe(wanted);
  });

  test('selected-index stays with the index', () => {
    const page = show(html('bind:selected-index="index"'), { items: people(), index: 7 });
    expect(shown(page)).toBe('');
    pick(page, 1);
    page.vm.items.shift();
    expect([page.vm.index, shown(page)]).toEqual([1, 'c']);
  });

  test('an index that is no number is reported', () => {
    const page = show(html('bind:selected-index="index"'), { items: people(), index: 'two' });
    expect([shown(page), ...page.takeCodes()]).toEqual(['', 'conversion-failed']);
  });

  test('a refused choice is taken back', () => {
    const vm = {
      items: people(),
      get index() {
        return 0;
      },
      set index(_) {},
    };
    const page = show(html('bind:selected-index="index"'), vm);
    pick(page, 2);
    expect([shown(page), ...page.texts('.on')]).toEqual(['a', 'a']);
  });

  test('of two equal items, the chosen one stays selected', () => {
    const [a] = people();
    const page = show(`${html('bind:selected-item="item"')}<b bind:text="#host.selectedIndex"></b>`, {
      items: [a, a],
      item: null,
    });
    pick(page, 1);
    page.vm.items.push(a);
    expect(page.texts('b')).toEqual(['1']);
  });

  test.each([
    'bind:selected-item="item" bind:selected-index="index"',
    'bind:selected-index="index" bind:selected-item="item"',
  ])('with %s, the source that spoke last leads', (attributes) => {
    const items = people();
    const page = show(html(attributes), { items, item: items[1], index: -1 });
    const { vm } = page;
    expect(shown(page)).toBe('b');
    vm.index = 0;
    vm.items.push(...people('d'));
    expect([shown(page), vm.item.name]).toEqual(['a', 'b']);
    pick(page, 2);
    expect([vm.item.name, vm.index]).toEqual(['c', 2]);
    vm.items.shift();
    expect(shown(page)).toBe('c');
  });

  test('OneWayToSource reports what another binding selects', () => {
    const attributes = 'bind:selected-index="index, Mode=OneWayToSource" bind:selected-item="item"';
    const items = people();
    const { vm } = show(html(attributes), { items, item: items[1], index: 9 });
    expect(vm.index).toBe(1);
    vm.item = items[2];
    expect(vm.index).toBe(2);
  });

  test('a path can read the selection with no binding to it', () => {
    const page = show(`<b bind:text="#host.selectedItem.name"></b>${html('')}`, { items: people() });
    pick(page, 1);
    page.vm.items.reverse();
    page.vm.items[1].name = 'B';
    expect(page.texts('b')).toEqual(['B']);
  });

  test('reading $selected is enough, too', () => {
    const page = show(html(''), { items: people() });
    pick(page, 1);
    expect(page.texts('.on')).toEqual(['b']);
  });

  test('follows and moves the current item of a view', () => {
    const items = signal(people());
    const view = collectionView(items, { sort: '-name' });
    const page = show(html(''), { items: view });
    expect(shown(page)).toBe('c');
    pick(page, 2);
    expect(view.current.name).toBe('a');
    view.current = items.value[1];
    expect(shown(page)).toBe('b');
    items.value = items.value.filter(({ name }) => name !== 'b');
    expect(shown(page)).toBe(view.current.name);
  });

  test('a bound selection moves a view, and outlasts its filter', () => {
    const filter = signal(() => true);
    const items = people();
    const view = collectionView(items, { filter });
    const page = show(html('bind:selected-item="item"'), { items: view, item: items[1] });
    expect(view.current.name).toBe('b');
    pick(page, 2);
    expect(view.current.name).toBe('c');
    filter.value = ({ name }) => name !== 'c';
    expect([shown(page), page.vm.item.name]).toEqual(['', 'c']);
    filter.value = () => true;
    expect([shown(page), view.current.name]).toEqual(['c', 'c']);
  });

  test('can be bound to the current item of its own view', () => {
    const view = collectionView(people(), { pageSize: 2 });
    const page = show(html('bind:selected-item="items.current"'), { items: view });
    pick(page, 1);
    expect([shown(page), view.current.name]).toEqual(['b', 'b']);
    view.page = 1;
    expect([view.page, ...page.texts('li, option')]).toEqual([1, 'c']);
  });

  test('a new context brings its items and its selection together', () => {
    const context = (names, index) => {
      const items = people(names);
      return { items, item: items[index] };
    };
    const page = show(html('bind:selected-item="item"'), context('abc', 0));
    pick(page, 1);
    page.view.context = context('xyz', 2);
    expect([shown(page), page.vm.item.name]).toEqual(['z', 'b']);
  });

  test('in an edit group, a choice is held until submit, and reset drops it', async () => {
    const items = people();
    const page = show(`<form bind:edit-group><div>${html('bind:selected-item="item"')}</div></form>`, {
      items,
      item: items[1],
    });
    pick(page, 2);
    page.vm.items.push(...people('d'));
    expect([shown(page), page.vm.item.name]).toEqual(['c', 'b']);
    page.$('form').reset();
    await vi.waitFor(() => expect(page.texts('.on')).toEqual(['b']));
    pick(page, 0);
    // Firefox would go on to submit the form, even for an event that a script made.
    page.$('form').addEventListener('submit', (event) => event.preventDefault());
    page.$('form').dispatchEvent(new Event('submit', { cancelable: true }));
    expect([shown(page), page.vm.item.name]).toEqual(['a', 'a']);
  });
});

describe('a select', () => {
  test('value keeps its type, with options that come later', () => {
    const html = `<select bind:value="n" bind:items="items"><template><option bind:value="id" bind:text="name"></option></template></select>`;
    const { vm, $ } = show(html, { n: 2, items: [] });
    vm.items = [1, 2, 3].map((id) => ({ id, name: `#${id}` }));
    expect([$('select').selectedIndex, vm.n]).toEqual([1, 2]);
    choose($('select'), 2);
    expect(vm.n).toBe(3);
  });

  test('an empty option in the page stands for null', () => {
    const html = '<select bind:selected-item="n" bind:items="items"><option value="">None</option></select>';
    const { vm, $ } = show(html, { n: null, items: [1, 2] });
    expect($('select').selectedIndex).toBe(0);
    choose($('select'), 2);
    expect(vm.n).toBe(2);
    choose($('select'), 0);
    expect(vm.n).toBe(null);
  });

  test.each(['', 'bind:key="id"'])('finds an item in an optgroup %s', (key) => {
    const html = `<select bind:selected-item="item" bind:items="groups" bind:key="label"><template><optgroup bind:items="items" ${key}>${row('option')}</optgroup></template></select>`;
    const items = people();
    const { vm, $, texts } = show(html, {
      item: key ? { id: 'c' } : items[2],
      groups: [{ label: 'g', items }],
    });
    expect($('select').selectedIndex).toBe(2);
    vm.groups[0].items.shift();
    expect([$('select').selectedIndex, ...texts('.on')]).toEqual([1, 'c']);
  });

  test('a conditional option is selected as soon as it shows', () => {
    const html =
      '<select bind:value="size"><option>S</option><template bind:if="more"><option>L</option></template></select>';
    const { vm, $ } = show(html, { size: 'L', more: false });
    vm.more = true;
    expect($('select').selectedIndex).toBe(1);
    vm.more = false;
    expect([$('select').selectedIndex, vm.size]).toEqual([-1, 'L']);
  });

  test('selected-items keeps what is not on show', () => {
    const html = '<select multiple bind:items="items" bind:selected-items="chosen"></select>';
    const { vm, $ } = show(html, { items: [1, 2, 3], chosen: new Set([9, 2]) });
    expect([...$('select').options].map(({ selected }) => selected)).toEqual([false, true, false]);
    $('select').options[2].selected = true;
    $('select').dispatchEvent(new Event('change'));
    expect([...vm.chosen]).toEqual([9, 2, 3]);
  });
});

describe('a list', () => {
  const list = (more, inner = '<li bind:text="."></li>') =>
    `<ul id="host" bind:items="items" ${more}><template>${inner}</template></ul>`;

  test('has the ARIA state of a list box', () => {
    const { vm, $, $$ } = show(list('bind:selected-item="item"'), { items: ['a', 'b'], item: 'b' });
    vm.items.push('c');
    const states = $$('li').map((li) => `${li.getAttribute('role')} ${li.getAttribute('aria-selected')}`);
    expect(states).toEqual(['option false', 'option true', 'option false']);
    expect([$('ul').getAttribute('role'), $('ul').tabIndex]).toEqual(['listbox', 0]);
    expect(document.getElementById($('ul').getAttribute('aria-activedescendant'))).toBe($$('li')[1]);
  });

  test('marks the roots that a condition brings', () => {
    const inner =
      '<template bind:if="$parent.big"><li>big</li></template><template bind:else><li>small</li></template>';
    const { vm, texts } = show(list('bind:selected-index="index"', inner), {
      items: [1],
      index: 0,
      big: false,
    });
    vm.big = true;
    expect(texts('[aria-selected=true]')).toEqual(['big']);
  });

  test('keys move the selection, past disabled rows and no further than the ends', () => {
    const inner = '<li bind:attr.aria-disabled=". | equals:b"><input></li>';
    const { vm, $ } = show(list('bind:selected-item="item"', inner), { items: [...'abcd'], item: null });
    const seen = ['ArrowDown', 'ArrowDown', 'End', 'ArrowDown', 'ArrowUp', 'Home', 'ArrowUp'].map((key) => {
      press($('ul'), key);
      return vm.item;
    });
    expect(seen.join('')).toBe('acddcaa');
    press($('input'), 'End');
    click($('[aria-disabled=true]'));
    expect(vm.item).toBe('a');
  });

  test('many are selected with Ctrl and Shift, beside a binding to the first', () => {
    const html = list('bind:selected-items="chosen" bind:selected-item="first"');
    const { vm, $, $$, texts } = show(html, { items: [...'abcd'], chosen: [], first: null });
    expect($('ul').getAttribute('aria-multiselectable')).toBe('true');
    click($$('li')[1]);
    click($$('li')[3], { shiftKey: true });
    click($$('li')[2], { ctrlKey: true });
    expect([vm.chosen, vm.first]).toEqual([['b', 'd'], 'b']);
    vm.items.unshift('z');
    expect(texts('[aria-selected=true]')).toEqual(['b', 'd']);
    press($('ul'), ' ');
    expect(vm.chosen).toEqual(['b', 'd', 'c']);
    press($('ul'), 'a', { ctrlKey: true });
    expect(vm.chosen).toHaveLength(5);
  });

  test('a template that is its own host selects in its parent', () => {
    const html =
      '<ul><template bind:items="items" bind:selected-item="item"><li bind:text="."></li></template></ul>';
    const { vm, $, $$ } = show(html, { items: [1, 2], item: null });
    click($$('li')[1]);
    expect([vm.item, $('ul').getAttribute('role')]).toEqual([2, 'listbox']);
  });

  test('the selection outlasts its readers', () => {
    const html = `${list('')}<template bind:if="on"><b bind:text="#host.selectedItem"></b></template>`;
    const { vm, $$, texts } = show(html, { items: ['a', 'b'], on: true });
    click($$('li')[1]);
    vm.on = false;
    vm.on = true;
    expect(texts('b')).toEqual(['b']);
  });

  test('can be bound in code before its items', () => {
    const { vm, $, texts } = show('<ul></ul>', { items: ['a', 'b'], item: 'b' });
    bind($('ul'), 'selectedItem', 'item');
    bind($('ul'), 'items', 'items');
    expect(texts('[aria-selected=true]')).toEqual(['b']);
    click($('li'));
    expect(vm.item).toBe('a');
  });

  test.each([
    ['<p bind:selected-item="item"></p>', 'unknown-target'],
    [list('bind:selected-items="item"'), 'conversion-failed'],
  ])('%s is reported', (html, code) => {
    expect(show(html, { items: [1], item: 1 }).takeCodes()).toEqual([code]);
  });
});
