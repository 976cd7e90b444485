// Rows keep no object for a constant or a handler, and a list that only grows visits no old row. Neither may show.
import { bind, getBinding, inspect, notify, signal } from 'bindloom';
import { describe, expect, test, vi } from 'vitest';
import { render } from '../../../../test/support/render.js';

function list(row, options) {
  const picked = [];
  const vm = { rows: signal([{ id: 1 }, { id: 2 }]), pick: ({ id }) => picked.push(id) };
  const page = render(`<ul bind:items="rows" bind:key="id"><template>${row}</template></ul>`, vm, options);
  return { ...page, picked, second: page.$$('li')[1] };
}

describe('the constants and handlers of a row', () => {
  const row = '<li bind:text="id" bind:class.odd="odd, FallbackValue=false" bind:on.click="$root.pick"></li>';

  test('can be inspected, in the order that they were bound', () => {
    const { second } = list(row);
    expect(inspect(second).map(({ target }) => target)).toEqual(['text', 'class.odd', 'on.click']);
    expect(getBinding(second, 'text')).toBe(getBinding(second, 'text'));
  });

  test('can be ended one by one', () => {
    const { second, picked, $ } = list(row);
    getBinding(second, 'on.click').dispose();
    second.click();
    $('li').click();
    expect(picked).toEqual([1]);
  });

  test('follow a new item, and write nothing that is already there', () => {
    const { vm, second } = list(row);
    const write = vi.spyOn(second.firstChild, 'data', 'set');
    vm.rows.value = [{ id: 1 }, { id: 2, odd: true }];
    expect(second.className).toBe('odd');
    expect(write).not.toHaveBeenCalled();
  });

  test('hear notify', () => {
    class Item {
      id = 1;
    }
    const { vm, $ } = list('<li bind:text="id"></li>');
    vm.rows.value = [Object.assign(new Item(), { id: 3 })];
    notify(Object.assign(vm.rows.value[0], { id: 4 }), 'id');
    expect($('li').textContent).toBe('4');
  });

  test('end with their row, whose element can be bound again', () => {
    const { vm, second, picked } = list(row);
    vm.rows.value = [];
    second.click();
    expect([picked, inspect(second)]).toEqual([[], []]);
    const again = vi.fn();
    const binding = bind(second, 'on.click', { source: { again }, path: 'again' });
    second.click();
    expect(again).toHaveBeenCalledOnce();
    binding.dispose();
  });

  test('take their listeners off when the mount ends', () => {
    const { view, second } = list(row);
    const remove = vi.spyOn(second, 'removeEventListener');
    view.dispose();
    expect(remove).toHaveBeenCalledOnce();
  });

  test("are ended with the site that they started with, if a target of the app's asks", () => {
    const sites = new Set();
    const target = {
      shared: true,
      start: (site) => sites.add(site),
      dispose: (site) => sites.delete(site),
      write() {},
      reset() {},
    };
    const { vm } = list('<li bind:mark="id"></li>', { targets: { mark: { create: () => target } } });
    expect(sites.size).toBe(2);
    vm.rows.value = [];
    expect(sites.size).toBe(0);
  });
});

describe('a list that grows at its end', () => {
  const markup =
    '<ul bind:items="rows" bind:key="id"><template><li bind:text="{MultiBinding $index, id}"></li></template></ul>';

  test('keeps those rows by their keys afterwards', () => {
    const { vm, $$ } = render(markup, { rows: [{ id: 'a' }] });
    vm.rows.push({ id: 'b' });
    vm.rows.push({ id: 'c' }, { id: 'd' });
    const rows = $$('li');
    expect(rows.map((row) => row.textContent)).toEqual(['0,a', '1,b', '2,c', '3,d']);
    vm.rows = [...'dcba'].map((id) => ({ id }));
    expect($$('li').map((row) => rows.indexOf(row))).toEqual([3, 2, 1, 0]);
  });

  test('reports a key that is taken, and none that has been given up', () => {
    const { vm, $$, takeCodes } = render(markup, { rows: [{ id: 'a' }] });
    vm.rows.push({ id: 'b' });
    vm.rows[0].id = 'z';
    vm.rows.push({ id: 'a' });
    expect(takeCodes()).toEqual([]);
    vm.rows.push({ id: 'b' });
    expect(takeCodes()).toEqual(['duplicate-key']);
    expect($$('li')).toHaveLength(4);
  });
});
