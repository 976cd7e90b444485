import { signal, trustedHtml } from 'bindloom';
import { expect, test, vi } from 'vitest';
import { render } from '../../../test/support/render.js';

/** Binds one target of `html`'s innermost first element to a path, which starts unresolved. */
export function bound(html, target, options = '') {
  const holder = signal(null);
  const page = render(html.replace('@', `id="it" bind:${target}="holder.v${options}"`), { holder });
  return {
    ...page,
    element: page.$('#it'),
    show: (v) => (holder.value = { v }),
    unresolve: () => (holder.value = null),
  };
}

const attribute = (name) => (element) => element.getAttribute(name);
const style = (name) => (element) => element.style.getPropertyValue(name);
const classes = (element) => [...element.classList].sort().join(' ');

/** What must hold in a browser and in happy-dom alike. */
export function targetCases() {
  // Markup, target, how to read it, what it is when unresolved, then values and what each gives.
  test.each([
    [
      '<p @>a <b>b</b></p>',
      'text',
      (p) => p.innerHTML,
      'a <b>b</b>',
      ['<i>', '&lt;i&gt;'],
      [0, '0'],
      [false, 'false'],
      [null, ''],
    ],
    [
      '<p @>page</p>',
      'html',
      (p) => p.innerHTML,
      'page',
      [trustedHtml('<i bind:text="x">a</i>'), '<i bind:text="x">a</i>'],
      [null, ''],
    ],
    ['<p @ title="page"></p>', 'title', attribute('title'), 'page', [5, '5'], [null, null]],
    ['<p @></p>', 'tabindex', attribute('tabindex'), null, [-1, '-1'], ['2', '2']],
    ['<p @></p>', 'hidden', (p) => p.hidden, false, ['yes', true], [0, false], [1, true]],
    ['<input @>', 'max-length', attribute('maxlength'), null, [4, '4']],
    ['<input @>', 'readonly', (input) => input.readOnly, false, [true, true]],
    ['<img @>', 'width', attribute('width'), null, [0, '0'], [40, '40']],
    ['<label @></label>', 'for', attribute('for'), null, ['name', 'name']],
    ['<a @ href="#page"></a>', 'href', attribute('href'), '#page', ['#a', '#a'], [null, null]],
    [
      '<button @></button>',
      'enabled',
      (button) => button.disabled,
      true,
      [1, false],
      [null, true],
      [true, false],
    ],
    [
      '<p @ data-x="page"></p>',
      'attr.data-x',
      attribute('data-x'),
      'page',
      [0, '0'],
      [true, ''],
      [false, null],
      [null, null],
    ],
    ['<p @></p>', 'attr.aria-busy', attribute('aria-busy'), null, [true, 'true'], [false, 'false']],
    ['<p @></p>', 'attr.draggable', attribute('draggable'), null, [false, 'false']],
    ['<p @></p>', 'aria-label', attribute('aria-label'), null, ['Close', 'Close']],
    [
      '<p @ style="color: red"></p>',
      'style.color',
      style('color'),
      'red',
      ['blue', 'blue'],
      [null, ''],
      [' ', ''],
    ],
    [
      '<p @></p>',
      'style.color',
      (p) => p.style.getPropertyPriority('color'),
      '',
      ['red !important', 'important'],
    ],
    ['<p @></p>', 'style.width.px', style('width'), '', [0, '0px'], ['1.5', '1.5px'], ['auto', 'auto']],
    ['<p @></p>', 'style.width.percent', style('width'), '', [50, '50%']],
    ['<p @></p>', 'style.--gap', style('--gap'), '', [0, '0'], ['a b', 'a b']],
    [
      '<p @ style="top: 1px"></p>',
      'style',
      (p) => p.style.cssText,
      'top: 1px;',
      [{ top: '2px', zIndex: 1 }, 'top: 2px; z-index: 1;'],
      [{ '--myGap': signal(3) }, 'top: 1px; --myGap: 3;'],
      ['left: 2px', 'top: 1px; left: 2px;'],
    ],
    [
      '<p @ class="on page"></p>',
      'class.on',
      classes,
      'page',
      [1, 'on page'],
      [null, 'page'],
      [true, 'on page'],
    ],
    [
      '<p @ class="page"></p>',
      'class',
      classes,
      'page',
      ['a  b page', 'a b page'],
      [['b', null, { c: 1, d: 0 }], 'b c page'],
      [null, 'page'],
      [{ e: signal(true) }, 'e page'],
    ],
    [
      '<p @ style="display: flex"></p>',
      'visibility',
      (p) => p.style.display + p.style.visibility,
      'none',
      [true, 'flex'],
      ['hIdden', 'flexhidden'],
      ['Collapsed', 'none'],
      ['Visible', 'flex'],
      [0, 'none'],
    ],
    ['<svg @></svg>', 'viewBox', attribute('viewBox'), null, ['0 0 1 1', '0 0 1 1']],
    ['<svg @></svg>', 'attr.preserveAspectRatio', attribute('preserveAspectRatio'), null, ['none', 'none']],
    ['<svg><circle @ r="1"/></svg>', 'r', attribute('r'), '1', [2, '2']],
    ['<svg><circle @/></svg>', 'stroke-width', attribute('stroke-width'), null, [2, '2']],
    ['<svg><circle @/></svg>', 'class.on', classes, '', [true, 'on']],
    ['<svg><polyline @/></svg>', 'points', attribute('points'), null, ['0,0 1,1', '0,0 1,1']],
    ['<svg><path @/></svg>', 'pathLength', attribute('pathLength'), null, [9, '9']],
    ['<svg><use @/></svg>', 'href', attribute('href'), null, ['#a', '#a']],
    [
      '<svg><linearGradient @/></svg>',
      'gradientTransform',
      attribute('gradientTransform'),
      null,
      ['rotate(9)', 'rotate(9)'],
    ],
    ['<svg><feGaussianBlur @/></svg>', 'stdDeviation', attribute('stdDeviation'), null, [2, '2']],
  ])('%s bind:%s', (html, target, read, unresolved, ...steps) => {
    const { element, show, unresolve } = bound(html, target);
    expect(read(element)).toBe(unresolved);
    for (const [value, expected] of steps) {
      show(value);
      expect(read(element)).toBe(expected);
    }
    unresolve();
    expect(read(element)).toBe(unresolved);
  });

  test.each([
    ['<p @></p>', 'html', '<b>x</b>'],
    ['<p @></p>', 'inner-html', '<b>x</b>'],
    ['<p @></p>', 'outerhtml', '<b>x</b>'],
    ['<p @></p>', 'onclick', 'run()'],
    ['<p @></p>', 'attr.onclick', 'run()'],
    ['<script @></script>', 'text', 'run()'],
    ['<script @></script>', 'src', 'run.js'],
    ['<a @></a>', 'href', ' Java\tScript:run()'],
    ['<a @></a>', 'attr.href', new URL('javascript:run()')],
    ['<svg><a @/></svg>', 'href', 'javascript:run()'],
  ])('%s refuses text for bind:%s', (html, target, value) => {
    const { root, show, takeCodes } = bound(html, target);
    const before = root.innerHTML;
    show(value);
    expect([root.innerHTML, takeCodes()]).toEqual([before, ['unsafe']]);
  });

  test('a binding that cannot be read reveals and enables nothing', () => {
    const { $, takeCodes } = render(
      '<button class="on" bind:visibility="{" bind:enabled="{" bind:class.on="{"></button>',
    );
    expect([$('button').style.display, $('button').disabled, $('button').className]).toEqual([
      'none',
      true,
      '',
    ]);
    expect(takeCodes()).toEqual(['syntax', 'syntax', 'syntax']);
  });

  test('visibility and style.display are independent', () => {
    const html = '<p hidden bind:style.display="kind" bind:visibility="on"></p>';
    const { $, vm } = render(html, { kind: 'flex', on: false });
    vm.kind = 'grid';
    expect($('p').style.display).toBe('none');
    vm.on = true;
    expect([$('p').style.cssText, $('p').hidden]).toEqual(['display: grid;', false]);
  });

  test.each([
    ['the page', (html) => html],
    ['a template', (html) => `<template bind:if="a">${html}</template>`],
  ])('in %s, an attribute may stand before its own binding', (_where, wrap) => {
    const html =
      '<p class="own" title="own" style="top: 0px" bind:class="a" bind:title="a" bind:style="rules"></p>';
    const { $ } = render(wrap(html), { a: 'new', rules: { top: '1px' } });
    expect([$('p').className, $('p').title, $('p').getAttribute('style')]).toEqual([
      'own new',
      'new',
      'top: 1px;',
    ]);
  });

  test('class and style follow changes inside their objects', () => {
    const { $, vm } = render('<p bind:class="flags" bind:style="rules"></p>', { flags: {}, rules: {} });
    vm.flags.on = true;
    vm.rules.color = 'red';
    expect([$('p').className, $('p').style.color]).toEqual(['on', 'red']);
  });

  test('a converter is told the type of its target', () => {
    const types = [];
    const note = (_value, { targetType }) => void types.push(targetType);
    const targets = ['visibility', 'text', 'enabled', 'tab-index', 'attr.x'];
    render(
      `<button ${targets.map((name) => `bind:${name}="| note"`).join(' ')}></button>`,
      {},
      { resources: { note } },
    );
    expect(types).toEqual(['visibility', 'string', 'boolean', 'number', 'any']);
  });

  test('a value that is already there is not written again', () => {
    const write = vi.fn();
    const targets = { myMark: { create: () => ({ write, reset() {} }) } };
    const { vm } = render('<p bind:my-mark="n | gt:0"></p>', { n: 1 }, { targets });
    vm.n = 2;
    expect(write.mock.calls.map(([value, site]) => [value, site.element.localName])).toEqual([[true, 'p']]);
  });

  test('a custom target gets its argument, is read in paths, and is disposed', () => {
    const dispose = vi.fn();
    const data = {
      argument: 'required',
      create: (element, { argument }) => ({
        write: (value) => (element.dataset[argument] = value),
        reset() {},
        dispose,
      }),
      read: (element) => element.dataset.size,
    };
    const html = '<p id="p" bind:my-data.size="n"></p><b bind:text="#p.myData"></b>';
    const { $, vm, view } = render(html, { n: 1 }, { targets: { myData: data } });
    vm.n = 2;
    view.dispose();
    expect([$('b').textContent, dispose.mock.calls.length]).toEqual(['2', 1]);
  });

  test('a custom element gets values as they are, and is heard through change', () => {
    customElements.define(
      'early-picker',
      class extends HTMLElement {
        chosenDay = null;
      },
    );
    const [monday, friday] = [new Date(0), new Date(1)];
    const { $, vm } = render('<early-picker bind:chosen-day="day, Mode=TwoWay"></early-picker>', {
      day: monday,
    });
    expect($('early-picker').chosenDay).toBe(monday);
    $('early-picker').chosenDay = friday;
    $('early-picker').dispatchEvent(new Event('change'));
    expect(vm.day).toBe(friday);
  });

  test.each(['href', 'attr.href'])('a Blob in %s is a URL, revoked when replaced or disposed', (target) => {
    const revoke = vi.spyOn(URL, 'revokeObjectURL');
    const { element, show, view } = bound('<a @></a>', target);
    const urls = ['a', 'b'].map((text) => {
      show(new Blob([text]));
      return element.getAttribute('href');
    });
    expect(urls[1]).toMatch(/^blob:/);
    expect(revoke.mock.calls.flat()).toEqual([urls[0]]);
    view.dispose();
    expect(revoke.mock.calls.flat()).toEqual(urls);
    revoke.mockRestore();
  });
}
