import { time } from '../lib/timing.js';

const row = '<template><li bind:text="name"></li></template>';
const list = (attributes, content = row) => `<ul ${attributes}>${content}</ul>`;
const viewed = list('bind:items="view"');
const many = list('bind:items="items" bind:selected-items="many"');
const tree = `<template id="node"><li><b bind:text="name"></b>${list('bind:items="children" bind:template="#node" bind:selected-item="$root.chosen"', '')}</li></template>
  ${list('role="tree" bind:items="items" bind:template="#node" bind:selected-item="chosen"', '')}`;
const press = (root, key, more) =>
  root.querySelector('ul').dispatchEvent(new KeyboardEvent('keydown', { key, ...more }));

/** Each job's markup, and what is timed once that is mounted. Without a step, the mount is timed. */
const jobs = {
  'Reverse a list': [list('bind:items="items"'), ({ model }) => model.items.reverse()],
  'Replace the items of a keyed list': [
    list('bind:items="items" bind:key="name"'),
    ({ model }) => Object.assign(model, { items: model.items.map((item) => ({ ...item })) }),
  ],
  'Push in a batch': [
    list('bind:items="many"'),
    ({ model, batch }) => batch(() => model.items.map((item) => model.many.push(item))),
  ],
  'Clear a list with the focus in it': [
    list('bind:items="items"', '<template><li><button bind:text="name"></button></li></template>'),
    ({ model, root }) => {
      root.querySelector('li:last-of-type button').focus({ preventScroll: true });
      model.items = [];
    },
  ],
  'Sort a view': [viewed, ({ model }) => Object.assign(model.order, { value: '-name' })],
  'Filter a view': [viewed, ({ model }) => Object.assign(model.step, { value: 2 })],
  'Mount groups with one selection': [
    list(
      'bind:items="grouped.groups"',
      `<template><li><h2 bind:text="key"></h2>${list('bind:items="items" bind:selected-item="$root.chosen"')}</li></template>`,
    ),
  ],
  'Select all': [many, ({ root }) => press(root, 'a', { ctrlKey: true })],
  'Mount a tree': [tree],
  'A key in a tree': [tree, ({ root }) => press(root, 'End')],
  'Mount a select': [
    '<select bind:items="items" bind:selected-item="chosen"><template><option bind:text="name"></option></template></select>',
  ],
  'Mount fields with messages': [
    `<form>${list('bind:items="items"', '<template><li><input bind:name="a" bind:value="name"><i bind:text="#a.errors | join"></i></li></template>')}</form>`,
  ],
};

export function driveGrowth({ batch, collectionView, mount, signal }) {
  return {
    jobs: () => Object.keys(jobs),
    async measure(size, job) {
      const [markup, step] = jobs[job];
      const root = document.body.appendChild(document.createElement('div'));
      const items = Array.from({ length: size }, (_, at) => ({
        name: `Item ${at}`,
        group: Math.floor(at / 10),
        children: [],
      }));
      const [order, every] = [signal('name'), signal(1)];
      const model = {
        items,
        many: [],
        chosen: null,
        order,
        step: every,
        view: collectionView(items, { sort: order, filter: ({ group }) => group % every.value === 0 }),
        grouped: collectionView(items, { groupBy: 'group' }),
      };
      let view;
      root.innerHTML = markup;
      const mounting = await time(() => {
        view = mount(root, model);
      });
      const { script } = step ? await time(() => step({ model, root, batch })) : mounting;
      view.dispose();
      root.remove();
      return script;
    },
  };
}
