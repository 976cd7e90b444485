import { effect, getBinding, signal } from 'bindloom';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { render } from '../../../../test/support/render.js';
import { guarded, send, settle, slowRule, ticks, type } from './support.js';

const required = (value) => (value ? undefined : 'Needed.');

/** A form that shows its state, and counts its submits. */
function form(fields, viewModel, resources = {}, attributes = '') {
  const save = vi.fn();
  const view = render(
    `<form id="form" ${attributes} bind:command="save">${fields}</form><p bind:text="#form.errors | join:'|'"></p>
    <b bind:text="#form.valid"></b><i bind:text="#form.dirty"></i>`,
    Object.assign(viewModel, { save }),
    { resources: { required, ...resources } },
  );
  const { $ } = view;
  return {
    ...view,
    save,
    submit: () => send($('form'), 'submit'),
    errors: () => $('p').textContent,
    valid: () => $('b').textContent === 'true',
    dirty: () => $('i').textContent === 'true',
  };
}

const ruled = '<input bind:value="x, ValidationRules=rule">';

describe('rules', () => {
  test.each([
    ['a function', (age) => (age < 18 ? 'Too young.' : undefined)],
    [
      'an array, up to the first failure',
      [required, (age) => (age < 18 ? 'Too young.' : null), (age) => (age < 9 ? 'Never seen.' : '')],
    ],
    ['an Error', (age) => (age < 18 ? new Error('Too young.') : undefined)],
    ['Zod', z.number().min(18, 'Too young.')],
    ['Valibot', v.pipe(v.number(), v.minValue(18, 'Too young.'))],
    ['asynchronous Zod', z.number().refine(async (age) => age >= 18, 'Too young.')],
    [
      'asynchronous Valibot',
      v.pipeAsync(
        v.number(),
        v.checkAsync(async (age) => age >= 18, 'Too young.'),
      ),
    ],
    ['a rejection', async (age) => (age < 18 ? Promise.reject(new Error('Too young.')) : undefined)],
  ])('%s judges the converted value', async (_, rule) => {
    const { $, vm, errors, valid } = form(ruled, { x: 30 }, { rule });
    type($('input'), '7');
    await settle();
    expect([vm.x, $('input').value, errors(), valid()]).toEqual([30, '7', 'Too young.', false]);
    type($('input'), '70');
    await settle();
    expect([vm.x, errors(), valid()]).toEqual([70, '', true]);
  });

  test('a missing rule is reported, and lets nothing through', () => {
    const { $, vm, takeCodes } = form(ruled, { x: 'a' });
    type($('input'), 'b');
    expect([vm.x, takeCodes()]).toEqual(['a', ['unknown-resource']]);
  });

  test('one that reads another field is judged again when that changes', () => {
    const vm = { password: 'a', x: '' };
    const rule = (again) => (again === vm.password ? undefined : 'Different.');
    const { $, errors } = form(ruled, vm, { rule });
    type($('input'), 'b');
    expect(errors()).toBe('Different.');
    vm.password = 'b';
    expect([errors(), vm.x, $('input').value]).toEqual(['', 'b', 'b']);
    vm.password = 'c';
    expect(errors()).toBe('Different.');
  });

  test('the newest answer wins', async () => {
    const { rule, answer, asked } = slowRule();
    const { $, vm, errors, valid } = form(ruled, { x: '' }, { rule });
    expect(asked()).toEqual([]);
    for (const text of ['a', 'b', 'c']) type($('input'), text);
    expect(valid()).toBe(false);
    await answer('c');
    await answer('b', 'Taken.');
    await answer('a');
    expect([vm.x, errors(), valid()]).toEqual(['c', '', true]);
  });

  test('a late answer goes to the record that was edited', async () => {
    const { rule, answer } = slowRule();
    const [first, second] = [{ x: 'a' }, { x: 'b' }];
    const { $, vm } = form(
      '<input bind:value="current.x, ValidationRules=rule">',
      { current: first },
      { rule },
    );
    type($('input'), 'new');
    vm.current = second;
    await answer('new');
    expect([first.x, second.x, $('input').value]).toEqual(['new', 'b', 'b']);
  });
});

describe('a form', () => {
  test.each([
    ['a rule', '<input bind:value="x, ValidationRules=required">'],
    ['a native constraint', '<input required bind:value="x">'],
    ['getErrors', '<input bind:value="checked.x">'],
  ])('that breaks %s opens quiet, but is not submitted', (_, html) => {
    const checked = {
      x: '',
      getErrors(name) {
        return this[name] ? [] : ['Needed.'];
      },
    };
    const { $, save, submit, errors, valid } = form(html, { x: '', checked });
    expect([errors(), valid(), $('input').hasAttribute('aria-invalid')]).toEqual(['', false, false]);
    submit();
    expect([save.mock.calls.length, $('input').getAttribute('aria-invalid')]).toEqual([0, 'true']);
    expect(errors()).toMatch(/\w/);
    type($('input'), 'a');
    expect([errors(), valid(), $('input').hasAttribute('aria-invalid')]).toEqual(['', true, false]);
    submit();
    expect(save).toHaveBeenCalledOnce();
  });

  test('a native constraint does not stop the write', () => {
    const { $, vm, valid } = form('<input type="number" min="5" bind:value="x">', { x: 6 });
    type($('input'), '1');
    expect([vm.x, valid(), $('input').getAttribute('aria-invalid')]).toEqual([1, false, 'true']);
  });

  test('shows what getErrors learns later', () => {
    const { vm, errors } = form('<input bind:value="x">', {
      x: 'a',
      problems: {},
      getErrors(name) {
        return this.problems[name];
      },
    });
    vm.problems.x = ['Taken.', 'Short.'];
    expect(errors()).toBe('Taken.|Short.');
    vm.problems = {};
    expect(errors()).toBe('');
  });

  test('counts fields as they come and go, and not disabled ones', () => {
    const html =
      '<template bind:if="shown"><input bind:value="x, ValidationRules=required" bind:enabled="on"></template>';
    const { vm, valid } = form(html, { x: '', shown: false, on: true });
    const seen = [valid()];
    for (const change of [{ shown: true }, { on: false }, { on: true }, { shown: false }]) {
      Object.assign(vm, change);
      seen.push(valid());
    }
    expect(seen).toEqual([true, false, true, false, true]);
  });

  test('lists a radio group’s message once', () => {
    const radio = (value) =>
      `<input type="radio" name="n" value="${value}" bind:group="x, ValidationRules=required">`;
    const { $, submit, errors } = form(radio('a') + radio('b'), { x: null });
    submit();
    expect(errors()).toBe('Needed.');
    $('input').click();
    expect(errors()).toBe('');
  });

  test.each([
    ['passes', () => {}, undefined, 1],
    ['fails', () => {}, 'Taken.', 0],
    ['is overtaken by an edit', ({ $ }) => type($('#other'), 'half'), undefined, 0],
    [
      'is overtaken by another record',
      ({ vm }) => Object.assign(vm, { current: { x: '', y: '' } }),
      undefined,
      0,
    ],
  ])('holds a submit for a slow rule, which %s', async (_, meanwhile, message, submits) => {
    const { rule, answer, asked } = slowRule();
    const html =
      '<input bind:value="current.x, ValidationRules=rule"><input id="other" bind:value="current.y">';
    const view = form(html, { current: { x: '', y: '' } }, { rule });
    type(view.$('input'), 'a');
    view.submit();
    view.submit();
    meanwhile(view);
    await answer('a', message);
    expect([view.save.mock.calls.length, asked()]).toEqual([submits, ['a']]);
  });

  test('is dirty from an edit until it is submitted', () => {
    const { $, submit, dirty } = form('<input bind:value="x">', { x: '' });
    expect(dirty()).toBe(false);
    type($('input'), 'a');
    expect(dirty()).toBe(true);
    submit();
    expect(dirty()).toBe(false);
  });

  test('a reset takes the defaults to the sources, also unobserved ones, and shows no new error', async () => {
    class Plain {
      a = 'x';
      b = 'y';
      c = '';
    }
    const html = `<input value="A" bind:value="item.a"><input value="B" bind:value="item.b">
      <input bind:value="item.c, ValidationRules=required">`;
    const { $, vm, errors } = form(html, { item: new Plain() });
    $('form').reset();
    await settle();
    expect([{ ...vm.item }, errors()]).toEqual([{ a: 'A', b: 'B', c: '' }, '']);
  });

  test('a reset writes nothing for a control that it does not change, or an Explicit one', async () => {
    const html = `<p contenteditable bind:value="a, StringFormat=F1"></p><input type="hidden" bind:value="a, StringFormat=F1">
      <input bind:value="b, UpdateSourceTrigger=Explicit">`;
    const { $, vm } = form(html, { a: 1.234, b: 'kept' });
    $('form').reset();
    await settle();
    expect([vm.a, vm.b]).toEqual([1.234, 'kept']);
  });

  test('says why a read-only field blocks it', () => {
    const { submit, errors } = form('<input bind:value="x | upper, ValidationRules=required">', { x: '' });
    submit();
    expect(errors()).toBe('Needed.');
  });

  test('leaves nothing behind when disposed', () => {
    const { $, view } = form('<input bind:value="x">', { x: 1 });
    type($('input'), 'abc');
    view.dispose();
    expect([$('input').validity.valid, $('input').hasAttribute('aria-invalid')]).toEqual([true, false]);
  });
});

describe('an edit group', () => {
  const group = (fields, viewModel, resources) => form(fields, viewModel, resources, 'bind:edit-group');
  const two = '<input id="a" bind:value="a"><input id="b" bind:value="b">';

  test('writes all edits in one batch, before the command', () => {
    const { $, vm, save, submit, dirty } = group(two, { a: 'x', b: 1 });
    const seen = [];
    const stop = effect(() => void seen.push(`${vm.a}${vm.b}`));
    save.mockImplementation(() => seen.push('saved'));
    type($('#a'), 'y');
    type($('#b'), '2');
    expect(dirty()).toBe(true);
    submit();
    stop();
    expect([seen, dirty()]).toEqual([['x1', 'y2', 'saved'], false]);
  });

  test('writes nothing while one edit is bad', () => {
    const { $, vm, save, submit } = group(two, { a: 'x', b: 1 });
    type($('#a'), 'y');
    type($('#b'), 'z');
    submit();
    expect([vm.a, vm.b, $('#a').value, save.mock.calls.length]).toEqual(['x', 1, 'y', 0]);
  });

  test('undoes its writes if a setter throws, and tries again after any edit', () => {
    const vm = { a: 1 };
    vm.end = guarded(signal(2), (end) => {
      if (end < vm.a) throw new Error('Too early.');
      return end;
    });
    const { $, submit, errors } = group(
      '<input id="a" bind:value="a"><input id="b" bind:value="end.value">',
      vm,
    );
    type($('#a'), '9');
    type($('#b'), '5');
    submit();
    expect([vm.a, vm.end.value, $('#a').value, errors()]).toEqual([1, 2, '9', 'Too early.']);
    type($('#a'), '4');
    expect(errors()).toBe('');
    submit();
    expect([vm.a, vm.end.value]).toEqual([4, 5]);
  });

  test('a reset discards edits and errors', async () => {
    const { $, vm, errors, dirty } = group(two, { a: 'x', b: 1 });
    type($('#a'), 'y');
    type($('#b'), 'z');
    $('form').reset();
    await settle();
    expect([vm.a, $('#a').value, $('#b').value, errors(), dirty()]).toEqual(['x', 'x', '1', '', false]);
  });

  test('is clean again when an edit is typed back', () => {
    const { $, dirty } = group(two, { a: 'x', b: 1 });
    type($('#b'), '2');
    type($('#b'), '1');
    expect(dirty()).toBe(false);
  });

  test('drops its edits with their record', () => {
    const [first, second] = [{ x: 'a' }, { x: 'b' }];
    const { $, vm, submit } = group('<input bind:value="current.x">', { current: first });
    type($('input'), 'new');
    vm.current = second;
    submit();
    expect([first.x, second.x]).toEqual(['a', 'b']);
  });

  test('holds ticks in any order', () => {
    const input = (kind, path) => (value) =>
      `<input type="${kind}" name="${path}" value="${value}" bind:group="${path}">`;
    const html = [
      ...['a', 'b', 'c'].map(input('checkbox', 'many')),
      ...['a', 'b'].map(input('radio', 'one')),
    ];
    const { $$, vm, submit, dirty } = group(html.join(''), { many: ['b'], one: 'b' });
    const click = (...indexes) => indexes.map((index) => $$('input')[index].click());
    click(2, 0, 2, 0, 3, 4);
    expect(dirty()).toBe(false);
    click(2, 1, 0, 3);
    expect([vm.many, vm.one, ticks($$('input'))]).toEqual([['b'], 'b', '10110']);
    submit();
    expect([vm.many, vm.one, ticks($$('input'))]).toEqual([['a', 'c'], 'a', '10110']);
  });

  test('holds what is no form control too', () => {
    const { $, vm, submit, dirty } = group('<div contenteditable bind:value="x"></div>', { x: 'a' });
    $('form div').textContent = 'b';
    send($('form div'), 'input');
    expect([vm.x, dirty()]).toEqual(['a', true]);
    submit();
    expect(vm.x).toBe('b');
  });

  test('lets updateSource through', () => {
    const { $, vm } = group(two, { a: 'x', b: 1 });
    type($('#a'), 'y');
    getBinding($('#a'), 'value').updateSource();
    expect(vm.a).toBe('y');
  });

  test('that is turned off loses no held edit', () => {
    const { $, vm, submit } = form(two, { a: 'x', b: 1, hold: true }, {}, 'bind:edit-group="hold"');
    type($('#a'), 'y');
    vm.hold = false;
    submit();
    expect(vm.a).toBe('y');
  });
});

describe('a rule with the name of a built-in converter', () => {
  const pipe = '<p bind:text="teas | count"></p>';
  const field = '<input bind:value="stock, ValidationRules=count">';
  function diagnosticsOf(markup) {
    const count = (value) => (value < 0 ? 'Too few.' : undefined);
    const { vm, takeDiagnostics } = render(markup, { teas: [], stock: 1 }, { resources: { count } });
    Object.assign(vm, { teas: ['Sencha'], stock: 2 });
    return takeDiagnostics().map(({ code, message }) => `${code} ${message}`);
  }

  test.each([pipe + field, field + pipe])('is reported once if a pipe gets it: %s', (markup) => {
    expect(diagnosticsOf(markup)).toEqual([
      expect.stringMatching(
        /^unknown-resource .*The rule `count` hides the built-in converter.*Rename the rule/,
      ),
    ]);
  });

  test.each([pipe, field])('is no fault with one use alone: %s', (markup) => {
    expect(diagnosticsOf(markup)).toEqual([]);
  });
});
