import { batch, DoNothing, nested, signal, UnsetValue } from 'bindloom';
import { describe, expect, test, vi } from 'vitest';
import { original, ways } from './ways.js';

const fail = () => {
  throw new Error('boom');
};

describe.each(ways)('%s', (_name, declare) => {
  test('follows every step of a path, and lets go of the old ones', () => {
    const { vm, shown } = declare('a.b', { path: 'a.b' }, { a: { b: 1 } });
    const old = vm.a;
    old.b = 2;
    expect(shown()).toBe(2);
    vm.a = { b: 3 };
    old.b = 4;
    expect(shown()).toBe(3);
  });

  test('reads signals, and getters that read them', () => {
    const count = signal(1);
    const inner = new (class {
      get double() {
        return count.value * 2;
      }
    })();
    const { shown } = declare('inner.double', { path: 'inner.double' }, { inner: signal(inner) });
    count.value = 4;
    expect(shown()).toBe(8);
  });

  test('a null on the way restores the target; one at the end is a value', () => {
    const { vm, shown } = declare('a.b', { path: 'a.b' }, { a: { b: null } });
    expect(shown()).toBe(null);
    vm.a.b = undefined;
    expect(shown()).toBe(undefined);
    vm.a = null;
    expect(shown()).toBe(original);
  });

  test('FallbackValue is neither converted nor formatted, and excuses a missing member', () => {
    const { vm, shown } = declare(
      'a.b, Converter=upper, StringFormat=<{0}>, FallbackValue=none',
      { path: 'a.b', converter: 'upper', stringFormat: '<{0}>', fallbackValue: 'none' },
      { a: {} },
    );
    expect(shown()).toBe('none');
    vm.a.b = 'x';
    expect(shown()).toBe('<X>');
    vm.a.b = null;
    expect(shown()).toBe('<>');
  });

  test('TargetNullValue is not formatted, and does not stand in for an unresolved path', () => {
    const { vm, shown } = declare(
      'a.b, TargetNullValue=n/a, StringFormat=N2',
      { path: 'a.b', targetNullValue: 'n/a', stringFormat: 'N2' },
      { a: { b: null } },
    );
    expect(shown()).toBe('n/a');
    vm.a.b = 1234.5;
    expect(shown()).toBe('1,234.50');
    vm.a = null;
    expect(shown()).toBe(original);
  });

  test('runs `!`, then pipes, then Converter', () => {
    const tag = (value, { parameter }) => `${value}${parameter}`;
    const pipes = ['a', 'b'].map((parameter) => ({ converter: 'tag', parameter }));
    const { shown } = declare(
      '!on | tag:a | tag:b, Converter=tag, ConverterParameter=c',
      { path: '!on', pipes, converter: tag, converterParameter: 'c' },
      { on: 0 },
      { resources: { tag } },
    );
    expect(shown()).toBe('trueabc');
  });

  test('DoNothing keeps the target; UnsetValue and a throw fall back', () => {
    const pick = (n) => (n === 4 ? fail() : [0, 'one', DoNothing, UnsetValue][n]);
    const { vm, shown, takeDiagnostics } = declare(
      'n | pick, FallbackValue=none',
      { path: 'n', converter: 'pick', fallbackValue: 'none' },
      { n: 1 },
      { resources: { pick } },
    );
    const seen = [2, 3, 1, 4, 1].map((n) => {
      vm.n = n;
      return shown();
    });
    expect(seen).toEqual(['one', 'none', 'one', 'none', 'one']);
    expect(takeDiagnostics()).toMatchObject([{ code: 'converter-threw', cause: { message: 'boom' } }]);
  });

  test('a converter gets its context, and its signals are tracked', () => {
    const rate = signal(2);
    const times = vi.fn((value) => value * rate.value);
    const { shown } = declare(
      'n | times:3, ConverterCulture=de',
      { path: 'n', converter: times, converterParameter: 3, converterCulture: 'de' },
      { n: 5 },
      { resources: { times } },
    );
    expect(times.mock.calls).toEqual([[5, { parameter: 3, culture: 'de', targetType: 'any' }]]);
    rate.value = 3;
    expect(shown()).toBe(15);
  });

  test('a resource hides a built-in converter, and may be a signal', () => {
    const upper = signal(() => 'mine');
    const { shown } = declare(
      'a | upper',
      { path: 'a', converter: 'upper' },
      { a: 'x' },
      { resources: { upper } },
    );
    expect(shown()).toBe('mine');
    upper.value = { convert: () => 'newer' };
    expect(shown()).toBe('newer');
  });

  test('follows the culture', () => {
    const culture = signal('en-US');
    const { shown } = declare(
      'n, StringFormat=N1',
      { path: 'n', stringFormat: 'N1' },
      { n: 1234.5 },
      { culture },
    );
    culture.value = 'de-DE';
    expect(shown()).toBe('1.234,5');
  });

  test('options may be bindings, and stay live', () => {
    const { vm, shown } = declare(
      'Path={Binding key}, Converter=add, ConverterParameter={Binding step}, StringFormat={Binding format}, FallbackValue={Binding none}',
      {
        path: nested('key'),
        converter: 'add',
        converterParameter: nested({ path: 'step' }),
        stringFormat: nested('format'),
        fallbackValue: nested('none'),
      },
      { key: 'a', a: 1, b: { c: 10 }, step: 1, format: 'F1', none: '?' },
    );
    expect(shown()).toBe('2.0');
    Object.assign(vm, { key: 'b.c', step: 2, format: 'F2' });
    expect(shown()).toBe('12.00');
    Object.assign(vm, { b: null, none: '-' });
    expect(shown()).toBe('-');
  });

  test('OneTime reads once, and again on updateTarget', () => {
    const { vm, shown, binding } = declare('n, Mode=OneTime', { path: 'n', mode: 'OneTime' }, { n: 1 });
    vm.n = 2;
    expect(shown()).toBe(1);
    binding.updateTarget();
    expect(shown()).toBe(2);
  });

  test('dispose is idempotent, and leaves the target as it is', () => {
    const { vm, shown, binding } = declare('n', { path: 'n' }, { n: 1 });
    binding[Symbol.dispose]();
    binding.dispose();
    vm.n = 2;
    binding.updateTarget();
    expect(shown()).toBe(1);
  });

  test('a multi-binding converts an array, once for a batch', () => {
    const list = vi.fn((values) => values);
    const { vm, shown } = declare(
      '{MultiBinding a, {Binding no.b}, {Binding no.c, FallbackValue=0}, {MultiBinding a, b}, Converter=list}',
      {
        bindings: ['a', { path: 'no.b' }, { path: 'no.c', fallbackValue: 0 }, { bindings: ['a', 'b'] }],
        converter: list,
      },
      { a: 1, b: 2, no: null },
      { resources: { list } },
    );
    batch(() => Object.assign(vm, { a: 3, b: 4 }));
    expect(shown()).toEqual([3, UnsetValue, 0, [3, 4]]);
    expect(list).toHaveBeenCalledTimes(2);
  });

  test('a format of several values falls back if one is unresolved', () => {
    const { vm, shown } = declare(
      '{MultiBinding a, b.c, StringFormat={0} of {1:F1}, FallbackValue=none}',
      { bindings: [{ path: 'a' }, { path: 'b.c' }], stringFormat: '{0} of {1:F1}', fallbackValue: 'none' },
      { a: 1, b: { c: 2 } },
    );
    expect(shown()).toBe('1 of 2.0');
    vm.b = null;
    expect(shown()).toBe('none');
  });

  test('a OneTime child stays while its sibling moves', () => {
    const { vm, shown } = declare(
      '{MultiBinding {Binding n, Mode=OneTime}, n}',
      { bindings: [{ path: 'n', mode: 'OneTime' }, 'n'] },
      { n: 1 },
    );
    vm.n = 2;
    expect(shown()).toEqual([1, 2]);
  });

  test('a priority binding shows the first child that resolves, null included', () => {
    const { vm, shown } = declare(
      '{PriorityBinding a.x, b}',
      { priority: ['a.x', { path: 'b' }] },
      { a: {}, b: 2 },
    );
    expect(shown()).toBe(2);
    vm.a.x = null;
    expect(shown()).toBe(null);
    vm.a = null;
    expect(shown()).toBe(2);
  });

  test('a fault is reported once, and again only after a recovery', () => {
    const { vm, shown, takeDiagnostics, takeCodes } = declare(
      'user.nmae',
      { path: 'user.nmae' },
      { user: { name: 1 } },
    );
    vm.user = { name: 2 };
    expect(takeDiagnostics()).toMatchObject([
      {
        code: 'path-not-found',
        severity: 'error',
        message: expect.stringMatching(/user\.nmae.*Did you mean `name`/),
      },
    ]);
    vm.user.nmae = 3;
    expect(shown()).toBe(3);
    delete vm.user.nmae;
    expect(takeCodes()).toEqual(['path-not-found']);
  });

  test('a throwing getter never reaches the writer, and recovers', () => {
    const source = {
      bad: false,
      get value() {
        return this.bad ? fail() : 'fine';
      },
    };
    const { vm, shown, takeCodes } = declare('value', { path: 'value' }, source);
    vm.bad = true;
    expect([shown(), takeCodes()]).toEqual([original, ['source-threw']]);
    vm.bad = false;
    expect(shown()).toBe('fine');
  });

  test('a converter that feeds its own input is a cycle', () => {
    const n = signal(0);
    const feed = () => ++n.value;
    const { takeCodes } = declare('n | feed', { path: 'n', converter: feed }, { n }, { resources: { feed } });
    expect(takeCodes()).toEqual(['cycle']);
  });

  test.each([
    ['a | uper', { path: 'a', converter: 'uper' }, 'unknown-resource', '`upper`'],
    ['a, Mode=TwoWy', { path: 'a', mode: 'TwoWy' }, 'syntax', '`TwoWay`'],
    ['a, StringFormt=N', { path: 'a', stringFormt: 'N' }, 'syntax', /`[sS]tringFormat`/],
    ['a, Delay=soon', { path: 'a', delay: -1 }, 'syntax', 'milliseconds'],
    ['a, StringFormat={1}', { path: 'a', stringFormat: '{1}' }, 'conversion-failed', '{1}'],
    ['a.constructor', { path: 'a.constructor' }, 'unsafe', 'constructor'],
    ['a[{Binding key}]', { path: 'a[{Binding key}]' }, 'unsafe', '__proto__'],
    ['Path={Binding far}', { path: nested('far') }, 'unsafe', 'plain'],
    ['foreign', { path: 'foreign' }, 'foreign-signal', 'second copy'],
    [
      'rows | sum:prise',
      { path: 'rows', converter: 'sum', converterParameter: 'prise' },
      'path-not-found',
      '`price`',
    ],
    [
      'rows | all:prise',
      { path: 'rows', converter: 'all', converterParameter: 'prise' },
      'path-not-found',
      '`price`',
    ],
    ['map.k', { path: 'map.k' }, 'path-not-found', '`[k]`'],
  ])('reports %s', (text, description, code, mend) => {
    const foreign = new (class {
      brand = Symbol.for('preact-signals');
    })();
    const vm = {
      a: 1,
      key: '__proto__',
      far: '$self.id',
      foreign,
      rows: [{ price: 1 }],
      map: new Map([['k', 1]]),
    };
    const { shown, takeDiagnostics } = declare(text, description, vm);
    const diagnostics = takeDiagnostics();
    expect(diagnostics).toMatchObject([{ code }]);
    expect(diagnostics[0].message).toMatch(mend);
    expect(shown()).toBe(original);
  });
});
