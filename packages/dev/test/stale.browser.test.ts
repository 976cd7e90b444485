import {
  batch,
  bind,
  bindProperty,
  collectionView,
  command,
  computed,
  DoNothing,
  external,
  inspect,
  notify,
  observable,
  query,
  signal,
  unobserved,
} from 'bindloom/dev';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { collectDiagnostics } from '../../../test/support/diagnostics.js';
import { render } from '../../../test/support/render.js';

// Before the import, which takes the timer that it finds.
vi.hoisted(() => vi.useFakeTimers());

const aSecond = () => vi.advanceTimersByTimeAsync(1000);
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
async function warningAfter(html, viewModel, change, options) {
  const page = render(html, viewModel, options);
  const before = page.root.innerHTML;
  change(viewModel);
  await aSecond();
  const found = page.takeDiagnostics();
  expect(found.map(({ code, severity }) => [code, severity])).toEqual([['stale', 'warning']]);
  expect(page.root.innerHTML).toBe(before);
  return { ...page, ...found[0] };
}

describe('a change that no binding heard', () => {
  const nextYear = ({ order }) => order.due.setFullYear(2021);
  const tick = ({ meter }) => meter.tick();
  const retag = ({ order }) => {
    order.tags[1] = 'x';
  };

  test('is reported with the binding, both values and the mend, once until it is mended', async () => {
    const meter = new Meter();
    const { message, element, attribute, $, takeCodes } = await warningAfter(
      text('meter.reading'),
      { meter },
      tick,
    );
    expect(message).toBe(
      '<p> bind:text="meter.reading": It shows "0", but its source now gives "1". `reading` reads the private `#reading`, which cannot be watched. Call notify(this, \'reading\') after changing it.',
    );
    expect([element, attribute]).toEqual([$('p'), 'bind:text']);
    meter.tick();
    await aSecond();
    notify(meter, 'reading');
    await aSecond();
    expect([$('p').textContent, takeCodes()]).toEqual(['2', []]);
    meter.tick();
    await aSecond();
    expect(takeCodes()).toEqual(['stale']);
  });

  test.for([
    [text('order.due, StringFormat=yyyy'), nextYear, /"2020".*"2021".*Date in `due`/],
    [text('order.due | format:yyyy'), nextYear, /"2020".*"2021".*Date in `due`/],
    [text('order.due'), nextYear, /2020.*2021.*Date in `due`/],
    [text('order.due | relativeTime'), nextYear, /`relativeTime` last read 2020.*2021.*Date in `due`/],
    [text('order.year'), nextYear, /"2020".*"2021".*`year` is a getter/],
    ['<input type="date" bind:value="order.due">', nextYear, /2020.*2021.*Date in `due`/],
    [text('meter.label'), tick, /"0 of 0".*"2 of 1"/],
    [text('meter.sum'), tick, /"0".*"1".*#history/],
    [
      text("{MultiBinding {Binding order.year}, {Binding meter.sum}, StringFormat='{0}/{1}'}"),
      tick,
      /2020\/0.*2020\/1/,
    ],
    [text('order.year | add:{Binding meter.sum}'), tick, /"2020".*"2021"/],
    [list('meter.history', 'reading'), tick, /\[\].*\[\{reading: 1\}\]/],
    ['<template bind:if="meter.reading">on</template>', tick, /false.*true/],
    ['<p bind:class.on="meter.reading"></p>', tick, /false.*true/],
    ['<input bind:value="meter.reading">', tick, /0.*1/],
    [text('order.tags[1]'), retag, /"b".*"x".*splice/],
    [text('order.tags | join'), retag, /"a, b".*"a, x".*splice/],
    [list('order.tags'), retag, /\["a", "b"\].*\["a", "x"\].*splice/],
    ['<p bind:class="order.tags"></p>', retag, /splice/],
    [list('order.tags'), ({ order }) => Object.assign(order.tags, { length: 0 }), /gives \[\].*`length`/],
    [
      text('order.note, FallbackValue=none'),
      ({ order }) => Object.assign(order, { note: 'hi' }),
      /"hi".*added/,
    ],
    [
      list('order.sizes | entries', 'key'),
      ({ order }) => Object.assign(order.sizes, { l: 2 }),
      /value: ….*new or deleted key/,
    ],
    [text('order.tags'), ({ order }) => delete order.tags, /no value.*deleted/],
  ])('%s', async ([html, change, expected]) => {
    const { message } = await warningAfter(html, { order: new Order(), meter: new Meter() }, change);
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

  test('behind a computed', async () => {
    const meter = new Meter();
    const { message } = await warningAfter(
      text('next'),
      { meter, next: computed(() => meter.reading + 1) },
      tick,
    );
    expect(message).toMatch(/"1".*"2".*computed/);
  });

  test('whether a command can execute', async () => {
    for (const make of [command, (execute, canExecute) => ({ execute, canExecute })]) {
      const meter = new Meter();
      const save = make(vi.fn(), () => meter.reading > 0);
      const { message } = await warningAfter('<button bind:command="save"></button>', { meter, save }, tick);
      expect(message).toMatch(/false.*true/);
    }
  });

  test('behind a promise, which is not asked for again', async () => {
    const meter = new Meter();
    const load = vi.fn(async () => meter);
    const { takeCodes } = render(text('loaded.reading'), {
      get loaded() {
        return load();
      },
    });
    await aSecond();
    meter.tick();
    await aSecond();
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

  test('in a collection view: its source, its order and its filter', async () => {
    const order = new Order();
    await warningAfter(list('view'), { order, view: collectionView(() => order.tags) }, retag);
    const orders = [new Order(), new Order()];
    const view = collectionView(orders, { sort: 'due' });
    await warningAfter(list('view', 'tags'), { order: orders[0], view }, nextYear);
    const meter = new Meter();
    const read = collectionView([meter], { filter: (each) => each.reading > 0 });
    const { message } = await warningAfter(text('read.count'), { meter, read }, tick);
    expect(message).toMatch(/shows 0.*gives 1/);
  });

  test('what is given to code that may not be run again', async () => {
    const spell = vi.fn((date) => date.getFullYear());
    class Labelled extends Order {
      get label() {
        return spell(this.due);
      }
    }
    const first = await warningAfter(text('order.label'), { order: new Labelled() }, nextYear);
    expect(first.message).toMatch(/`label` last read 2020.*2021.*Date in `due`/);
    const second = await warningAfter(text('order.due | spell'), { order: new Order() }, nextYear, {
      resources: { spell },
    });
    expect(second.message).toMatch(/`spell` last read 2020.*2021/);
    expect(spell).toHaveBeenCalledTimes(2);
  });

  test('one that a timer makes again and again', async () => {
    await warningAfter(text('meter.reading'), { meter: new Meter() }, ({ meter }) => {
      const timer = setInterval(() => meter.tick(), 30);
      onTestFinished(() => clearInterval(timer));
    });
  });

  test('in bindings that are made in code', async () => {
    const { onDiagnostic, takeCodes } = collectDiagnostics();
    const { $ } = render('<p></p>');
    const source = new Meter();
    const first = bind($('p'), 'title', { source, path: 'reading' }, { onDiagnostic });
    const second = bindProperty({ width: 0 }, 'width', { source, path: 'reading' }, { onDiagnostic });
    source.tick();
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
    await aSecond();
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

  test('the time and chance, however well hidden', async () => {
    const hidden = {
      get time() {
        return new Date().toISOString();
      },
      get chance() {
        try {
          return Math.random();
        } catch {
          return 0;
        }
      },
    };
    const paths = ['now', 'random', 'time', 'chance', 'stamp', 'clock', 'posted | relativeTime'];
    const page = render(paths.map(text).join(''), {
      posted: new Date(),
      stamp: computed(() => hidden.time),
      get now() {
        return Date.now();
      },
      get clock() {
        return new Intl.DateTimeFormat('en', { second: 'numeric', fractionalSecondDigits: 3 }).format();
      },
      get random() {
        return Math.random();
      },
      get time() {
        return hidden.time;
      },
      get chance() {
        return hidden.chance;
      },
    });
    await expectQuiet(page);
    await expectQuiet(page);
  });

  test('a request is made once, however well hidden', async () => {
    const fetch = vi.spyOn(globalThis, 'fetch').mockImplementation(async () => 'reply');
    onTestFinished(() => fetch.mockRestore());
    const store = {
      get size() {
        globalThis.fetch('/size');
        return 1;
      },
    };
    const page = render(
      ['reply', 'size', 'found.result', 'id | load'].map(text).join(''),
      {
        id: 1,
        found: query(() => globalThis.fetch('/query')),
        get reply() {
          return globalThis.fetch('/reply');
        },
        get size() {
          return store.size;
        },
      },
      { resources: { load: (id) => globalThis.fetch(`/load/${id}`) } },
    );
    await vi.advanceTimersByTimeAsync(0);
    await expectQuiet(page);
    expect(fetch.mock.calls.flat().sort()).toEqual(['/load/1', '/query', '/reply', '/size']);
    expect(globalThis.fetch).toBe(fetch);
  });

  let runs = 0;
  const count = () => ++runs;
  const log = { push: count, get: count, write: count };
  class Counting {
    #count = count;
    #api = log;
    items = [1];
    field = count;
    inner = {
      get next() {
        return count();
      },
    };
    spoken = { toString: () => String(count()) };
    get increment() {
      return ++runs;
    }
    get compound() {
      runs += 1;
      return runs;
    }
    get pattern() {
      [runs] = [runs + 1];
      return runs;
    }
    get call() {
      return `${/[/'`]/.test('') ? '}' : `${count()}`}`;
    }
    get tag() {
      return count`text`;
    }
    get optional() {
      return count?.();
    }
    get callback() {
      return this.items.map(count);
    }
    get replacer() {
      return 'a'.replace(/a/, count);
    }
    get method() {
      return this.field();
    }
    get getter() {
      return this.increment;
    }
    get deep() {
      return this.inner.next;
    }
    get unpacked() {
      const { next } = this.inner;
      return next;
    }
    get renamed() {
      const { next: value } = this.inner;
      return value;
    }
    get keyed() {
      return this[this.items.length ? 'increment' : 'items'];
    }
    get keyedInside() {
      return this.inner[this.items.length ? 'next' : 'other'];
    }
    get spread() {
      return { ...this.inner }.next;
    }
    get values() {
      return Object.values(this.inner);
    }
    get text() {
      return `${this.spoken}`;
    }
    get privateField() {
      return this.#count();
    }
    get privateGetter() {
      return this.#next;
    }
    get privateObject() {
      return this.#api.write();
    }
    get privateClient() {
      this.#api.get('/address');
      return 1;
    }
    get pushed() {
      return log.push(1);
    }
    get client() {
      return log.get('/address');
    }
    get #next() {
      return count();
    }
  }
  const getters = Object.getOwnPropertyNames(Counting.prototype).slice(1);

  test.for([
    ...getters,
    'spoken',
    "spoken, StringFormat='{0}!'",
    'items | counted',
    'items | each:counted',
    'items | kept',
    'all | sum:increment',
    'items[0] | add:{Binding increment}',
    'derived',
    'view.count',
    'outside',
  ])('code with an effect runs no more often than without the check: %s', async (path) => {
    const model = Object.assign(new Counting(), {
      all: [new Counting()],
      derived: computed(count),
      view: collectionView([1], { filter: count }),
      outside: external(count, () => {}),
    });
    const resources = { counted: count, kept: { convert: () => 0, perBinding: () => ({ convert: count }) } };
    runs = 0;
    const page = render(text(path), model, { resources });
    await expectQuiet(page);
    expect(runs).toBe(1);
  });

  test('handlers and commands are not run', async () => {
    const [run, allows] = [vi.fn(), vi.fn(() => true)];
    const page = render('<button bind:command="save" bind:on.keydown="press"></button>', {
      save: command(run, allows),
      press: run,
    });
    const asked = allows.mock.calls.length;
    await expectQuiet(page);
    expect([run.mock.calls.length, allows.mock.calls.length]).toEqual([0, asked]);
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
    order.due.setFullYear(2021);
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

  test('changes that are heard, announced a moment later, or make no difference', async () => {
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
    order.due.setMonth(5);
    for (let round = 0; round < 10; round++) {
      meter.tick();
      await vi.advanceTimersByTimeAsync(100);
      notify(meter);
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

test('no timer is left when no binding is', async () => {
  await aSecond();
  expect(vi.getTimerCount()).toBe(0);
});
