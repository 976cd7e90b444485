import { batch, bindProperty, effect, external, nested, observable, signal, toRaw } from 'bindloom';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { inMarkup } from './ways.js';

/** Every value that `read` has had. */
function history(read) {
  const values = [];
  onTestFinished(effect(() => void values.push(read())));
  return values;
}

describe('observable', () => {
  test('gives the same instance, with its private members', () => {
    class Counter {
      #step = 2;
      count = 0;
      add() {
        this.count += this.#step;
      }
    }
    const counter = new Counter();
    expect(observable(observable(counter))).toBe(counter);
    const counts = history(() => counter.count);
    counter.add();
    counter.count = 2;
    expect(counts).toEqual([0, 2]);
  });

  test('keeps identity and JSON, and finds an item in either form', () => {
    const item = { id: 1 };
    const vm = observable({ list: [item], set: new Set([item]), map: new Map([[item, item]]) });
    const form = vm.list[0];
    expect(vm.map.get(form)).toBe(form);
    expect(toRaw(form)).toBe(item);
    for (const either of [item, form])
      expect([vm.list.indexOf(either), vm.list.includes(either), vm.set.has(either)]).toEqual([
        0,
        true,
        true,
      ]);
    vm.list = vm.list.filter(Boolean);
    expect(vm.list.indexOf(item)).toBe(0);
    expect(JSON.stringify(vm)).toBe('{"list":[{"id":1}],"set":{},"map":{}}');
  });

  test('stops at signals, frozen objects and instances', () => {
    const held = {
      count: signal(1),
      frozen: Object.freeze({ inner: {} }),
      date: new Date(),
      url: new URLSearchParams(),
    };
    const vm = observable({ ...held });
    for (const [key, value] of Object.entries(held)) expect(vm[key]).toBe(value);
  });

  test('sees keys come and go', () => {
    const { object, map, set } = observable({ object: {}, map: new Map(), set: new Set() });
    const seen = history(() => `${Object.keys(object)}|${map.get('k')}|${[...set]}`);
    object.a = 1;
    map.set('k', 1);
    map.set('other', 1);
    set.add(1).add(1);
    delete object.a;
    map.clear();
    set.delete(1);
    expect(seen).toEqual([
      '|undefined|',
      'a|undefined|',
      'a|1|',
      'a|1|1',
      '|1|1',
      '|undefined|1',
      '|undefined|',
    ]);
  });

  test('a push inside an effect does not subscribe it', () => {
    const { log } = observable({ log: [] });
    history(() => log.push('once'));
    log.push('more');
    expect(log).toEqual(['once', 'more']);
  });

  test('an array acts as a plain one, and each change is seen once', () => {
    const changes = [
      (list, n) => list.push(n, n),
      (list) => list.shift(),
      (list, n) => list.splice(n, 1, 7, 8),
      (list) => list.reverse().length,
      (list) => list.sort((a, b) => a - b).length,
      (list, n) => Reflect.set(list, n, 9),
      (list, n) => Reflect.set(list, 'length', n),
    ];
    const steps = fc.array(fc.tuple(fc.constantFrom(...changes), fc.nat(4)));
    const alike = fc.property(steps, (script) => {
      const plain = [];
      const { list } = observable({ list: [] });
      const seen = history(() => list.join());
      for (const [change, n] of script) {
        const runs = seen.length;
        expect(change(list, n)).toEqual(change(plain, n));
        expect(seen.at(-1)).toBe(plain.join());
        expect(seen.length - runs).toBeLessThan(2);
      }
    });
    fc.assert(alike, { seed: 1 });
  });

  test('a sealed view model is reported, and a frozen one is not', () => {
    const { takeDiagnostics } = inMarkup('a', Object.seal({ a: 1 }));
    expect(takeDiagnostics()).toMatchObject([{ code: 'not-observable', severity: 'warning' }]);
    expect(inMarkup('a', Object.freeze({ a: 1 })).shown()).toBe(1);
  });
});

describe('external', () => {
  function store() {
    const items = [];
    const listeners = new Set();
    const subscribe = vi.fn((notify) => {
      listeners.add(notify);
      return () => listeners.delete(notify);
    });
    const add = (item) => {
      items.push(item);
      for (const notify of listeners) notify();
    };
    return { listeners, subscribe, add, items: external(() => items, subscribe) };
  }

  test('is subscribed only while used, and each notification is a change', () => {
    const { items, listeners, subscribe, add } = store();
    expect([items.value.length, listeners.size]).toEqual([0, 0]);
    const { shown, binding } = inMarkup('items.length', { items });
    add('a');
    expect(shown()).toBe(1);
    binding.updateTarget();
    expect(subscribe).toHaveBeenCalledOnce();
    binding.dispose();
    add('b');
    expect([items.value.length, listeners.size]).toEqual([2, 0]);
  });

  test('is let go when the path leaves it', () => {
    const { items, listeners } = store();
    const { vm } = inMarkup('holder.items', { holder: { items } });
    vm.holder = null;
    expect(listeners.size).toBe(0);
  });

  test('takes a subscription object, and a store that calls back at once', () => {
    const unsubscribe = vi.fn();
    const subscribe = (notify) => {
      notify();
      return { unsubscribe };
    };
    const { shown, binding } = inMarkup('state', { state: external(() => 5, subscribe) });
    binding.dispose();
    expect([shown(), unsubscribe.mock.calls.length]).toEqual([5, 1]);
  });
});

describe('bindProperty', () => {
  test('joins two plain objects both ways', () => {
    const [celsius, kelvin] = [{ degrees: 0 }, { degrees: 0 }];
    const description = { source: celsius, path: 'degrees', converter: 'add', converterParameter: 273 };
    bindProperty(kelvin, 'degrees', { ...description, mode: 'TwoWay' });
    celsius.degrees = 10;
    expect(kelvin.degrees).toBe(283);
    kelvin.degrees = 300;
    expect(celsius.degrees).toBe(27);
  });

  test('a second binding replaces the first', () => {
    const source = { a: 1, b: 2 };
    const target = { x: 0 };
    bindProperty(target, 'x', { source, path: 'a' });
    bindProperty(target, 'x', { source, path: 'b' });
    batch(() => source.a++);
    source.a++;
    expect(target.x).toBe(2);
    source.b = 9;
    expect(target.x).toBe(9);
  });

  test('observes the source of a nested binding', () => {
    const [settings, target] = [{ step: 1 }, { x: 0 }];
    const parameter = nested({ source: settings, path: 'step' });
    bindProperty(target, 'x', { source: 10, pipes: [{ converter: 'add', parameter }] });
    settings.step = 2;
    expect(target.x).toBe(12);
  });

  test('made inside an effect, it subscribes that effect to nothing', () => {
    const source = signal(1);
    const target = { x: 0 };
    const runs = history(() => bindProperty(target, 'x', { source }));
    source.value = 2;
    expect([target.x, runs.length]).toEqual([2, 1]);
  });
});
