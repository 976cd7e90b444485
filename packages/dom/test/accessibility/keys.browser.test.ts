// Each role's keys and states, as the ARIA Authoring Practices list them.
import { collectionView, virtualItems } from 'bindloom';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { render } from '../../../../test/support/render.js';

const fruit = () => ['Apple', 'Banana', 'Blueberry', 'Cherry', 'Éclair'];
const activeIn = (widget) => document.getElementById(widget.getAttribute('aria-activedescendant'));

/** Presses keys in turn, and gives what `read` says after each. */
async function after(keys, read) {
  const states = [];
  for (const key of keys.split(' ')) {
    const [name, modifier] = key.split('+').reverse();
    const press = name.length > 1 ? `{${name.replace(/^(Up|Down|Left|Right)$/, 'Arrow$1')}}` : name;
    await userEvent.keyboard(
      (modifier ? `{${modifier}>}${press}{/${modifier}}` : press).replace('{Space}', ' '),
    );
    states.push(read());
  }
  return states.join(' ');
}

describe.each([false, true])('with late data: %s', (isLate) => {
  function open(host, row, items = fruit(), more = {}) {
    const page = render(
      `<div id="w" ${host}><template>${row}</template></div>`,
      { items: isLate ? [] : items, chosen: null, many: [], ...more },
      { targets: { virtualItems } },
    );
    if (isLate) page.vm.items = items;
    page.$('#w').focus();
    return {
      ...page,
      widget: page.$('#w'),
      keys: (keys) => after(keys, () => page.vm.chosen?.name ?? page.vm.chosen ?? '-'),
    };
  }
  const single = 'bind:items="items" bind:selected-item="chosen"';
  const row = '<p bind:text="." bind:enabled=". | equals:Cherry | not"></p>';

  test('a list box: the first row has the focus, arrows stop at the ends and pass disabled rows', async () => {
    const { widget, keys } = open(single, row);
    expect(activeIn(widget).textContent).toBe('Apple');
    expect(await keys('Down Up End Up Down Down Home PageDown PageUp')).toBe(
      'Apple Apple Éclair Blueberry Éclair Éclair Apple Éclair Apple',
    );
  });

  test.for([
    ['b b b', 'Banana Blueberry Banana'],
    ['b l', 'Banana Blueberry'],
    ['e', 'Éclair'],
    ['c', '-'],
  ])('a list box: typing %s', async ([typed, expected]) => {
    expect(await open(single, row).keys(typed)).toBe(expected);
  });

  test('a list box with an orientation leaves the other arrows to the page', async () => {
    expect(
      await open(`${single} aria-orientation="horizontal" dir="rtl"`, row).keys('Down Left Left Right'),
    ).toBe('- Apple Banana Apple');
  });

  test('a list box for many', async () => {
    const { vm } = open('bind:items="items" bind:selected-items="many"', row);
    expect(
      await after(
        'Down Shift+Down Control+Down Space Space Control+End Shift+Space Control+a',
        () => vm.many.length,
      ),
    ).toBe('1 2 2 3 2 2 1 4');
  });

  test('a virtual list box', async () => {
    const items = Array.from({ length: 500 }, (_, at) => `n${at}`);
    const { widget, keys } = open(
      'style="height: 100px; overflow: auto" bind:virtual-items="items" bind:selected-item="chosen"',
      row,
      items,
    );
    expect(await keys('End PageUp n 3 0 0')).toBe('n499 n489 n490 n3 n30 n300');
    expect(activeIn(widget).getAttribute('aria-posinset')).toBe('301');
  });

  test.for([
    ['', 'Right Left Right Down End Right', 'Apple Éclair Apple Apple Éclair Apple'],
    ['dir="rtl"', 'Left Left Right', 'Apple Banana Apple'],
    ['aria-orientation="vertical"', 'Down Right Down', 'Apple Apple Banana'],
  ])('tabs %s wrap, and are one tab stop', async ([more, pressed, expected]) => {
    const { keys, $$, vm } = open(`role="tablist" ${more} ${single}`, '<button bind:text="."></button>');
    expect(await keys(pressed)).toBe(expected);
    expect($$('[tabindex="0"]').map((stop) => [stop.role, stop.textContent, stop.ariaSelected])).toEqual([
      ['tab', vm.chosen, 'true'],
    ]);
  });

  test('a radio group wraps with every arrow, and its rows are checked', async () => {
    const { keys, $$ } = open(`role="radiogroup" ${single}`, row);
    expect(await keys('Space Up Right Down Left')).toBe('Apple Éclair Apple Banana Apple');
    expect(
      $$('p')
        .map((radio) => `${radio.role} ${radio.ariaChecked} ${radio.ariaSelected}`)
        .slice(0, 2),
    ).toEqual(['radio true null', 'radio false null']);
  });

  describe('a tree', () => {
    const node = (name, ...children) => ({ name, children, isOpen: children.length ? true : null });
    const nodes = () => [node('a', node('b', node('c')), node('d')), node('e')];
    const children = 'bind:items="children" bind:template="#node" bind:selected-item="$root.chosen"';
    function tree(markup, attributes = '') {
      const items = nodes();
      const page = render(
        `<template id="node">${markup}</template><ul id="w" role="tree" ${attributes} bind:template="#node" ${single}></ul>`,
        { items: isLate ? [] : items, chosen: null },
      );
      if (isLate) page.vm.items = items;
      page.$('#w').focus();
      return { ...page, keys: (keys) => after(keys, () => page.vm.chosen?.name) };
    }

    test('goes through the nodes that show, as one tab stop', async () => {
      const { keys, $$ } = tree(`<li><b bind:text="name"></b><ul ${children}></ul></li>`);
      expect(await keys('Down Down Down Down Down Down Up Left Right Right Right Left End Home d')).toBe(
        'a b c d e e d a b c c b e a d',
      );
      expect($$('li').map((item) => `${item.role} ${item.ariaExpanded}`)).toEqual(
        ['true', 'true', null, null, null].map((state) => `treeitem ${state}`),
      );
      expect([$$('[tabindex]').length, new Set($$('ul ul').map(({ role }) => role))]).toEqual([
        1,
        new Set(['group']),
      ]);
    });

    test.for([
      `<li bind:aria-expanded="isOpen"><b bind:text="name"></b><ul bind:visibility="isOpen" ${children}></ul></li>`,
      `<li bind:aria-expanded="isOpen"><b bind:text="name"></b><template bind:if="isOpen"><ul ${children}></ul></template></li>`,
      `<li><details open><summary tabindex="-1" bind:text="name"></summary><ul ${children}></ul></details></li>`,
    ])('opens and closes, mirrored for right-to-left text: %s', async (markup) => {
      const { keys, $ } = tree(markup, 'dir="rtl"');
      expect(await keys('Down Right')).toBe('a a');
      await expect.poll(() => $('li').ariaExpanded).toBe('false');
      expect(await keys('Down Up Left Left Down')).toBe('e a a b c');
    });
  });

  test('a grid: rows, cells, and the controls in them', async () => {
    const { $, vm } = render(
      `<table><tbody ${single}><template><tr><td bind:text="."></td><td><input></td></tr></template></tbody></table>`,
      { items: isLate ? [] : fruit(), chosen: null },
    );
    vm.items = fruit();
    $('table').focus();
    const place = () =>
      `${vm.chosen[0]}${activeIn($('table')).cellIndex ?? ''}${document.activeElement.localName[0]}`;
    expect(
      await after(
        'Down End Home Right Right Right Down Home End Enter Down Escape Control+End Left Left',
        place,
      ),
    ).toBe('At Ét At A0t A1t A1t B1t B0t B1t B1i B1i B1t É1t É0t Ét');
  });

  test('groups are labelled by their headings, and the keys cross them', async () => {
    const { $$, keys, vm } = open(
      'bind:items="view.groups"',
      '<section><h3 bind:text="key"></h3><ul bind:items="items" bind:selected-item="$root.chosen"><template><li bind:text="."></li></template></ul></section>',
      fruit(),
      { view: collectionView(fruit(), { groupBy: (name) => name[0] }) },
    );
    expect([await keys('Down Down Down End'), vm.chosen]).toEqual([
      'Apple Banana Blueberry Éclair',
      'Éclair',
    ]);
    expect($$('section, h3').every(({ role }) => role === 'presentation')).toBe(true);
    expect(
      $$('ul')
        .map((group) => document.getElementById(group.getAttribute('aria-labelledby')).textContent)
        .join(''),
    ).toBe('ABCÉ');
  });
});
