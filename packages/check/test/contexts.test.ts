// @vitest-environment node
import { testPages } from './support.js';

const zoo = `
export class Animal { name = ''; keeper!: Keeper }
export class Dog extends Animal { bark = '' }
export interface Keeper { phone: string }
export type Leaf = { size: number };
export type Folder = { title: string; children: (Folder | Leaf)[] };
export class Zoo {
  city = '';
  animals: Animal[] = [];
  keepers!: Set<Keeper>;
  byName!: Map<string, Animal>;
  table!: Record<string, Keeper>;
  star: Animal | null = null;
  folders: Folder[] = [];
  layout = 'row';
  loose: any;
}
export const options = {
  resources: {
    Dog,
    toKeeper: (animal: Animal) => animal.keeper,
    first: <T extends Animal>(list: T[]) => list[0],
    settings: { theme: 'dark' },
  },
};`;

const text = (...paths) => paths.map((path) => `<p bind:text="${path}"></p>`).join('\n');
const list = (items, ...paths) => `<ul bind:items="${items}"><template>\n${text(...paths)}</template></ul>`;

testPages(
  { 'zoo.ts': zoo },
  {
    context: `<div bind:title="name" bind:context="star">${text('name', '‹›city', '$parent.city', '$root.‹›name')}
      <div bind:context="keeper">${text('phone', '$parent.name', '$parent.$parent.‹›name')}</div></div>`,
    'a wrong context is one finding': `<div bind:context="‹›stra">${text('any', '$root.‹›any')}</div>`,
    items:
      list('animals', 'name', '‹›bark', '$parent.‹›name', '$index.‹›x', '$selected') +
      list('keepers', '‹›name'),
    'the entries of a Map': list('byName', 'key.length', 'value.name', '[1].‹›x', '‹›name'),
    content: `<div bind:content="star"><template>${text('name', '$parent.city', '‹›city')}</template></div>`,
    'a template that is its own host': `<template bind:items="animals">${text('name', '‹›city')}</template>`,
    'the other children of a host': `<ul bind:items="animals">${text('city')}
      <template bind:empty>${text('city', '‹›name')}</template>
      <template bind:if="city">${text('city', '‹›name')}</template></ul>`,
    keys: '<ul bind:items="animals" bind:key="name"><template></template></ul><ul bind:items="animals" bind:key="‹›city"><template></template></ul>',
    conditions: `<template bind:if="‹›name">${text('city')}</template>
      <template bind:else bind:if="‹›name">${text('‹›name')}</template><template bind:else>${text('city')}</template>`,
    narrowing: `<ul bind:items="animals">
      <template bind:when=". | instanceOf:Dog" bind:type="./zoo#Dog">${text('bark', '‹›brak', '$parent.‹›x')}</template>
      <template bind:when="‹›nmae" bind:type="./zoo#Animal">${text('‹›bark')}</template></ul>`,
    'a condition may pick out a subclass': `<ul bind:items="animals">
      <template bind:when=". | instanceOf:Dog">${text('bark', '‹›brak')}</template></ul>
      <template bind:if="star | instanceOf:Dog">${text('star.bark')}</template>`,
    'a type beside a context': `<div bind:context="loose" bind:type="./zoo#Dog">${text('bark', '‹›city', '$parent.city')}</div>`,
    'a mount inside another': `<div bind:type="./zoo#Dog">${text('$root.bark', '‹›city')}</div>
      <div bind:skip bind:type="./zoo#Dog">${text('‹›city')}</div>`,
    'a template that lists name': `<ul bind:items="animals" bind:template="#row"></ul>
      <ul bind:items="keepers" bind:template="#row"></ul>
      <template id="row">${text('name', 'phone', '‹›city', '$root.city')}</template>`,
    'a template that data chooses': `<ul bind:items="animals" bind:template="layout"></ul>
      <ul bind:items="animals" bind:template="‹›layuot"></ul><template id="row">${text('any', '$parent.any')}</template>`,
    'a template of the app': `<template>${text('any', '$root.any', 'a ‹syntax›b')}</template>`,
    recursion: `<ul id="tree" bind:items="folders">
      <template bind:when="title">${text('title')}<ul bind:items="children" bind:template="#tree"></ul></template>
      <template>${text('size', '$parent.title')}</template></ul>`,
    'templates that name each other': `<template id="a"><ul bind:items="x" bind:template="#b"></ul></template>
      <template id="b"><ul bind:items="y" bind:template="#a"></ul></template>`,
    'SVG templates':
      '<svg bind:items="animals"><template><text bind:any="name" bind:text="‹›city"/></template></svg>',
    'built-in converters': [
      list('animals | skip:1 | take:2', 'name', '‹›x'),
      list('animals | pluck:keeper', 'phone', '‹›name'),
      list('animals | concat:{Binding keepers}', 'name', 'phone', '‹›x'),
      list('{MultiBinding animals, star, Converter=concat}', 'name', '‹›phone'),
      list('star | toArray', 'name', '‹›x'),
      list('table | entries', 'key', 'value.phone', 'value.‹›x'),
      list('animals | each:toKeeper', 'phone', '‹›name'),
      list('animals | each:upper', 'length', '‹›name'),
      list("city | choose:'a;b'", 'any'),
      `<div bind:context="{MultiBinding star, city, Converter=record, ConverterParameter='a; b'}">${text('b', '‹›c')}</div>`,
      `<div bind:context="city | map:{Binding byName}">${text('name', '‹›x')}</div>`,
    ].join('\n'),
    "the app's converters": `<div bind:context="star | toKeeper">${text('phone', '‹›name')}</div>
      <div bind:context="animals | first">${text('any')}</div>
      <div bind:context="star, Converter={Binding loose}">${text('any')}</div>
      <input bind:value="star | ‹not-writable›toKeeper, Mode=TwoWay">`,
    resources: text(
      'Source={StaticResource settings}, Path=theme',
      'Source={StaticResource settings}, Path=‹›city',
      '{x:Static settings.theme}',
      '‹unknown-resource›{StaticResource other}',
      'star | instanceOf:‹unknown-resource›Cat',
    ),
    elements: `${text('#age.value', '#age.‹›valeu', '#age.errors[0].length', '#age.validity.‹›x', '#age.client-width', '#name.value.‹›lenght', '#form.dirty', '#form.age', '#form.‹›drity', '#own.any', '$self.‹›href', 'value, ElementName=age')}
      <form id="form"><input id="age" type="number"><input bind:name="name"></form><my-own id="own"></my-own>`,
    'edit groups': `<form id="form" bind:on.edit-committed="#form.cancelEdit"></form><p id="plain"></p>
      <p id="row" bind:edit-group bind:on.edit-cancelled="#row.commitEdit">${text('#row.dirty', '#row.errors[0].length', '#row.valid.‹›x')}</p>
      <a bind:command="#row.‹›comitEdit"></a><a bind:command="#plain.‹›commitEdit"></a>`,
    'what elements take from bindings': `${text('#list.selectedItem.name', '#list.selectedItem.‹›x', '#list.selectedItems[0].‹›x', '#box.DataContext.‹›city')}
      <ul id="list" bind:items="animals"><template></template></ul><div id="box" bind:context="#list.selectedItem">${text('‹›x')}</div>
      <div id="loop" bind:context="#loop.context">${text('any')}</div>`,
  },
  (html) => `<main bind:type="./zoo#Zoo">\n${html}\n</main>`,
);
