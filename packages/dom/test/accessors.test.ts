import {
  collectionView,
  command,
  computed,
  effect,
  notify,
  observable,
  query,
  signal,
  snapshot,
} from 'bindloom';
import { describe, expect, onTestFinished, test } from 'vitest';
import { render } from '../../../test/support/render.js';

const settled = () => new Promise((resolve) => setTimeout(resolve));
const texts = (elements) => elements.map((element) => element.textContent);

/** What an effect has read, one entry for each run. */
function follow(read) {
  const seen = [];
  onTestFinished(effect(() => void seen.push(read())));
  return seen;
}

function withPrivateField() {
  class Item {
    #price = 1;
    get price() {
      return this.#price;
    }
    set price(price) {
      this.#price = price;
    }
  }
  return new Item();
}

const kinds = {
  'a private field': withPrivateField,
  'a base class': () => new (class extends withPrivateField().constructor {})(),
  'an override that calls super': () =>
    new (class extends withPrivateField().constructor {
      get price() {
        return super.price;
      }
      set price(price) {
        super.price = price;
      }
    })(),
  'a closure': () => {
    let price = 1;
    return {
      get price() {
        return price;
      },
      set price(next) {
        price = next;
      },
    };
  },
  'a public field': () =>
    new (class {
      _price = 1;
      get price() {
        return this._price;
      }
      set price(price) {
        this._price = price;
      }
    })(),
  'a setter that notifies': () =>
    new (class {
      #price = 1;
      get price() {
        return this.#price;
      }
      set price(price) {
        if (price === this.price) return;
        this.#price = price;
        notify(this, 'price');
      }
    })(),
};

describe.each(Object.entries(kinds))('an accessor over %s', (_, make) => {
  test.for(['item.price', 'price'])('is heard once for each change, as %s', (path) => {
    const item = make();
    const { $, vm } = render(`<b bind:text="${path}"></b>`, path === 'price' ? item : { item });
    const holder = () => vm.item ?? vm;
    const seen = follow(() => holder().price);
    for (const price of [5, 5, 6]) holder().price = price;
    expect([$('b').textContent, seen]).toEqual(['6', [1, 5, 6]]);
  });

  test('does not subscribe an effect that assigns to it', () => {
    const { vm } = render('<b bind:text="item.price"></b>', { item: make() });
    const { item } = vm;
    const seen = follow(() => Object.assign(item, { price: 2 }));
    item.price = 3;
    expect([item.price, seen.length]).toEqual([3, 1]);
  });
});

test('notify reaches views, commands, queries, computeds and effects', async () => {
  class Orders {
    #chosen = { name: 'a', lines: [1] };
    lines = collectionView(() => this.chosen.lines);
    ship = command(
      () => {},
      () => this.chosen.lines.length > 1,
    );
    name = computed(() => this.chosen.name);
    found = query(async () => this.chosen.name);
    get chosen() {
      return this.#chosen;
    }
    choose(order) {
      this.#chosen = order;
      notify(this, 'chosen');
    }
  }
  const markup = `<p bind:items="lines"></p><b bind:text="name"></b><b bind:text="found.result"></b>
    <button bind:command="ship"></button>`;
  for (const isRoot of [true, false]) {
    const orders = new Orders();
    const { $, $$ } = isRoot
      ? render(markup, orders)
      : render(`<div bind:context="orders">${markup}</div>`, { orders });
    const seen = follow(() => orders.chosen.name);
    orders.choose({ name: 'b', lines: [2, 3] });
    await settled();
    expect([texts($$('p, b')), $('button').disabled, seen]).toEqual([['23', 'b', 'b'], false, ['a', 'b']]);
  }
});

test('notify of a name that is no member reaches getters, and code that calls a method', () => {
  class Meter {
    #count = 0;
    get double() {
      return this.#count * 2;
    }
    read() {
      return this.#count;
    }
    tick(name) {
      this.#count++;
      notify(this, name);
    }
  }
  const { $, vm } = render('<b bind:text="meter.double"></b>', { meter: new Meter() });
  const seen = follow(() => vm.meter.read());
  vm.meter.tick('count');
  vm.meter.tick();
  expect([$('b').textContent, seen]).toEqual(['4', [0, 1, 2]]);
});

test('an object that is shown whole follows its setters', () => {
  class Money {
    #cents = 1;
    get cents() {
      return this.#cents;
    }
    set cents(cents) {
      this.#cents = cents;
    }
    toString() {
      return `${this.#cents}c`;
    }
    toJSON() {
      return { cents: this.#cents };
    }
  }
  const { $$, vm } = render(`<b bind:text="price"></b><b bind:text="price, StringFormat='[{0}]'"></b>`, {
    price: new Money(),
  });
  const saved = follow(() => snapshot(vm));
  vm.price.cents = 2;
  expect(texts($$('b'))).toEqual(['2c', '[2c]']);
  expect(saved).toEqual([{ price: { cents: 1 } }, { price: { cents: 2 } }]);
});

test('a setter finds the page up to date with what it has assigned so far', () => {
  let shown = '';
  class Panel {
    isShown = false;
    get open() {
      return this.isShown;
    }
    set open(open) {
      this.isShown = open;
      shown = $('b').textContent;
    }
  }
  const { $, vm } = render('<b bind:text="isShown"></b>', new Panel());
  vm.open = true;
  expect(shown).toBe('true');
});

test('a snapshot in an effect watches, even before the mount', () => {
  const vm = {
    title: 'a',
    tasks: [{ done: false }],
    item: new (class {
      n = 1;
    })(),
  };
  const saved = follow(() => snapshot(vm));
  vm.tasks[0].done = true;
  render('<b bind:text="title"></b>', vm);
  vm.title = 'b';
  vm.tasks.push({ done: false });
  vm.tasks[1].note = 'new';
  vm.item.n = 2;
  expect(saved).toHaveLength(6);
  expect(saved.at(-1)).toEqual({
    title: 'b',
    tasks: [{ done: true }, { done: false, note: 'new' }],
    item: { n: 2 },
  });
});

describe('other code cannot tell', () => {
  const membersOf = ({ prototype }) =>
    Reflect.ownKeys(prototype).map((key) => Object.getOwnPropertyDescriptor(prototype, key));

  test.for([
    [Array, 'push', (list) => list.length],
    [Set, 'add', (set) => set.size],
    [Map, 'set', (map) => map.size],
  ])('a subclass is heard through super, and its base is as it was: %#', ([Base, method, sizeOf]) => {
    const before = membersOf(Base);
    class Page extends Base {
      put(item) {
        super[method](item);
      }
    }
    class Wide extends Page {
      [method](item) {
        return super[method](item);
      }
    }
    const { vm } = render('', { page: new Page(), wide: new Wide() });
    const seen = follow(() => [sizeOf(vm.page), sizeOf(vm.wide)].join());
    vm.page.put(1);
    vm.wide.put(1);
    vm.wide[method](2);
    expect(seen).toEqual(['0,0', '1,0', '1,1', '1,2']);
    expect([vm.wide instanceof Page, vm.wide instanceof Base]).toEqual([true, true]);
    expect(membersOf(Base)).toEqual(before);
  });

  test.for([URL, RegExp, Map, AbortController, Intl.Locale])(
    'a built-in prototype keeps its accessors: %#',
    (Base) => {
      const before = membersOf(Base);
      const given = { URL: ['http://localhost/'], Locale: ['en'] }[Base.name] ?? [];
      const { vm } = render('', { own: new (class extends Base {})(...given), plain: new Base(...given) });
      follow(() => [vm.own, vm.plain]);
      expect(membersOf(Base)).toEqual(before);
    },
  );

  test('an instance that nothing has reached subscribes no one', () => {
    const item = withPrivateField();
    const other = new item.constructor();
    render('<b bind:text="item.price"></b>', { item });
    const seen = follow(() => other.price);
    other.price = 2;
    expect([seen, other.price]).toEqual([[1], 2]);
  });

  class Point {
    x = 1;
    y = 1;
  }
  const copyOf = (object) =>
    Object.create(Object.getPrototypeOf(object), Object.getOwnPropertyDescriptors(object));

  test.for(['point.x', 'x'])(
    'a copy by descriptors has values of its own, and may be watched too: %s',
    (path) => {
      const point = new Point();
      const { $ } = render(`<b bind:text="${path}"></b>`, path === 'x' ? point : { point });
      const [written, kept, bound] = [copyOf(point), copyOf(point), copyOf(point)];
      const other = render('<b bind:text="bound.x"></b>', { bound });
      written.x = 2;
      bound.x = 3;
      expect([point.x, $('b').textContent]).toEqual([1, '1']);
      point.x = 4;
      expect([written.x, bound.x, kept.x, point.x]).toEqual([2, 3, 1, 4]);
      expect([$('b').textContent, other.$('b').textContent, Object.keys(written)]).toEqual([
        '4',
        '3',
        ['x', 'y'],
      ]);
    },
  );

  test('a write through another library’s proxy reaches the instance and the page', () => {
    const point = new Point();
    const { $ } = render('<b bind:text="point.x"></b>', { point });
    const proxy = new Proxy(point, { set: (...given) => Reflect.set(...given) });
    for (const x of [2, 3]) {
      proxy.x = x;
      expect([point.x, proxy.x, $('b').textContent]).toEqual([x, x, String(x)]);
    }
  });

  test('what a getter takes from a signal is not watched for a reader that does not subscribe', () => {
    const rows = signal([{ n: 1 }]);
    const vm = observable({
      get rows() {
        return rows.value;
      },
    });
    expect(Object.getPrototypeOf(vm.rows)).toBe(Array.prototype);
  });
});

describe('a command with perParameter', () => {
  function stars() {
    const runs = [];
    const asked = [];
    const star = command(
      (row) => new Promise((resolve, reject) => runs.push({ row, resolve, reject })),
      (row) => asked.push(row.id),
      { perParameter: true },
    );
    const page = render(
      '<p bind:items="rows"><template><button bind:command="$parent.star"></button></template></p>',
      { rows: [{ id: 0 }, { id: 1 }, { id: 2 }], star },
    );
    return { ...page, runs, asked, star, off: () => page.$$('button').map(({ disabled }) => disabled) };
  }

  test('disables only the rows that are running, and wakes no other', async () => {
    const { $$, runs, asked, star, off } = stars();
    asked.length = 0;
    for (const index of [0, 1, 0]) $$('button')[index].click();
    expect([off(), runs.length, asked.includes(2)]).toEqual([[true, true, false], 2, false]);
    runs[0].resolve();
    await settled();
    expect([off(), star.isRunning]).toEqual([[false, true, false], true]);
    runs[1].resolve();
    await settled();
    expect([off(), star.isRunning]).toEqual([[false, false, false], false]);
  });

  test('keeps one run’s error when another goes well', async () => {
    const { runs, star } = stars();
    const results = Promise.allSettled([star.execute({ id: 7 }), star.execute({ id: 8 })]);
    runs[0].reject(new Error('down'));
    runs[1].resolve();
    await results;
    expect(star.error.message).toBe('down');
  });

  test('refuses its options in the place of canExecute', () => {
    expect(() => command(() => {}, { perParameter: true })).toThrow('come third');
  });
});
