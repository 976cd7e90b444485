import { batch, mount, signal } from 'bindloom';
import { describe, expect, onTestFinished, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { render } from '../../../../test/support/render.js';
import { guarded, settle, ticks } from './support.js';

const keys = (text) => userEvent.keyboard(text);

describe('a select', () => {
  test('shows nothing for a value without an option, until the option comes', async () => {
    const { $, vm } = render('<select bind:value="x"><option>1</option></select>', { x: 2 });
    expect($('select').selectedIndex).toBe(-1);
    $('select').append(new Option('3'), new Option('2'));
    await settle();
    expect([vm.x, $('select').value]).toEqual([2, '2']);
  });

  test('gives typed values, and keeps its choice when the options are replaced', async () => {
    const html =
      '<select bind:value="x" bind:items="all"><template><option bind:value="." bind:text="."></option></template></select>';
    const { $, vm } = render(html, { x: null, all: [1, 2, 3] });
    $('select').focus();
    await keys('{ArrowDown}{ArrowDown}');
    expect(vm.x).toBe(2);
    vm.all = [5, 6];
    expect($('select').selectedIndex).toBe(-1);
    vm.all = [4, 3, 2];
    expect([vm.x, $('select').selectedIndex]).toEqual([2, 2]);
  });

  test('goes back when the source ignores a choice', async () => {
    const { $ } = render(
      '<select bind:value="value"><option>a</option><option>b</option></select>',
      guarded(signal('a'), () => 'a'),
    );
    $('select').focus();
    await keys('{ArrowDown}');
    expect($('select').value).toBe('a');
  });

  test('with `multiple` keeps what is not on screen', async () => {
    const { $, vm } = render(
      '<select multiple bind:value="x"><option>1</option><option>2</option></select>',
      { x: new Set([9]) },
    );
    $('select').focus();
    await keys('{ArrowDown}{Shift>}{ArrowDown}{/Shift}');
    expect([...vm.x]).toEqual([9, 1, 2]);
  });
});

describe('radios', () => {
  const radios = (binding) =>
    [1, 2, 3].map((n) => `<input type="radio" name="n" value="${n}" ${binding.replace('%', n)}>`).join('');

  test.each(['bind:group="value"', 'bind:checked="value | equals:%"'])(
    'with %s follow the arrow keys, as far as the source lets them',
    async (binding) => {
      const { $, $$, vm } = render(
        radios(binding),
        guarded(signal(1), (next) => Math.min(next, 2)),
      );
      $('input').focus();
      await keys('{ArrowDown}');
      expect([vm.value, ticks($$('input'))]).toEqual([2, '010']);
      await keys('{ArrowDown}');
      expect([vm.value, ticks($$('input'))]).toEqual([2, '010']);
    },
  );

  test('in an edit group hold a choice made with the mouse', async () => {
    const { $, $$, vm } = render(
      `<form bind:edit-group bind:command="save">${radios('bind:group="x"')}</form>`,
      { x: 3, save() {} },
    );
    await userEvent.click($$('input')[1]);
    await userEvent.click($('input'));
    expect([vm.x, ticks($$('input'))]).toEqual([3, '100']);
    $('form').requestSubmit();
    expect([vm.x, ticks($$('input'))]).toEqual([1, '100']);
  });

  test('tell their bindings inside a shadow root', async () => {
    const shadow = render('<div></div>').$('div').attachShadow({ mode: 'open' });
    shadow.innerHTML = radios('bind:checked="on[%]"');
    const vm = { on: [null, true, false, false] };
    const view = mount(shadow, vm);
    onTestFinished(() => view.dispose());
    shadow.firstElementChild.focus();
    await keys('{ArrowDown}');
    expect(vm.on).toEqual([null, false, true, false]);
  });
});

test('a range is not clamped by a `max` that comes later', async () => {
  const { $, vm } = render('<input type="range" bind:value="x" bind:max="max">', { x: 500, max: 1000 });
  expect($('input').value).toBe('500');
  vm.max = 200;
  batch(() => Object.assign(vm, { x: 1500, max: 2000 }));
  $('input').focus();
  await keys('{ArrowRight}');
  expect(vm.x).toBe(1501);
});

test('a file input gives an array, and is emptied by one', async () => {
  const { $, vm } = render('<input type="file" multiple bind:files="x">', { x: [] });
  await userEvent.upload($('input'), [new File(['a'], 'a.txt'), new File(['b'], 'b.txt')]);
  expect(vm.x.map(({ name }) => name)).toEqual(['a.txt', 'b.txt']);
  vm.x.shift();
  expect([...$('input').files].map(({ name }) => name)).toEqual(['b.txt']);
  vm.x = [];
  expect($('input').value).toBe('');
});

describe('open', () => {
  test('details', async () => {
    const { $, vm } = render('<details bind:open="x"><summary>More</summary></details>', { x: false });
    await userEvent.click($('summary'));
    expect(vm.x).toBe(true);
    vm.x = false;
    vm.x = true;
    await settle();
    expect([vm.x, $('details').open]).toEqual([true, true]);
  });

  test('a dialog that is closed and opened at once stays open', async () => {
    const { $, vm } = render('<dialog bind:open="x"></dialog>', { x: true });
    vm.x = false;
    vm.x = true;
    await settle();
    expect([vm.x, $('dialog').open, $('dialog').matches(':modal')]).toEqual([true, true, false]);
  });

  test.each([
    ['<dialog bind:open.modal="x"></dialog>', ':modal'],
    ['<template bind:if="x"><dialog bind:open.modal="x"></dialog></template>', ':modal'],
    ['<div popover bind:open="x">Hint</div>', ':popover-open'],
  ])('%s opens from the source, and closes on Escape', async (html, state) => {
    const { $$, vm } = render(html, { x: false });
    for (let round = 0; round < 2; round++) {
      vm.x = true;
      expect($$(state)).toHaveLength(1);
      await keys('{Escape}');
      await expect.poll(() => vm.x).toBe(false);
    }
  });

  test('a modal dialog that is bound before it is in the page opens once it is', async () => {
    const { root } = render('');
    const dialog = document.createElement('dialog');
    dialog.setAttribute('bind:open.modal', 'x');
    const view = mount(dialog, { x: true });
    onTestFinished(() => view.dispose());
    root.append(dialog);
    await settle();
    expect(dialog.matches(':modal')).toBe(true);
  });
});

test('focused follows Tab, and focuses what the same change reveals', async () => {
  const html =
    '<input bind:focused="a"><input bind:focused="b"><p bind:visibility="c"><input bind:focused="c"></p>';
  const { $$, vm } = render(html, { a: true, b: false, c: false });
  await keys('{Tab}');
  expect(vm).toEqual({ a: false, b: true, c: false });
  vm.c = true;
  await settle();
  expect([document.activeElement, vm.b]).toEqual([$$('input')[2], false]);
});

describe('observed state', () => {
  test('size', async () => {
    const html = `<p id="p" style="width: 50px; height: 20px" bind:client-height="h, Mode=OneWayToSource"></p>
      <b bind:text="#p.clientWidth"></b>`;
    const { $, vm } = render(html, { h: 0 });
    expect([$('b').textContent, vm.h]).toEqual(['50', 20]);
    $('p').style.cssText = 'width: 60px; height: 30px';
    await expect.poll(() => [$('b').textContent, vm.h]).toEqual(['60', 30]);
  });

  test('scrolling', async () => {
    const html = `<div style="width: 50px; height: 50px; overflow: auto" bind:scroll-top="top, Mode=TwoWay"
      bind:scroll-left="left, Mode=TwoWay"><div style="width: 500px; height: 500px"></div></div>`;
    const { $, vm } = render(html, { top: 30, left: 0 });
    expect($('div').scrollTop).toBe(30);
    $('div').scrollTo(10, 70);
    await expect.poll(() => vm).toEqual({ top: 70, left: 10 });
  });

  test('media', async () => {
    const html = `<video muted bind:paused="paused, Mode=TwoWay" bind:volume="volume, Mode=TwoWay"
      bind:current-time="time, Mode=OneWayToSource"></video>`;
    const { $, vm } = render(html, { paused: true, volume: 0.5, time: null });
    const video = $('video');
    const canvas = document.createElement('canvas');
    video.srcObject = canvas.captureStream();
    const painting = setInterval(() => canvas.getContext('2d').fillRect(0, 0, 9, 9), 20);
    onTestFinished(() => clearInterval(painting));
    expect([video.volume, vm.time]).toEqual([0.5, 0]);
    vm.paused = false;
    await expect.poll(() => vm.time, { timeout: 10_000 }).toBeGreaterThan(0);
    video.pause();
    video.volume = 0.25;
    await expect.poll(() => [vm.paused, vm.volume]).toEqual([true, 0.25]);
  });
});

describe('a custom element', () => {
  /** Wraps a text field, whose `input` events pass out of the shadow root. */
  const define = (tag) =>
    customElements.define(
      tag,
      class extends HTMLElement {
        #input = this.attachShadow({ mode: 'open', delegatesFocus: true }).appendChild(
          document.createElement('input'),
        );
        get value() {
          return this.#input.value;
        }
        set value(text) {
          this.#input.value = text;
        }
        get disabled() {
          return this.#input.disabled;
        }
        set disabled(off) {
          this.#input.disabled = off;
        }
      },
    );

  test.each(['early-field', 'late-field'])('%s binds both ways through its own setter', async (tag) => {
    if (tag === 'early-field') define(tag);
    const html = `<${tag} id="f" bind:value="x" bind:enabled="on"></${tag}><p bind:text="#f.errors.length"></p>`;
    const { $, vm } = render(html, { x: 1, on: false });
    if (tag === 'late-field') define(tag);
    await settle();
    const inner = $(tag).shadowRoot.firstChild;
    expect([inner.value, inner.disabled, $(tag).hasAttribute('aria-disabled')]).toEqual(['1', true, false]);
    vm.on = true;
    inner.focus();
    await keys('{End}.50');
    expect([vm.x, inner.value]).toEqual([1.5, '1.50']);
    await keys('x');
    expect([vm.x, $('p').textContent]).toEqual([1.5, '1']);
  });
});
