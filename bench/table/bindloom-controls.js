import signalsTable from './bindloom-signals.js';

const markup = `
<template bind:control="table-row" bind:inputs="row"><td bind:text="row.id"></td><td><a bind:text="row.label"
  bind:on.click="$root.choose" bind:command-parameter="row"></a></td><td><a bind:on.click="$root.remove"
  bind:command-parameter="row">×</a></td><td></td></template>
<table>
  <tbody bind:items="rows">
    <template>
      <tr bind:is="table-row" bind:row="." bind:class.on="$root.chosen | equals:{Binding id}"></tr>
    </template>
  </tbody>
</table>`;

export default function table(container, makeRows) {
  return signalsTable(container, makeRows, markup);
}
