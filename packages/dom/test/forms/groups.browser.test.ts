// Edit groups on any element, their commands, and what a commit does when something goes wrong.
import { notify, setErrors, signal } from 'bindloom';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { render } from '../../../../test/support/render.js';
import { choose, guarded, settle, ticks, type } from './support.js';

// A form with no command would leave the page.
beforeEach(() => {
  const stay = (event) => event.preventDefault();
  addEventListener('submit', stay);
  return () => removeEventListener('submit', stay);
});

function grid({ around = '', list = '', viewModel = {}, line = {} } = {}) {
  const events = [];
  const lines = [1, 2].map((qty) => Object.assign(new (class Line {})(), { name: `n${qty}`, qty }, line));
  const page = render(
    `<form id="f" bind:command="save" bind:on.edit-committed="heard" bind:on.edit-cancelled="heard" ${around}>
      <table><tbody bind:items="lines" ${list}><template>
        <tr bind:name="row" bind:edit-group bind:on.keydown.escape="#row.cancelEdit"
            bind:on.edit-committed="$root.heard" bind:on.edit-cancelled="$root.heard">
          <td><input class="name" required bind:value="name"></td><td><input class="qty" bind:value="qty"></td>
          <td><button type="button" class="done" bind:command="#row.commitEdit"></button>
            <button type="button" class="cancel" bind:command="#row.cancelEdit"></button></td>
          <td class="state" bind:text="{MultiBinding #row.valid, #row.dirty, #row.errors.length, StringFormat='{0} {1} {2}'}"></td>
        </tr></template></tbody></table>
    </form><a id="commit" bind:command="#f.commitEdit"></a><a id="cancel" bind:command="#f.cancelEdit"></a>`,
    {
      lines,
      save: vi.fn(),
      heard: ({ name = 'form' }, { type }) => events.push(`${type} ${name}`),
      ...viewModel,
    },
  );
  const states = () => page.$$('.state').map(({ textContent }) => textContent.toLowerCase());
  return { ...page, lines, events, states };
}

const atMost100 = {
  getErrors(name) {
    return name === 'qty' && this.qty > 100 ? 'Too many.' : undefined;
  },
};

describe('a row that is an edit group', () => {
  test('holds its edits until it is committed, and tells only its own element', () => {
    const { $, $$, lines, events, states } = grid();
    type($('.qty'), '7');
    type($$('.qty')[1], '8');
    expect([lines[0].qty, states()]).toEqual([1, ['true true 0', 'true true 0']]);
    $('.done').click();
    expect([lines.map(({ qty }) => qty), events]).toEqual([[7, 2], ['edit-committed n1']]);
    expect(states()).toEqual(['true false 0', 'true true 0']);
  });

  test('writes nothing while a field is bad, and focuses the first such', () => {
    const { $, lines, events, states } = grid();
    type($('.qty'), 'x');
    type($('.name'), '');
    $('.done').click();
    expect([lines[0].name, events, states()[0]]).toEqual(['n1', [], 'false true 2']);
    expect(document.activeElement).toBe($('.name'));
  });

  test('is cancelled by Escape', async () => {
    const { $, events, states } = grid();
    type($('.name'), 'new');
    await userEvent.type($('.qty'), 'x{Escape}');
    expect([$('.name').value, $('.qty').value, states()[0]]).toEqual(['n1', '1', 'true false 0']);
    expect(events).toEqual(['edit-cancelled n1']);
  });

  test.for(['', 'bind:edit-group'])('is taken in by the form around it, all or nothing (%s)', (around) => {
    const { $, $$, vm, lines, events } = grid({ around });
    type($('.qty'), '7');
    type($$('.qty')[1], 'x');
    $('#commit').click();
    expect([lines[0].qty, vm.save.mock.calls.length]).toEqual([1, 0]);
    $$('.cancel')[1].click();
    $('#commit').click();
    expect([lines[0].qty, vm.save.mock.calls.length]).toEqual([7, 1]);
    expect(events).toEqual(['edit-cancelled n2', 'edit-committed n1', 'edit-committed form']);
  });

  test.for([
    ['its own cancel', ({ $ }) => $('.cancel').click()],
    ['the form’s cancel', ({ $ }) => $('#cancel').click()],
    ['a reset', ({ $ }) => $('form').reset()],
  ])('takes back what getErrors refused, after %s', async ([, cancel]) => {
    const page = grid({ line: atMost100 });
    const { $, lines, events, states } = page;
    for (const text of ['500', '600']) {
      type($('.name'), `name ${text}`);
      type($('.qty'), text);
      $('.done').click();
    }
    expect([lines[0].qty, events, states()[0], document.activeElement]).toEqual([
      600,
      [],
      'false true 1',
      $('.qty'),
    ]);
    cancel(page);
    await settle();
    expect([lines[0].name, lines[0].qty, $('.qty').value, states()[0]]).toEqual([
      'n1',
      1,
      '1',
      'true false 0',
    ]);
  });

  test('does not take back what code has written since', () => {
    const { $, vm, lines } = grid({ line: atMost100 });
    type($('.qty'), '500');
    $('.done').click();
    vm.lines[0].qty = 50;
    $('.cancel').click();
    expect(lines[0].qty).toBe(50);
  });
});

test('outside a group, a cancel drops refused text and what getErrors refused, and keeps the rest', () => {
  const { $, $$, vm } = render(
    `<form id="f"><input bind:value="qty"><input bind:value="a"><input bind:value="b"></form>
    <a bind:command="#f.cancelEdit"></a><b bind:text="#f.dirty"></b>`,
    { qty: 1, a: 1, b: 1, ...atMost100 },
  );
  for (const [index, text] of ['500', 'x', '2'].entries()) type($$('input')[index], text);
  $('a').click();
  expect([$$('input').map(({ value }) => value), vm.qty, vm.b, $('b').textContent]).toEqual([
    ['1', '1', '2'],
    1,
    2,
    'true',
  ]);
});

test('commitEdit needs a form or a group', () => {
  const { $, takeCodes } = render('<p id="p"></p><a bind:command="#p.commitEdit"></a>');
  $('a').click();
  expect(takeCodes()).toEqual(['unknown-target']);
});

test('a shortcut that commits a form does not save a bad address', async () => {
  const { $, vm } = render(
    `<form id="f" bind:command="save" bind:on.keydown.ctrl.s.prevent="#f.commitEdit"><input type="email" bind:value="mail"></form>`,
    { mail: '', save: vi.fn() },
  );
  await userEvent.type($('input'), 'a{Control>}s{/Control}');
  expect(vm.save).not.toHaveBeenCalled();
  await userEvent.keyboard('@b{Control>}s{/Control}');
  expect([vm.mail, vm.save.mock.calls.length]).toEqual(['a@b', 1]);
});

test('a group waits for a rule that answers later', async () => {
  const { $, vm } = render(
    '<p id="g" bind:edit-group><input bind:value="x, ValidationRules=slow"></p><a bind:command="#g.commitEdit"></a>',
    { x: 1 },
    { resources: { slow: async () => undefined } },
  );
  type($('input'), '2');
  $('a').click();
  expect(vm.x).toBe(1);
  await expect.poll(() => vm.x).toBe(2);
});

test.for(['<input bind:value="qty">', '<template bind:if="$selected"><input bind:value="qty"></template>'])(
  'a selection is not held if its rows have fields: %s',
  (row) => {
    const lines = [{ qty: 1 }, { qty: 2 }];
    const { $$, vm } = render(
      `<form bind:edit-group><ul bind:items="lines" bind:selected-item="chosen"><template><li>${row}</li></template></ul></form>`,
      { lines, chosen: null },
    );
    for (const index of [1, 0]) {
      $$('li')[index].click();
      expect(vm.chosen.qty).toBe(index + 1);
    }
  },
);

describe('the fields of one property in a group', () => {
  const markup = `<form bind:edit-group><input bind:value="x"><input type="range" bind:value="x"></form>
    <input id="outside" bind:value="x">`;

  test('show one edit, and the last one is written', () => {
    const { $, $$, vm } = render(markup, { x: 1 });
    const values = () => $$('input').map(({ value }) => value);
    type($('[type=range]'), '5');
    expect(values()).toEqual(['5', '5', '1']);
    type($('input'), 'junk');
    type($('[type=range]'), '6');
    type($('input'), '7');
    expect(values()).toEqual(['7', '7', '1']);
    $('form').requestSubmit();
    expect(vm.x).toBe(7);
  });

  test('keep a held choice when the options come again', () => {
    const { $, vm } = render(
      '<form bind:edit-group><select bind:items="sizes" bind:value="size"></select></form>',
      {
        sizes: ['S', 'M'],
        size: 'S',
      },
    );
    choose($('select'), 'M');
    vm.sizes = ['L', 'M', 'S'].reverse();
    expect([$('select').value, vm.size]).toEqual(['M', 'S']);
  });

  test('include a checkbox that comes later', () => {
    const { $, $$, vm } = render(
      `<form bind:edit-group bind:items="offered"><template><input type="checkbox" bind:value="." bind:group="$root.chosen"></template></form>`,
      { offered: [1, 2], chosen: [] },
    );
    $('input').click();
    vm.offered = [2];
    vm.offered = [3, 2, 1];
    $('input').click();
    expect([ticks($$('input')), [...vm.chosen]]).toEqual(['101', []]);
    $('form').requestSubmit();
    expect([...vm.chosen]).toEqual([3, 1]);
  });
});

test('a commit writes every edited slot of an array that is not reactive', () => {
  const tags = signal(['a', 'b']);
  const { $, $$ } = render(
    '<form bind:edit-group bind:items="tags"><template><input bind:value="."></template></form>',
    { tags },
  );
  for (const input of $$('input')) type(input, input.value.toUpperCase());
  $('form').requestSubmit();
  expect(tags.value).toEqual(['A', 'B']);
});

describe('a write from code is not a person’s', () => {
  const needed = { getErrors: () => undefined };
  test.for([
    ['required', '<input id="x" required bind:value="name">', needed],
    ['a rule', '<input id="x" bind:value="name, ValidationRules=needed">', needed],
    [
      'getErrors',
      '<input id="x" bind:value="name">',
      {
        getErrors() {
          return !this.name && 'Needed.';
        },
      },
    ],
    ['a control', '<a-box id="x" bind:value="name, ValidationRules=needed"></a-box>', needed],
  ])('a command that empties a field shows no error of %s', ([, field, model]) => {
    for (const [group, button] of [
      ['', 'button'],
      ['', 'submit'],
      ['bind:edit-group', 'submit'],
    ]) {
      const { $, vm, view } = render(
        `<template bind:control="a-box" bind:inputs="value"><input bind:value="value"></template>
        <form id="f" ${group}>${field}<button type="${button}" bind:command="add"></button></form>
        <p bind:text="#f.errors | join"></p><b bind:text="#f.valid"></b>`,
        { name: '', add: () => Object.assign(vm, { name: '' }), ...model },
        { resources: { needed: (name) => !!name } },
      );
      type($('input'), 'Tea');
      $('button').click();
      expect([$('input').value, $('input').ariaInvalid, $('p').textContent, $('b').textContent]).toEqual([
        '',
        null,
        '',
        'false',
      ]);
      view.dispose();
    }
  });
});

test.for(['<input bind:value="x">', '<a-box bind:value="x"></a-box>'])(
  'notify replaces refused text, unless it is being typed: %s',
  (field) => {
    const { $, vm } = render(
      `<template bind:control="a-box" bind:inputs="value"><input bind:value="value"></template>${field}`,
      { x: 1 },
    );
    $('input').focus();
    type($('input'), 'junk');
    notify(vm, 'x');
    expect($('input').value).toBe('junk');
    $('input').blur();
    notify(vm, 'other');
    expect($('input').value).toBe('junk');
    notify(vm, 'x');
    expect([$('input').value, $('input').validationMessage]).toEqual(['1', '']);
  },
);

describe('when the culture changes', () => {
  function german(binding, attributes = 'bind:edit-group') {
    const [culture, messages] = [signal('de-DE'), signal({ invalid: 'Ungültig.' })];
    const page = render(
      `<form ${attributes}><input bind:value="${binding}"></form>`,
      { x: 1 },
      { culture, messages, resources: { small: (x) => x < 5 } },
    );
    const toEnglish = () => {
      culture.value = 'en-US';
      messages.value = undefined;
      return [page.$('input').value, page.$('input').validationMessage];
    };
    return { ...page, toEnglish };
  }

  test.for([
    ['x', 'bind:edit-group'],
    ['x, Delay=9000', 'bind:edit-group'],
    ['x, UpdateSourceTrigger=Explicit', 'bind:edit-group'],
    ['x, UpdateSourceTrigger=LostFocus', ''],
  ])('an edit of "%s" keeps its value (%s)', ([binding, attributes]) => {
    const { $, vm, toEnglish } = german(binding, attributes);
    type($('input'), '1,250');
    expect(toEnglish()).toEqual(['1.25', '']);
    $('form').requestSubmit();
    expect(vm.x).toBe(1.25);
  });

  test('a refused value and its message follow', () => {
    const { $, toEnglish } = german('x, ValidationRules=small');
    type($('input'), '7,5');
    expect($('input').validationMessage).toBe('Ungültig.');
    expect(toEnglish()).toEqual(['7.5', 'This value is not valid.']);
  });

  test('so does the example in the message for text that cannot be read', () => {
    const { $, toEnglish } = german('x');
    type($('input'), 'junk');
    const before = $('input').validationMessage;
    const [text, message] = toEnglish();
    expect([text, message === before, !!message]).toEqual(['junk', false, true]);
  });
});

describe('a submit fails closed', () => {
  function submitted(fields, viewModel, options) {
    const page = render(
      `<form id="f" novalidate bind:edit-group bind:command="save">${fields}</form><p bind:text="#f.errors | join"></p>`,
      { x: 1, save: vi.fn(), ...viewModel },
      options,
    );
    type(page.$('input'), '2');
    const submit = () => page.$('form').dispatchEvent(new SubmitEvent('submit', { cancelable: true }));
    return { ...page, submit };
  }

  test('when a control throws as it is checked', () => {
    let isBroken = false;
    customElements.define(
      'broken-field',
      class extends HTMLElement {
        get validity() {
          if (isBroken) throw new Error('Broken.');
          return { valid: true };
        }
      },
    );
    const { $, vm, submit, takeDiagnostics } = submitted('<input bind:value="x">');
    $('form').append(document.createElement('broken-field'));
    isBroken = true;
    expect([submit(), vm.x, vm.save.mock.calls.length]).toEqual([false, 1, 0]);
    expect(takeDiagnostics().at(-1)).toMatchObject({ code: 'source-threw', cause: { message: 'Broken.' } });
    isBroken = false;
    submit();
    expect([vm.x, vm.save.mock.calls.length, $('p').textContent]).toEqual([2, 1, '']);
  });

  test('when getErrors throws at the new value', () => {
    const { $, vm, submit, takeCodes } = submitted('<input bind:value="x">', {
      getErrors() {
        if (this.x > 1) throw new Error('Broken.');
      },
    });
    expect([submit(), vm.save.mock.calls.length, $('p').textContent]).toEqual([
      false,
      0,
      'This value is not valid.',
    ]);
    expect(takeCodes()).toEqual(['source-threw']);
  });

  test('when a target throws as it is read for the last time', () => {
    const state = { isBroken: false };
    customElements.define(
      'unreadable-field',
      class extends HTMLElement {
        get value() {
          if (state.isBroken) throw new Error('Broken.');
          return 'a';
        }
        set value(_) {}
      },
    );
    const { $, vm, submit, takeCodes } = submitted(
      '<input bind:value="x"><unreadable-field bind:value="y"></unreadable-field>',
      { y: 'a' },
    );
    state.isBroken = true;
    expect([submit(), vm.x, vm.save.mock.calls.length, takeCodes()]).toEqual([false, 1, 0, ['source-threw']]);
    expect($('p').textContent).toMatch('could not be saved');
  });

  test('when a setter throws, which is the field’s error', () => {
    const refuse = () => {
      throw new Error('Locked.');
    };
    const { $, vm, submit } = submitted('<input bind:value="y.value">', { y: guarded(signal(1), refuse) });
    expect([submit(), vm.save.mock.calls.length, $('p').textContent]).toEqual([false, 0, 'Locked.']);
  });
});

describe('the form that owns a field', () => {
  const state = '<b bind:text="#f.valid"></b><p bind:text="#f.errors.length"></p>';

  test.for(['', 'novalidate'])('shows the message of a field outside it (%s)', (attributes) => {
    const { $ } = render(
      `<input form="f" required bind:value="x"><form id="f" ${attributes}></form>${state}`,
      { x: '' },
    );
    $('form').requestSubmit();
    expect([$('input').ariaInvalid, $('p').textContent]).toEqual(['true', '1']);
  });

  test('follows an unbound checkbox outside it', async () => {
    const { $, root } = render(`<form id="f"></form><input type="checkbox" form="f" required>${state}`);
    expect($('b').textContent).toBe('false');
    $('input').click();
    expect($('b').textContent).toBe('true');
    root.insertAdjacentHTML('beforeend', '<input form="f" required>');
    await expect.poll(() => $('b').textContent).toBe('false');
  });

  test.for(['form=""', 'form="missing"', 'form="other"'])(
    'is not blocked by a bad field with %s',
    (owner) => {
      const { $, vm } = render(
        `<form id="f" bind:command="save"><input bind:value="y"><input id="x" ${owner} bind:value="x"></form><form id="other"></form>${state}`,
        { x: 1, y: 1, save: vi.fn() },
      );
      type($('#x'), 'junk');
      $('form').requestSubmit();
      expect([vm.save.mock.calls.length, $('b').textContent, $('p').textContent]).toEqual([1, 'true', '0']);
    },
  );

  test('follows controls that are disabled, mended by a script, or come with a row', async () => {
    const { $, $$, vm } = render(
      `<form id="f"><fieldset bind:disabled="off"><input id="a"><input id="b"></fieldset>
      <div bind:items="rows"><template><input bind:value="."><input type="radio" name="r" required></template></div></form>${state}`,
      { off: false, rows: [] },
    );
    const valid = () => $('b').textContent;
    $('#a').addEventListener('input', () => $('#b').setCustomValidity('Different.'));
    type($('#a'), 'x');
    expect(valid()).toBe('false');
    vm.off = true;
    await expect.poll(valid).toBe('true');
    vm.rows.push('a', 'b');
    expect(valid()).toBe('false');
    $$('[type=radio]')[1].click();
    expect(valid()).toBe('true');
  });
});

test.for([
  '<select bind:selected-item="v, Mode=OneWay"><option>a</option><option>b</option></select>',
  '<select bind:selected-index="index, Mode=OneWay"><option>a</option><option>b</option></select>',
  '<select bind:items="all" bind:selected-items="some, Mode=OneWay" multiple></select>',
  '<select bind:value="v, Mode=OneTime"><option>a</option><option>b</option></select>',
  '<select><option>a</option><option bind:selected="index">b</option></select>',
])('a reset leaves a one-way choice as its source has it: %s', async (select) => {
  const { $ } = render(`<form>${select}</form>`, { v: 'b', index: 1, all: ['a', 'b'], some: ['b'] });
  $('form').reset();
  await settle();
  expect($('select').value).toBe('b');
});

describe('a select with prerendered options starts from the server’s choice', () => {
  const select = (attributes, template = '') =>
    `<select ${attributes}><option bind:prerendered>S</option><option bind:prerendered selected>M</option>${template}</select>`;
  const start = (markup, viewModel) => render(markup, viewModel, { initial: 'Target' });

  test.for([[['S', 'M']], [[]], [null]])('when the items are %j at first', ([sizes]) => {
    const { $, vm } = start(select('bind:items="sizes" bind:value="size"'), { sizes, size: 'S' });
    vm.sizes = ['XS', 'S', 'M'];
    expect([vm.size, $('select').value]).toEqual(['M', 'M']);
  });

  test('when they are objects, or several may be chosen', () => {
    const sizes = [{ name: 'S' }, { name: 'M' }];
    const { vm } = start(
      select(
        'bind:items="sizes" bind:selected-item="size"',
        '<template><option bind:text="name"></option></template>',
      ) + select('multiple bind:items="names" bind:value="many"'),
      { sizes, size: null, names: ['S', 'M'], many: ['S'] },
    );
    expect([vm.size.name, [...vm.many]]).toEqual(['M', ['M']]);
  });
});

describe('errors that are nested as the data is', () => {
  function reply(errors) {
    const { $$, vm } = render(
      `<input bind:value="address.city"><input bind:value="address.message">
      <p bind:items="lines"><template><input bind:value="qty"></template></p>
      <p bind:items="tags"><template><input bind:value="."></template></p>`,
      { address: { city: 'x', message: '' }, lines: [{ qty: 1 }, { qty: 2 }], tags: ['a'] },
    );
    const rest = setErrors(vm, errors);
    return [
      $$('input')
        .map(({ validationMessage }) => validationMessage)
        .join('|'),
      rest,
    ];
  }

  test.for([
    [{ address: { city: ['Unknown'] } }, 'Unknown||||', []],
    [{ lines: [{}, { qty: ['Too many'] }] }, '|||Too many|', []],
    [{ lines: [null, { qty: 'Q', gone: 'G' }, 'General'] }, '|||Q|', ['G', 'General']],
    [{ lines: { 0: { qty: [{ message: 'Q', code: 7 }] } }, tags: { 0: ['T'] } }, '||Q||T', []],
    [{ address: { message: 'M' }, 'lines[0]': new Map([['qty', new Error('E')]]) }, '|M|E||', []],
    [{ missing: { deep: { er: ['D'] } } }, '||||', ['D']],
  ])('%j', ([errors, ...expected]) => {
    expect(reply(errors)).toEqual(expected);
  });

  test('are refused if they never end', () => {
    const errors = {};
    errors.address = errors;
    expect(() => reply(errors)).toThrow('32 deep');
  });
});
