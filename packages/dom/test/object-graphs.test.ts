// Random graphs of every kind of holder, random changes, and every kind of reader.
import { collectionView, command, computed, effect, mount, notify, query, untracked } from 'bindloom';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const keys = ['a', 'b'];

/** Made anew for each graph, so that no run finds its prototypes watched by the one before. */
function classes() {
  class Fields {
    a = 0;
    b = 0;
  }
  class Private {
    #a = 0;
    #b = 0;
    get a() {
      return this.#a;
    }
    set a(a) {
      this.#a = a;
    }
    get b() {
      return this.#b;
    }
    set b(b) {
      this.#b = b;
      notify(this, 'b');
    }
  }
  class Derived extends Private {
    get a() {
      return super.a;
    }
    set a(a) {
      super.a = a;
    }
  }
  class Told {
    #values = { a: 0, b: 0 };
    get a() {
      return this.#values.a;
    }
    get b() {
      return this.#values.b;
    }
    put(key, value) {
      this.#values = { ...this.#values, [key]: value };
      notify(this, key);
    }
  }
  class List extends Array {
    put(key, value) {
      super.splice(keys.indexOf(key), 1, value);
    }
  }
  class Table extends Map {
    put(key, value) {
      super.set(key, value);
    }
  }
  class Bag extends Set {
    put(key, value) {
      if (key === 'a') super.clear();
      super.add(value);
    }
  }
  const closure = () => {
    const held = { a: 0, b: 0 };
    const accessor = (key) => ({
      get: () => held[key],
      set: (value) => void Reflect.set(held, key, value),
      enumerable: true,
      configurable: true,
    });
    return Object.defineProperties({}, { a: accessor('a'), b: accessor('b') });
  };
  return [
    () => ({ a: 0, b: 0 }),
    () => new Fields(),
    () => new (class extends Fields {})(),
    () => new Private(),
    () => new Derived(),
    () => new Told(),
    closure,
    () => [0, 0],
    () => List.of(0, 0),
    () => new Map(keys.map((key) => [key, 0])),
    () => new Table(keys.map((key) => [key, 0])),
    () => new Set([0]),
    () => new Bag([0]),
  ];
}

const isCollection = (node) => Symbol.iterator in node;

function get(node, key) {
  if (node instanceof Map) return node.get(key);
  return isCollection(node) ? [...node][keys.indexOf(key)] : node[key];
}

function put(node, key, value) {
  if (node.put) node.put(key, value);
  else if (Array.isArray(node)) node.splice(keys.indexOf(key), 1, value);
  else if (node instanceof Map) node.set(key, value);
  else if (node instanceof Set) node[node.has(value) ? 'delete' : 'add'](value);
  else node[key] = value;
}

/** Follows a route as far as it has objects, and says what it found. `visit` is told of each member. */
function walk(start, route, visit) {
  let value = start;
  for (const key of route) {
    if (typeof value !== 'object') break;
    visit?.(value, key);
    value = get(value, key);
  }
  return typeof value === 'object' ? 'object' : String(value);
}

const route = fc.array(fc.constantFrom(...keys), { minLength: 1, maxLength: 4 });
const graph = fc.record({
  kinds: fc.array(fc.nat(12), { minLength: 2, maxLength: 7 }),
  links: fc.array(fc.tuple(fc.nat(6), fc.constantFrom(...keys), fc.nat(6)), { minLength: 4, maxLength: 14 }),
  routes: fc.array(route, { minLength: 1, maxLength: 3 }),
  changes: fc.array(fc.tuple(route, fc.oneof(fc.nat(3), route)), { minLength: 5, maxLength: 15 }),
});

async function check({ kinds, links, routes, changes }) {
  const makers = classes();
  const nodes = kinds.map((kind) => makers[kind]());
  for (const [from, key, to] of links) put(nodes[from % nodes.length], key, nodes[to % nodes.length]);
  // Below an instance, everything is watched in place, and so has one identity however it is reached.
  const holder = makers[1]();
  holder.a = nodes[0];
  const vm = { holder };
  const root = document.body.appendChild(document.createElement('div'));
  const runs = routes.map(() => 0);
  const readers = routes.map((path, index) => {
    const read = () => {
      runs[index]++;
      return walk(vm.holder.a, path);
    };
    root.innerHTML += `<div bind:context="readers[${index}]"><b bind:text="text"></b><b bind:items="view"></b>
      <b bind:text="sum"></b><b bind:text="found.result"></b><button bind:command="go"></button></div>`;
    return Object.freeze({
      read,
      get text() {
        return read();
      },
      view: collectionView(() => [read()]),
      sum: computed(read),
      found: query(read),
      go: command(
        () => {},
        () => read() === '1',
      ),
    });
  });
  const faults = [];
  const view = mount(root, Object.assign(vm, { readers }), { onDiagnostic: (fault) => faults.push(fault) });
  const heard = [];
  const stops = readers.map(({ read }, index) => effect(() => void Reflect.set(heard, index, read())));

  /** The last object on a route. */
  const nodeAt = (path) => {
    let last = holder.a;
    walk(holder.a, path, (node) => (last = node));
    return last;
  };
  try {
    for (const [where, what] of changes) {
      const [node, key] = [nodeAt(where), where.at(-1)];
      const isRelated = routes.map((path) => {
        let found = false;
        walk(holder.a, path, (each, member) => {
          // Code that is handed a collection depends on all of it, and on the collections in it.
          const held = get(each, member);
          const holdsCollection = [each, held].some((one) => typeof one === 'object' && isCollection(one));
          found ||= (each === node && member === key) || (isCollection(node) && holdsCollection);
        });
        return found;
      });
      const before = [...runs];
      put(node, key, Array.isArray(what) ? nodeAt(what) : what);
      for (let tick = 0; tick < 6; tick++) await null;
      for (const [index, path] of routes.entries()) {
        const fresh = untracked(() => walk(holder.a, path));
        const shown = [...root.children[index].querySelectorAll('b')].map(({ textContent }) => textContent);
        expect([...shown, heard[index]]).toEqual(Array(5).fill(fresh));
        expect(root.children[index].querySelector('button').disabled).toBe(fresh !== '1');
        if (!isRelated[index]) expect(runs[index]).toBe(before[index]);
      }
    }
    expect(faults).toEqual([]);
  } finally {
    for (const stop of stops) stop();
    view.dispose();
    root.remove();
  }
}

test('after any change, each reader equals a fresh evaluation, and unrelated readers have not run', () =>
  fc.assert(fc.asyncProperty(graph, check), { seed: 1, numRuns: 200 }));
