// In a browser, which has the newest methods of arrays, maps and sets.
import { bindProperty, computed, observable, snapshot, toRaw } from 'bindloom';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const methodsOf = (type) =>
  Reflect.ownKeys(type.prototype).filter(
    (key) =>
      key !== 'constructor' &&
      typeof Object.getOwnPropertyDescriptor(type.prototype, key).value === 'function',
  );

const rank = (value) => value?.n ?? value;
const callbacks = /^(every|some|filter|find.*|forEach|map|flatMap)$/;

/** Parameters that suit a method. `pick` gives a value, and `seen` notes what callbacks get. */
function parametersFor(name, [a, b, c], pick, seen, self) {
  const key = String(name);
  if (callbacks.test(key))
    return [(value, place, whole) => seen.push([value, place, whole === self]) % 2 && value];
  if (/^reduce/.test(key)) return [(all, value) => [all, value], 0];
  if (/sort/i.test(key)) return [(x, y) => rank(x) - rank(y)];
  if (/^(union|intersection|.*ifference|is[A-Z].*)$/.test(key))
    return [new Set([a, b, c].slice(c % 3).map(pick))];
  if (key === 'getOrInsertComputed') return [pick(a), () => pick(b)];
  if (/splice/i.test(key)) return [a - 3, b % 3, pick(c)];
  if (/^(at|slice|copyWithin|flat)$/.test(key)) return [a - 3, b - 3];
  if (key === 'with') return [a - 3, pick(b)];
  if (/^(fill|includes|indexOf|lastIndexOf)$/.test(key)) return [pick(a), b - 3];
  return /^(join|toLocaleString)$/.test(key) ? [] : [pick(a), pick(b)];
}

const objectOperations = {
  set: (object, key, value) => (object[key] = value),
  delete: (object, key) => delete object[key],
  in: (object, key) => key in object,
  hasOwn: (object, key) => Object.hasOwn(object, key),
  enumerable: (object, key) => Object.prototype.propertyIsEnumerable.call(object, key),
  descriptor: (object, key) => Object.getOwnPropertyDescriptor(object, key),
  define: (object, key, value) =>
    Reflect.defineProperty(object, key, { value, enumerable: !!value, configurable: true, writable: true }),
  assign: (object, key, value) => Object.assign(object, { [key]: value }),
  entries: (object) => Object.entries(object),
  keys: (object) => Reflect.ownKeys(object),
  json: (object) => JSON.stringify(object),
};

function outcome(run) {
  try {
    const result = run();
    return snapshot(result?.next ? [...result] : result);
  } catch (error) {
    return error.name;
  }
}

/** A collection that an instance holds, once a binding has reached it. */
function reached(collection) {
  const holder = new (class {
    collection = collection;
  })();
  bindProperty({ x: 0 }, 'x', 'holder.collection', { context: { holder } });
  return () => holder.collection;
}

const proxied = (collection) => {
  const form = observable({ collection }).collection;
  return () => form;
};

const makers = {
  Array: (pick) => [0, 4, 1].map(pick),
  Map: (pick) => new Map([0, 4].map((n) => [pick(n), pick(n + 1)])),
  Set: (pick) => new Set([0, 4, 1].map(pick)),
};

const picker = () => {
  const values = [0, 1, 2, { n: 3 }, { n: 4 }, { n: 5 }, { n: 6 }];
  return (index) => values[index];
};
const numbers = fc.tuple(fc.nat(6), fc.nat(6), fc.nat(6));

test.for(
  Object.keys(makers).flatMap((kind) => [
    [kind, 'reactive', proxied],
    [kind, 'watched', reached],
  ]),
)('every method of a %s does the same when it is %s, and its readers follow', ([kind, , watch]) => {
  const names = methodsOf(globalThis[kind]);
  const calls = fc.shuffledSubarray(names, { minLength: names.length });
  fc.assert(
    fc.property(calls, fc.infiniteStream(numbers), (order, stream) => {
      const [pickPlain, pickLive] = [picker(), picker()];
      const plain = makers[kind](pickPlain);
      const live = watch(makers[kind](pickLive));
      const shown = computed(() => snapshot(live()));
      for (const name of order) {
        const { value } = stream.next();
        const [expected, actual] = [
          [plain, pickPlain],
          [live(), pickLive],
        ].map(([self, pick]) => {
          const seen = [];
          return [outcome(() => self[name](...parametersFor(name, value, pick, seen, self))), snapshot(seen)];
        });
        expect(actual, String(name)).toEqual(expected);
        expect([...shown.value], String(name)).toEqual([...plain]);
        expect(structuredClone(toRaw(live()))).toEqual(plain);
      }
    }),
    { seed: 12, numRuns: 40 },
  );
});

test('every operation on a reactive object does the same as on a plain one, and is live', () => {
  const step = fc.tuple(
    fc.constantFrom(...Object.keys(objectOperations)),
    fc.constantFrom('a', 'b'),
    fc.nat(6),
  );
  const readers = ['in', 'hasOwn', 'enumerable', 'descriptor', 'entries', 'keys', 'json'].map(
    (name) => objectOperations[name],
  );
  fc.assert(
    fc.property(fc.array(step, { minLength: 20 }), (steps) => {
      const pick = picker();
      const [plain, live] = [{ a: 1 }, proxied({ a: 1 })()];
      const shown = readers.map((read) => computed(() => snapshot(read(live, 'b'))));
      for (const [name, key, n] of steps) {
        const [expected, actual] = [plain, live].map((self) =>
          outcome(() => objectOperations[name](self, key, pick(n))),
        );
        expect(actual).toEqual(expected);
        expect(shown.map(({ value }) => value)).toEqual(readers.map((read) => read(plain, 'b')));
      }
    }),
    { seed: 12, numRuns: 60 },
  );
});

test('a callback of forEach changes the collection itself', () => {
  const map = observable(
    new Map([
      [1, 1],
      [2, 2],
    ]),
  );
  map.forEach((_value, key, whole) => void whole.delete(key));
  expect(map.size).toBe(0);
});
