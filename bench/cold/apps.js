// One page in each library: a form of 50 text fields, and a list of 100 rows with a button each.

const names = Array.from({ length: 50 }, (_, index) => `field${index}`);

const form = (attribute) =>
  `<form>${names.map((name) => `<label>${name} <input ${attribute}="person.${name}"></label>`).join('')}</form>`;

const model = `{
  person: { ${names.map((name) => `${name}: 'Text of ${name}'`)} },
  rows: Array.from({ length: 100 }, (_, id) => ({ id, label: 'Row ' + id, done: id % 2 === 0 })),
}`;

const remove = 'remove(row) { this.rows.splice(this.rows.indexOf(row), 1); }';

export const bindloom = {
  markup: `${form('bind:value')}<ul bind:items="rows"><template><li bind:class.done="done">
    <span bind:text="label"></span> <button bind:on.click="$root.remove">×</button></li></template></ul>`,
  module: `import { mount } from 'bindloom'; mount(document.body, { ...${model}, ${remove} });`,
};

export const alpine = {
  markup: `<div x-data="page">${form('x-model')}<ul><template x-for="row in rows" :key="row.id">
    <li :class="{ done: row.done }"><span x-text="row.label"></span> <button @click="remove(row)">×</button></li>
    </template></ul></div>`,
  module: `import Alpine from 'alpinejs'; Alpine.data('page', () => ({ ...${model}, ${remove} })); Alpine.start();`,
};

export const vueTemplate = `${form('v-model')}<ul><li v-for="row of rows" :key="row.id" :class="{ done: row.done }">
  <span>{{ row.label }}</span> <button @click="remove(row)">×</button></li></ul>`;

const vueApp = (more) =>
  `createApp({ data: () => (${model}), methods: { ${remove} }, ${more} }).mount('#app');`;

export const vue = {
  markup: `<div id="app">${vueTemplate}</div>`,
  module: `import { createApp } from 'vue/dist/vue.esm-bundler.js'; ${vueApp('')}`,
};

/** `render` is the module that Vue's compiler has made of the template. */
export const compiledVue = (render) => ({
  markup: '<div id="app"></div>',
  module: `import { createApp } from 'vue'; ${render}\n${vueApp('render')}`,
});
