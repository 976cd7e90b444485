import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/workspace.js';
import { expect } from '../support/page.js';

/** Serves a script of an installed package, and gives its tag. */
export function scriptOf(page, file) {
  page.serve(`/${file}`, readFileSync(join(root, 'node_modules', file)));
  return `<script src="/${file}"></script>`;
}

/** A document with one observing mount on `<html>`, which outlives any body. `vm` is its view model. */
export function observedPage(head, body) {
  return `<!doctype html><html lang="en-US"><head><meta charset="utf-8">${head}
    <script type="module">
      import { mount } from '/bindloom.js';
      window.vm = {
        user: { name: 'Ada', look: 'warm', colour: 'red', age: 36 },
        items: ['a', 'b'],
        on: true,
        clicks: 0,
        count() { this.clicks++; },
      };
      mount(document.documentElement, vm, { observe: true });
    </script></head><body>${body}</body></html>`;
}

/** One of each kind of binding, over what a server would send. */
export const card = `<template bind:if="on"><em>on</em></template>
  <h1 id="name" class="own" title="Someone" style="color: blue" bind:text="user.name" bind:class="user.look"
    bind:title="user.name" bind:style.color="user.colour">Nobody</h1>
  <ul bind:items="items"><template><li bind:text="."></li></template></ul>
  <ol bind:items="items"></ol>
  <input id="field" bind:value="user.name"><button id="count" bind:command="count">Count</button>`;

/** What the card shows. */
function look(page) {
  return page.evaluate(() => {
    const name = document.querySelector('#name');
    const texts = [...document.querySelectorAll('em, ul li')].map(({ textContent }) => textContent);
    const { value } = document.querySelector('#field') ?? {};
    return [name?.textContent, name?.className, name?.title, name?.style.color, value, texts.join()];
  });
}

/** Checks that the card shows its data once, follows it, and falls back to what the server sent. */
export async function expectLiveCard(page, rows = 'a,b', laterRow = 'c') {
  await expect.poll(() => look(page)).toEqual(['Ada', 'own warm', 'Ada', 'red', 'Ada', `on,${rows}`]);
  await page.fill('#field', 'Bo');
  await page.click('#count');
  await page.evaluate("vm.user.look = 'cool'; vm.items = ['c']; vm.on = false");
  expect(await look(page)).toEqual(['Bo', 'own cool', 'Bo', 'red', 'Bo', laterRow]);
  expect(await page.texts('ol li')).toEqual(['c']);
  expect(await page.evaluate('vm.clicks')).toBe(1);
  await page.evaluate('vm.user = null');
  expect(await look(page)).toEqual(['Nobody', 'own', 'Someone', 'blue', '', laterRow]);
}
