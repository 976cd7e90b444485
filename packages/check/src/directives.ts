/** For the attributes that are no targets, and so have no definition to carry a comment. */
export const descriptions: Readonly<Record<string, string>> = {
  prerendered: 'Marks a row that a server rendered. It stays, unbound, until its list first has a value.',
  skip: 'Leaves this element, and all inside it, unbound.',
  cloak: 'Is removed once the element is bound.',
  type: 'The type of the data context, for bindloom-check: `./shop#Shop`.',
  name: 'Names the element for `#name`, also inside a template.',
  key: 'Read on each item: its identity.',
  template: 'Gives the template for each item, as in `#node`.',
  when: 'On a `<template>` in a list: the items that it is for.',
  empty: 'On a `<template>` in a list: shown when there are no items.',
  else: 'On a `<template>`: shown when the `bind:if` before it does not hold.',
  control: 'On a `<template>`: makes it a control with this tag, as in `labeled-field`.',
  inputs: "On a control's `<template>`: the names of its inputs, as in `label, value`.",
  is: 'Shows the control of this name in an element whose tag HTML dictates.',
  'animate.enter': 'The classes that the element has while it comes in.',
  'animate.leave': 'The classes that the element has while it leaves.',
};

export const withoutValue = ['skip', 'cloak', 'prerendered', 'empty', 'else'];
