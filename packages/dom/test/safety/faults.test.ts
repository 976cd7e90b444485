import { createRequire } from 'node:module';
import { bindProperty, collectionView, effect, external, getBinding, mount, signal } from 'bindloom';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { collectDiagnostics } from '../../../../test/support/diagnostics.js';
import { render } from '../../../../test/support/render.js';

const boom = () => {
  throw new Error('boom');
};
const texts = (elements) => elements.map((element) => element.textContent);
const unique = (codes) => [...new Set(codes)];

function type(input, text) {
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

/** A throw in the wrong place leaves signals-core in a batch for ever, and every effect on the page dead. */
function expectSignalsToWork() {
  const probe = signal(0);
  const seen = [];
  const stop = effect(() => void seen.push(probe.value));
  probe.value = 1;
  stop();
  expect(seen).toEqual([0, 1]);
}

describe('a throw in the code of the app', () => {
  /** Each gets `step`, which gives the number and throws while that is 1. */
  const cases = {
    getter: ['<p bind:text="got"></p>', 'source-threw'],
    converter: ['<p bind:text="n | step"></p>', 'converter-threw'],
    'bound parameter': ['<p bind:text="n | multiply:1 | second:{Binding got}"></p>', 'source-threw'],
    toString: ['<p bind:text="printable"></p>', 'conversion-failed'],
    iterator: ['<p bind:items="iterable"></p>', 'conversion-failed'],
    key: ['<p bind:items="n | toArray" bind:key="$root.got"></p>', 'source-threw'],
    'external read': ['<p bind:text="outside"></p>', 'source-threw'],
    'custom write': ['<p bind:writes="n"></p>', 'conversion-failed'],
    'custom prepare': ['<p bind:prepares="n"></p>', 'conversion-failed'],
    'filter of a view': ['<p bind:items="view"></p>', 'source-threw'],
    'filter of a view in a select': ['<p><select bind:items="view"></select></p>', 'source-threw'],
  };

  test.each(Object.entries(cases))('%s: stops nothing else, and recovers', (_, [html, code]) => {
    const n = signal(0);
    const step = () => (n.value === 1 ? boom() : n.value);
    const shows = (element) => ({ write: (value) => (element.textContent = value), reset() {} });
    const { $, $$, takeCodes } = render(
      `<b bind:text="n"></b>${html}<b bind:text="n"></b>`,
      {
        n,
        get got() {
          return step();
        },
        printable: Object.freeze({ toString: () => String(step()) }),
        iterable: Object.freeze({ [Symbol.iterator]: () => [step()].values() }),
        outside: external(step, (notify) => n.subscribe(notify)),
        view: collectionView([0, 1, 2], { filter: (item) => item === step() }),
      },
      {
        resources: { step, second: (_value, { parameter }) => parameter },
        targets: {
          writes: { create: (element) => ({ write: () => shows(element).write(step()), reset: boom }) },
          prepares: { create: (element) => ({ ...shows(element), prepare: step }) },
        },
      },
    );
    n.value = 1;
    expect([texts($$('b')), takeCodes()]).toEqual([['1', '1'], [code]]);
    n.value = 2;
    expect([texts($$('b')), $('p').textContent]).toEqual([['2', '2'], '2']);
  });

  test('subscribe is reported, and tried again by the next reader', () => {
    const subscribe = vi.fn().mockImplementationOnce(boom);
    const source = external(() => 'ok', subscribe);
    const { $, vm, takeCodes } = render('<p bind:text="source, FallbackValue=none"></p>', { source });
    expect([$('p').textContent, takeCodes()]).toEqual(['none', ['source-threw']]);
    vm.source = 'other';
    vm.source = source;
    expect($('p').textContent).toBe('ok');
  });

  test.each(['text', 'context'])('unsubscribe under `%s` is reported, and signals go on', (target) => {
    const source = external(
      () => 'old',
      () => boom,
    );
    const { vm, takeCodes } = render(`<p bind:${target}="source"></p>`, { source });
    vm.source = 'new';
    expect(takeCodes()).toEqual(['handler-threw']);
    expectSignalsToWork();
  });

  test('unsubscribe with no binding to report it goes to the console', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const source = external(
      () => 1,
      () => boom,
    );
    effect(() => void source.value)();
    expect(logged.mock.calls[0][0]).toMatch(/handler-threw.*boom/);
  });

  test('clean-ups that throw end every binding', () => {
    const target = { write() {}, reset() {}, read: () => 1, listen: () => boom, dispose: boom };
    const { $, vm, view, takeCodes } = render(
      '<b bind:text="n"></b><p bind:bad="n, Mode=TwoWay"></p>',
      { n: 1 },
      { targets: { bad: { create: () => target } } },
    );
    view.dispose();
    vm.n = 2;
    expect([$('b').textContent, getBinding($('p'), 'bad'), takeCodes().length]).toEqual(['1', undefined, 2]);
  });

  test('a setter, a rule and a handler', () => {
    const vm = {
      n: 'a',
      boom,
      get strict() {
        return 'a';
      },
      set strict(_) {
        boom();
      },
    };
    const { $, $$, takeCodes } = render(
      `<input bind:value="strict"><input bind:value="n, ValidationRules=boom"><button bind:on.click="boom"></button>`,
      vm,
      { resources: { boom } },
    );
    for (const input of $$('input')) type(input, 'b');
    $('button').click();
    expect($$('input').map((input) => input.validationMessage)).toEqual(['boom', 'boom']);
    expect([vm.n, takeCodes()]).toEqual(['a', ['handler-threw']]);
  });

  test('onDiagnostic itself', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const html = '<p bind:text="user.name"></p><b bind:text="user.id"></b>';
    const { $, vm } = render(html, { user: null }, { onDiagnostic: boom });
    vm.user = { id: 7 };
    expect([$('b').textContent, logged.mock.calls.length]).toEqual(['7', 1]);
  });

  test('the getter of a property that is bound both ways', () => {
    const held = signal(1);
    const context = { n: 1 };
    const dial = {
      get x() {
        return held.value === 2 ? boom() : held.value;
      },
      set x(value) {
        held.value = value;
      },
    };
    bindProperty(dial, 'x', 'n, Mode=TwoWay', { context, onDiagnostic: collectDiagnostics().onDiagnostic });
    held.value = 2;
    expect(context.n).toBe(1);
    held.value = 3;
    expect(context.n).toBe(3);
  });
});

describe('a cycle', () => {
  test.each([
    '<p bind:text="n | bump"></p>',
    '<p bind:context="n | bump"><i bind:text="#c.context"></i></p>',
    '<p bind:items="n | bump | toArray"><template><input bind:value="."></template></p>',
    '<p><template bind:if="n | bump | odd"><input id="x" bind:value="n"></template><i bind:text="#x.value"></i></p>',
    '<p bind:items="list"><template><i bind:text="$root.n | equals:{Binding ., Converter=bump}"></i></template></p>',
    '<p><select bind:items="n | bump | toArray" bind:selected-index="index"></select></p>',
    '<p bind:items="bumping"></p>',
  ])('is reported and ends: %s', (html) => {
    const n = signal(0);
    let looping = false;
    const bump = (value) => {
      if (n.value >= 0 && looping) n.value++;
      return value;
    };
    const { $, takeDiagnostics } = render(
      `<div id="c">${html}</div><b bind:text="n"></b>`,
      { n, index: 0, list: [1, 2], bumping: collectionView([1], { filter: bump }) },
      { resources: { bump, odd: (value) => value % 2 } },
    );
    looping = true;
    n.value = 1;
    const found = takeDiagnostics();
    expect(unique(found.map(({ code }) => code))).toEqual(['cycle']);
    expect(found.some(({ message }) => message.includes('bump'))).toBe(true);
    looping = false;
    n.value = -1;
    expect($('b').textContent).toBe('-1');
    expectSignalsToWork();
  });

  test('OneWayToSource into an object that is new on each read', () => {
    const html = '<input bind:value="fresh.x, Mode=OneWayToSource">';
    const { takeCodes } = render(html + html, {
      get fresh() {
        return { x: '' };
      },
    });
    expect(unique(takeCodes())).toEqual(['cycle']);
    expectSignalsToWork();
  });

  test('two fields that are bound to each other come to rest', () => {
    const { $ } = render('<input id="a" bind:value="#b.value"><input id="b" bind:value="#a.value">');
    type($('#a'), 'x');
    expect([$('#a').value, $('#b').value]).toEqual(['x', 'x']);
  });

  test('a converter that updates its own binding', () => {
    const again = (value) => (value === 1 ? getBinding($('p'), 'text').updateTarget() : value);
    const { $, vm, takeCodes } = render('<p bind:text="n | again"></p>', { n: 0 }, { resources: { again } });
    vm.n = 1;
    expect(takeCodes()).toEqual(['cycle']);

    vm.n = 2;
    expect($('p').textContent).toBe('2');
  });

  test('a rule that writes what it reads', () => {
    const calls = signal(0);
    const resources = { rule: () => void calls.value++ };
    const { $, takeCodes } = render(
      '<input bind:value="n, ValidationRules=rule">',
      { n: 'a' },
      { resources },
    );
    type($('input'), 'b');
    expect(unique(takeCodes())).toEqual(['cycle']);
  });
});

describe('in the middle of an update', () => {
  const html = `<ul bind:items="items" bind:key="id"><template>
    <li><b bind:text="id | hook"></b><i bind:hooked="id"></i><u bind:text="$root.title"></u></li>
  </template></ul>`;
  const itemsOf = (...ids) => ids.map((id) => ({ id }));

  function setUp(when) {
    const state = { open: 0, interrupt: undefined };
    const at = (place) => {
      if (place !== when) return;
      const { interrupt } = state;
      state.interrupt = undefined;
      interrupt?.();
    };
    const create = () => {
      state.open++;
      at('create');
      return {
        write: () => at('write'),
        reset() {},
        dispose() {
          state.open--;
          at('dispose');
        },
      };
    };
    const options = { resources: { hook: (id) => at('converter') ?? id }, targets: { hooked: { create } } };
    return { state, options, ...render(html, { title: 'old', items: itemsOf(1, 2, 3, 4) }, options) };
  }

  const places = ['converter', 'create', 'write', 'dispose'];

  test.each(places)('dispose from a %s leaves nothing running', (when) => {
    const { state, view, vm, $$ } = setUp(when);
    state.interrupt = view.dispose;
    vm.items = itemsOf(5, 4, 3, 6, 1);
    vm.title = 'new';
    expect([state.open, texts($$('u')).includes('new')]).toEqual([0, false]);
  });

  test.each(places)('mounting again from a %s shows only the new data', (when) => {
    const { state, options, onDiagnostic, root, vm, $$ } = setUp(when);
    const other = { title: 'other', items: itemsOf(8, 9) };
    state.interrupt = () => onTestFinished(mount(root, other, { ...options, onDiagnostic }).dispose);
    vm.items = itemsOf(5, 4, 3, 6, 1);
    other.items.push({ id: 7 });
    expect([texts($$('b')), state.open]).toEqual([['8', '9', '7'], 3]);
  });

  test.each(places)('updateTarget on the list from a %s keeps its rows in order', (when) => {
    const { state, vm, $, $$ } = setUp(when);
    state.interrupt = () => getBinding($('ul'), 'items').updateTarget();
    vm.items = itemsOf(5, 4, 3, 6, 1);
    expect(texts($$('b')).join('')).toBe('54361');
    vm.items = itemsOf(1, 3, 5);
    expect([texts($$('b')).join(''), state.open]).toEqual(['135', 3]);
  });

  test('new rows that write to unobserved items keep their indexes', () => {
    class Item {
      text = 'unset';
    }
    const { vm, $$ } = render(
      `<ul bind:items="items"><template>
        <li><input bind:value="text, Mode=OneWayToSource"><b bind:text="$index"></b></li>
      </template></ul>`,
      { items: [new Item(), new Item()] },
    );
    vm.items.unshift(new Item());
    expect([texts($$('b')), vm.items.map(({ text }) => text)]).toEqual([
      ['0', '1', '2'],
      ['', '', ''],
    ]);
  });

  test('dispose from a setter, as its branch leaves, starts no other branch', () => {
    const { $, $$, vm, view } = render(
      `<template bind:if="on"><input bind:value="name, UpdateSourceTrigger=LostFocus"></template>
      <template bind:else><b bind:text="on"></b></template>`,
      {
        on: true,
        get name() {
          return '';
        },
        set name(_) {
          view.dispose();
        },
      },
    );
    type($('input'), 'x');
    vm.on = false;
    expect($$('b')).toEqual([]);
  });

  test('dispose from a converter that gives a promise ends the binding for good', async () => {
    const late = vi.fn((value) => (value ? Promise.resolve(view.dispose() ?? value) : value));
    const { $, vm, view } = render('<p bind:text="n | late"></p>', { n: 0 }, { resources: { late } });
    vm.n = 1;
    await new Promise((resolve) => setTimeout(resolve));
    vm.n = 2;
    expect([$('p').textContent, late.mock.calls.length]).toEqual(['0', 2]);
  });
});

describe('a signal from a second copy of signals-core', () => {
  // The CommonJS build is another copy than the module that Bindloom imports.
  const foreign = createRequire(import.meta.url)('@preact/signals-core').signal;
  const shared = foreign('de');

  test.each([
    ['a member', '<p bind:text="a"></p>', { a: shared }],
    ['the context', '<p bind:text="a"></p>', foreign({ a: 1 })],
    ['an item', '<p bind:items="a"></p>', { a: [shared] }],
    ['a member of an item', '<p bind:text="a | sum:n"></p>', { a: [{ n: shared }] }],
    ['a class', '<p bind:class="a"></p>', { a: { on: shared } }],
    ['a resource', '<p bind:text="{StaticResource r}"></p>', {}, { resources: { r: shared } }],
    ['a converter', '<p bind:text="a | r"></p>', { a: 1 }, { resources: { r: foreign(String) } }],
    ['the culture', '<p bind:text="a, StringFormat=N2"></p>', { a: 1 }, { culture: shared }],
    ['the source of a view', '<p bind:items="a"></p>', { a: collectionView(foreign([])) }],
    ['an option of a view', '<p bind:items="a"></p>', { a: collectionView([1], { sort: shared }) }],
  ])('is reported as %s', (_, html, viewModel, options) => {
    expect(render(html, viewModel, options).takeCodes()).toEqual(['foreign-signal']);
  });

  test('is told from an object with a `brand` of its own, whose getter is not called', () => {
    class Car {
      name = 'Beetle';
      get brand() {
        return boom();
      }
    }
    expect(render('<p bind:text="name"></p>', new Car()).$('p').textContent).toBe('Beetle');
  });

  test('is reported as the value of an option', () => {
    const { onDiagnostic, takeCodes } = collectDiagnostics();
    bindProperty({ x: 0 }, 'x', { source: {}, path: 'a', fallbackValue: shared }, { onDiagnostic });
    expect(takeCodes()).toEqual(['foreign-signal']);
  });
});
