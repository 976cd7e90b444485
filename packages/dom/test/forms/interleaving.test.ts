import { batch, mount } from 'bindloom';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { collectDiagnostics } from '../../../../test/support/diagnostics.js';
import { leave, send, type } from './support.js';

const texts = fc.constantFrom('', '-', 'abc', '1', '1.', '1.50', '2', '13', '99', ' 7 ');
const steps = fc.array(
  fc.oneof(
    { weight: 4, arbitrary: fc.tuple(fc.constant('type'), texts) },
    {
      weight: 2,
      arbitrary: fc.tuple(fc.constantFrom('write', 'writeAndBack'), fc.constantFrom(null, 1, 2, 40)),
    },
    {
      weight: 6,
      arbitrary: fc.tuple(
        fc.constantFrom('leave', 'wait', 'switch', 'compose', 'endCompose', 'submit', 'reset'),
      ),
    },
  ),
  { maxLength: 14 },
);

const unlucky = (value) => (value === 13 ? 'Unlucky.' : undefined);
// Larger values answer sooner, so answers overtake each other.
const slow = (value) => new Promise((resolve) => setTimeout(resolve, 100 - (value ?? 0), unlucky(value)));

/** Clamps at 50, and knows which values it was ever offered or given. */
function record() {
  return {
    held: 1,
    offered: new Set([1, 50]),
    get x() {
      return this.held;
    },
    set x(value) {
      this.held = value && Math.min(value, 50);
    },
  };
}

const meaning = (text) => (text.trim() ? Number(text) : null);

test.each([
  ['', ''],
  [', Delay=30', ''],
  [', UpdateSourceTrigger=LostFocus, StringFormat=F2', ''],
  [', ValidationRules=unlucky', ''],
  [', ValidationRules=slow, Delay=30', ''],
  [', ValidationRules=slow', 'bind:edit-group'],
])(
  'any run of edits and writes on "x%s" %s ends in agreement or an error',
  async (options, group) => {
    const { onDiagnostic } = collectDiagnostics();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const property = fc.asyncProperty(steps, async (run) => {
      const root = document.body.appendChild(document.createElement('div'));
      root.innerHTML = `<form ${group} bind:command="save"><input id="f" bind:value="current.x${options}"></form>
      <p bind:text="#f.errors | join"></p>`;
      const [form, input, message] = root.querySelectorAll('form, input, p');
      const vm = { current: record(), other: record(), save() {} };
      const view = mount(root, vm, { resources: { unlucky, slow }, culture: 'en-US', onDiagnostic });
      /** Text typed during a composition belongs to the record that it began on. */
      let composedFor = null;
      const endCompose = () => {
        if (composedFor) send(input, 'compositionend');
        composedFor = null;
      };
      const actions = {
        type(text) {
          (composedFor ?? vm.current).offered.add(meaning(text));
          type(input, text);
        },
        write(value) {
          vm.current.offered.add(value);
          vm.current.x = value;
        },
        writeAndBack: (value) =>
          batch(() => {
            const { x } = vm.current;
            vm.current.x = value;
            vm.current.x = x;
          }),
        switch: () => batch(() => Object.assign(vm, { current: vm.other, other: vm.current })),
        wait: () => vi.advanceTimersByTimeAsync(40),
        compose() {
          if (!composedFor) send(input, 'compositionstart');
          composedFor ??= vm.current;
        },
        endCompose,
        leave() {
          endCompose();
          leave(input);
        },
        submit() {
          endCompose();
          send(form, 'submit');
        },
        reset() {
          actions.leave();
          vm.current.offered.add(null);
          form.reset();
          return vi.advanceTimersByTimeAsync(0);
        },
      };
      try {
        for (const [action, argument] of [...run, ['leave'], ['submit']]) await actions[action](argument);
        await vi.runAllTimersAsync();
        if (message.textContent) expect(['-', 'abc', '13']).toContain(input.value);
        else expect(meaning(input.value)).toBe(vm.current.x);
        for (const { x, offered } of [vm.current, vm.other]) expect([...offered]).toContain(x);
      } finally {
        view.dispose();
        root.remove();
      }
    });
    await fc.assert(property, { seed: 20, numRuns: 200 }).finally(() => vi.useRealTimers());
  },
  60_000,
);
