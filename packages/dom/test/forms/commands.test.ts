import { command, effect, signal } from 'bindloom';
import { describe, expect, test, vi } from 'vitest';
import { render } from '../../../../test/support/render.js';
import { send, settle, type } from './support.js';

const press = (element, key, options = {}) =>
  element.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, ...options }));

describe('command()', () => {
  test('runs only while it can', () => {
    const double = command(
      (n) => n * 2,
      (n) => n > 0,
    );
    expect([double.canExecute(0), double.execute(0), double.execute(2)]).toEqual([false, undefined, 4]);
  });

  test('keeps an error until the next run, and throws it on', async () => {
    const load = command(async (fails) => (fails ? Promise.reject(new Error('Offline.')) : 'ok'));
    await expect(load.execute(true)).rejects.toThrow('Offline.');
    expect([load.isRunning, load.error.message]).toEqual([false, 'Offline.']);
    const again = load.execute(false);
    expect([load.isRunning, load.error, load.execute(false)]).toEqual([true, undefined, undefined]);
    expect(await again).toBe('ok');
  });
});

describe('bind:command', () => {
  test('a function gets the context and the event, with its owner as `this`', () => {
    const remove = vi.fn();
    const html =
      '<ul bind:items="items"><template><button bind:command="$parent.store.remove"></button></template></ul>';
    const { $$, vm } = render(html, { items: [{}, {}], store: { remove } });
    $$('button')[1].click();
    expect(remove.mock.calls[0][0]).toBe(vm.items[1]);
    expect(remove.mock.calls[0][1].type).toBe('click');
    expect(remove.mock.contexts[0]).toBe(vm.store);
  });

  test('on a checkbox it sees the new tick', () => {
    const seen = [];
    const { $ } = render('<input type="checkbox" bind:command="go" bind:checked="on">', {
      on: false,
      go: ({ on }) => seen.push(on),
    });
    $('input').click();
    expect(seen).toEqual([true]);
  });

  test('canExecute combines with `enabled`', () => {
    const can = signal(false);
    const { $, vm } = render('<button bind:command="go" bind:enabled="on"></button>', {
      go: command(() => {}, can),
      on: true,
    });
    expect($('button').disabled).toBe(true);
    can.value = true;
    expect($('button').disabled).toBe(false);
    vm.on = false;
    expect($('button').disabled).toBe(true);
  });

  test('an element that cannot be disabled gets aria-disabled, and does not run', () => {
    const [run, can] = [vi.fn(), signal(false)];
    const { $ } = render('<a href="#x" bind:command="go"></a>', { go: command(run, can) });
    $('a').click();
    expect([$('a').getAttribute('aria-disabled'), run.mock.calls.length]).toEqual(['true', 0]);
    can.value = true;
    $('a').click();
    expect([$('a').getAttribute('aria-disabled'), run.mock.calls.length]).toEqual([null, 1]);
  });

  test('a null or unresolved command disables', () => {
    const { $$, vm } = render('<button bind:command="go"></button><button bind:command="user.go"></button>', {
      go: null,
      user: null,
    });
    expect($$('button').map(({ disabled }) => disabled)).toEqual([true, true]);
    vm.go = () => {};
    expect($$('button')[0].disabled).toBe(false);
  });

  test('an asynchronous run disables, and its failure is shown and reported', async () => {
    let fail = null;
    const go = command(() => new Promise((_, reject) => (fail = reject)));
    const html =
      '<button bind:command="go" bind:text="go.isRunning"></button><p bind:text="go.error.message"></p>';
    const { $, takeCodes } = render(html, { go });
    $('button').click();
    expect([$('button').disabled, $('button').textContent]).toEqual([true, 'true']);
    fail(new Error('Offline.'));
    await settle();
    expect([$('button').disabled, $('p').textContent, takeCodes()]).toEqual([
      false,
      'Offline.',
      ['handler-threw'],
    ]);
  });

  test('a multi-binding is one parameter, for canExecute and execute', () => {
    const run = vi.fn();
    const html = `<input id="q"><button bind:command="find"
      bind:command-parameter="{MultiBinding #q.value, exact}"></button>`;
    const { $ } = render(html, { exact: true, find: command(run, ([text]) => text) });
    expect($('button').disabled).toBe(true);
    type($('input'), 'a');
    $('button').click();
    expect(run.mock.calls[0][0]).toEqual(['a', true]);
  });

  test('a handler is one batch, and subscribes its caller to nothing', () => {
    const { $, vm } = render('<button bind:command="go"></button>', {
      n: 0,
      go() {
        this.n++;
        this.n++;
      },
    });
    const seen = [];
    const stops = [effect(() => void seen.push(vm.n)), effect(() => $('button').click())];
    vm.n = 10;
    for (const stop of stops) stop();
    expect(seen).toEqual([0, 2, 10]);
  });

  test('each throw is reported, as is a throwing canExecute and a value that is no command', () => {
    const fail = () => {
      throw new Error('Broken.');
    };
    const html =
      '<button bind:command="fail"></button><button bind:command="unsure"></button><button bind:command="n"></button>';
    const { $, takeCodes } = render(html, { fail, unsure: command(() => {}, fail), n: 1 });
    expect(takeCodes()).toEqual(['handler-threw', 'conversion-failed']);
    $('button').click();
    $('button').click();
    expect(takeCodes()).toEqual(['handler-threw', 'handler-threw']);
  });

  test('on a form it prevents the submit, and disables the submit button', () => {
    const [run, can] = [vi.fn(), signal(true)];
    const { $ } = render('<form bind:command="go"><button></button></form>', { go: command(run, can) });
    $('button').click();
    expect(run.mock.calls[0][1].defaultPrevented).toBe(true);
    can.value = false;
    expect($('button').disabled).toBe(true);
  });

  test('in a form, a plain button runs at once and a submit button waits for validation', () => {
    const html = `<form><input bind:value="x"><button bind:command="help"></button>
      <button type="submit" bind:command="save"></button></form>`;
    const { $, $$, vm } = render(html, { x: 1, help: vi.fn(), save: vi.fn() });
    const clickBoth = () => $$('button').map((button) => button.click());
    type($('input'), 'bad');
    clickBoth();
    type($('input'), '2');
    clickBoth();
    expect([vm.help.mock.calls.length, vm.save.mock.calls.length]).toEqual([2, 1]);
  });
});

describe('bind:on', () => {
  test('filters keys', () => {
    const { $, vm } = render('<input bind:on.keydown.ctrl.enter.prevent="go">', { go: vi.fn() });
    expect(press($('input'), 'Enter')).toBe(true);
    press($('input'), 'a', { ctrlKey: true });
    press($('input'), 'Enter', { ctrlKey: true, isComposing: true });
    expect(press($('input'), 'Enter', { ctrlKey: true })).toBe(false);
    expect(vm.go).toHaveBeenCalledOnce();
  });

  test('self, stop and once', () => {
    const html = '<div bind:on.click="outer"><p bind:on.click.self.stop.once="inner"><b></b></p></div>';
    const { $, vm } = render(html, { outer: vi.fn(), inner: vi.fn() });
    for (const selector of ['b', 'p', 'p']) $(selector).click();
    expect([vm.inner.mock.calls.length, vm.outer.mock.calls.length]).toEqual([1, 2]);
  });

  test('reads its handler when the event comes, and ends with the mount', () => {
    const { $, vm, view } = render('<p bind:on.my-event="go"></p>', { go: null });
    vm.go = vi.fn();
    send($('p'), 'my-event');
    view.dispose();
    send($('p'), 'my-event');
    expect(vm.go).toHaveBeenCalledOnce();
  });

  test('a handler for `input` finds the source written, and leaves a Delay alone', () => {
    const seen = [];
    const html =
      '<input bind:on.input="note" bind:value="a"><input bind:value="b, Delay=5000" bind:on.input="note" bind:on.keydown.enter="note">';
    const { $$ } = render(html, { a: '', b: '', note: ({ a, b }) => seen.push(a + b) });
    type($$('input')[0], 'a');
    type($$('input')[1], 'b');
    press($$('input')[1], 'Enter');
    expect(seen).toEqual(['a', 'a', 'ab']);
  });

  test.each([
    ['keydown.entr', /did you mean `enter`/i],
    ['click.left', /has no key/],
  ])('on.%s is reported', (name, message) => {
    const [diagnostic] = render(`<p bind:on.${name}="go"></p>`, { go() {} }).takeDiagnostics();
    expect(diagnostic.message).toMatch(message);
  });
});
