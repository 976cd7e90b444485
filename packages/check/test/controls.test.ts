// @vitest-environment node
import { testPages } from './support.js';

const shop = `
export class Person { name = ''; age = 0; readonly id: number = 1; get adult() { return this.age > 17 } }
export class Boss extends Person { office = '' }
export interface Tree { title: string; children: Tree[] }
export class Shop {
  city = '';
  open = false;
  person = new Person();
  people: Person[] = [];
  tree!: Tree;
  handlers = { click() {} };
  loose: any;
}
class Stepper { value = 0; step = 1; up() {} }
export const options = {
  resources: { Boss, shout: (text: string) => text },
  controls: { countStepper: { model: Stepper }, byId: { template: document.getElementById('mine'), inputs: ['who'] } },
};`;

const text = (...paths) => paths.map((path) => `<p bind:text="${path}"></p>`).join('\n');
const control = (tag, inputs, body) =>
  `<template bind:control="${tag}" bind:inputs="${inputs}">\n${body}</template>\n`;
const field = control(
  'a-field',
  'label, value',
  '<input bind:value="value"><slot></slot><slot name="hint"></slot>',
);

testPages(
  { 'shop.ts': shop },
  {
    'inputs take the types of all uses': `<a-card bind:who="person" sub-title="x"></a-card>
      ${control('a-card', 'who, sub-title, spare', text('who.name', 'who.title', 'who.‹›nmae', 'subTitle.‹›x', 'spare.any', '‹›city', '$parent.city', '$parent.‹›x', '$root.‹›x'))}
      <div bind:is="a-card" bind:who="tree"></div>`,
    'a misspelt tag': `${field}<‹unknown-resource›a-feild bind:value="city"></a-feild>
      <a-fields bind:value="city"></a-fields><b-button bind:value="city"></b-button>`,
    'an unknown type, or no use': `${control('a-card', 'who', text('who.any', '‹›woh'))}
      <a-card bind:who="person"></a-card><a-card bind:who="loose"></a-card>
      ${control('un-used', 'who', `${text('who.any', '$parent.any')}<in-ner bind:who="who"></in-ner>`)}
      ${control('in-ner', 'who', text('who.any'))}<in-ner bind:who="person"></in-ner>`,
    'types pass through controls': `${control('in-ner', 'name', text('name.length', 'name.‹›x'))}
      ${control('out-er', 'items', '<template bind:items="items"><in-ner bind:name="name"></in-ner></template>')}
      <out-er bind:items="people | take:2"></out-er>`,
    recursion: `${control('a-node', 'node', `${text('node.‹›titel')}<ul bind:items="node.children"><template><a-node bind:node="."></a-node></template></ul>`)}
      <a-node bind:node="tree"></a-node>`,
    'recursion that never settles': `${control('a-nest', 'a, b', `${text('a.any', '‹›c')}<a-nest bind:a="{MultiBinding a, b}" bind:b="."></a-nest>`)}
      <a-nest bind:a="city"></a-nest>`,
    'a use under a condition': `${control('a-boss', 'who', text('who.office', 'who.‹›x'))}
      <template bind:if="person | instanceOf:Boss"><a-boss bind:who="person"></a-boss></template>`,
    'a definition in a list is no row': `<ul bind:items="people">${control('a-card', 'who', text('‹›name'))}</ul>`,
    'inputs with the names of targets and directives': `${control('a-card', 'type, name, text, context', text('type.‹›x', 'name.‹›x', 'context.age'))}
      <a-card bind:type="city" bind:name="person" bind:text="city" bind:context="person">${text('city', '‹›age')}</a-card>`,
    'a model': `<template bind:control="count-stepper">${text('value', '‹›vaule')}<input bind:value="value"></template>
      <count-stepper bind:value="person.id" ‹unknown-target›stepp="2"></count-stepper>
      <count-stepper bind:value="person.‹not-writable›id, Mode=TwoWay" ‹unknown-target›bind:up="city"></count-stepper>`,
    'a template that code looks up': `<template id="mine">${text('who.‹›x')}</template><by-id bind:who="person"></by-id>`,
    'the attributes of a use': `${field}<a-field ‹unknown-target›bind:lable="city" bind:title="city" bind:class.on="open"></a-field>
      <a-field ‹unknown-target›lable="x" class="a" data-label="x" other></a-field><a-field bind:label="‹›ctiy"></a-field>
      <a bind:is="a-field" bind:href="city" bind:label="city"></a><p bind:is="‹unknown-resource›a-feild" bind:label="city"></p>`,
    slots: `${field}<a-field>${text('city', '‹›label')}<i slot="hint"></i><i slot="‹unknown-element›hnit"></i></a-field>`,
    edits: `${field}<a-field bind:value="person.age | multiply:2" bind:label="person.id"></a-field>
      <a-field bind:value="person.‹not-writable›id"></a-field><a-field bind:value="city | ‹not-writable›shout"></a-field>
      <a-field bind:value="person.id, Mode=OneWay"></a-field><a-field value="x"></a-field>`,
    'edits by commands and nested controls': `${control('out-er', 'a, b, c', '<a-field bind:value="a"></a-field><b bind:command="b | toggle"></b><template bind:items="$root.people"><b bind:on.click="$parent.c | set:1"></b></template>')}
      ${field}<out-er bind:a="person.‹not-writable›id" bind:b="person.‹not-writable›adult" bind:c="person.‹not-writable›id"></out-er>`,
    'what is no edit': `${control('a-view', 'a, who', '<progress bind:value="a"></progress><input readonly bind:value="a"><input bind:value="a | shout"><input bind:value="a, Mode=OneWay"><input bind:value="who.length">')}
      <a-view bind:a="person.id" bind:who="loose | shout"></a-view>`,
    'toggle and set': `<b bind:command="open | toggle"></b><b bind:command="person.‹not-writable›adult | toggle"></b>
      <b bind:on.click="person.‹not-writable›id | set:2"></b>`,
    'plain text': `<p bind:animate.enter="fade in" bind:animate.leave="fade-out" bind:on="handlers"></p>
      <p ‹unknown-target›bind:animate.exit="a b" ‹unknown-target›bind:animate="a b"></p>`,
  },
  (html) => `<main bind:type="./shop#Shop">\n${html}\n</main>`,
);

testPages(
  {},
  {
    'names are private': `<!doctype html>${control('a-card', '', `<input bind:name="box">${text('#box.value')}`)}
      ${text('‹unknown-element›#box.value')}`,
    'a control of an app that was not found': '<p bind:is="far-away" bind:any="x"></p>',
    'controls that cannot be read': `<script type="module">mount(document.body, {}, { controls: window.any })</script>
      <template bind:control="b-card">${text('any')}</template><b-card bind:any="x"></b-card><p bind:is="b-crad"></p>`,
    'a control that the app lacks': `<script type="module">mount(document.body, {})</script>
      <p bind:is="‹unknown-resource›far-away"></p>`,
  },
);
