import { command, setErrors } from 'bindloom';
import { describe, expect, test, vi } from 'vitest';
import { render } from '../../../../test/support/render.js';
import { type } from './support.js';

describe.each(['getErrors', 'a rule'])('when %s objects to what an edit group has written', (judge) => {
  function stay() {
    const order = (end) => (end < vm.start ? 'Too early.' : undefined);
    const vm = { start: 1, end: 3, note: '', save: vi.fn() };
    if (judge === 'getErrors') vm.getErrors = (name) => name === 'end' && order(vm.end);
    const { $ } = render(
      `<form bind:edit-group bind:command="save">
        <input id="start" bind:value="start"><input id="note" bind:value="note">
        <input id="end" bind:value="end${judge === 'a rule' ? ', ValidationRules=order' : ''}">
      </form>`,
      vm,
      { resources: { order } },
    );
    const state = () => [vm.start, $('#end').validationMessage, vm.save.mock.calls.length];
    const submit = (field, text) => {
      type($(field), text);
      $('form').requestSubmit();
      return state();
    };
    expect(submit('#start', '5')).toEqual([5, 'Too early.', 0]);
    return { $, vm, state, submit };
  }

  test('correcting the other field frees the form', () => {
    expect(stay().submit('#start', '2')).toEqual([2, '', 1]);
  });

  test('an edit that corrects nothing is refused again', () => {
    const { submit } = stay();
    expect(submit('#note', 'Hi')).toEqual([5, 'Too early.', 0]);
    expect(submit('#start', '4')).toEqual([4, 'Too early.', 0]);
    expect(submit('#start', '3')).toEqual([3, '', 1]);
  });

  test('a server’s message blocks all the same', () => {
    const { $, vm, submit } = stay();
    type($('#start'), '1');
    setErrors(vm, { end: 'Full.' });
    expect(submit('#start', '2')).toEqual([5, 'Full.', 0]);
  });
});

test('an error that a record came with still keeps an edit group from writing', () => {
  const vm = { name: '', note: '', getErrors: (name) => name === 'name' && !vm.name && 'Needed.' };
  const { $, $$ } = render(
    '<form bind:edit-group><input bind:value="name"><input bind:value="note"></form>',
    vm,
  );
  for (const text of ['a', 'b']) {
    type($$('input')[1], text);
    $('form').requestSubmit();
  }
  expect([vm.note, $('input').validationMessage]).toEqual(['', 'Needed.']);
});

test('a field that is disabled only while its form is saved takes the server’s message', async () => {
  const reply = () => setErrors(vm, { email: 'In use.', code: 'Unknown.' });
  const vm = { email: 'a', code: 'x', note: '', locked: false, rest: null };
  vm.save = command(async () => {
    await null;
    vm.rest = reply();
  });
  const { $ } = render(
    `<form bind:command="save">
      <input id="email" bind:value="email" bind:disabled="{MultiBinding save.isRunning, locked, Converter=any}">
      <input disabled bind:value="code"><input id="note" bind:value="note">
    </form>`,
    vm,
  );
  $('form').requestSubmit();
  expect($('#email').disabled).toBe(true);
  await expect.poll(() => vm.save.isRunning).toBe(false);
  expect([vm.rest, $('#email').validationMessage]).toEqual([['Unknown.'], 'In use.']);

  vm.locked = true;
  type($('#note'), 'Later');
  expect(reply()).toEqual(['In use.', 'Unknown.']);
});

describe('a reply is about the form as it was sent', () => {
  function sent(beforeReply = () => {}) {
    const vm = {
      name: 'a',
      lines: [{ qty: 99 }, { qty: 6 }],
      remove: (line) => vm.lines.splice(vm.lines.indexOf(line), 1),
      reply: () => setErrors(vm, { name: 'Taken.', 'lines[0].qty': 'Too many.' }),
      async save() {
        await null;
        beforeReply(vm);
        vm.rest = vm.reply();
      },
    };
    const { $, $$ } = render(
      `<form bind:command="save"><input bind:value="name"><p bind:items="lines"><template>
        <input bind:value="qty"><button type="button" bind:command="$root.remove"></button>
      </template></p></form>`,
      vm,
    );
    $('form').requestSubmit();
    const outcome = async () => {
      await new Promise((resolve) => setTimeout(resolve));
      return [$$('input').map((field) => field.validationMessage), vm.rest];
    };
    return { $, $$, vm, outcome };
  }

  test('a field that was corrected meanwhile takes no message, though it does one that comes later', async () => {
    const { $$, vm, outcome } = sent();
    type($$('input')[1], '2');
    expect(await outcome()).toEqual([['Taken.', '', ''], ['Too many.']]);
    expect(vm.reply()).toEqual([]);
  });

  test('the row that has taken the place of a removed one takes none', async () => {
    const { $, outcome } = sent();
    $('button').click();
    expect(await outcome()).toEqual([['Taken.', ''], ['Too many.']]);
  });

  test('rows that the handler itself has replaced do', async () => {
    const { outcome } = sent((vm) => Object.assign(vm, { lines: [{ qty: 50 }] }));
    expect(await outcome()).toEqual([['Taken.', 'Too many.'], []]);
  });
});

describe('text that is typed over a source that cannot be written', () => {
  const model = () => ({
    hidden: 'a',
    get name() {
      return this.hidden;
    },
    take(_, event) {
      this.hidden = event.target.value;
    },
  });
  const leave = (field) => field.dispatchEvent(new Event('blur'));

  test.for([
    ['name', leave],
    ['hidden | upper', leave],
    ['name', (field) => field.form.requestSubmit()],
  ])('%s is reported once', ([path, finish]) => {
    const { $, takeDiagnostics } = render(`<form><input bind:value="${path}"></form>`, model());
    for (const text of ['b', 'c']) {
      type($('input'), text);
      finish($('input'));
    }
    expect(takeDiagnostics()).toMatchObject([
      { code: 'not-writable', message: expect.stringContaining('is not saved') },
    ]);
  });

  test.for(['bind:value="name, Mode=OneWay"', 'bind:value="name" bind:on.input="take"'])(
    'is not with %s',
    (attributes) => {
      const { $, takeCodes } = render(`<input ${attributes}>`, model());
      type($('input'), 'b');
      leave($('input'));
      expect(takeCodes()).toEqual([]);
    },
  );
});
