import { collectionView, computed, effect, observable, query } from 'bindloom';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { render } from '../../../test/support/render.js';

const settled = () => new Promise((resolve) => setTimeout(resolve));

const states = `<p><template bind:if="found.isLoading">loading</template>
  <template bind:else bind:if="found.error"><b bind:text="found.error.message"></b></template>
  <template bind:else bind:if="!found.result.length">empty</template></p>
  <ul bind:items="found.result"></ul><button bind:command="found.reload"></button>`;

function search(markup = states) {
  const requests = [];
  class Search {
    word = 'a';
    on = true;
    found = query(
      ({ signal }) =>
        new Promise((resolve, reject) => requests.push({ word: this.word, signal, resolve, reject })),
    );
  }
  const page = render(`<div bind:context="search">${markup}</div>`, { search: new Search() });
  const look = () => [page.$('p').textContent.trim(), ...page.$$('li').map((row) => row.textContent)];
  return { ...page, vm: page.vm.search, requests, look };
}

test('one request serves every binding, and a newer one aborts it', async () => {
  const { vm, requests, look } = search();
  vm.word = 'ab';
  await settled();
  vm.word = 'x';
  vm.word = 'abc';
  expect([requests[1].signal.aborted, vm.found.isLoading]).toEqual([true, true]);
  await settled();
  expect(requests.map(({ word, signal }) => [word, signal.aborted])).toEqual([
    ['a', true],
    ['ab', true],
    ['abc', false],
  ]);
  requests[2].resolve(['new']);
  await settled();
  requests[1].resolve(['old']);
  requests[0].reject(new Error('aborted'));
  await settled();
  expect([look(), requests.length]).toEqual([['', 'new'], 3]);
});

test('loading, empty and failed are three states, and rows stay while the next load runs', async () => {
  const { vm, requests, look, $ } = search();
  expect(look()).toEqual(['loading']);
  requests[0].resolve(['x']);
  await settled();
  const row = $('li');
  vm.word = 'b';
  expect([look(), $('li') === row, requests[0].signal.aborted]).toEqual([['loading', 'x'], true, false]);
  await settled();
  requests[1].reject(new Error('down'));
  await settled();
  expect(look()).toEqual(['down']);
  $('button').click();
  expect(look()).toEqual(['loading']);
  requests[2].resolve([]);
  await settled();
  expect(look()).toEqual(['empty']);
});

test('it runs only while a binding uses it', () => {
  const { vm, requests } = search(`<template bind:if="!on">${states}</template>`);
  expect([vm.found.isLoading, requests.length]).toEqual([false, 0]);
  vm.on = false;
  vm.on = true;
  vm.word = 'b';
  expect([vm.found.isLoading, requests.map(({ signal }) => signal.aborted)]).toEqual([false, [true]]);
  vm.on = false;
  expect(requests.at(-1).word).toBe('b');
});

test('a branch that gives way to another repeats no request', () => {
  const { vm, requests } = search(
    `<template bind:if="on">${states}</template><template bind:else>${states}</template>`,
  );
  vm.on = false;
  expect(requests.map(({ signal }) => signal.aborted)).toEqual([false]);
});

test('a failure that nothing shows is reported', async () => {
  const { requests, takeDiagnostics } = search('<ul bind:items="found.result"></ul>');
  requests[0].reject(new Error('down'));
  await settled();
  expect(takeDiagnostics().map(({ message }) => message)).toEqual([
    '<ul> bind:items="found.result": A query failed, and nothing shows its `error`: down',
  ]);
});

test('a load may throw at once or build on the last result, and its result is watched', async () => {
  const vm = {
    page: 1,
    rows: query(() => {
      if (vm.page > 2) throw new Error('no more');
      return [...(vm.rows.result ?? []), { n: vm.page }];
    }),
  };
  const { $ } = render(
    '<b bind:text="rows.result | pluck:n | join"></b><i bind:text="rows.error.message"></i>',
    vm,
  );
  await settled();
  vm.page++;
  await settled();
  vm.rows.result[0].n = 9;
  expect($('b').textContent).toBe('9, 2');
  vm.page++;
  await settled();
  expect($('i').textContent).toBe('no more');
});

test('a change that ends the last binding starts no request', async () => {
  const { vm, requests } = search('<template bind:if="word"><ul bind:items="found.result"></ul></template>');
  for (const word of ['ab', '', 'c']) {
    vm.word = word;
    await settled();
  }
  expect(requests.map(({ word, signal }) => [word, signal.aborted])).toEqual([
    ['a', true],
    ['ab', true],
    ['c', false],
  ]);
});

test('reload gives a promise of the newest load, which a failure does not reject', async () => {
  const { vm, requests } = search();
  const reloaded = vm.found.reload.execute();
  vm.word = 'b';
  await settled();
  requests[1].resolve(['replaced']);
  requests[2].resolve(['new']);
  expect([await reloaded, vm.found.isLoading]).toEqual([['new'], false]);
  const failed = vm.found.reload.execute();
  requests[3].reject(new Error('down'));
  expect([await failed, vm.found.error.message]).toEqual([undefined, 'down']);
});

test('reload ends with the last binding', async () => {
  const { vm, view, requests } = search();
  const reloaded = vm.found.reload.execute();
  view.dispose();
  expect([await reloaded, await vm.found.reload.execute(), requests.length]).toEqual([
    undefined,
    undefined,
    2,
  ]);
});

describe('bind:empty', () => {
  const list = (path, target = 'items') =>
    `<ul bind:${target}="${path}"><template><li>row</li></template><template bind:empty>none</template></ul>`;
  const text = ($) => $('ul').textContent;

  test.for([
    'found.result',
    'found.result.rows',
    'rows',
    'sum',
    'view',
    'found.result | take:5',
    'next.result',
  ])('waits for the first result behind %s', async (path) => {
    let reply = () => {};
    const vm = {
      found: query(() => new Promise((resolve) => (reply = resolve))),
      next: query(() => vm.found.result),
      get rows() {
        return this.found.result ?? [];
      },
      sum: computed(() => vm.rows),
      view: collectionView(() => vm.found.result),
    };
    const { $ } = render(list(path), vm);
    await settled();
    expect(text($)).toBe('');
    reply(Object.assign([], { rows: [] }));
    await settled();
    expect(text($)).toBe('none');
    vm.found.reload.execute();
    expect(text($)).toBe('none');
  });

  test('waits for each promise, and shows after a failure', async () => {
    const { $, vm, takeDiagnostics } = render(list('rows'), { rows: null });
    expect(text($)).toBe('none');
    for (const outcome of [Promise.resolve([]), Promise.reject(new Error('down'))].map((each) => {
      each.catch(() => {});
      return each;
    })) {
      vm.rows = outcome;
      expect(text($)).toBe('');
      await settled();
      expect(text($)).toBe('none');
    }
    expect(takeDiagnostics()).toMatchObject([{ code: 'source-threw' }]);
  });
});

describe('with a fake clock', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());
  const pass = (time) => vi.advanceTimersByTimeAsync(time);
  const sleep = (time, signal) =>
    new Promise((resolve, reject) => {
      setTimeout(resolve, time);
      signal?.addEventListener('abort', () => reject(signal.reason));
    });

  test.for([false, true])(
    'a query reads another, with one request each (through a computed: %s)',
    async (isIndirect) => {
      const sent = [];
      const load = (name) => sleep(10).then(() => sent.push(name) && name);
      const user = query(() => load('user'));
      const name = computed(() => user.result);
      const orders = query(() => (isIndirect ? name.value : user.result) && load('orders'));
      const { $, view } = render('<b bind:text="orders.result"></b>', { orders });
      await pass(1000);
      expect([$('b').textContent, sent]).toEqual(['orders', ['user', 'orders']]);
      view.dispose();
      user.reload.execute();
      await pass(1000);
      expect(sent).toHaveLength(2);
    },
  );

  test('two queries that read each other stop with the page', async () => {
    let sent = 0;
    const vm = {
      n: 1,
      a: query(() => ++sent && [vm.n, vm.b.result][0]),
      b: query(() => ++sent && vm.a.result),
    };
    const { $, view } = render('<b bind:text="b.result"></b>', vm);
    await pass(10);
    expect($('b').textContent).toBe('1');
    view.dispose();
    const before = sent;
    vm.n++;
    await pass(10);
    expect(sent).toBe(before);
  });

  test('what a load writes before its await does not restart it', async () => {
    const vm = { sent: 0, found: query(async () => ++vm.sent) };
    const { $ } = render('<b bind:text="found.result"></b>', vm);
    await pass(1000);
    expect([$('b').textContent, vm.sent]).toEqual(['1', 1]);
  });

  const counted = async (api, wait) => {
    api.pending++;
    try {
      await wait;
    } finally {
      api.pending--;
    }
  };
  const runaways = {
    'a counter of requests': (api) => counted(api, sleep(20)),
    'the same, with a signal': (api, signal) => counted(api, sleep(20, signal)),
    'no timer at all': (api) => counted(api, null),
    'several writes': async (api) => {
      api.pending;
      for (let step = 0; step < 3; step++) await sleep(20).then(() => api.pending++);
    },
    'a write long before the end': async (api) => {
      await api.pending;
      api.pending++;
      await sleep(500);
    },
    'a reload of itself': (api) => sleep(20).then(() => void api.first.reload.execute()),
  };

  test.for(
    Object.keys(runaways).flatMap((name) => [
      [name, 1],
      [name, 2],
    ]),
  )('stops within 25 requests: %s, in %i queries', async ([name, count]) => {
    const api = observable({ pending: 0, isMended: false });
    const sent = [0, 0];
    const queries = sent.slice(0, count).map((_, index) =>
      query(({ signal }) => {
        // A failure must end the test, and not hang it.
        if (++sent[index] > 100) return 'runaway';
        return api.isMended
          ? 'fine'
          : runaways[name](index ? Object.create(api, { first: { value: queries[1] } }) : api, signal);
      }),
    );
    [api.first] = queries;
    const { $$, takeDiagnostics } = render(
      '<p bind:items="queries"><template><b bind:text="result"></b></template></p>',
      { queries },
    );
    await pass(60_000);
    expect(Math.max(...sent)).toBeLessThanOrEqual(25);
    expect(new Set(takeDiagnostics().map(({ code }) => code))).toEqual(new Set(['cycle']));
    expect(queries.map(({ isLoading }) => isLoading)).not.toContain(true);
    api.isMended = true;
    await pass(10);
    expect($$('b').map(({ textContent }) => textContent)).toEqual(queries.map(() => 'fine'));
  });

  test.for(['result', 'error'])('stops where an effect on its %s restarts it', async (member) => {
    let sent = 0;
    const vm = {
      found: query(() => (++sent && member === 'error' ? Promise.reject(new Error('down')) : [])),
    };
    const { takeDiagnostics } = render('<b bind:text="found.result"></b>', vm);
    const stop = effect(() => void (vm.found[member] && vm.found.reload.execute()));
    await pass(1000);
    stop();
    expect(sent).toBeLessThanOrEqual(25);
    expect(takeDiagnostics()).toMatchObject([{ code: 'cycle' }]);
  });

  test('a person’s typing sends each request at once, however slow the server is', async () => {
    const { $, requests } = search('<input bind:value="word"><p bind:text="found.result"></p>');
    for (let count = 2; count < 100; count++) {
      $('input').value += 'a';
      $('input').dispatchEvent(new Event('input', { bubbles: true }));
      await pass(30);
      expect(requests).toHaveLength(count);
    }
  });

  test.for([
    [5, 1000],
    [100, 250],
    [5000, 30_000],
    [100, 1e9],
  ])('polling every %i ms is not stopped by a server that takes %i ms', async ([interval, latency]) => {
    for (const [heedsSignal, reloads] of [
      [true, true],
      [true, false],
      [false, true],
      [false, false],
    ]) {
      let sent = 0;
      const vm = {
        tick: 0,
        found: query(({ signal }) => {
          const { tick } = vm;
          sent++;
          return sleep(latency, heedsSignal ? signal : undefined).then(() => tick);
        }),
      };
      const { $ } = render('<b bind:text="found.result"></b>', vm);
      for (let count = 0; count < 150; count++) {
        if (reloads) vm.found.reload.execute();
        else vm.tick++;
        await pass(interval);
      }
      await pass(latency + 100 + 20 * interval);
      expect([$('b').textContent, sent > 18]).toEqual([String(vm.tick), true]);
    }
  });

  test('the newest inputs win, requests are bounded by the changes, and none follows disposal', async () => {
    const step = fc.oneof(
      fc.record({
        writes: fc.array(fc.tuple(fc.constantFrom('a', 'b'), fc.nat(3)), { minLength: 1, maxLength: 3 }),
      }),
      fc.record({ wait: fc.nat(60) }),
      fc.record({ reload: fc.constantFrom('inner', 'outer') }),
      fc.constant({ toggle: true }),
    );
    const session = fc.record({
      steps: fc.array(step, { minLength: 5, maxLength: 40 }),
      latencies: fc.array(fc.nat(50), { minLength: 3, maxLength: 9 }),
      heedsSignal: fc.boolean(),
      endsEarly: fc.boolean(),
    });
    async function check({ steps, latencies, heedsSignal, endsEarly }) {
      const sent = { inner: 0, outer: 0 };
      const ask = async (name, signal, answer) => {
        await sleep(
          latencies[(sent[name]++ + sent.inner) % latencies.length],
          heedsSignal ? signal : undefined,
        );
        vm.replies++;
        return answer;
      };
      const vm = {
        a: 0,
        b: 0,
        on: true,
        replies: 0,
        inner: query(({ signal }) => ask('inner', signal, `a${vm.a}`)),
        outer: query(({ signal }) => vm.inner.result && ask('outer', signal, `${vm.inner.result} b${vm.b}`)),
      };
      const { root, view } = render('<template bind:if="on"><b bind:text="outer.result"></b></template>', vm);
      for (const { writes = [], wait = 0, reload, toggle } of steps) {
        for (const [name, value] of writes) vm[name] = value;
        if (reload) vm[reload].reload.execute();
        if (toggle) vm.on = !vm.on;
        await pass(wait);
      }
      vm.on = true;
      if (!endsEarly) {
        await pass(2000);
        expect([root.textContent, vm.outer.isLoading]).toEqual([`a${vm.a} b${vm.b}`, false]);
      }
      const changes = steps.filter(({ wait }) => wait === undefined).length + 2;
      expect(sent.inner).toBeLessThanOrEqual(changes);
      expect(sent.outer).toBeLessThanOrEqual(changes + sent.inner);
      vm.a++;
      view.dispose();
      const before = { ...sent };
      vm.b++;
      await pass(2000);
      expect(sent).toEqual(before);
    }
    await fc.assert(fc.asyncProperty(session, check), { seed: 1, numRuns: 150 });
  });
});
