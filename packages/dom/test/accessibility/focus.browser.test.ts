import { virtualItems } from 'bindloom';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { render } from '../../../../test/support/render.js';

const focused = () => document.activeElement;
const items = (...names) => names.map((name) => ({ name, isEditing: false }));
const fade = '<style>.out { animation: out 60s } @keyframes out { to { opacity: 0 } }</style>';

describe('when the focused node goes', () => {
  const list = (more = '', host = 'bind:items="items"') => `${fade}<button id="other">Other</button>
    <ul ${host}><template><li bind:title="name" ${more}><input bind:value="name"><button bind:command="$root.remove">x</button></li></template></ul>`;
  const model = (more) => ({
    items: items('a', 'b', 'c'),
    remove(item) {
      this.items.splice(this.items.indexOf(item), 1);
    },
    ...more,
  });

  test.for(['', 'bind:animate.leave="out"'])(
    'it moves to the row in its place, the last, and then the list %s',
    async (more) => {
      const { $ } = render(list(more), model());
      $('[title=b] button').focus();
      for (const expected of ['[title=c] button', '[title=a] button', 'ul']) {
        await userEvent.keyboard('{Enter}');
        expect(focused()).toBe($(expected));
      }
      $('#other').focus();
      expect($('ul').hasAttribute('tabindex')).toBe(false);
    },
  );

  test("from a field it moves to the row, and not into another record's field", () => {
    const { $, vm } = render(list(), model());
    $('[title=b] input').focus();
    vm.items = [vm.items[2]];
    expect(focused()).toBe($('[title=c]'));
  });

  test('it stays where the app or the person has put it', async () => {
    const remove = function (item) {
      this.items.splice(this.items.indexOf(item), 1);
      $('#other').focus();
    };
    const { $, vm } = render(list(), model({ remove }));
    await userEvent.click($('li button'));
    vm.items.pop();
    expect([vm.items.length, focused()]).toEqual([1, $('#other')]);
  });

  test('a virtual row that scrolls away leaves it on the list', async () => {
    const many = items(...Array.from({ length: 500 }, (_, at) => at));
    const { $ } = render(
      list('', 'style="height: 100px; overflow: auto" bind:virtual-items="items"'),
      model({ items: many }),
      { targets: { virtualItems } },
    );
    // Firefox would scroll back to the field a moment later.
    $('input').focus({ preventScroll: true });
    $('ul').scrollTop = 5000;
    await expect.poll(focused).toBe($('ul'));
    expect($('ul').scrollTop).toBeGreaterThan(4000);
  });

  test('a row changes template, and the Enter that did it clicks nothing', async () => {
    const { $, vm } = render(
      `<div bind:items="items"><template bind:when="isEditing"><input bind:on.keydown.enter="isEditing | toggle"></template>
      <template><button bind:command="isEditing | toggle">Edit</button></template></div>`,
      { items: items('a') },
    );
    await userEvent.click($('button'));
    $('input').focus();
    await userEvent.keyboard('{Enter}');
    await expect.poll(() => focused().localName).toBe('button');
    expect(vm.items[0].isEditing).toBe(false);
    await userEvent.keyboard(' ');
    expect(focused()).toBe($('input'));
  });

  test.for(['', 'bind:animate.leave="out"'])(
    'a modal dialog in a branch gives it back to its opener %s',
    async (more) => {
      const { $ } = render(
        `${fade}<button id="opener" bind:command="shown | toggle">Open</button><button>Other</button>
      <template bind:if="shown"><dialog ${more} bind:open.modal="shown"><button bind:command="shown | toggle">Close</button></dialog></template>`,
        { shown: false },
      );
      $('#opener').focus();
      await userEvent.keyboard('{Enter}');
      expect(focused().textContent).toBe('Close');
      await userEvent.keyboard('{Enter}');
      for (const animation of document.getAnimations()) animation.finish();
      await expect.poll(focused).toBe($('#opener'));
    },
  );

  test.for([
    '<template bind:if="shown"><p><button id="it"></button></p></template>',
    '<p bind:visibility="shown" bind:animate.leave="out"><button id="it"></button></p>',
  ])('with nothing in its place, it moves to the next control: %s', (markup) => {
    const { $, vm } = render(`${fade}<a href="#">Before</a>${markup}<button id="next"></button>`, {
      shown: true,
    });
    $('#it').focus();
    vm.shown = false;
    expect(focused()).toBe($('#next'));
  });

  test('a closed tab, and a deleted option, give way to the next', async () => {
    const { $, $$, vm } = render(
      `<div role="tablist" bind:items="items" bind:selected-item="chosen"><template><button bind:text="name"></button></template></div>
      <ul bind:items="items" bind:selected-item="chosen"><template><li bind:text="name"></li></template></ul>`,
      { items: items('a', 'b', 'c', 'd'), chosen: null },
    );
    vm.chosen = vm.items[1];
    $$('button')[1].focus();
    vm.items.splice(1, 1);
    vm.chosen = null;
    expect([
      focused().textContent,
      document.getElementById($('ul').getAttribute('aria-activedescendant')).textContent,
    ]).toEqual(['c', 'c']);
    $('ul').focus();
    await userEvent.keyboard('{ArrowDown}');
    expect(vm.chosen.name).toBe('d');
  });
});

test('`autofocus` under a cloak takes the focus', async () => {
  focused().blur();
  const { $ } = render('<style>[bind\\:cloak] { display: none }</style><p bind:cloak><input autofocus></p>');
  await Promise.resolve();
  expect(focused()).toBe($('input'));
});

describe('a message', () => {
  const resources = { never: () => 'No.' };
  const describedBy = (field) =>
    field
      .getAttribute('aria-describedby')
      ?.split(' ')
      .map((id) => document.getElementById(id).textContent);

  test("describes its field beside the author's own, for as long as it is there", async () => {
    const { $, vm } = render(
      `<input id="a" aria-describedby="hint" aria-invalid="false" bind:value="a, ValidationRules=never"><i id="hint">Hint</i>
      <div bind:class.bad="#a.errors"><template bind:if="shown"><p bind:text="#a.errors | join"></p></template></div>`,
      { a: '', shown: true },
      { resources },
    );
    await userEvent.type($('input'), 'x');
    expect([describedBy($('input')), $('input').ariaInvalid]).toEqual([['Hint', 'No.'], 'true']);
    Object.assign(vm, { shown: false, a: 'b' });
    expect([describedBy($('input')), $('input').ariaInvalid]).toEqual([['Hint'], 'false']);
  });

  test("in a control, and in each row, describes the input and not the control's host", async () => {
    const { $$ } = render(
      `<template bind:control="a-field" bind:inputs="value"><input bind:value="value"></template>
      <div bind:items="items"><template><a-field bind:name="f" bind:value="name, ValidationRules=never"></a-field><p bind:text="#f.errors | join"></p></template></div>`,
      { items: items('a', 'b') },
      { resources },
    );
    await userEvent.type($$('input')[1], 'x');
    expect($$('input').map((input) => [describedBy(input), input.ariaInvalid])).toEqual([
      [[''], null],
      [['No.'], 'true'],
    ]);
    expect($$('a-field[aria-invalid]')).toEqual([]);
  });
});

test("a click on a modal dialog's backdrop is outside it, and one on its padding is not", async () => {
  const { $, vm } = render(
    '<dialog bind:open.modal="shown" bind:on.click.outside="shown | set:false">Hello</dialog>',
    { shown: true },
  );
  const { left, top } = $('dialog').getBoundingClientRect();
  const clickAt = (offset) =>
    $('dialog').dispatchEvent(
      new MouseEvent('click', { bubbles: true, detail: 1, clientX: left + offset, clientY: top + 4 }),
    );
  clickAt(4);
  expect(vm.shown).toBe(true);
  clickAt(-4);
  expect(vm.shown).toBe(false);
});

describe('animation', () => {
  test('a label finds the new field, and not the one that is leaving', () => {
    const { $, $$, vm } = render(
      `${fade}<label for="name">Name</label><template bind:if="first"><input id="name" bind:animate.leave="out"></template><template bind:else><input id="name"></template>`,
      { first: true },
    );
    vm.first = false;
    expect([$$('input').length, $('label').control.inert]).toEqual([2, false]);
  });

  test.for([
    ['.in { animation: out 50ms } i { animation: out 60s }', false],
    ['.in i { animation: out 60s }', true],
  ])('the class stays only for what it starts: %s', async ([styles, stays]) => {
    const { $, vm } = render(
      `${fade}<style>${styles}</style><ul bind:items="items"><template><li bind:animate.enter="in"><i>x</i></li></template></ul>`,
      { items: [] },
    );
    vm.items.push(1);
    await Promise.resolve();
    await Promise.all(
      $('li')
        .getAnimations()
        .map(({ finished }) => finished),
    );
    await new Promise((resolve) => setTimeout(resolve, 50));
    expect([$('li').matches('.in'), $('i').getAnimations().length]).toEqual([stays, 1]);
  });
});
