import { collectionView, command, computed, observable, signal, snapshot } from 'bindloom';
import { expect, test } from 'vitest';

test('a snapshot is plain data that can be cloned, and shares nothing with its source', () => {
  class Line {
    qty = signal(2);
    remove = () => {};
    get total() {
      return 1;
    }
  }
  const line = new Line();
  const vm = observable({
    lines: [line],
    view: collectionView([2, 1], { sort: '.' }),
    byId: new Map([[1, line]]),
    tags: new Set(['a']),
    when: new Date(5),
    bytes: new Uint8Array([1]),
    link: new URL('https://example.org/'),
    save: command(() => {}),
    held: signal(command(() => {})),
    self: null,
  });
  vm.self = vm;
  const copy = structuredClone(snapshot(vm));
  const { self, ...rest } = copy;
  expect(rest).toEqual({
    lines: [{ qty: 2 }],
    view: [1, 2],
    byId: new Map([[1, { qty: 2 }]]),
    tags: new Set(['a']),
    when: new Date(5),
    bytes: new Uint8Array([1]),
    link: 'https://example.org/',
  });
  expect(self).toBe(copy);
  expect(copy.byId.get(1)).toBe(copy.lines[0]);
  expect(snapshot(vm).when).not.toBe(vm.when);
});

test('it is tracked, takes a long chain, and keeps a key named __proto__ as data', () => {
  const vm = observable({ list: [{ n: 1 }] });
  const saved = computed(() => snapshot(vm));
  expect(saved.value).toEqual({ list: [{ n: 1 }] });
  vm.list[0].n = 2;
  expect(saved.value).toEqual({ list: [{ n: 2 }] });

  let chain = null;
  for (let n = 0; n < 50_000; n++) chain = { n, chain };
  expect(snapshot(observable({ chain })).chain.chain.n).toBe(49_998);
  expect(Object.keys(snapshot(JSON.parse('{"__proto__":{"x":1}}')))).toEqual(['__proto__']);
});
