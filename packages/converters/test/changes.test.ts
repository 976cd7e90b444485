import { observable, UnsetValue } from '@bindloom/binding-core';
import { converters } from '@bindloom/converters';
import { computed } from '@preact/signals-core';
import { describe, expect, test, vi } from 'vitest';
import { convert } from './support.js';

describe('following changes', () => {
  test('any follows the collection and its items', () => {
    const vm = observable({ pages: [{ dirty: false }] });
    const dirty = computed(() => convert(converters.any, vm.pages, 'dirty'));
    expect(dirty.value).toBe(false);
    vm.pages.push({ dirty: true });
    expect(dirty.value).toBe(true);
    vm.pages[1].dirty = false;
    expect(dirty.value).toBe(false);
  });

  test.for([
    ['an object', () => ({}), (names) => Object.assign(names, { a: 'Ada' })],
    ['a Map', () => new Map(), (names) => names.set('a', 'Ada')],
  ])('map and entries follow %s that is filled later', ([, make, fill]) => {
    const { names } = observable({ names: make() });
    const name = computed(() => convert(converters.map, 'a', names));
    const entries = computed(() => convert(converters.entries, names));
    expect([name.value, entries.value]).toEqual([UnsetValue, []]);
    fill(names);
    expect(name.value).toBe('Ada');
    entries.value[0].value = 'Al';
    expect(name.value).toBe('Al');
  });

  function wrapped(items, wrap = vi.fn((item) => ({ item }))) {
    const { list } = observable({ list: items });
    const each = converters.each.perBinding();
    const results = computed(() => convert(each, list, wrap));
    return { list, wrap, results, first: results.value };
  }

  test('each converts only what is new, and keeps results through a move', () => {
    const { list, wrap, results, first } = wrapped([{}, 7, 7]);
    expect(first[1]).not.toBe(first[2]);
    list.reverse();
    list.push(7);
    expect(results.value.map((result) => first.indexOf(result))).toEqual([1, 2, 0, -1]);
    expect(wrap).toHaveBeenCalledTimes(4);
  });

  test('each forgets an item that left', () => {
    const { list, results, first } = wrapped([7]);
    list.pop();
    expect(results.value).toEqual([]);
    list.push(7);
    expect(results.value[0]).not.toBe(first[0]);
  });

  test('each converts one item again when what it read of it changes', () => {
    const { list, wrap, results } = wrapped(
      [{ name: 'a' }, { name: 'b' }],
      vi.fn((item) => item.name),
    );
    list[1].name = 'c';
    expect(results.value).toEqual(['a', 'c']);
    expect(wrap).toHaveBeenCalledTimes(3);
  });

  test('each follows the culture', () => {
    const each = converters.each.perBinding();
    expect(convert(each, ['i'], converters.upper)).toEqual(['I']);
    expect(convert(each, ['i'], converters.upper, { culture: 'tr' })).toEqual(['İ']);
  });
});
