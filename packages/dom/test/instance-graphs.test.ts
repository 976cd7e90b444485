import { mount } from 'bindloom';
import fc from 'fast-check';
import { expect, test } from 'vitest';

class Part {
  value = 0;
  child = null;
  list = [];
  map = new Map();
  set = new Set();
  plain = { value: 0, child: null, list: [] };

  /** Reads by index, by iterator and through plain objects, a few levels down. */
  weigh(depth) {
    if (!depth) return this.value;
    const near = [this.child, this.plain.child, ...this.plain.list, ...this.map.values(), ...this.set];
    for (let index = 0; index < this.list.length; index++) near.push(this.list[index]);
    return near.reduce(
      (sum, part, index) => sum + (index + 1) * (part?.weigh(depth - 1) ?? 0),
      this.plain.value,
    );
  }
  get weight() {
    return this.weigh(2);
  }
}

class Special extends Part {
  extra = 0;
  get weight() {
    return super.weight + this.extra;
  }
}

const markup = `
  <b bind:text="root.child.child.value"></b><b bind:text="root.plain.child.weight"></b>
  <b bind:text="root.list[1].value"></b><b bind:text="root.map[a].weight, FallbackValue=-"></b><b bind:text="root.set/value"></b>
  <b bind:text="root.list | sum:weight"></b><b bind:text="root.set.size"></b>
  <div bind:items="parts"><template><p>
    <b bind:text="weight"></b><b bind:text="plain.list.length"></b>
    <i bind:items="list"><template><u bind:text="value"></u>,</template></i>
    <i bind:items="map"><template><u bind:text="key"></u><u bind:text="value.value"></u></template></i>
  </p></template></div>`.replaceAll('</b>', '</b>;');

const changes = [
  (part, _other, n) => (part.value = n),
  (part, _other, n) => (part.plain.value = n),
  (part, _other, n) => Object.assign(part, part instanceof Special && { extra: n }),
  (part, other) => (part.child = other),
  (part, other) => (part.plain.child = other),
  (part, other, n) => (part.plain = { value: n, child: other, list: [other] }),
  (part, other) => part.plain.list.push(other),
  (part, other) => part.list.push(other),
  (part, other) => part.list.unshift(other),
  (part, other, n) => part.list.splice(n % 3, n % 2, other),
  (part, other) => part.list.fill(other, 1),
  (part) => part.list.pop(),
  (part) => part.list.shift(),
  (part) => part.list.reverse(),
  (part) => part.list.copyWithin(0, 1),
  (part) => part.list.sort((a, b) => a.value - b.value),
  (part, other) => (part.list = [...part.list, other]),
  (part, other) => (part.list = other.list),
  (part, other, n) => part.map.set('ab'[n % 2], other),
  (part, _other, n) => part.map.delete('ab'[n % 2]),
  (part) => part.map.clear(),
  (part, other) => part.set.add(other),
  (part, other) => part.set.delete(other),
  (part) => part.set.clear(),
  (_part, other, _n, vm) => (vm.root = other),
  (_part, other, n, vm) => vm.parts.splice(n % 3, 1, other),
];

function build() {
  const pool = Array.from({ length: 6 }, (_, index) => (index % 2 ? new Special() : new Part()));
  const vm = { root: pool[0], parts: pool.slice(0, 2) };
  const apply = ([kind, part, other, n]) => changes[kind](pool[part], pool[other], n, vm);
  return { vm, apply };
}

function show(vm) {
  const root = document.createElement('div');
  root.innerHTML = markup;
  return { root, view: mount(root, vm) };
}

test('after each change to a random graph, the page equals a fresh mount', () => {
  const change = fc.tuple(fc.nat(changes.length - 1), fc.nat(5), fc.nat(5), fc.nat(50));
  const steps = fc.array(change, { minLength: 15, maxLength: 25 });
  fc.assert(
    fc.property(steps, steps, (first, later) => {
      // The fresh mount gets a twin, or it would watch for the live one what that had missed.
      const [live, twin] = [build(), build()];
      for (const step of first) for (const graph of [live, twin]) graph.apply(step);
      const page = show(live.vm);
      for (const step of later) {
        for (const graph of [live, twin]) graph.apply(step);
        const fresh = show(twin.vm);
        fresh.view.dispose();
        expect(page.root.textContent).toBe(fresh.root.textContent);
      }
      page.view.dispose();
    }),
    { seed: 20261220, numRuns: 30 },
  );
});
