// What the page shows, what the model holds and what a form submits are the same, or the person is told why not.
import { command, mount, signal } from 'bindloom';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { render } from '../../../../test/support/render.js';
import { choose, guarded, send, settle, ticks, type } from './support.js';

function form(markup, viewModel = {}, attributes = '', options = {}) {
  const save = vi.fn();
  const page = render(
    `<form id="form" bind:command="save" ${attributes}>${markup}</form><output bind:text="#form.errors | join"></output>`,
    Object.assign(viewModel, { save }),
    options,
  );
  const element = page.$('form');
  return {
    ...page,
    save,
    element,
    submit: () => element.requestSubmit(),
    errors: () => page.$('output').textContent,
  };
}

/** Markup that is in the page before it is mounted. */
function served(html) {
  const root = document.body.appendChild(document.createElement('div'));
  root.innerHTML = html;
  onTestFinished(() => root.remove());
  return {
    $: (selector) => root.querySelector(selector),
    root,
    start(viewModel, options) {
      const view = mount(root, viewModel, options);
      onTestFinished(view.dispose);
      return viewModel;
    },
  };
}

describe('a script sets a value without an event', () => {
  const controls = `<input bind:value="text"><input type="checkbox" bind:checked="on">
    <select bind:value="pick"><option>a</option><option>b</option></select>
    <select bind:selected-index="index"><option>a</option><option>b</option></select>
    <input type="radio" name="r" value="1" bind:group="size"><input type="radio" name="r" value="2" bind:group="size">
    <p contenteditable bind:value="note"></p><button type="button" bind:command="save"></button>`;

  test.for(['submit', 'command'])('a %s reads every control once more', (cause) => {
    const { $, $$, vm, submit } = form(controls, {
      text: 'a',
      on: false,
      pick: 'a',
      index: 0,
      size: 1,
      note: 'a',
    });
    $('input').value = $('p').textContent = 'b';
    $('[type=checkbox]').checked = $('[value="2"]').checked = true;
    for (const select of $$('select')) select.value = 'b';
    if (cause === 'submit') submit();
    else $('button').click();
    expect(vm).toMatchObject({ text: 'b', on: true, pick: 'b', index: 1, size: 2, note: 'b' });
  });

  test('so does blur, and the event that UpdateSourceEventName names', () => {
    const { $, vm } = form('<input bind:value="x, UpdateSourceEventName=valueSet">', { x: 'a' });
    for (const [value, event] of [
      ['b', 'blur'],
      ['c', 'valueSet'],
    ]) {
      $('input').value = value;
      send($('input'), event);
      expect(vm.x).toBe(value);
    }
  });

  test('a correction is submitted, though the browser knew of an error', () => {
    const { $, vm, submit, save } = form('<input bind:value="x">', { x: 1 });
    type($('input'), 'one');
    $('input').value = '2';
    submit();
    expect([vm.x, save.mock.calls.length]).toEqual([2, 1]);
  });

  test('input and change on an unfocused LostFocus field are written', () => {
    const { $, vm } = form('<input bind:value="x, UpdateSourceTrigger=LostFocus">', { x: 'a' });
    type($('input'), 'b');
    send($('input'), 'change');
    expect(vm.x).toBe('b');
  });

  test('a click that is cancelled leaves the source as it was', () => {
    const { $, vm } = form('<input type="checkbox" bind:checked="on" bind:on.click.prevent="save">', {
      on: false,
    });
    $('input').click();
    expect([vm.on, $('input').checked]).toEqual([false, false]);
  });
});

test('passing through a form writes nothing that the browser tidied', async () => {
  const values = {
    lines: 'a\r\nb',
    one: 'a\nb',
    mail: ' a@b.example ',
    high: 150,
    price: 1.2345,
    colour: '#F00F00',
    pick: 'z',
  };
  const { $, $$, vm, submit } = form(
    `<textarea bind:value="lines"></textarea><input bind:value="one"><input type="email" bind:value="mail">
    <input type="range" bind:value="high"><input bind:value="price, StringFormat=N2"><input type="color" bind:value="colour">
    <select bind:value="pick"><option>a</option></select>`,
    { ...values },
  );
  $('[type=range]').max = 50;
  $('textarea').focus();
  for (const _ of $$('input,select')) await userEvent.keyboard('{Tab}');
  submit();
  expect(vm).toMatchObject(values);
});

test.for(['Delay=5000', 'UpdateSourceTrigger=LostFocus'])(
  'with %s, an edit that is undone writes nothing',
  async (option) => {
    const set = vi.fn((value) => value);
    const { $, submit } = form(
      `<input bind:value="value, StringFormat=N1, ${option}">`,
      guarded(signal(1.26), set),
    );
    $('input').focus();
    await userEvent.keyboard('{End}7{Backspace}');
    submit();
    expect(set).not.toHaveBeenCalled();
  },
);

test('text that is tidied still has to meet minlength', async () => {
  const { $, submit, save, errors } = form('<input minlength="5" bind:value="s | trim">', { s: '' });
  await userEvent.type($('input'), 'ab ');
  $('input').blur();
  submit();
  expect([$('input').value, save.mock.calls.length, errors()]).toEqual([
    'ab',
    0,
    'Enter at least 5 characters.',
  ]);
  await userEvent.type($('input'), 'cde');
  submit();
  expect(save).toHaveBeenCalledOnce();
});

test('editable text keeps its line breaks and spaces', async () => {
  const { $, vm } = render('<div contenteditable bind:value="text"></div>', { text: 'one\ntwo  three' });
  $('div').focus();
  getSelection().collapse($('div').firstChild, 3);
  await userEvent.keyboard('x');
  expect(vm.text).toBe('onex\ntwo  three');
});

describe('what a control holds when it is bound', () => {
  test('text that a person is typing is an edit, and other text gives way', async () => {
    const { $, start } = served('<input id="a" bind:value="a"><input id="b" bind:value="b">');
    await userEvent.type($('#b'), 'old');
    await userEvent.type($('#a'), '12');
    const vm = start({ a: 0, b: 'source' });
    await userEvent.keyboard('3');
    expect([vm.a, $('#b').value]).toEqual([123, 'source']);
    expect(start({ a: 7, b: '' }).a).toBe(7);
  });

  test('with initial: Target, a form that a server filled in fills the model', () => {
    const { $, root, start } = served(`<form id="f" bind:edit-group>
      <input id="n" value="1,200" bind:value="n, ValidationRules=small, UpdateSourceTrigger=LostFocus">
      <input value="x" bind:value="own, Initial=Source"><textarea bind:value="note">Hi</textarea>
      <input type="radio" name="r" value="1" bind:group="size"><input type="radio" name="r" value="2" checked bind:group="size">
      ${[1, 2, 3].map((n) => `<input type="checkbox" value="${n}" ${n > 1 ? 'checked' : ''} bind:group="days">`).join('')}
      <select bind:value="pick"><option>a</option><option selected>b</option></select>
      <template bind:if="size"><input id="inner" value="x" bind:value="own"></template>
      <b bind:text="#f.dirty"></b><i bind:text="#f.errors | join"></i></form>`);
    const vm = start(
      { n: 0, own: 'mine', note: '', size: 1, days: [1], pick: 'a' },
      { initial: 'Target', resources: { small: (n) => n < 10 } },
    );
    expect(vm).toEqual({ n: 1200, own: 'mine', note: 'Hi', size: 2, days: [2, 3], pick: 'b' });
    expect([
      ticks([...root.querySelectorAll('[name],[type=checkbox]')]),
      $('b').textContent,
      $('i').textContent,
    ]).toEqual(['01011', 'false', '']);
    expect(
      $('form').checkValidity() && $('form').dispatchEvent(new SubmitEvent('submit', { cancelable: true })),
    ).toBe(false);
    vm.n = 5;
    expect([$('#n').value, $('#inner').value]).toEqual(['5', 'mine']);
  });

  test('Initial=Target says when it cannot write, and keeps text that it cannot read', () => {
    const { $, vm, takeCodes } = render(
      `<input value="x" bind:value="n, Initial=Target"><input bind:value="none.n, Initial=Target"><b bind:text="n, Initial=Target"></b>`,
      { n: 1, none: null },
    );
    expect([vm.n, $('input').value, $('input').validity.valid]).toEqual([1, 'x', false]);
    expect(takeCodes()).toEqual(['not-writable', 'not-writable']);
  });

  test('prerendered rows stay, unbound, until the list has a value', () => {
    const { $$, vm } = render(
      `<ul bind:items="rows"><li bind:prerendered bind:text="nothing">sent</li>
      <template><li bind:text="."></li></template><template bind:empty><li>none</li></template></ul>`,
      { rows: null },
    );
    const rows = () => $$('li').map((row) => row.textContent);
    expect(rows()).toEqual(['sent']);
    vm.rows = ['a'];
    expect(rows()).toEqual(['a']);
    vm.rows = null;
    expect(rows()).toEqual(['none']);
  });
});

describe('form owners', () => {
  test('checkboxes outside an edit group add up, and a form may come after its field', () => {
    const { $, $$, vm } = render(
      `<input type="checkbox" form="f" value="a" bind:group="tags"><input type="checkbox" form="f" value="b" bind:group="tags">
      <input id="loose" form="f" required><button form="f" type="submit" bind:command="save"></button>
      <template bind:if="shown"><form id="f" bind:edit-group><b bind:text="#f.valid"></b></form></template>`,
      { tags: [], shown: false, save: vi.fn() },
    );
    vm.shown = true;
    for (const box of $$('[type=checkbox]')) box.click();
    expect([[...vm.tags], $('b').textContent]).toEqual([[], 'false']);
    type($('#loose'), 'x');
    expect($('b').textContent).toBe('true');
    $('button').click();
    expect([[...vm.tags], vm.save.mock.calls.length]).toEqual([['a', 'b'], 1]);
  });

  test('a form-associated element counts, and can be disabled', () => {
    customElements.define(
      'strict-field',
      class extends HTMLElement {
        static formAssociated = true;
        internals = this.attachInternals();
        #value = '';
        get value() {
          return this.#value;
        }
        set value(value) {
          this.#value = value;
          this.internals.setFormValue(value);
          this.internals.setValidity({ patternMismatch: value === 'bad' }, 'Not that.');
        }
      },
    );
    const { $, vm, element, submit, errors } = form(
      '<strict-field tabindex="0" name="s" bind:value="s" bind:enabled="on"></strict-field><b bind:text="#form.valid"></b>',
      { s: 'bad', on: true },
    );
    submit();
    expect([$('b').textContent, errors()]).toEqual(['false', 'Not that.']);
    vm.on = false;
    expect([$('b').textContent, [...new FormData(element)]]).toEqual(['true', []]);
  });
});

describe('submit buttons', () => {
  test('an image button submits as a button does', () => {
    const { $, vm } = render(
      '<form><input required bind:value="x"><input type="image" alt="Go" bind:command="go"></form>',
      { x: '', go: vi.fn() },
    );
    const submitted = vi.fn((event) => event.defaultPrevented);
    $('form').addEventListener('submit', submitted);
    $('[type=image]').click();
    vm.x = 'a';
    $('[type=image]').click();
    expect([vm.go.mock.calls.length, submitted.mock.calls.length]).toEqual([1, 1]);
  });

  test.for([
    ['', 'formmethod="dialog"'],
    ['method="dialog"', ''],
  ])('Cancel only closes its dialog (%s%s)', async ([method, own]) => {
    const { $, vm } = render(
      `<dialog bind:open.modal="open"><form ${method} bind:command="save"><input required bind:value="x">
      <button ${own} formnovalidate>Cancel</button></form></dialog>`,
      { open: true, x: '', save: vi.fn() },
    );
    $('button').click();
    await expect.poll(() => vm.open).toBe(false);
    expect(vm.save).not.toHaveBeenCalled();
  });

  test.for([false, true])(
    'after an async command the focus is back on its button (moved on: %s)',
    async (movesOn) => {
      let finish = () => {};
      const { $ } = render('<button bind:command="send">Send</button><input>', {
        send: command(
          () =>
            new Promise((resolve) => {
              finish = resolve;
            }),
        ),
      });
      $('button').focus();
      await userEvent.keyboard('{Enter}');
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      if (movesOn) $('input').focus();
      finish();
      await settle();
      expect(document.activeElement).toBe($(movesOn ? 'input' : 'button'));
    },
  );
});

test.for([false, true])(
  'a button beside an open popover can keep it open, or toggle it (signal: %s)',
  async (inSignal) => {
    const state = inSignal ? signal(false) : { value: false };
    const { $ } = render(
      `<button id="show" bind:command="show">Show</button><button id="flip" bind:command="flip">Flip</button>
    <div popover bind:open="state${inSignal ? '' : '.value'}">Menu</div>`,
      {
        state,
        show() {
          (inSignal ? state : this.state).value = true;
        },
        flip() {
          const held = inSignal ? state : this.state;
          held.value = !held.value;
        },
      },
    );
    for (const [button, isOpen] of [
      ['#show', true],
      ['#show', true],
      ['#flip', false],
      ['#flip', true],
    ]) {
      await userEvent.click($(button));
      await settle();
      expect([state.value, $('div').matches(':popover-open')]).toEqual([isOpen, isOpen]);
    }
  },
);

test('radios that are named by their row keep their ticks when the rows move', () => {
  const { $$, vm, submit } = form(
    `<div bind:items="rows"><template><p><input type="radio" bind:attr.name="$index" bind:checked="yes">
    <input type="radio" bind:attr.name="$index" bind:checked="no"></p></template></div>`,
    {
      rows: [
        { yes: true, no: false },
        { yes: false, no: true },
        { yes: true, no: false },
      ],
    },
  );
  vm.rows.reverse();
  vm.rows.unshift({ yes: false, no: true });
  submit();
  expect([ticks($$('input')), vm.rows.map(({ yes, no }) => `${+yes}${+no}`).join('')]).toEqual([
    '01100110',
    '01100110',
  ]);
});

test('at each submit of a random session, page, model and form data agree, or an error shows', async () => {
  const step = fc.oneof(
    fc.tuple(
      fc.constantFrom('type', 'script', 'model'),
      fc.nat(5),
      fc.constantFrom('1', '22', '13', 'x', ''),
    ),
    fc.tuple(
      fc.constantFrom('tick', 'scriptTick', 'choose', 'scriptChoose', 'move', 'reset', 'blur'),
      fc.nat(5),
    ),
    fc.constant(['submit']),
  );
  const setups = fc.tuple(
    fc.constantFrom('', ', Delay=9000', ', UpdateSourceTrigger=LostFocus'),
    fc.constantFrom('', 'bind:edit-group', 'novalidate'),
  );
  let sent = 0;
  await fc.assert(
    fc.asyncProperty(
      setups,
      fc.array(step, { minLength: 6, maxLength: 14 }),
      async ([option, attributes], steps) => {
        const rows = [1, 2, 3].map((n) => ({ n, on: false, pick: 'a' }));
        const { $$, vm, element, submit, save, errors, view, root } = form(
          `<div bind:items="rows"><template><p><input name="n" bind:value="n, ValidationRules=lucky${option}">
        <input type="checkbox" name="on" bind:checked="on${option}">
        <select name="pick" bind:value="pick${option}"><option>a</option><option>b</option></select></p></template></div>`,
          { rows },
          attributes,
          { resources: { lucky: (n) => n !== 13 } },
        );
        for (const [action, index, text] of [...steps, ['submit']]) {
          const [field, box, select] = $$('p')[(index ?? 0) % 3].children;
          if (action === 'type') {
            field.focus();
            field.select();
            await userEvent.keyboard(text || '{Backspace}');
          } else if (action === 'script') field.value = text;
          else if (action === 'model') vm.rows[index % 3].n = Number.parseInt(text, 10) || null;
          else if (action === 'tick') box.click();
          else if (action === 'scriptTick') box.checked = !box.checked;
          else if (action === 'choose') choose(select, 'ab'[index % 2]);
          else if (action === 'scriptChoose') select.selectedIndex = index % 2;
          else if (action === 'move') vm.rows.push(...vm.rows.splice(index % 3, 1));
          else if (action === 'reset') element.reset();
          else if (action === 'blur') document.activeElement.blur();
          else {
            save.mockClear();
            submit();
            if (!save.mock.calls.length) {
              expect(errors()).not.toBe('');
              continue;
            }
            sent++;
            const held = vm.rows.flatMap(({ n, on, pick }) => [String(n ?? ''), ...(on ? ['on'] : []), pick]);
            const shown = $$('[name]').flatMap((control) =>
              control.type !== 'checkbox' || control.checked ? control.value : [],
            );
            expect([shown, [...new FormData(element).values()]]).toEqual([held, held]);
          }
        }
        view.dispose();
        root.remove();
      },
    ),
    { seed: 13, numRuns: 80 },
  );
  expect(sent).toBeGreaterThan(80);
});
