import { computed, DoNothing, effect, signal, UnsetValue } from 'bindloom';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { original, ways } from './ways.js';

describe.each(ways)('%s', (_name, declare) => {
  const twoWay = (text, description, vm, options = {}) =>
    declare(`${text}, Mode=TwoWay`, { ...description, mode: 'TwoWay' }, vm, options);

  test.each([
    [1, '2.5', 2.5],
    [1, '', null],
    [1, 'many', 1],
    ['a', '', ''],
    ['a', '007', '007'],
    [true, 'false', false],
    [1n, '12', 12n],
  ])('a source of %o takes %o as %o', (before, typed, after) => {
    const { vm, edit } = twoWay('x', { path: 'x' }, { x: before });
    edit(typed);
    expect(vm.x).toBe(after);
  });

  test('a number stays a number after it was emptied', () => {
    const { vm, edit } = twoWay('x', { path: 'x' }, { x: 1 });
    edit('');
    edit('3');
    expect(vm.x).toBe(3);
  });

  test('TargetNullValue and StringFormat are read back', () => {
    const { vm, edit } = twoWay(
      'x, StringFormat=C, TargetNullValue=free',
      { path: 'x', stringFormat: 'C', targetNullValue: 'free' },
      { x: null },
    );
    edit('$1,234.50');
    expect(vm.x).toBe(1234.5);
    edit('free');
    expect(vm.x).toBe(null);
  });

  test('converts back from the last converter to the first', () => {
    const { vm, edit } = twoWay(
      'x | add:1, Converter=multiply, ConverterParameter=10',
      {
        path: 'x',
        pipes: [{ converter: 'add', parameter: 1 }],
        converter: 'multiply',
        converterParameter: 10,
      },
      { x: 0 },
    );
    edit(50);
    expect(vm.x).toBe(4);
  });

  test.each([
    ['DoNothing', () => DoNothing],
    ['UnsetValue', () => UnsetValue],
    ['a throw', () => JSON.parse('{')],
  ])('%s from convertBack leaves the source', (_what, convertBack) => {
    const back = { convert: (value) => value, convertBack };
    const { vm, edit } = twoWay(
      'x | back',
      { path: 'x', converter: back },
      { x: 1 },
      { resources: { back } },
    );
    edit(2);
    expect(vm.x).toBe(1);
  });

  test('after a failed rule the target keeps the edit', () => {
    const small = (value) => (value > 9 ? 'Too big' : undefined);
    const description = { path: 'x', validationRules: small };
    const { vm, edit, shown, binding } = twoWay(
      'x, ValidationRules=small',
      description,
      { x: 1 },
      { resources: { small } },
    );
    edit('10');
    expect([vm.x, shown()]).toEqual([1, '10']);
    binding.updateTarget();
    expect(shown()).toBe(1);
  });

  test('showing never writes; a clamped value shows, even if the source did not change', () => {
    const set = vi.fn();
    const source = {
      get x() {
        return 10;
      },
      set x(value) {
        set(value);
      },
    };
    const { edit, shown } = twoWay('x', { path: 'x' }, source);
    expect(set).not.toHaveBeenCalled();
    edit(99);
    expect([shown(), set.mock.calls]).toEqual([10, [[99]]]);
  });

  test.each([
    ['s', (vm) => vm.s.value],
    ['list[1]', (vm) => vm.list[1]],
    ['map[k]', (vm) => vm.map.get('k')],
    ['object[{Binding key}]', (vm) => vm.object.k],
    ['instance.k', (vm) => vm.instance.k],
  ])('writes %s', (path, read) => {
    const instance = new (class {
      k = 0;
    })();
    const source = {
      s: signal(0),
      list: [0, 0],
      map: new Map([['k', 0]]),
      object: { k: 0 },
      key: 'k',
      instance,
    };
    const { vm, edit } = twoWay(path, { path }, source);
    edit(7);
    expect(read(vm)).toBe(7);
  });

  test('`!` is undone', () => {
    const { vm, edit } = twoWay('!x', { path: '!x' }, { x: true });
    edit(true);
    expect(vm.x).toBe(false);
  });

  test('an unresolved path writes nothing, but a missing last key is created', () => {
    const { vm, edit } = twoWay(
      'a.b, FallbackValue=none',
      { path: 'a.b', fallbackValue: 'none' },
      { a: null },
    );
    edit('x');
    expect(vm.a).toBe(null);
    vm.a = {};
    edit('y');
    expect(vm.a).toEqual({ b: 'y' });
  });

  test('an explicit TwoWay that cannot write is reported', () => {
    expect(twoWay('x', { path: 'x' }, { x: computed(() => 1) }).takeCodes()).toEqual(['not-writable']);
    expect(twoWay('x | upper', { path: 'x', converter: 'upper' }, { x: 'a' }).takeCodes()).toEqual([
      'not-writable',
    ]);
  });

  test('OneWay ignores edits', () => {
    const { vm, edit, binding } = declare('x', { path: 'x' }, { x: 1 });
    edit(2);
    binding.updateSource();
    expect(vm.x).toBe(1);
  });

  test('OneWayToSource writes on attach and to each new holder, and never shows', () => {
    const description = { path: 'a.x', mode: 'OneWayToSource' };
    const { vm, edit, shown } = declare('a.x, Mode=OneWayToSource', description, { a: { x: '' } });
    expect(vm.a.x).toBe(original);
    edit('typed');
    vm.a.x = 'from code';
    expect([vm.a.x, shown()]).toEqual(['from code', 'typed']);
    vm.a = { x: '' };
    expect(vm.a.x).toBe('typed');
  });

  test('Explicit waits for updateSource', () => {
    const description = { path: 'x', updateSourceTrigger: 'Explicit' };
    const { vm, edit, binding } = twoWay('x, UpdateSourceTrigger=Explicit', description, { x: 1 });
    edit(2);
    expect(vm.x).toBe(1);
    binding.updateSource();
    expect(vm.x).toBe(2);
  });

  test('Delay restarts on each edit, and ends with the binding', () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const { vm, edit, binding } = twoWay('x, Delay=100', { path: 'x', delay: 100 }, { x: 1 });
    for (const value of [2, 3]) {
      edit(value);
      vi.advanceTimersByTime(99);
    }
    expect(vm.x).toBe(1);
    vi.advanceTimersByTime(1);
    edit(4);
    binding.dispose();
    vi.runAllTimers();
    expect(vm.x).toBe(3);
  });

  test.each([
    [
      [1, 2, 3],
      ['0,0,0', '1,2,0'],
    ],
    [
      [DoNothing, 2, 3],
      ['0,0,0', '0,2,0'],
    ],
    [[1, UnsetValue, 3], ['0,0,0']],
  ])('a multi-binding writes %o in one batch', (slots, expected) => {
    const split = { convert: String, convertBack: () => slots };
    const { vm, edit } = declare(
      '{MultiBinding a, b, {Binding c, Mode=OneWay}, Converter=split, Mode=TwoWay}',
      { bindings: ['a', 'b', { path: 'c', mode: 'OneWay' }], converter: split, mode: 'TwoWay' },
      { a: 0, b: 0, c: 0 },
      { resources: { split } },
    );
    const seen = [];
    onTestFinished(effect(() => void seen.push(`${vm.a},${vm.b},${vm.c}`)));
    edit('anything');
    expect(seen).toEqual(expected);
  });

  test('a priority binding writes the child that it shows', () => {
    const { vm, edit } = declare(
      '{PriorityBinding a.x, b, Mode=TwoWay}',
      { priority: ['a.x', 'b'], mode: 'TwoWay' },
      { a: null, b: 1 },
    );
    edit(2);
    vm.a = { x: 3 };
    edit(4);
    expect([vm.a.x, vm.b]).toEqual([4, 2]);
  });
});
