import { batch, collectionView, effect, observable } from 'bindloom';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const byPrice = (a, b) => a.price - b.price;
const isListed = ({ price }) => price >= 10;

test('a view of many items equals a plain filter and sort, after few changes or many', () => {
  const run = (sort, batches) => {
    let ids = 0;
    const make = (price) => ({ id: ids++, price });
    const items = observable(Array.from({ length: 900 }, (_, index) => make((index * 37) % 101)));
    const view = collectionView(items, { filter: isListed, sort });
    let shown = '';
    const stop = effect(() => {
      shown = Array.from(view, ({ id }) => id).join();
    });
    const changes = [
      (at, price) => Object.assign(items[at], { price }),
      (at, price) => items.splice(at, 0, make(price)),
      (at, count) => items.splice(at, count % 3),
      (at, far) => items.splice(far * 8, 0, ...items.splice(at, 1)),
      (at, count) => items.splice(at, 0, ...Array.from({ length: count * 3 }, () => make(count))),
      (at, count) =>
        items.slice(at, at + count).map((item) => Object.assign(item, { price: 100 - item.price })),
    ];
    for (const steps of batches) {
      batch(() => {
        for (const [kind, at, amount] of steps) changes[kind](at % items.length, amount);
      });
      const wanted = items.filter(isListed).sort(byPrice);
      expect(shown).toBe(wanted.map(({ id }) => id).join());
    }
    stop();
  };
  const change = fc.tuple(fc.nat(5), fc.nat(2000), fc.nat(100));
  const batches = fc.array(fc.array(change, { maxLength: 4 }), { minLength: 8, maxLength: 12 });
  fc.assert(fc.property(fc.constantFrom('price', byPrice), batches, run), { seed: 17, numRuns: 12 });
});

test('one change asks the filter once, and the comparator about as often as a search', () => {
  const items = observable(
    Array.from({ length: 4000 }, (_, index) => ({ price: 10 + ((index * 37) % 4001) })),
  );
  const calls = { filter: 0, sort: 0 };
  const view = collectionView(items, {
    filter: (item) => ++calls.filter && isListed(item),
    sort: (a, b) => ++calls.sort && byPrice(a, b),
  });
  const stop = effect(() => void [...view]);
  Object.assign(calls, { filter: 0, sort: 0 });
  items[7].price = 9999;
  expect([...view].at(-1)).toBe(items[7]);
  expect(calls.filter).toBe(1);
  expect(calls.sort).toBeLessThan(50);
  stop();
});

test('a comparator never sees an item that the same change filters out', () => {
  const items = observable(['b', 'a', 'c'].map((name) => ({ name })));
  const view = collectionView(items, {
    filter: ({ name }) => name,
    sort: (a, b) => a.name.localeCompare(b.name.trim()),
  });
  let names = '';
  const stop = effect(() => {
    names = Array.from(view, ({ name }) => name).join('');
  });
  items[0].name = null;
  expect(names).toBe('ac');
  stop();
});
