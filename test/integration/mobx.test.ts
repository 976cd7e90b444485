import { notify } from 'bindloom';
import * as mobx from 'mobx';
import { expect, onTestFinished, test } from 'vitest';
import { render } from '../support/render.js';

const members = () => ({
  count: 1,
  tags: ['a'],
  get double() {
    return this.count * 2;
  },
});

class Store {
  count = 1;
  tags = ['a'];
  constructor() {
    mobx.makeAutoObservable(this);
  }
  get double() {
    return this.count * 2;
  }
}

const stores = {
  class: () => new Store(),
  object: () => mobx.makeAutoObservable(members()),
  proxy: () => mobx.observable(members()),
};
const markup = '<b bind:text="store.count"></b><b bind:text="store.double"></b>';

test.for(Object.keys(stores))(
  'MobX goes on working in a store that is a %s, and a bridge shows it',
  (kind) => {
    const store = stores[kind]();
    const seen = [];
    onTestFinished(mobx.autorun(() => seen.push(`${store.double} ${store.tags}`)));
    onTestFinished(mobx.observe(store, () => queueMicrotask(() => notify(store))));
    const { root } = render(`${markup}<b bind:text="store.tags | join"></b>`, { store });
    mobx.runInAction(() => {
      store.tags.push('b');
      store.count = 2;
    });
    expect(seen).toEqual(['2 a', '4 a,b']);
    return expect.poll(() => root.textContent).toBe('24a, b');
  },
);

test('an assignment needs no bridge where MobX lets its accessors be redefined', () => {
  mobx.configure({ safeDescriptors: false });
  onTestFinished(() => mobx.configure({ safeDescriptors: true }));
  for (const store of [stores.object(), stores.class()]) {
    const { root } = render(markup, { store });
    mobx.runInAction(() => {
      store.count = 2;
    });
    expect(root.textContent).toBe('24');
  }
});

test.for(Object.keys(stores))('a field edits a store that is a %s', (kind) => {
  mobx.configure({ enforceActions: 'never' });
  const store = stores[kind]();
  const { $, root } = render(`<input bind:value="store.count">${markup}`, { store });
  $('input').value = '3';
  $('input').dispatchEvent(new Event('input', { bubbles: true }));
  expect([store.count, root.textContent]).toEqual([3, '36']);
});
