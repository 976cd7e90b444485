import { batch } from 'bindloom';
import { describe, expect, test } from 'vitest';
import { randomSource, show } from './support.js';

const rows = {
  'one root':
    '<template><p bind:attr.data-id="id"><b bind:text="name"></b><i bind:text="$index"></i></p></template>',
  'several roots and inner templates': `<template><template bind:if="on">+</template><p bind:attr.data-id="id" bind:text="name"></p><template bind:items="tags"><b bind:text="."></b></template><i bind:text="{Binding name, RelativeSource={RelativeSource PreviousData}}"></i></template>`,
  'a choice of templates': `<template bind:when="id | gt:6"><p bind:attr.data-id="id" bind:text="name"></p>!</template><template><p bind:attr.data-id="id" bind:text="$index"></p></template><template bind:empty>none</template>`,
};

function mutate(vm, random, make) {
  const { items } = vm;
  const at = () => random(items.length);
  const item = items[at()] ?? make();
  const changes = [
    () => items.push(make(), make()),
    () => items.splice(at(), random(3), make()),
    () => items.unshift(make()),
    () => items.splice(at(), 1),
    () => items.reverse(),
    () => items.sort((a, b) => a.name - b.name),
    () => items.splice(at(), 0, ...items.splice(at(), 1)),
    () => Object.assign(vm, { items: items.filter(() => random(4)) }),
    () => Object.assign(vm, { items: items.map((old) => ({ ...old, name: random(99) })) }),
    () => Object.assign(item, { name: random(99), on: !item.on }),
    () => item.tags.splice(random(2), random(2), random(3)),
    () => random(4) || items.splice(0),
  ];
  changes[random(changes.length)]();
}

describe.each(Object.keys(rows))('with %s', (kind) => {
  const html = `<div bind:items="items" bind:key="id"><hr>${rows[kind]}<br></div>`;
  test.each([1, 2, 3, 4, 5, 6])('random changes match a fresh render and keep nodes (seed %i)', (seed) => {
    const random = randomSource(seed);
    let id = 0;
    const make = () => ({ id: id++, name: random(99), on: !random(2), tags: [] });
    const { vm, root, $$ } = show(html, { items: [] });
    const nodes = () => new Map($$('p').map((node) => [node.dataset.id, node]));
    for (let step = 0; step < 40; step++) {
      const before = nodes();
      batch(() => {
        for (let left = random(3); left >= 0; left--) mutate(vm, random, make);
      });
      const fresh = show(html, JSON.parse(JSON.stringify(vm)));
      expect(root.innerHTML, `step ${step}`).toBe(fresh.root.innerHTML);
      fresh.view.dispose();
      fresh.root.remove();
      for (const [key, node] of nodes()) expect(before.get(key) ?? node).toBe(node);
    }
  });
});

/** What other scripts do to the nodes of rows. */
function meddle(list, elsewhere, random) {
  const isRows = (node) => (node.nodeType === 3 ? node.data : /^(p|i|b|font)$/.test(node.localName));
  const nodes = [...list.childNodes].filter(isRows);
  const node = nodes[random(nodes.length)];
  const font = document.createElement('font');
  const deeds = [
    () => list.insertBefore(node, list.childNodes[random(list.childNodes.length)]),
    () => list.append(node),
    () => elsewhere.append(node),
    () => node.localName === 'font' || node.remove(),
    () => node.nodeType === 3 && node.replaceWith(Object.assign(font, { textContent: node.data })),
    () => {
      node.before(font);
      font.append(node);
    },
  ];
  if (node) deeds[random(deeds.length)]();
}

describe.each([
  ['one root', rows['one root']],
  [
    'bare text and a condition',
    '<template>(<b bind:text="id"></b><template bind:if="on"><i>+</i></template>)</template>',
  ],
  [
    'a choice of templates',
    '<template bind:when="id | gt:6"><p bind:text="name"></p>!</template><template><p bind:text="id"></p></template>',
  ],
])('with %s', (_, row) => {
  const html = `<div bind:items="items" bind:key="id"><hr>${row}<br></div><aside></aside>`;
  test.each([1, 2, 3, 4, 5, 6, 7, 8])(
    'after outside moves and replacements, the next change mends the page (seed %i)',
    (seed) => {
      const random = randomSource(seed);
      let id = 0;
      const make = () => ({ id: id++, name: random(99), on: !random(2), tags: [] });
      const { vm, root, $ } = show(html, { items: [] });
      for (let step = 0; step < 40; step++) {
        meddle($('div'), $('aside'), random);
        batch(() => {
          mutate(vm, random, make);
          vm.items.push(make());
        });
        const fresh = show(html, JSON.parse(JSON.stringify(vm)));
        expect([root.textContent, $('aside').childNodes.length], `step ${step}`).toEqual([
          fresh.root.textContent,
          0,
        ]);
        fresh.view.dispose();
        fresh.root.remove();
      }
    },
  );
});

test('random lists of repeated primitives show as they are', () => {
  const random = randomSource(1);
  const { vm, texts } = show('<ul bind:items="items"></ul>', { items: [] });
  for (let step = 0; step < 300; step++) {
    vm.items = Array.from({ length: random(9) }, () => `${random(4)}`);
    expect(texts('li')).toEqual(vm.items);
  }
});

/** The length of the longest rising subsequence, the slow and plain way. */
function longestRise(numbers) {
  const lengths = [];
  for (const number of numbers)
    lengths.push(1 + Math.max(0, ...lengths.filter((_, at) => numbers[at] < number)));
  return Math.max(0, ...lengths);
}

test('a new order takes the fewest moves', () => {
  const random = randomSource(2);
  const { vm, $ } = show('<ul bind:items="items"></ul>', { items: [] });
  const observer = new MutationObserver(() => {});
  observer.observe($('ul'), { childList: true });
  for (let step = 0; step < 200; step++) {
    const old = [...vm.items];
    const next = old.filter(() => random(8));
    for (const item of [`a${step}`, `b${step}`]) next.splice(random(next.length), 0, item);
    for (let left = random(5); left > 0; left--)
      next.splice(random(next.length), 0, ...next.splice(random(next.length), 1));
    vm.items = next;
    const inserted = observer.takeRecords().flatMap(({ addedNodes }) => [...addedNodes]);
    const places = next.map((item) => old.indexOf(item)).filter((place) => place >= 0);
    expect(inserted.filter(({ localName }) => localName === 'li')).toHaveLength(
      next.length - longestRise(places),
    );
  }
  observer.disconnect();
});
