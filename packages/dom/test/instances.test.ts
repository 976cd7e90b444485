import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createModel } from '@preact/signals-core';
import {
  collectionView,
  command,
  computed,
  effect,
  notify,
  observable,
  query,
  signal,
  toRaw,
  unobserved,
} from 'bindloom';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, onTestFinished, test } from 'vitest';
import { render } from '../../../test/support/render.js';

class Bid {
  constructor(amount = 0) {
    this.amount = amount;
  }
}

class Lot {
  bids = [];
  get price() {
    return Math.max(0, ...this.bids.map((bid) => bid.amount));
  }
}

const texts = (elements) => elements.map((element) => element.textContent);
const isWatched = (object, key) => !!Object.getOwnPropertyDescriptor(object, key).get;
const settled = () => new Promise((resolve) => setTimeout(resolve));

function type(input, text) {
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

describe('nested instances', () => {
  test('a list of instances that hold instances is live', () => {
    const lot = new Lot();
    const { $ } = render('<ul bind:items="lots"><template><li bind:text="price"></li></template></ul>', {
      lots: [lot],
    });
    lot.bids.push(new Bid(120));
    expect($('li').textContent).toBe('120');
    lot.bids[0].amount = 130;
    expect($('li').textContent).toBe('130');
  });

  test('a method that a binding runs changes its own instance', () => {
    class Cart {
      count = 0;
      add() {
        this.count++;
      }
    }
    const { $ } = render('<b bind:text="cart.count"></b><button bind:command="cart.add"></button>', {
      cart: new Cart(),
    });
    $('button').click();
    expect($('b').textContent).toBe('1');
  });

  test('subclass fields, cycles and the members of maps and sets are watched', () => {
    class Node {
      name = 'a';
      next = this;
    }
    class Hub extends Node {
      byName = new Map([['x', new Bid(1)]]);
      all = new Set([new Bid(2)]);
      grid = [[new Bid(3)]];
      get sum() {
        return [...this.byName.values(), ...this.all, this.grid[0][0]].reduce((n, bid) => n + bid.amount, 0);
      }
    }
    const hub = new Hub();
    hub.grid.push(hub.grid);
    const { $$ } = render(
      '<b bind:text="hub.next.next.name"></b><b bind:text="hub.sum"></b><b bind:text="hub.byName[x].amount"></b>',
      { hub },
    );
    hub.name = 'b';
    hub.byName.get('x').amount = 10;
    [...hub.all][0].amount = 20;
    hub.grid[0].unshift(new Bid(30));
    hub.all.add(new Bid(100));
    expect(texts($$('b'))).toEqual(['b', '160', '10']);
  });

  test('a class that extends Array or EventTarget is watched', () => {
    class Bids extends Array {
      title = 'old';
    }
    class Store extends EventTarget {
      bids = new Bids();
    }
    const { $$, vm } = render('<b bind:text="store.bids.title"></b><b bind:text="store.bids.length"></b>', {
      store: new Store(),
    });
    vm.store.bids.title = 'new';
    vm.store.bids.push(1);
    expect(texts($$('b'))).toEqual(['new', '1']);
    expect(vm.store.bids).toBeInstanceOf(Bids);
  });

  test('what a getter, a converter, a promise or a resource gives is watched', async () => {
    const [own, made, late, resource] = [new Bid(), new Bid(), new Bid(), new Bid()];
    const { $$ } = render(
      `<b bind:text="own.amount"></b><b bind:context="id | find" bind:text="amount"></b>
      <b bind:text="late.amount"></b><b bind:text="amount, Source={StaticResource resource}"></b>`,
      {
        id: 1,
        late: Promise.resolve(late),
        get own() {
          return own;
        },
      },
      { resources: { find: () => made, resource } },
    );
    await settled();
    for (const bid of [own, made, late, resource]) bid.amount = 7;
    expect(texts($$('b'))).toEqual(['7', '7', '7', '7']);
  });

  test('views and collection converters follow instances', () => {
    class Sale {
      bids = [new Bid(1), new Bid(2), new Bid(3)];
      high = collectionView(this.bids, { filter: (bid) => bid.amount > 1, sort: '-amount' });
      low = collectionView(() => this.bids, { sort: (a, b) => a.amount - b.amount });
      first = this.low.current;
    }
    const sale = new Sale();
    const { $$ } = render(
      `<b bind:text="sale.high | pluck:amount | join"></b><b bind:text="sale.low | pluck:amount | join"></b>
      <b bind:text="sale.bids | sum:amount"></b>`,
      { sale },
    );
    sale.bids[0].amount = 9;
    sale.bids.push(new Bid(4));
    expect(texts($$('b'))).toEqual(['9, 4, 3, 2', '2, 3, 4, 9', '18']);
  });

  test('a computed follows the instances that it reads', () => {
    const vm = observable({ lots: [new Lot()] });
    const { $ } = render('<b bind:text="top"></b>', { top: computed(() => vm.lots.at(-1).price) });
    vm.lots.push(new Lot());
    vm.lots[1].bids.push(new Bid(5));
    vm.lots[1].bids[0].amount++;
    expect($('b').textContent).toBe('6');
  });

  test('an edit of an index or of a new key reaches the other bindings', () => {
    class Sheet {
      cells = ['a'];
      notes = {};
    }
    const { $$ } = render(
      `<input bind:value="sheet.cells[0]"><input bind:value="sheet.notes.x, FallbackValue=''">
      <b bind:text="sheet.cells | join"></b><b bind:text="sheet.notes | entries | pluck:value | join"></b>`,
      { sheet: new Sheet() },
    );
    for (const text of ['1', '2']) {
      for (const input of $$('input')) type(input, text);
      expect(texts($$('b'))).toEqual([text, text]);
    }
  });

  test('a row in a signal shows an edit that was made through another path', () => {
    const bid = new Bid(1);
    const { $ } = render(
      '<p bind:items="rows"><template><b bind:text="amount"></b></template></p><input bind:value="chosen.amount">',
      { rows: signal([bid]), chosen: bid },
    );
    type($('input'), '2');
    type($('input'), '3');
    expect($('b').textContent).toBe('3');
  });

  test('a removed instance can be collected', async () => {
    setFlagsFromString('--expose-gc');
    const lot = new Lot();
    lot.bids.push(new Bid(1), new Bid(2));
    render(
      '<b bind:text="lot.price"></b><p bind:items="lot.bids"><template><i bind:text="amount"></i></template></p>',
      { lot },
    );
    const removed = new WeakRef(lot.bids.shift());
    await settled();
    runInNewContext('gc')();
    expect(removed.deref()).toBeUndefined();
  });
});

describe('other code cannot tell', () => {
  test('identity, keys, JSON, cloning and private members are as they were', () => {
    const [list, options, map] = [[new Bid(1)], { deep: { n: 1 } }, new Map([['k', 1]])];
    class Holder {
      #secret = 4;
      list = list;
      options = options;
      map = map;
      get all() {
        return this.#secret + this.list[0].amount + this.options.deep.n + this.map.size;
      }
    }
    const holder = new Holder();
    const look = () => [
      JSON.stringify(holder),
      structuredClone(holder),
      Reflect.ownKeys(holder),
      Reflect.ownKeys(list),
    ];
    const before = look();
    const { $, vm } = render('<b bind:text="holder.all"></b>', { holder });
    expect($('b').textContent).toBe('7');
    expect(look()).toEqual(before);
    expect(vm.holder).toBe(holder);
    expect(holder.list).toBe(list);
    expect(holder.options).toBe(options);
    expect(holder.map).toBe(map);
    expect([holder instanceof Holder, Array.isArray(list), list.map(String).constructor]).toEqual([
      true,
      true,
      Array,
    ]);
  });

  test('an heir and a foreign proxy work as before', () => {
    const bid = new Bid(1);
    const { $ } = render('<b bind:text="bid.amount"></b>', { bid });
    const heir = Object.create(bid);
    heir.amount = 2;
    expect([bid.amount, heir.amount]).toEqual([1, 2]);
    const proxy = new Proxy(bid, {});
    proxy.amount += 2;
    expect($('b').textContent).toBe('3');
  });

  test('some objects are left alone', () => {
    const [inSignal, inFrozen, handled, opted, below] = Array.from({ length: 5 }, () => new Bid());
    opted.below = below;
    handled.run = () => {};
    const { $ } = render(
      `<b bind:text="held.amount"></b><b bind:text="frozen.bid.amount"></b><b bind:text="opted.below.amount"></b>
      <button bind:on.click="handled.run"></button><b bind:text="opted.amount"></b>`,
      { held: signal(inSignal), frozen: Object.freeze({ bid: inFrozen }), handled, opted: unobserved(opted) },
    );
    $('button').click();
    expect([inSignal, inFrozen, handled, opted, below].filter((bid) => isWatched(bid, 'amount'))).toEqual([]);
    const plain = {};
    expect(observable({ plain: unobserved(plain) }).plain).toBe(plain);
  });

  test('a graph is not walked further than bindings read it', () => {
    const graph = new Lot();
    graph.bids = Array.from({ length: 100 }, () => Object.assign(new Bid(), { inner: new Bid() }));
    graph.other = new Bid();
    render('<b bind:text="graph.bids.length"></b><b bind:text="graph.bids[3].amount"></b>', { graph });
    expect(graph.bids.filter((bid) => isWatched(bid, 'amount'))).toEqual([graph.bids[3]]);
    expect([graph.other, graph.bids[3].inner].filter((bid) => isWatched(bid, 'amount'))).toEqual([]);
  });

  test('getters that write while they are read make no cycle', () => {
    class Busy {
      calls = 0;
      values = [2, 1];
      get sorted() {
        this.calls++;
        this.scratch = [[]];
        this.scratch[0].push(1);
        return this.values.sort().join();
      }
      scratch = [];
    }
    const busy = new Busy();
    const { $$ } = render(
      '<b bind:text="busy.values | join:\',\'"></b><b bind:text="busy.sorted"></b><b bind:text="busy.sorted"></b>',
      { busy },
    );
    for (const value of [0, -1]) busy.values.push(value);
    expect(texts($$('b'))).toEqual(['-1,0,1,2', '-1,0,1,2', '-1,0,1,2']);
  });

  test('an effect that adds to a field runs once for each change', () => {
    const [bid, step] = [new Bid(), signal(0)];
    const { $ } = render('<b bind:text="bid.amount"></b>', { bid });
    onTestFinished(
      effect(() => {
        bid.amount += step.value;
      }),
    );
    for (const value of [1, 2, 3]) step.value = value;
    expect([bid.amount, $('b').textContent]).toEqual([6, '6']);
  });

  test('an element may change the new array that a getter made for it', async () => {
    let writes = 0;
    customElements.define(
      'sorting-list',
      class extends HTMLElement {
        get rows() {
          return undefined;
        }
        set rows(rows) {
          if (++writes < 5) queueMicrotask(() => rows.sort());
        }
      },
    );
    render('<sorting-list bind:rows="fresh"></sorting-list>', {
      get fresh() {
        return [2, 1];
      },
    });
    await settled();
    expect(writes).toBe(1);
  });
});

describe('notify', () => {
  class Item {
    #price = 1;
    #stock = 1;
    get price() {
      return this.#price;
    }
    set price(price) {
      this.#price = price;
    }
    get stock() {
      return this.#stock;
    }
    get double() {
      return this.price * 2;
    }
    restock() {
      this.#stock++;
    }
  }

  test('an edit through a setter reaches every accessor that shows it', () => {
    for (const root of [false, true]) {
      const item = new Item();
      const { $, $$ } = render(
        `<div ${root ? '' : 'bind:context="item"'}><input bind:value="price"><b bind:text="price"></b><b bind:text="double"></b></div>`,
        root ? item : { item },
      );
      type($('input'), '5');
      expect(texts($$('b'))).toEqual(['5', '10']);
    }
  });

  test('a key wakes whatever read that member; no key, whatever read any', () => {
    const item = new Item();
    const { $$ } = render(
      '<b bind:text="item.price"></b><b bind:text="item.double"></b><b bind:text="total"></b><b bind:text="item.stock"></b>',
      {
        item,
        get total() {
          return this.item.price + 100;
        },
      },
    );
    item.price = 3;
    item.restock();
    notify(item, 'price');
    expect(texts($$('b'))).toEqual(['3', '6', '103', '1']);
    notify(item);
    expect(texts($$('b'))).toEqual(['3', '6', '103', '2']);
  });

  test('it serves a date, an index, a new key, a row in a signal and an unobserved object', () => {
    const [lot, row, opted] = [new Lot(), new Bid(1), unobserved({ n: 1 })];
    const { $$, vm } = render(
      `<b bind:text="when, StringFormat=yyyy"></b><b bind:text="lot.price"></b><b bind:text="lot.note, FallbackValue=-"></b>
      <p bind:items="rows"><template><b bind:text="amount"></b></template></p><b bind:text="opted.n"></b>`,
      { when: new Date(2020, 0, 1), lot, rows: signal([row]), opted },
    );
    for (const n of [2, 3]) {
      vm.when.setFullYear(2020 + n);
      lot.bids[0] = new Bid(n);
      lot.note = row.amount = opted.n = n;
      if (n === 2) notify(vm, 'when');
      else notify(vm.when);
      for (const [object, key] of [
        [lot, 'bids'],
        [lot, 'note'],
        [row, 'amount'],
        [opted, 'n'],
      ])
        notify(object, key);
      expect(texts($$('b'))).toEqual([2020 + n, n, n, n, n].map(String));
    }
    lot.bids[0].amount = 9;
    expect($$('b')[1].textContent).toBe('9');
  });

  test('it refuses what is no object', () => {
    expect(() => notify('price')).toThrow('notify needs the object that changed, but got "price".');
  });
});

describe('commands', () => {
  test('both functions get the object that the command was read from', () => {
    const counter = {
      n: 0,
      add: command(
        function () {
          this.n++;
        },
        function () {
          return this.n < 2;
        },
      ),
    };
    const { $ } = render('<button bind:command="counter.add"></button><i bind:on.click="counter.add"></i>', {
      counter,
    });
    $('button').click();
    $('i').click();
    $('i').click();
    expect([counter.n, $('button').disabled]).toEqual([2, true]);
  });

  test('a command, a view and a query work in a model of signals-core', () => {
    const Model = createModel(() => {
      const n = signal(0);
      return {
        n,
        save: command(
          () => n.value++,
          () => n.value < 1,
        ),
        view: collectionView([2, 1], { sort: '.' }),
        found: query(async () => 1),
      };
    });
    const { $ } = render('<button bind:command="save"></button><b bind:text="view | join"></b>', new Model());
    $('button').click();
    expect([$('button').disabled, $('b').textContent]).toEqual([true, '1, 2']);
  });
});

describe('reactive forms stay out of data', () => {
  test.for([
    ['filter', (vm) => vm.xs.filter(Boolean)],
    ['a spread', (vm) => [...vm.xs]],
    ['a copy of each item', (vm) => vm.xs.map((x) => ({ ...x }))],
    ['a Set', (vm) => new Set(vm.xs)],
    ['a Map', (vm) => new Map(vm.xs.map((x) => [x, { x }]))],
  ])('%s', ([, make]) => {
    const vm = observable({ xs: [{ tags: ['a'] }], kept: null, deep: { list: [], map: new Map() } });
    vm.kept = make(vm);
    vm.deep.kept = make(vm);
    vm.deep.list.push(make(vm));
    vm.deep.map.set(1, make(vm));
    const expected = make({ xs: [{ tags: ['a'] }] });
    expect(structuredClone(toRaw(vm.kept))).toEqual(expected);
    expect(structuredClone(toRaw(vm.deep))).toEqual({
      kept: expected,
      list: [expected],
      map: new Map([[1, expected]]),
    });
  });

  test('a pick through selected-items', () => {
    const { $, vm } = render(
      '<ul bind:items="xs" bind:selected-items="picked"><template><li bind:text="n"></li></template></ul>',
      { xs: [{ n: 1 }], picked: [] },
    );
    $('li').click();
    expect(structuredClone(toRaw(vm.picked))).toEqual([{ n: 1 }]);
  });
});

test.for([
  ['PlainDate', '2024-12-01', '-000001-01-01', '2024-02-01'],
  ['PlainTime', '23:00', '01:00', '09:30'],
  ['PlainDateTime', '2024-01-01T10:00', '2023-01-01T10:00', '2024-01-01T09:00'],
  ['PlainYearMonth', '2024-12', '2023-01', '2024-02'],
  ['PlainMonthDay', '12-01', '01-31', '02-29'],
  ['Instant', '2024-01-01T00:00:00.5Z', '2023-01-01T00:00Z', '2024-01-01T00:00Z'],
  [
    'ZonedDateTime',
    '2024-01-01T08:00[America/New_York]',
    '2024-01-01T12:00[Asia/Tokyo]',
    '2024-01-01T09:00[UTC]',
  ],
  ['Duration', 'PT10H', 'PT90M', 'PT2H'],
])('a view sorts and groups by a Temporal.%s', ([kind, ...values]) => {
  const items = [...values, values[0]].map((text, index) => ({ index, at: Temporal[kind].from(text) }));
  const view = collectionView(items, { sort: 'at', groupBy: 'at' });
  expect([...view].map(({ index }) => index)).toEqual([1, 2, 0, 3]);
  expect(view.groups).toHaveLength(3);
});

test('a view sorts objects that have no valueOf last', () => {
  const view = collectionView([{ at: Object.create(null) }, { at: 1 }], { sort: 'at' });
  expect([...view][0].at).toBe(1);
});
