import { query } from 'bindloom';
import { expect, test } from 'vitest';
import { render } from '../../../test/support/render.js';

const settled = () => new Promise((resolve) => setTimeout(resolve));

const states = `<p><template bind:if="found.isLoading">loading</template>
  <template bind:else bind:if="found.error"><b bind:text="found.error.message"></b></template>
  <template bind:else bind:if="!found.result.length">empty</template></p>
  <ul bind:items="found.result"></ul><button bind:command="found.reload"></button>`;

function search(markup = states) {
  const requests = [];
  class Search {
    word = 'a';
    on = true;
    found = query(
      ({ signal }) =>
        new Promise((resolve, reject) => requests.push({ word: this.word, signal, resolve, reject })),
    );
  }
  const page = render(`<div bind:context="search">${markup}</div>`, { search: new Search() });
  const look = () => [page.$('p').textContent.trim(), ...page.$$('li').map((row) => row.textContent)];
  return { ...page, vm: page.vm.search, requests, look };
}

test('one request serves every binding, and a newer one aborts it', async () => {
  const { vm, requests, look } = search();
  vm.word = 'ab';
  vm.word = 'abc';
  expect(requests.map(({ word, signal }) => [word, signal.aborted])).toEqual([
    ['a', true],
    ['ab', true],
    ['abc', false],
  ]);
  requests[2].resolve(['new']);
  await settled();
  requests[1].resolve(['old']);
  requests[0].reject(new Error('aborted'));
  await settled();
  expect([look(), requests.length]).toEqual([['', 'new'], 3]);
});

test('loading, empty and failed are three states, and rows stay while the next load runs', async () => {
  const { vm, requests, look, $ } = search();
  expect(look()).toEqual(['loading']);
  requests[0].resolve(['x']);
  await settled();
  const row = $('li');
  vm.word = 'b';
  expect([look(), $('li') === row, requests[0].signal.aborted]).toEqual([['loading', 'x'], true, false]);
  requests[1].reject(new Error('down'));
  await settled();
  expect(look()).toEqual(['down']);
  $('button').click();
  expect(look()).toEqual(['loading']);
  requests[2].resolve([]);
  await settled();
  expect(look()).toEqual(['empty']);
});

test('it runs only while a binding uses it', () => {
  const { vm, requests } = search(`<template bind:if="!on">${states}</template>`);
  expect([vm.found.isLoading, requests.length]).toEqual([false, 0]);
  vm.on = false;
  vm.on = true;
  vm.word = 'b';
  expect([vm.found.isLoading, requests.map(({ signal }) => signal.aborted)]).toEqual([false, [true]]);
  vm.on = false;
  expect(requests.at(-1).word).toBe('b');
});

test('a branch that gives way to another repeats no request', () => {
  const { vm, requests } = search(
    `<template bind:if="on">${states}</template><template bind:else>${states}</template>`,
  );
  vm.on = false;
  expect(requests.map(({ signal }) => signal.aborted)).toEqual([false]);
});

test('a failure that nothing shows is reported', async () => {
  const { requests, takeDiagnostics } = search('<ul bind:items="found.result"></ul>');
  requests[0].reject(new Error('down'));
  await settled();
  expect(takeDiagnostics().map(({ message }) => message)).toEqual([
    '<ul> bind:items="found.result": A query failed, and nothing shows its `error`: down',
  ]);
});

test('a load may throw at once or build on the last result, and its result is watched', async () => {
  const vm = {
    page: 1,
    rows: query(() => {
      if (vm.page > 2) throw new Error('no more');
      return [...(vm.rows.result ?? []), { n: vm.page }];
    }),
  };
  const { $ } = render(
    '<b bind:text="rows.result | pluck:n | join"></b><i bind:text="rows.error.message"></i>',
    vm,
  );
  await settled();
  vm.page++;
  await settled();
  vm.rows.result[0].n = 9;
  expect($('b').textContent).toBe('9, 2');
  vm.page++;
  await settled();
  expect($('i').textContent).toBe('no more');
});

test('a change that ends the last binding starts no request', () => {
  const { vm, requests } = search('<template bind:if="word"><ul bind:items="found.result"></ul></template>');
  for (const word of ['ab', '', 'c']) vm.word = word;
  expect(requests.map(({ word, signal }) => [word, signal.aborted])).toEqual([
    ['a', true],
    ['ab', true],
    ['c', false],
  ]);
});
