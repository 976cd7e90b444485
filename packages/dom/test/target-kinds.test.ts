// Targets that an app wrote for an earlier release, with flags, and its wrappers around the built-in ones.
import { createRows, targets } from 'bindloom';
import { expect, test, vi } from 'vitest';
import { render } from '../../../test/support/render.js';

/** Hands on each member of the public `Target` by name, as a wrapper that logs would. */
const forwarding = (definition) => ({
  ...definition,
  create(element, site) {
    const inner = definition.create(element, site);
    return {
      type: inner.type,
      structural: inner.structural,
      onDemand: inner.onDemand,
      prepare: inner.prepare?.bind(inner),
      write: (value) => inner.write(value, site),
      reset: () => inner.reset(site),
      start: () => inner.start?.(site),
      dispose: () => inner.dispose?.(site),
    };
  },
});
const spreading = (definition) => ({
  ...definition,
  create: (element, site) => ({ ...definition.create(element, site) }),
});

test.for([
  ['forwards each member', forwarding],
  ['spreads the target', spreading],
])('a wrapper that %s keeps a structure first and a handler lazy', ([, wrap]) => {
  const read = vi.fn();
  const model = {
    user: { name: 'Ada' },
    clicks: 0,
    get name() {
      return this.user.name;
    },
    get count() {
      read(this.clicks);
      return () => this.clicks++;
    },
  };
  const { $, $$, vm } = render(
    '<template bind:if="user"><button bind:text="name" bind:on.click="count"></button></template>',
    model,
    { targets: { if: wrap(targets.if), on: wrap(targets.on) } },
  );
  read.mockClear();
  $('button').click();
  expect([vm.clicks, read.mock.calls.length]).toEqual([1, 1]);
  vm.user = null;
  expect($$('button')).toEqual([]);
});

test('an on-demand target is written once, and follows nothing', () => {
  const write = vi.fn();
  const { vm } = render(
    '<p bind:lazy="a"></p>',
    { a: 1 },
    { targets: { lazy: { create: () => ({ onDemand: true, write, reset() {} }) } } },
  );
  vm.a = 2;
  expect(write.mock.calls.map(([value]) => value)).toEqual([1]);
});

test('a structural target may be two-way too', () => {
  const target = {
    structural: true,
    twoWay: true,
    write(value) {
      this.value = value;
    },
    reset() {},
    read() {
      return this.value;
    },
    listen(edits) {
      this.edits = edits;
      return () => {};
    },
  };
  const { vm } = render('<p bind:both="a"></p>', { a: 1 }, { targets: { both: { create: () => target } } });
  target.value += 1;
  target.edits.changed();
  expect(vm.a).toBe(2);
});

test('a member that only paths read says how to read it', () => {
  const { takeDiagnostics } = render('<form bind:dirty="isDirty"></form>', { isDirty: false });
  expect(takeDiagnostics()).toMatchObject([
    { code: 'not-writable', message: expect.stringContaining('`#id.dirty`') },
  ]);
});

test('createRows refuses a site that no binding made', () => {
  expect(() => createRows({ element: document.body })).toThrow('createRows needs the site');
});
