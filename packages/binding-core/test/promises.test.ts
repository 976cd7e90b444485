import { signal, UnsetValue } from 'bindloom';
import { expect, test, vi } from 'vitest';
import { deferred, inMarkup, original, settled } from './ways.js';

/** An async function that stops answering when it is called over and over, so that a loop fails and ends. */
function loader(answer) {
  const load = vi.fn((...given) =>
    load.mock.calls.length > 20 ? deferred().promise : Promise.resolve(answer(...given)),
  );
  return load;
}

test('a promise at any step is awaited', async () => {
  const user = Promise.resolve({ city: signal(Promise.resolve('Oslo')) });
  const { shown } = inMarkup('user.city, FallbackValue=wait', { user });
  expect(shown()).toBe('wait');
  await settled();
  expect(shown()).toBe('Oslo');
});

test('so is a plain object with `then`', async () => {
  const promise = Promise.resolve(1);
  // biome-ignore lint/suspicious/noThenProperty: it is what is tested
  const { shown } = inMarkup('reply', { reply: { then: promise.then.bind(promise) } });
  await settled();
  expect(shown()).toBe(1);
});

test('the newest promise wins, and an older rejection is not heard', async () => {
  const [slow, failing, fast] = [deferred(), deferred(), deferred()];
  const { vm, shown } = inMarkup('reply', { reply: slow.promise });
  vm.reply = failing.promise;
  vm.reply = fast.promise;
  fast.resolve('fast');
  await settled();
  slow.resolve('slow');
  failing.reject(new Error('late'));
  await settled();
  expect(shown()).toBe('fast');
  vm.reply = deferred().promise;
  expect(shown()).toBe(original);
});

test('a rejection is reported with its cause', async () => {
  const cause = new Error('offline');
  const { shown, takeDiagnostics } = inMarkup('reply, FallbackValue=none', { reply: Promise.reject(cause) });
  await settled();
  expect(takeDiagnostics()).toMatchObject([{ code: 'source-threw', cause }]);
  expect(shown()).toBe('none');
});

test('a disposed binding ignores its promise', async () => {
  const { shown, binding } = inMarkup('reply', { reply: Promise.resolve(1) });
  binding.dispose();
  await settled();
  expect(shown()).toBe(original);
});

test('OneTime waits for its one value', async () => {
  const { vm, shown } = inMarkup('reply, Mode=OneTime', { reply: Promise.resolve(1) });
  await settled();
  vm.reply = 2;
  expect(shown()).toBe(1);
});

test('OneTime waits for the promise that it first met', async () => {
  const { vm, shown } = inMarkup('reply, Mode=OneTime', { reply: Promise.resolve(1) });
  vm.reply = Promise.resolve(2);
  await settled();
  expect(shown()).toBe(1);
});

test.each(['user.name', 'query.user.name'])('a getter in %s runs once for each change', async (path) => {
  const load = loader((id) => ({ name: signal(`user ${id}`) }));
  const source = {
    id: 1,
    get user() {
      return load(this.id);
    },
    get query() {
      const vm = this;
      return {
        get user() {
          return vm.user;
        },
      };
    },
  };
  const { vm, shown } = inMarkup(path, source);
  await settled();
  expect(shown()).toBe('user 1');
  vm.id = 2;
  await settled();
  expect([shown(), load.mock.calls.length]).toEqual(['user 2', 2]);
});

test('a change after the promise does not ask for it again', async () => {
  const name = signal('Ada');
  const load = loader(() => ({ name }));
  const { shown } = inMarkup('user.name', {
    get user() {
      return load();
    },
  });
  await settled();
  name.value = 'Grace';
  expect([shown(), load.mock.calls.length]).toEqual(['Grace', 1]);
});

test('an async converter runs once, even after a converter that makes a new object', async () => {
  const load = loader(({ n }) => n * 2);
  const { vm, shown } = inMarkup(
    'n | box | load | box | load',
    { n: 1 },
    { resources: { load, box: (n) => ({ n }) } },
  );
  await settled();
  expect([shown(), load.mock.calls.length]).toEqual([4, 2]);
  vm.n = 2;
  await settled();
  expect(shown()).toBe(8);
});

test('an async converter runs again when a child that it was given settles', async () => {
  const late = deferred();
  const load = loader((values) => values.map((value) => (value === UnsetValue ? '?' : value)).join());
  const { shown } = inMarkup(
    '{MultiBinding a, b, Converter=load}',
    { a: 1, b: late.promise },
    { resources: { load } },
  );
  await settled();
  expect(shown()).toBe('1,?');
  late.resolve(2);
  await settled();
  expect([shown(), load.mock.calls.length]).toEqual(['1,2', 2]);
});

test('a priority binding moves up as promises settle', async () => {
  const [slow, fast] = [deferred(), deferred()];
  const { shown } = inMarkup('{PriorityBinding slow, fast, now}', {
    slow: slow.promise,
    fast: fast.promise,
    now: 0,
  });
  expect(shown()).toBe(0);
  fast.resolve(1);
  await settled();
  expect(shown()).toBe(1);
  slow.resolve(2);
  await settled();
  expect(shown()).toBe(2);
});
