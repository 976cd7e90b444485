import { batch, DoNothing, getBinding, signal, UnsetValue } from 'bindloom';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { render } from '../../../../test/support/render.js';
import { guarded, leave, send, settle, type } from './support.js';

afterEach(() => vi.useRealTimers().unstubAllEnvs());

const field = (binding, attributes = '') =>
  `<input id="f" ${attributes} bind:value="${binding}"><p bind:text="#f.errors | join"></p>`;

describe('the way to the source', () => {
  test.each([
    ['text', '', 'a', ' b ', ' b '],
    ['text', '', 'a', '', ''],
    ['text', '', 1, ' 1,234.5 ', 1234.5],
    ['text', '', 1, '', null],
    ['text', '', 1n, '12345678901234567890', 12345678901234567890n],
    ['text', '', true, 'no', false],
    ['text', '', null, '12', '12'],
    ['text', '', new Date(2020, 0, 1), '2024-02-29', new Date(2024, 1, 29)],
    ['text', ', StringFormat=C', 1, '$1,234.50', 1234.5],
    ['text', ', StringFormat=N2', null, '3', 3],
    ['text', ', TargetNullValue=none', 1, 'none', null],
    ['text', ' | multiply:100', 1, '50', 0.5],
    ['text', ' | trim', 'a', ' b ', 'b'],
    ['text', ' | join', ['a'], 'a, b', ['a', 'b']],
    ['number', '', null, '1.5', 1.5],
    ['number', '', 1, '.5', 0.5],
    ['number', '', 1, '', null],
    ['number', '', '1', '007', '007'],
    ['number', '', 1n, '12345678901234567890', 12345678901234567890n],
    ['number', ' | multiply:100', 1, '50', 0.5],
    ['number', ', StringFormat=F2', 1, '2.5', 2.5],
    ['range', '', null, '30', 30],
    ['color', '', '#000000', '#ff8800', '#ff8800'],
    ['date', '', '2020-01-01', '2024-02-29', '2024-02-29'],
    ['date', '', null, '2024-02-29', '2024-02-29'],
    ['date', '', new Date(2020, 0, 1, 23, 30), '2024-02-29', new Date(2024, 1, 29, 23, 30)],
    ['date', '', new Date(2020, 0, 1), '', null],
    ['time', '', new Date(2020, 0, 1), '13:45', new Date(2020, 0, 1, 13, 45)],
    ['datetime-local', '', new Date(2020, 0, 1), '2024-02-29T08:05', new Date(2024, 1, 29, 8, 5)],
    ['month', '', new Date(2020, 0, 31), '2024-02', new Date(2024, 1, 1)],
    ['week', '', new Date(2020, 0, 1), '2020-W53', new Date(2020, 11, 28)],
  ])('a %s field bound to "x%s" over %o reads %o', (kind, options, x, text, expected) => {
    const { $, vm } = render(
      field(`x${options}`, `type="${kind}" step="any"`),
      { x },
      { culture: 'en-US', currency: 'USD' },
    );
    type($('input'), text);
    expect($('p').textContent).toBe('');
    expect(vm.x).toEqual(expected);
    expect($('input').value).toBe(text);
  });

  test.each([
    ['Pacific/Kiritimati', -840],
    ['Pacific/Pago_Pago', 660],
  ])('a day does not slip in %s', (zone, offset) => {
    vi.stubEnv('TZ', zone);
    expect(new Date(2024, 0, 1).getTimezoneOffset()).toBe(offset);
    const html = ['early', 'late', 'iso'].map((path) => `<input type="date" bind:value="${path}">`).join('');
    const { $$, vm } = render(html, {
      early: new Date(2024, 0, 1),
      late: new Date(2024, 0, 1, 23),
      iso: '2024-01-01',
    });
    expect($$('input').map(({ value }) => value)).toEqual(Array(3).fill('2024-01-01'));
    for (const input of $$('input')) type(input, '2024-03-10');
    expect(vm).toEqual({ early: new Date(2024, 2, 10), late: new Date(2024, 2, 10, 23), iso: '2024-03-10' });
  });

  test('text follows the culture, and a number field never does', () => {
    const { $$, vm } = render(
      '<input bind:value="x"><input type="number" bind:value="x">',
      { x: 1.5 },
      { culture: 'de' },
    );
    const [text, number] = $$('input');
    expect([text.value, number.value]).toEqual(['1,5', '1.5']);
    type(number, '2.125');
    expect([vm.x, text.value]).toEqual([2.125, '2,125']);
  });

  test.each([
    [5, 'abc'],
    [5, '-'],
    [5, '1,1,1.2'],
    [new Date(2020, 0, 1), '2023-02-31'],
  ])('over %o, %o is kept on screen with a message, and the source is left alone', (x, text) => {
    const { $, vm } = render(field('x'), { x }, { culture: 'en-US' });
    const shown = $('input').value;
    type($('input'), text);
    leave($('input'));
    expect([vm.x, $('input').value, $('input').getAttribute('aria-invalid')]).toEqual([x, text, 'true']);
    expect($('p').textContent).toMatch(/\w/);
    expect($('input').validationMessage).toBe($('p').textContent);

    type($('input'), shown);
    expect([$('p').textContent, $('input').getAttribute('aria-invalid')]).toEqual(['', null]);
    expect($('input').validity.valid).toBe(true);
  });

  test.each(['x', 'Path={Binding name}', 'data[{Binding name}]'])(
    '%s stays a number after being emptied',
    (path) => {
      const { $, vm } = render(field(path), { x: 1, name: 'x', data: { x: 1 } });
      type($('input'), '');
      type($('input'), '7');
      expect(path.startsWith('data') ? vm.data.x : vm.x).toBe(7);
    },
  );

  test('a bound key that moves to another member forgets the type', () => {
    const { $, vm } = render(field('data[{Binding name}]'), { name: 'age', data: { age: 1, note: null } });
    vm.name = 'note';
    type($('input'), 'hello');
    expect(vm.data).toEqual({ age: 1, note: 'hello' });
  });

  test('typed text stays until it is finished', () => {
    const { $, vm } = render(field('x, StringFormat=N2'), { x: 0 }, { culture: 'en-US' });
    for (const text of ['1', '1.', '1.5', '1.50', '1234']) {
      type($('input'), text);
      expect([vm.x, $('input').value]).toEqual([Number(text), text]);
    }
    send($('input'), 'change');
    expect($('input').value).toBe('1,234.00');
  });

  test('a clamped or ignored value shows, also when the source did not change', () => {
    const { $ } = render(
      field('value'),
      guarded(signal(10), (next) => Math.min(next, 10)),
    );
    type($('input'), '99');
    expect($('input').value).toBe('10');
  });

  test('a throwing setter is an error', () => {
    const refuse = () => {
      throw new Error('Too late.');
    };
    const { $, vm } = render(field('value'), guarded(signal('a'), refuse));
    type($('input'), 'b');
    expect([vm.value, $('input').value, $('p').textContent]).toEqual(['a', 'b', 'Too late.']);
  });

  test.each([
    [() => DoNothing, ''],
    [() => UnsetValue, 'This value is not valid.'],
    [() => JSON.parse('1').no.such, expect.stringMatching(/undefined/)],
  ])('convertBack %s writes nothing', (convertBack, message) => {
    const resources = { odd: { convert: String, convertBack } };
    const { $, vm } = render(field('x | odd'), { x: 'a' }, { resources });
    type($('input'), 'b');
    expect([vm.x, $('input').value, $('p').textContent]).toEqual(['a', 'b', message]);
  });

  test('an unresolved path writes nothing, and a missing last key is created', () => {
    const { $$, vm } = render('<input bind:value="none.x"><input bind:value="data.x, FallbackValue=\'\'">', {
      none: null,
      data: {},
    });
    for (const input of $$('input')) type(input, 'a');
    expect(vm).toEqual({ none: null, data: { x: 'a' } });
  });

  test.each([
    ['a null on the way', 'chosen.name', () => null],
    ['a delay', 'chosen.name, Delay=100', () => null],
    ['a pending promise', 'chosen.name', () => new Promise(() => {})],
  ])('text that has nowhere to go is an error until it is taken back or has: %s', (_, binding, none) => {
    const save = vi.fn();
    const { $, vm } = render(`<form novalidate bind:command="save">${field(binding)}</form>`, {
      chosen: none(),
      save,
    });
    const submit = (text) => {
      type($('input'), text);
      $('form').requestSubmit();
      return [$('input').value, $('p').textContent, save.mock.calls.length];
    };
    expect(submit('a')).toEqual(['a', 'There is nothing here to edit, so this is not saved.', 0]);
    expect(submit('')).toEqual(['', '', 1]);
    submit('b');
    vm.chosen = { name: 'Ada' };
    expect([$('input').value, $('p').textContent, vm.chosen.name]).toEqual(['Ada', '', 'Ada']);
  });

  test('the same holds for a checkbox and through a control, but not for a reset or the view’s own state', async () => {
    const { $, $$ } = render(
      `<template bind:control="a-field" bind:inputs="value"><input bind:value="value"></template>
      <form>
        <a-field bind:value="chosen.name"></a-field><input type="checkbox" bind:checked="chosen.done">
        <button type="button" bind:focused="chosen.active"></button>
      </form>`,
      { chosen: null },
    );
    const invalid = () => $$('input').map((input) => input.getAttribute('aria-invalid'));
    $('button').focus();
    expect($('button').getAttribute('aria-invalid')).toBeNull();
    type($('input'), 'a');
    $('[type=checkbox]').click();
    expect(invalid()).toEqual(['true', 'true']);
    type($('input'), '');
    $('[type=checkbox]').click();
    expect(invalid()).toEqual([null, null]);
    type($('input'), 'a');
    $('form').reset();
    await settle();
    expect([...invalid(), $('input').value]).toEqual([null, null, '']);
  });

  test('a write from elsewhere replaces bad text and its error', () => {
    const { $, vm } = render(field('x'), { x: 1 });
    type($('input'), 'abc');
    vm.x = 2;
    expect([$('input').value, $('p').textContent]).toEqual(['2', '']);
  });

  test('two fields on an unobserved object stay in step', () => {
    class Plain {
      name = 'a';
    }
    const { $$ } = render('<input bind:value="item.name"><input bind:value="item.name">', {
      item: new Plain(),
    });
    type($$('input')[0], 'b');
    expect($$('input').map(({ value }) => value)).toEqual(['b', 'b']);
  });

  test('contenteditable holds plain text', () => {
    const { $, vm } = render('<div contenteditable bind:value="x"></div>', { x: '<b>a</b>' });
    expect($('div').textContent).toBe('<b>a</b>');
    $('div').innerHTML = 'one<div><br></div><div><b>two</b>&nbsp;</div>';
    send($('div'), 'input');
    expect(vm.x).toBe('one\n\ntwo ');
  });
});

describe('modes', () => {
  test('showing a value never writes the source', () => {
    const set = vi.fn((next) => next);
    const store = signal(1.23456);
    const { $ } = render(field('value, StringFormat=F1'), guarded(store, set));
    store.value = 2.34567;
    leave($('input'));
    expect(set).not.toHaveBeenCalled();
  });

  test.each(['x, Mode=OneWay', 'x, Mode=OneTime', 'x | upper', 'fixed'])('%s does not write', (binding) => {
    const { $, vm } = render(field(binding), {
      x: 'a',
      get fixed() {
        return this.x;
      },
    });
    type($('input'), 'b');
    expect([vm.x, $('p').textContent]).toEqual(['a', '']);
  });

  test('an explicit TwoWay that cannot write is reported once', () => {
    const { vm, takeCodes } = render(field('x | upper, Mode=TwoWay'), { x: 'a' });
    vm.x = 'b';
    expect(takeCodes()).toEqual(['not-writable']);
  });

  test('OneWayToSource writes on attach, on edit and for a new context, and never shows', () => {
    const { $, vm, view } = render(field('x, Mode=OneWayToSource', 'value="5"'), { x: 0 });
    expect(vm.x).toBe(5);
    vm.x = 6;
    expect($('input').value).toBe('5');
    type($('input'), '7');
    const next = { x: 0 };
    view.context = next;
    expect([vm.x, next.x]).toEqual([7, 7]);
  });
});

describe('triggers', () => {
  test.each(['blur', 'focusout'])('LostFocus waits for %s', (event) => {
    const { $, vm } = render(field('x, UpdateSourceTrigger=LostFocus'), { x: 'a' });
    type($('input'), 'b');
    expect(vm.x).toBe('a');
    send($('input'), event);
    expect(vm.x).toBe('b');
  });

  test.each(['', ', UpdateSourceTrigger=LostFocus'])(
    'autofill, with only `change`, reaches x%s',
    (options) => {
      const { $, vm } = render(field(`x${options}`), { x: '' });
      $('input').value = 'b';
      send($('input'), 'change');
      expect(vm.x).toBe('b');
    },
  );

  test('Explicit waits for updateSource, and updateTarget drops the edit', () => {
    const { $, vm } = render(
      `${field('x, UpdateSourceTrigger=Explicit')}<button bind:command="go"></button>`,
      { x: 'a', go() {} },
    );
    const binding = getBinding($('input'), 'value');
    type($('input'), 'b');
    leave($('input'));
    $('button').click();
    expect(vm.x).toBe('a');
    binding.updateSource();
    type($('input'), 'c');
    binding.updateTarget();
    expect([vm.x, $('input').value]).toEqual(['b', 'b']);
  });

  test('Delay restarts on each edit', () => {
    vi.useFakeTimers();
    const { $, vm } = render(field('x, Delay=100'), { x: '' });
    for (const text of ['a', 'ab']) {
      type($('input'), text);
      vi.advanceTimersByTime(99);
    }
    expect(vm.x).toBe('');
    vi.advanceTimersByTime(1);
    expect(vm.x).toBe('ab');
  });

  test.each([
    ['blur', ($) => send($('input'), 'blur')],
    ['submit', ($) => send($('form'), 'submit')],
    ['a command', ($) => $('button').click()],
  ])('%s flushes a delayed edit', (_, act) => {
    const html = `<form>${field('x, Delay=5000')}</form><button bind:command="go"></button>`;
    const { $, vm } = render(html, { x: '', go() {} });
    type($('input'), 'a');
    act($);
    expect(vm.x).toBe('a');
  });

  test('nothing is written either way during a composition', () => {
    const { $, vm } = render(field('x'), { x: '' });
    send($('input'), 'compositionstart');
    type($('input'), 'に');
    expect(vm.x).toBe('');
    vm.x = 'other';
    expect($('input').value).toBe('に');
    send($('input'), 'compositionend');
    expect(vm.x).toBe('に');
  });
});

describe('a pending edit', () => {
  const people = () => [{ name: 'Ada' }, { name: 'Bob' }];

  test.each([
    field('current.name, Delay=5000'),
    `<div bind:context="current">${field('name, UpdateSourceTrigger=LostFocus')}</div>`,
    `<div bind:content="current"><template>${field('name, Delay=5000')}</template></div>`,
  ])('goes to the record that it was typed for: %s', (html) => {
    const [ada, bob] = people();
    const { $, vm } = render(html, { current: ada });
    type($('input'), 'Adele');
    vm.current = bob;
    leave($('input'));
    expect([ada.name, bob.name, $('input').value]).toEqual(['Adele', 'Bob', 'Bob']);
  });

  test('keeps its own record’s time of day', () => {
    const [first, second] = [{ at: new Date(2020, 0, 1, 9) }, { at: new Date(2021, 0, 1, 17) }];
    const { $, vm } = render(field('current.at, Delay=5000', 'type="date"'), { current: first });
    type($('input'), '2020-05-05');
    vm.current = second;
    expect(first.at).toEqual(new Date(2020, 4, 5, 9));
  });

  test('is saved when its row is removed', () => {
    const [ada, bob] = people();
    const html = '<ul bind:items="list"><template><input bind:value="name, Delay=5000"></template></ul>';
    const { $, vm } = render(html, { list: [ada, bob] });
    type($('input'), 'Adele');
    vm.list.shift();
    expect([ada.name, bob.name]).toEqual(['Adele', 'Bob']);
  });

  test('is dropped by dispose', () => {
    vi.useFakeTimers();
    const { $, vm, view } = render(field('x, Delay=10'), { x: 'a' });
    type($('input'), 'b');
    view.dispose();
    vi.runAllTimers();
    expect(vm.x).toBe('a');
  });

  test('gives way to a write from elsewhere, even one that would let it pass', () => {
    const vm = { low: 5, high: 9 };
    const above = (value) => (value > vm.low ? undefined : 'Too low.');
    const { $ } = render(field('high, ValidationRules=above'), vm, { resources: { above } });
    type($('input'), '3');
    batch(() => {
      vm.high = 20;
      vm.low = 0;
    });
    expect([vm.high, $('input').value]).toEqual([20, '20']);
  });
});

describe('a two-way multi-binding', () => {
  const start = (convertBack, children = 'a, b') =>
    render(
      field(`{MultiBinding ${children}, Converter=pair}`),
      { a: 'x', b: 1 },
      {
        resources: { pair: { convert: (values) => values.join(' '), convertBack } },
      },
    );

  test('gives each source its own type', () => {
    const { $, vm } = start((text) => text.split(' '));
    type($('input'), 'y 2.');
    expect([vm, $('input').value]).toEqual([{ a: 'y', b: 2 }, 'y 2.']);
  });

  test.each([
    ['a DoNothing slot is skipped', () => [DoNothing, 2], 'a, b', { a: 'x', b: 2 }],
    ['a OneWay child is skipped', () => ['y', 2], 'a, {Binding b, Mode=OneWay}', { a: 'y', b: 1 }],
    ['an UnsetValue slot cancels all', () => ['y', UnsetValue], 'a, b', { a: 'x', b: 1 }],
    ['a slot that cannot be converted cancels all', () => ['y', 'z'], 'a, b', { a: 'x', b: 1 }],
  ])('%s', (_, convertBack, children, expected) => {
    const { $, vm } = start(convertBack, children);
    type($('input'), 'typed');
    expect(vm).toEqual(expected);
  });
});
