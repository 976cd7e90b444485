import {
  batch,
  bind,
  bindProperty,
  collectionView,
  command,
  computed,
  DoNothing,
  effect,
  external,
  inspect,
  notify,
  observable,
  query,
  signal,
  unobserved,
} from 'bindloom/dev';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { collectDiagnostics } from '../../../test/support/diagnostics.js';
import { render } from '../../../test/support/render.js';

// Before the import, which takes the timer that it finds.
vi.hoisted(() => vi.useFakeTimers());

const aSecond = () => vi.advanceTimersByTimeAsync(1000);
/** A person clicks somewhere, and the page settles. */
async function act() {
  const button = document.body.appendChild(document.createElement('button'));
  button.textContent = 'Anything';
  await userEvent.click(button);
  button.remove();
  await aSecond();
}
const text = (path) => `<p bind:text="${path}"></p>`;
const list = (path, row = '.') =>
  `<ul bind:items="${path}"><template><li bind:text="${row}"></li></template></ul>`;

class Meter {
  #reading = 0;
  #history = [];
  get reading() {
    return this.#reading;
  }
  get label() {
    return `${this.#twice()} of ${this.#history.length}`;
  }
  get history() {
    return this.#history.map((reading) => ({ reading }));
  }
  get sum() {
    let sum = 0;
    for (const reading of this.#history) sum += reading;
    return sum;
  }
  #twice() {
    return this.#reading * 2;
  }
  tick() {
    this.#history.push(++this.#reading);
  }
}

class Order {
  due = new Date(2020, 0, 15);
  tags = ['a', 'b'];
  sizes = { s: 1 };
  get year() {
    return this.due.getFullYear();
  }
}

/** Makes a change that is not heard, and gives the one warning about it. */
async function warningAfter(html, viewModel, change, wait = aSecond, options = {}) {
  const page = render(html, viewModel, options);
  const before = page.root.innerHTML;
  change(viewModel);
  await wait();
  const found = page.takeDiagnostics();
  expect(found.map(({ code, severity }) => [code, severity])).toEqual([['stale', 'warning']]);
  expect(page.root.innerHTML).toBe(before);
  return { ...page, ...found[0] };
}

const nextYear = ({ order }) => order.due.setFullYear(2021);
const tick = ({ meter }) => meter.tick();

describe('after a person has acted', () => {
  test('a getter that gives another value is reported with the mend, once until it is mended', async () => {
    const meter = new Meter();
    const { message, element, attribute, $, takeCodes } = await warningAfter(
      text('meter.reading'),
      { meter },
      tick,
      act,
    );
    expect(message).toBe(
      '<p> bind:text="meter.reading": It shows "0", but its source now gives "1". `reading` reads a private field, which cannot be watched. Give it a setter and assign to that, or call notify(object, \'reading\') after the change.',
    );
    expect([element, attribute]).toEqual([$('p'), 'bind:text']);
    meter.tick();
    await act();
    notify(meter, 'reading');
    await act();
    expect([$('p').textContent, takeCodes()]).toEqual(['2', []]);
    meter.tick();
    await aSecond();
    document.body.click();
    await aSecond();
    expect(takeCodes()).toEqual([]);
    await userEvent.keyboard('a');
    await aSecond();
    expect(takeCodes()).toEqual(['stale']);
  });

  test.for([
    [text('meter.label'), /"0 of 0".*"2 of 1".*private/],
    [
      text("{MultiBinding {Binding order.year}, {Binding meter.sum}, StringFormat='{0}/{1}'}"),
      /2020\/0.*2020\/1/,
    ],
    [text('order.year | add:{Binding meter.sum}'), /"2020".*"2021".*`sum`/],
    ['<template bind:if="meter.reading">on</template>', /false.*true/],
    ['<p bind:class.on="meter.reading"></p>', /false.*true/],
    ['<input bind:value="meter.reading">', /0.*1/],
    [list('meters', 'reading'), /"0".*"1"/],
  ])('%s', async ([html, expected]) => {
    const meter = new Meter();
    const { message } = await warningAfter(html, { order: new Order(), meter, meters: [meter] }, tick, act);
    expect(message).toMatch(expected);
  });

  test.for([text('who'), text('id | named'), '<button bind:command="save"></button>'])(
    "a module's store is to be made observable: %s",
    async (html) => {
      const session = { user: '' };
      const model = () => ({
        id: 1,
        save: command(vi.fn(), () => !!session.user),
        get who() {
          return session.user;
        },
      });
      const options = { resources: { named: () => session.user } };
      const signIn = () => Object.assign(session, { user: 'Ada' });
      const { message, view } = await warningAfter(html, model(), signIn, act, options);
      expect(message).toMatch(/observable\(store\)\.$/);
      view.dispose();
      observable(session).user = '';
      const { root, takeCodes } = render(html, model(), options);
      const before = root.innerHTML;
      signIn();
      await act();
      expect([root.innerHTML === before, takeCodes()]).toEqual([false, []]);
    },
  );

  test('each binding is evaluated once, however many keys were pressed', async () => {
    const logged = vi.fn(String);
    render(text('id | logged'), { id: 1 }, { resources: { logged } });
    await userEvent.keyboard('abc');
    await aSecond();
    await aSecond();
    expect(logged).toHaveBeenCalledTimes(2);
  });

  const store = observable({ reads: 0 });
  const [count, clock] = [signal(0), { ticks: 0 }];
  test.for([
    ['gives a promise', 1, async () => 1],
    ['writes a watched field', 2, () => Object.assign(store, { reads: ++clock.ticks }) && 1],
    ['writes a signal', 2, () => Object.assign(count, { value: ++clock.ticks }) && 1],
    ['takes the next id', 3, () => ++clock.ticks],
    ['makes new objects', 3, () => ({ inner: {} })],
  ])('a getter that %s is left out for good', async ([, runs, read]) => {
    const get = vi.fn(read);
    const { takeCodes } = render('<p bind:context="value"></p>', Object.defineProperty({}, 'value', { get }));
    await act();
    await act();
    expect([get.mock.calls.length, takeCodes()]).toEqual([runs, []]);
  });
});

describe('data that has changed unheard', () => {
  const retag = ({ order }) => {
    order.tags[1] = 'x';
  };

  test.for([
    [text('order.due, StringFormat=yyyy'), nextYear, /2020.*`due` is now 2021.*Date was changed.*'due'/],
    [text('order.due | format:yyyy'), nextYear, /2020.*`due` is now 2021/],
    [text('order.due'), nextYear, /2020.*`due` is now 2021/],
    [text('order.due | relativeTime'), nextYear, /2020.*`due` is now 2021/],
    [text('order.year'), nextYear, /2020.*that Date is now 2021/],
    ['<input type="date" bind:value="order.due">', nextYear, /2020.*`due` is now 2021/],
    [text('order.tags[1]'), retag, /"b".*"x".*splice/],
    [text('order.tags | join'), retag, /\["a", "b"\].*\["a", "x"\].*splice/],
    [list('order.tags'), retag, /\["a", "b"\].*\["a", "x"\].*splice/],
    ['<p bind:class="order.tags"></p>', retag, /splice/],
    [list('order.tags'), ({ order }) => Object.assign(order.tags, { length: 0 }), /now \[\].*`length`/],
    [
      text('order.note, FallbackValue=none'),
      ({ order }) => Object.assign(order, { note: 'hi' }),
      /"hi".*added/,
    ],
    [
      list('order.sizes | entries', 'key'),
      ({ order }) => Object.assign(order.sizes, { l: 2 }),
      /l: 2.*new or deleted key/,
    ],
    [text('order.tags'), ({ order }) => delete order.tags, /no value.*deleted/],
  ])('%s', async ([html, change, expected]) => {
    const { message } = await warningAfter(html, { order: new Order() }, change);
    expect(message).toMatch(expected);
  });

  test('an old reference to a row is reported once for all rows', async () => {
    const tasks = [{ name: 'a' }, { name: 'b' }, { name: 'c' }];
    const { message, element } = await warningAfter(list('tasks', 'name'), { tasks }, () => {
      for (const task of tasks.slice(1)) task.name += '!';
    });
    expect(message).toMatch(/"b".*"b!".*reference from before/);
    expect(element.textContent).toBe('b');
  });

  test('an old reference to a collection, or to an object of classes', async () => {
    const [names, flags] = [new Map([[1, 'a']]), { on: false }];
    const first = await warningAfter(list('names', 'value'), { names }, () => names.set(2, 'b'));
    expect(first.message).toMatch(/2: "b".*reference from before/);
    const second = await warningAfter('<p bind:class="flags"></p>', { flags }, () =>
      Object.assign(flags, { on: true }),
    );
    expect(second.message).toMatch(/on: false.*on: true/);
  });

  test('a sealed instance', async () => {
    const order = Object.seal(new Order());
    const change = () => Object.assign(order, { tags: ['z'] });
    expect((await warningAfter(text('order.tags'), { order }, change)).message).toMatch(/"z".*sealed/);
  });

  test("the inside of a signal's value, in a row that subscribes to nothing", async () => {
    const rows = signal([{ name: 'a' }, { name: 'b' }]);
    const change = () => Object.assign(rows.value[1], { name: 'x' });
    const { message, takeDiagnostics } = await warningAfter(list('rows', 'name'), { rows }, change);
    expect(message).toMatch(/"b".*"x".*signal's value/);
    rows.value.push({ name: 'c' });
    await aSecond();
    expect(takeDiagnostics()).toMatchObject([{ attribute: 'bind:items' }]);
  });

  test('behind a promise, which is not asked for again', async () => {
    const order = new Order();
    const load = vi.fn(async () => order);
    const { takeCodes } = render(text('loaded.year'), {
      get loaded() {
        return load();
      },
    });
    await aSecond();
    nextYear({ order });
    await act();
    expect([takeCodes(), load.mock.calls.length]).toEqual([['stale'], 1]);
  });

  test("in a query's result", async () => {
    const order = new Order();
    const { takeCodes } = render(text('found.result.year'), { found: query(async () => order) });
    await aSecond();
    nextYear({ order });
    await aSecond();
    expect(takeCodes()).toEqual(['stale']);
  });

  test('in the source of a collection view', async () => {
    const order = new Order();
    await warningAfter(list('view'), { order, view: collectionView(() => order.tags) }, retag);
  });

  test('one that a timer makes again and again', async () => {
    await warningAfter(text('order.due'), { order: new Order() }, ({ order }) => {
      const timer = setInterval(() => order.due.setDate(order.due.getDate() + 1), 30);
      onTestFinished(() => clearInterval(timer));
    });
  });

  test('in bindings that are made in code', async () => {
    const { onDiagnostic, takeCodes } = collectDiagnostics();
    const { $ } = render('<p></p>');
    const source = new Order();
    const first = bind($('p'), 'title', { source, path: 'year' }, { onDiagnostic });
    const second = bindProperty({ width: 0 }, 'width', { source, path: 'year' }, { onDiagnostic });
    source.due.setFullYear(2021);
    await aSecond();
    first.dispose();
    second.dispose();
    expect(takeCodes()).toEqual(['stale', 'stale']);
  });
});

describe('inspect', () => {
  test('says so at once, and no longer when it is mended', () => {
    const order = new Order();
    const { $ } = render(list('order.tags'), { order });
    order.tags[0] = 'x';
    expect(inspect($('ul'))).toMatchObject([{ status: 'stale', reason: expect.stringMatching(/"a".*"x"/) }]);
    notify(order.tags);
    expect(inspect($('ul'))).toMatchObject([{ status: 'active' }]);
  });

  test('also for a getter that only it may run', () => {
    const read = vi.fn(() => 1);
    const { $ } = render(text('number'), {
      get number() {
        return read();
      },
    });
    expect(inspect($('p'))[0].status).toBe('active');
    read.mockReturnValue(2);
    expect(inspect($('p'))).toMatchObject([{ status: 'stale', reason: expect.stringMatching(/"1".*"2"/) }]);
  });

  test('takes neither an update that is under way nor OneTime for stale', () => {
    const { $$, vm } = render(text('name') + text('name, Mode=OneTime'), { name: 'a' });
    const statuses = () => $$('p').map((element) => inspect(element)[0].status);
    batch(() => {
      vm.name = 'b';
      expect(statuses()).toEqual(['active', 'active']);
    });
    expect(statuses()).toEqual(['active', 'active']);
  });
});

describe('no false alarm, and no effect', () => {
  async function expectQuiet({ takeDiagnostics }) {
    await act();
    expect(takeDiagnostics()).toEqual([]);
  }

  test('new objects, also once a person has edited them', async () => {
    const meter = new Meter();
    meter.tick();
    const page = render(
      `<ul bind:items="meter.history"><template><input bind:value="reading"></template></ul>
      <div bind:context="draft"><input bind:value="reading"></div>
      <div bind:context="fresh" bind:style="style"><p bind:text="day"></p></div>`,
      {
        meter,
        draft: computed(() => ({ reading: meter.reading })),
        get fresh() {
          return { day: new Date(2020, 1, 1), style: { color: 'red' }, run: () => 1, more: [[[[[[{}]]]]]] };
        },
      },
    );
    for (const input of page.$$('input')) {
      input.value = '7';
      input.dispatchEvent(new Event('input', { bubbles: true }));
    }
    await expectQuiet(page);
  });

  test('the time and chance', async () => {
    const page = render(['now', 'random', 'posted | relativeTime'].map(text).join(''), {
      posted: new Date(),
      get now() {
        return Date.now();
      },
      get random() {
        return Math.random();
      },
    });
    await expectQuiet(page);
    await expectQuiet(page);
  });

  test('a request is made once', async () => {
    const request = vi.fn(async () => 'reply');
    const page = render(
      ['reply', 'found.result', 'id | load'].map(text).join(''),
      {
        id: 1,
        found: query(() => request('/query')),
        get reply() {
          return request('/reply');
        },
      },
      { resources: { load: (id) => request(`/load/${id}`) } },
    );
    await expectQuiet(page);
    expect(request.mock.calls.flat().sort()).toEqual(['/load/1', '/query', '/reply']);
  });

  test('a computed that compares with a global', async () => {
    const column = { type: Date };
    await expectQuiet(
      render(text('kind'), { kind: computed(() => (column.type === Date ? 'date' : 'text')) }),
    );
  });

  test('no code of the app runs while the page is idle, and no global is replaced', async () => {
    const globals = () => [fetch, Date, Math.random, XMLHttpRequest, setTimeout];
    const before = globals();
    const code = vi.fn(() => {
      expect(globals()).toEqual(before);
      return 1;
    });
    class Listed extends Array {
      [Symbol.iterator]() {
        code();
        return super[Symbol.iterator]();
      }
    }
    class Counting {
      items = Listed.of(1);
      spoken = { toString: () => String(code()) };
      derived = computed(code);
      view = collectionView([1], { filter: code });
      outside = external(code, () => {});
      save = command(code, code);
      get next() {
        return code();
      }
      set next(_) {}
    }
    const paths = ['next', 'spoken', 'items | counted', 'items | join', 'derived', 'view.count', 'outside'];
    const page = render(
      `${paths.map(text).join('')}<button bind:command="save" bind:on.keydown="save"></button>`,
      new Counting(),
      {
        resources: { counted: code },
      },
    );
    code.mockClear();
    await aSecond();
    expect([code.mock.calls.length, page.takeCodes()]).toEqual([0, []]);
  });

  test('a converter with a memory is not run again', async () => {
    const total = () => {
      let sum = 0;
      return { convert: (value) => (sum += value) };
    };
    const page = render(
      text('step | total'),
      { step: 1 },
      { resources: { total: { ...total(), perBinding: total } } },
    );
    page.vm.step = 2;
    await expectQuiet(page);
    page.vm.step = 3;
    expect(page.$('p').textContent).toBe('6');
  });

  test('a deleted field gets no stand-in', async () => {
    const { vm } = await warningAfter(text('name'), { name: 'a' }, (model) => delete model.name);
    expect('name' in vm).toBe(false);
  });

  test('OneTime, OneWayToSource and DoNothing', async () => {
    const order = new Order();
    const page = render(
      `${text('order.year, Mode=OneTime')} ${text('order.year | early')}
      ${text("{MultiBinding {Binding order.year, Mode=OneTime}, {Binding name}, StringFormat='{0}{1}'}")}
      <input bind:value="order.tags[0], Mode=OneWayToSource">`,
      { order, name: 'a' },
      { resources: { early: (year) => (year > 2020 ? DoNothing : year) } },
    );
    order.due = new Date(2021, 0, 1);
    order.tags[0] = 'x';
    await expectQuiet(page);
  });

  test('edits that wait, were refused or are held', async () => {
    const page = render(
      `<input bind:value="a, Delay=5000"> <input bind:value="a, UpdateSourceTrigger=Explicit">
      <input bind:value="a, ValidationRules=never"> <input bind:value="number">
      <form bind:edit-group><input bind:value="a"></form>`,
      { a: 'a', number: 1 },
      { resources: { never: () => 'No.' } },
    );
    for (const input of page.$$('input')) {
      input.value = 'typed';
      input.dispatchEvent(new Event('input', { bubbles: true }));
    }
    await expectQuiet(page);
    expect(page.$$('input').map((input) => [input.value, inspect(input)[0].status])).toEqual(
      Array(5).fill(['typed', 'active']),
    );
    expect(page.vm.a).toBe('a');
  });

  test('what was passed to unobserved, and the rows that come from it', async () => {
    const data = unobserved({ name: 'a', rows: [{ name: 'b' }] });
    const page = render(text('data.name') + text('first') + list('data.rows', 'name'), {
      data,
      get first() {
        return this.data.rows[0].name;
      },
    });
    data.name = data.rows[0].name = 'x';
    data.rows.push({});
    await expectQuiet(page);
  });

  test('changes that are heard, or announced a moment later', async () => {
    const [meter, order] = [new Meter(), new Order()];
    const model = observable({ meter, order, chosen: 1, ids: [1, 2, 3], user: { name: 'a' } });
    const page = render(
      `${text('meter.reading')} ${text('order.year')} ${list('ids', '$root.chosen | equals:{Binding}')}
      <p bind:context="user" bind:text="name"></p> <p bind:visibility="ids"></p>`,
      model,
    );
    model.chosen = 2;
    model.ids.push(4);
    model.user.name = 'b';
    for (let round = 0; round < 10; round++) {
      meter.tick();
      order.due.setMonth(round);
      await vi.advanceTimersByTimeAsync(100);
      notify(meter);
      notify(order, 'due');
    }
    await expectQuiet(page);
  });

  test('what has left the page, and a mount that has ended', async () => {
    const meter = new Meter();
    const branch = render(`<template bind:if="open">${text('meter.reading')}</template>`, {
      meter,
      open: true,
    });
    const [ended, removed] = [0, 1].map(() => render(text('meter.reading'), { meter }));
    meter.tick();
    branch.vm.open = false;
    ended.view.dispose();
    removed.root.remove();
    for (const page of [branch, ended, removed]) await expectQuiet(page);
  });
});

describe('an effect that can never run again', () => {
  test('is pointed to observable', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const [plain, watched] = [{ id: 1 }, observable({ id: 1 })];
    const [constant, cleanUp] = [computed(() => plain.id), vi.fn()];
    for (const read of [() => plain.id, () => constant.value]) effect(() => void read())();
    expect(warn.mock.calls.map(([line]) => line)).toEqual(
      Array(2).fill(expect.stringMatching(/not-observable.*observable\(object\)/)),
    );
    const stop = effect(() => (watched.id === 1 ? cleanUp : undefined));
    watched.id = 2;
    stop();
    expect([warn.mock.calls.length, cleanUp.mock.calls.length]).toEqual([2, 1]);
  });

  test("in a control's model, it is reported on the control", () => {
    class Card {
      id = 0;
      dispose = effect(() => void this.id);
    }
    const { takeDiagnostics, $ } = render(
      '<template bind:control="user-card"><b bind:text="id"></b></template><user-card bind:id="id"></user-card>',
      { id: 1 },
      { controls: { userCard: { model: Card, inputs: ['id'] } } },
    );
    expect(takeDiagnostics()).toMatchObject([
      { severity: 'warning', element: $('user-card'), message: expect.stringContaining('observable(this)') },
    ]);
  });
});

test('no timer is left when no binding is', async () => {
  await aSecond();
  expect(vi.getTimerCount()).toBe(0);
});
