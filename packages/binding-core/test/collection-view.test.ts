import { batch, collectionView, effect, external, observable, signal } from 'bindloom';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { render } from '../../../test/support/render.js';

function watch(read) {
  const seen = [];
  onTestFinished(effect(() => void seen.push(read())));
  return seen;
}

describe('sources', () => {
  test('may be a collection, a signal, a function or nothing yet', () => {
    const later = signal(null);
    const view = collectionView(() => later, { sort: '.' });
    expect([...collectionView(new Set([2, 1]), { sort: '.' })]).toEqual([1, 2]);
    expect([view.count, view.current, view.pageCount, view.groups]).toEqual([0, null, 1, []]);
    later.value = [3, 1];
    expect([[...view], view.current]).toEqual([[1, 3], 1]);
  });

  test('a plain array is followed through the view model that holds it', () => {
    const names = ['b'];
    const { $, vm } = render('<ul bind:items="view"></ul>', {
      names,
      view: collectionView(names, { sort: '-' }),
    });
    vm.names.push('c', 'a');
    expect($('ul').textContent).toBe('cba');
  });

  test('a map gives keys and values, which last', () => {
    const stock = observable(new Map(Object.entries({ pear: 2, fig: 1 })));
    const view = collectionView(stock, { sort: 'value' });
    const [fig] = view;
    stock.set('pear', 0);
    expect([...view].map(({ key }) => key)).toEqual(['pear', 'fig']);
    expect([...view][1]).toBe(fig);
  });

  test('an external one is fresh when unwatched, and subscribed only while watched', () => {
    const numbers = [2];
    const listeners = new Set();
    const source = external(
      () => numbers,
      (notify) => listeners.add(notify) && (() => listeners.delete(notify)),
    );
    const view = collectionView(source, { sort: '.' });
    expect(view.count).toBe(1);
    numbers.push(1);
    expect([[...view], listeners.size]).toEqual([[1, 2], 0]);
    let seen = [];
    const stop = effect(() => {
      seen = [...view, view.count];
    });
    numbers.push(0);
    for (const notify of listeners) notify();
    expect([seen, listeners.size]).toEqual([[0, 1, 2, 3], 1]);
    stop();
    expect(listeners.size).toBe(0);
  });

  test('an item that leaves is no longer subscribed to', () => {
    const unwatched = vi.fn();
    const items = observable([{ n: signal(1) }, { n: signal(2, { unwatched }) }, { n: signal(3) }]);
    const view = collectionView(items, { sort: 'n', groupBy: 'n', filter: (item) => item.n });
    watch(() => view.groups);
    items.splice(1, 1);
    expect(unwatched).toHaveBeenCalledOnce();
  });
});

describe('sorting', () => {
  const sorted = (items, options) => [...collectionView(items, { sort: '.', ...options })];

  test('orders text by language', () => {
    expect(sorted(['z', 'ä', 'B', 'a'], { culture: 'de' })).toEqual(['a', 'ä', 'B', 'z']);
    expect(sorted(['z', 'ä', 'B', 'a'], { culture: 'sv' })).toEqual(['a', 'B', 'z', 'ä']);
  });

  test('puts numbers before text, and what has no value last', () => {
    const items = [null, 'a', 10, Number.NaN, 9n, new Date(5), true];
    expect(sorted(items)).toEqual([true, new Date(5), 9n, 10, 'a', null, Number.NaN]);
    expect(sorted(items, { sort: '-.' })).toEqual(['a', 10, 9n, new Date(5), true, null, Number.NaN]);
  });

  test('follows whatever a comparator reads, even outside the items', () => {
    const ranks = observable({ a: 1, b: 2 });
    const view = collectionView(['a1', 'b1', 'a2', 'b2'], {
      sort: (x, y) => (x[0] === y[0] ? 0 : ranks[x[0]] - ranks[y[0]]),
    });
    const seen = watch(() => [...view].join());
    ranks.a = 3;
    expect(seen).toEqual(['a1,a2,b1,b2', 'b1,b2,a1,a2']);
  });

  test.each(['path', 'comparator'])('one change among 20,000 reads few items, by %s', (kind) => {
    let reads = 0;
    class Item {
      constructor(n) {
        this.n = signal(n);
      }
      get key() {
        reads++;
        return this.n.value;
      }
    }
    const items = observable(Array.from({ length: 20_000 }, (_, i) => new Item((i * 7919) % 20_000)));
    const sort = kind === 'path' ? 'key' : (a, b) => a.key - b.key;
    const view = collectionView(items, { sort, filter: (item) => item.key !== 5, pageSize: 2 });
    const seen = watch(() => [...view].map((item) => item.n.peek()));
    reads = 0;
    items[500].n.value = -1;
    items.push(new Item(-2));
    items.shift();
    expect(seen).toEqual([
      [0, 1],
      [-1, 0],
      [-2, -1],
    ]);
    expect(reads).toBeLessThan(kind === 'path' ? 5 : 1000);
  });
});

describe('the current item', () => {
  test('passes to the next neighbour, then the previous, then nothing', () => {
    const items = observable(['a', 'b', 'c']);
    const view = collectionView(items);
    const seen = watch(() => view.current);
    view.current = 'b';
    items.splice(1, 1);
    items.pop();
    items.pop();
    items.push('d');
    expect(seen).toEqual(['a', 'b', 'c', 'a', null, 'd']);
  });

  test('stays through a sort, and is none for null or a stranger', () => {
    const sort = signal('.');
    const view = collectionView([1, 2, 3], { sort });
    view.current = 3;
    sort.value = '-.';
    expect(view.current).toBe(3);
    view.current = 7;
    sort.value = '.';
    expect(view.current).toBe(null);
    view.moveNext.execute();
    expect(view.current).toBe(1);
  });

  test('is read by the slash, and moved by commands', () => {
    const { $ } = render('<p bind:text="view/name"></p><button bind:command="view.moveNext"></button>', {
      view: collectionView([{ name: 'b' }, { name: 'a' }], { sort: 'name' }),
    });
    expect($('p').textContent).toBe('a');
    $('button').click();
    expect([$('p').textContent, $('button').disabled]).toEqual(['b', true]);
  });

  test('and the page take each other along', () => {
    const view = collectionView([1, 2, 3, 4, 5], { pageSize: signal('2') });
    const state = () => [view.page, view.current, [...view]];
    expect([view.count, view.pageCount, view.previousPage.canExecute()]).toEqual([5, 3, false]);
    view.nextPage.execute();
    expect(state()).toEqual([1, 3, [3, 4]]);
    view.movePrevious.execute();
    expect(state()).toEqual([0, 2, [1, 2]]);
    view.page = 99;
    expect(state()).toEqual([2, 5, [5]]);
    view.firstPage.execute();
    expect(state()).toEqual([0, 1, [1, 2]]);
    view.moveLast.execute();
    expect([view.page, view.lastPage.canExecute(), view.moveFirst.canExecute()]).toEqual([2, false, true]);
    expect(() => (view.page = 'two')).toThrow('`page` must be a whole number, not "two"');
  });
});

test('a group keeps its row as items come and go', () => {
  const words = observable(['ant', 'bee']);
  const { $$ } = render(
    '<div bind:items="view.groups"><template><ul bind:title="key" bind:items="items"></ul></template></div>',
    { view: collectionView(words, { groupBy: (word) => word[0] }) },
  );
  const [a, b] = $$('ul');
  words.unshift('bat');
  expect($$('ul').map((list) => `${list.title}:${list.textContent}`)).toEqual(['b:batbee', 'a:ant']);
  expect($$('ul')[0]).toBe(b);
  expect($$('ul')[1]).toBe(a);
});

describe('errors', () => {
  test.each([
    [{ fliter: () => true }, 'no option `fliter`. Did you mean `filter`?'],
    [{ filter: 'done' }, '`filter` must be a function, not "done"'],
    [{ sort: [1] }, '`sort` must be a path, an array of paths or a comparator, not 1'],
    [{ sort: (a, b) => a.price > b.price }, 'a comparator that gives a number'],
    [{ sort: () => ['price'] }, 'write `sort: computed(() => …)`'],
    [{ sort: () => '-price' }, 'write `sort: computed(() => …)`'],
    [{ sort: 'price', culture: () => 'de' }, 'write `culture: computed(() => …)`'],
    [{ pageSize: () => 5 }, 'write `pageSize: computed(() => …)`'],
    [{ sort: '-pirce' }, 'Did you mean `price`?'],
    [{ groupBy: 'pirce' }, 'Did you mean `price`?'],
    [{ sort: 'constructor' }, 'may not go through'],
    [{ sort: 'price', culture: 'en_US' }, '`culture` must be a language tag'],
    [{ groupBy: 3 }, '`groupBy` must be a path or a function, not 3'],
    [{ pageSize: -1 }, '`pageSize` must be a whole number from 0 up, not -1'],
  ])('%o is refused', (options, message) => {
    expect(() => collectionView([{ price: 1 }, { price: 2 }], options).groups).toThrow(message);
  });

  test('a source that is no collection is refused', () => {
    expect(() => collectionView(42).count).toThrow('`source` must be a collection');
  });

  test.each([
    ['filter', (item) => item.name.length],
    ['sort', (a, b) => a.name.length - b.name.length],
  ])('a %s that throws is a diagnostic, until the data is mended', (option, run) => {
    const items = observable([{ name: 'a' }, { name: 'bb' }]);
    const { $, takeDiagnostics } = render(
      '<p bind:items="view"><template><i bind:text="name"></i></template></p>',
      { view: collectionView(items, { [option]: run }) },
    );
    items[1].name = null;
    expect(takeDiagnostics()).toMatchObject([
      { code: 'source-threw', message: expect.stringContaining(`\`${option}\` threw`) },
    ]);
    items[1].name = 'cc';
    expect($('p').textContent).toBe('acc');
  });
});

test('after any changes, a view equals a plain filter and sort', () => {
  const byName = new Intl.Collator().compare;
  const sorts = [
    [null, () => 0],
    ['n', (a, b) => a.n - b.n],
    [['-n', 'name'], (a, b) => b.n - a.n || byName(a.name.value, b.name.value)],
    [(a, b) => (a.n % 3) - (b.n % 3), (a, b) => (a.n % 3) - (b.n % 3)],
  ];
  const names = ['a', 'B', 'ä', 'c'];
  const change = fc.tuple(fc.nat(9), fc.nat(30), fc.nat(5));
  const run = (watched, batches) => {
    let ids = 0;
    const make = (n) => ({ id: ids++, n, name: signal(names[n % 4]) });
    const items = observable([3, 1, 4, 1, 5].map(make));
    const [least, order, pageSize] = [signal(0), signal(1), signal(0)];
    const sort = signal('n');
    const view = collectionView(items, {
      filter: ({ n }) => n >= least.value,
      sort,
      groupBy: 'name',
      pageSize,
    });
    const stop = watched
      ? effect(() => void [view.groups.map((group) => group.items), view.current])
      : () => {};
    const changes = [
      (_, n) => items.push(make(n)),
      (at, n) => items.splice(at, 0, make(n), items[at] ?? make(n)),
      (at) => items.splice(at, 1),
      (at, n) => items[at] && Object.assign(items[at], { n }),
      (at, n) => items[at] && Object.assign(items[at].name, { value: names[n % 4] }),
      () => items.reverse(),
      (_, n) => Object.assign(least, { value: n % 4 }),
      (_, n) => Object.assign(sort, { value: sorts[Object.assign(order, { value: n % 4 }).value][0] }),
      (_, n) => Object.assign(pageSize, { value: n }),
      (_, n) => Object.assign(view, { page: n }),
    ];
    const idsOf = (list) => Array.from(list, ({ id }) => id);
    for (const steps of batches) {
      batch(() => {
        for (const [kind, at, n] of steps) changes[kind](at % (items.length || 1), n);
      });
      const all = items.filter(({ n }) => n >= least.value).sort(sorts[order.value][1]);
      const size = pageSize.value || all.length;
      const page = all.slice(view.page * size, (view.page + 1) * size);
      expect([idsOf(view), view.count]).toEqual([idsOf(page), all.length]);
      expect(view.groups.map(({ key, items }) => [key, idsOf(items)])).toEqual(
        [...new Set(page.map(({ name }) => name.value))].map((key) => [
          key,
          idsOf(page.filter(({ name }) => name.value === key)),
        ]),
      );
      expect(all.length ? all : [null]).toContain(view.current);
    }
    stop();
  };
  const batches = fc.array(fc.array(change, { maxLength: 3 }), { maxLength: 30, size: 'max' });
  fc.assert(fc.property(fc.boolean(), batches, run), { seed: 5, numRuns: 200 });
});

// signals-core got this wrong before 1.14.4, which is why the peer range starts there.
test('a sort that is changed, read and put back in one batch still follows later changes', () => {
  const sort = signal('a');
  const view = collectionView(
    [
      { a: 1, b: 2, c: 1 },
      { a: 2, b: 1, c: 2 },
    ],
    { sort },
  );
  const first = () => [...view][0].a;
  batch(() => {
    sort.value = 'b';
    expect(first()).toBe(2);
    sort.value = 'a';
  });
  sort.value = 'c';
  expect(first()).toBe(1);
});
