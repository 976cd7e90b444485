import { describe, expect, test } from 'vitest';
import { render } from '../../../test/support/render.js';
import { bound } from './target-cases.js';

const blank = (tag) => document.createElement(tag);
const kebab = (name) => name.replace(/[A-Z]/g, '-$&').toLowerCase();

// Tag, property, its attribute, a value, and that value as the attribute's text.
const reflected = [
  ['p', 'title', 'title', 'a'],
  ['p', 'className', 'class', 'a'],
  ['p', 'dir', 'dir', 'rtl'],
  ['p', 'tabIndex', 'tabindex', 2],
  ['p', 'hidden', 'hidden', true, ''],
  ['p', 'inert', 'inert', true, ''],
  ['p', 'popover', 'popover', 'manual'],
  ['p', 'contentEditable', 'contenteditable', true],
  ['p', 'translate', 'translate', false, 'no'],
  ['p', 'spellcheck', 'spellcheck', false],
  ['p', 'writingSuggestions', 'writingsuggestions', false],
  ['p', 'part', 'part', ['a', 'b'], 'a b'],
  ['p', 'classList', 'class', 'a b'],
  ['a', 'relList', 'rel', 'noopener'],
  ['a', 'download', 'download', 'a'],
  ['a', 'href', 'href', '#a'],
  ['img', 'alt', 'alt', 'a'],
  ['img', 'draggable', 'draggable', false],
  ['img', 'crossOrigin', 'crossorigin', 'use-credentials'],
  ['img', 'width', 'width', 4],
  ['canvas', 'height', 'height', 4],
  ['iframe', 'sandbox', 'sandbox', 'allow-forms'],
  ['link', 'sizes', 'sizes', 'any'],
  ['output', 'htmlFor', 'for', 'a b'],
  ['label', 'htmlFor', 'for', 'a'],
  ['meta', 'httpEquiv', 'http-equiv', 'a'],
  ['form', 'acceptCharset', 'accept-charset', 'utf-8'],
  ['form', 'encoding', 'enctype', 'text/plain'],
  ['form', 'method', 'method', 'post'],
  ['form', 'autocomplete', 'autocomplete', false, 'off'],
  ['input', 'autocorrect', 'autocorrect', false, 'off'],
  ['input', 'defaultValue', 'value', 'a'],
  ['input', 'defaultChecked', 'checked', true, ''],
  ['input', 'maxLength', 'maxlength', 4],
  ['input', 'size', 'size', 4],
  ['textarea', 'rows', 'rows', 4],
  ['td', 'colSpan', 'colspan', 4],
  ['td', 'chOff', 'charoff', '4'],
  ['ol', 'start', 'start', -4],
  ['li', 'value', 'value', 4],
  ['progress', 'value', 'value', 0.5],
  ['progress', 'max', 'max', 2.5],
  ['meter', 'high', 'high', 0.5],
  ['audio', 'defaultMuted', 'muted', true, ''],
].filter(([tag, name]) => name in blank(tag));

describe.each(reflected)('<%s> %s', (tag, name, attribute, value, text = String(value)) => {
  const start = (own = '') => {
    const html = `<${tag} ${own} @></${tag}>`;
    return bound(tag === 'td' ? `<table><tr>${html}</table>` : html, kebab(name));
  };

  test('is written, removed by null and by being unresolved', () => {
    const { element, show, unresolve } = start();
    for (const clear of [() => show(null), () => show(undefined), unresolve]) {
      show(value);
      expect(element.getAttribute(attribute)).toBe(text);
      clear();
      expect([element.getAttribute(attribute), String(element[name])]).toEqual([
        null,
        String(blank(tag)[name]),
      ]);
    }
  });

  test("null removes the page's attribute, and being unresolved brings it back", () => {
    const { element, show, unresolve } = start(`${attribute}="${text}"`);
    show(null);
    expect(element.getAttribute(attribute)).toBe(null);
    unresolve();
    expect(element.getAttribute(attribute)).toBe(text);
  });

  test('its default is written as an assignment would', () => {
    const { element, show } = start();
    const twin = blank(tag);
    const usual = twin[name];
    if (name !== 'maxLength') twin[name] = usual;
    show(usual);
    expect(element.getAttribute(attribute)).toBe(twin.getAttribute(attribute));
  });
});

test.each(
  [
    ['audio', 'playbackRate', 2, 1],
    ['audio', 'defaultPlaybackRate', 2, 1],
    ['audio', 'preservesPitch', false, true],
    ['audio', 'muted', true, false],
    ['dialog', 'returnValue', 'a', ''],
    ['textarea', 'defaultValue', 'a', ''],
    ['output', 'value', 'a', ''],
    ['p', 'textContent', 'a', ''],
  ].filter(([tag, name]) => name in blank(tag)),
)('<%s> %s has no attribute, and null gives its default', (tag, name, value, usual) => {
  const { element, show } = bound(`<${tag} @></${tag}>`, kebab(name));
  show(value);
  expect(element[name]).toBe(value);
  show(null);
  expect(element[name]).toBe(usual);
});

test.each([
  ['<p @></p>', 'hidden', 'hidden', 'until-found', blank('p').onbeforematch === null ? 'until-found' : ''],
  ['<p @ hidden="until-found"></p>', 'hidden', 'hidden', false, null],
  ['<p @></p>', 'translate', 'translate', 'no', 'no'],
  ['<p @></p>', 'draggable', 'draggable', 1, 'true'],
  ['<img @ crossorigin>', 'cross-origin', 'crossorigin', false, null],
  ['<p @ aria-label="a"></p>', 'ariaLabel', 'aria-label', null, null],
  ['<input @ maxlength="4">', 'max-length', 'maxlength', -1, null],
  ['<progress @ max="100"></progress>', 'value', 'value', 0, '0'],
  ['<meter @ value="5"></meter>', 'value', 'value', 1, '1'],
  ['<math @></math>', 'attr.displaystyle', 'displaystyle', false, 'false'],
  ['<math><mo @></mo></math>', 'attr.stretchy', 'stretchy', true, 'true'],
  ['<math><mover @></mover></math>', 'attr.accent', 'accent', false, 'false'],
  ['<math @></math>', 'attr.autofocus', 'autofocus', false, null],
  ['<x-card @></x-card>', 'attr.accent', 'accent', false, null],
  ['<svg><feConvolveMatrix @/></svg>', 'attr.preserveAlpha', 'preserveAlpha', false, 'false'],
])('%s bind:%s sets %s from %s', (html, target, attribute, value, text) => {
  const { element, show } = bound(html, target);
  show(value);
  expect(element.getAttribute(attribute)).toBe(text);
});

test.each(['on | visibility', 'on, Converter=visibility'])('bind:hidden="%s" gets a boolean', (binding) => {
  const { $, vm } = render(`<p bind:hidden="${binding}"></p>`, { on: true });
  expect($('p').hidden).toBe(true);
  vm.on = false;
  expect($('p').hidden).toBe(false);
});

test('a reference to an element gives way to the one that the page named', () => {
  const html = '<button @ popovertarget="a"></button><p id="a"></p><b></b>';
  const { $, element, show, unresolve } = bound(html, 'popover-target-element');
  show($('b'));
  expect(element.popoverTargetElement).toBe($('b'));
  show(null);
  expect(element.popoverTargetElement).toBe(null);
  unresolve();
  expect(element.popoverTargetElement).toBe($('p'));
});

test.each([
  ['<video @ preload="none" src="a.webm"></video>', 'src', 'a.webm'],
  ['<iframe @ src="about:blank"></iframe>', 'src', new URL('about:blank')],
  ['<canvas @ width="9"></canvas>', 'width', 9],
])('%s is not restarted by the %s that it has', (html, target, value) => {
  const { element, show, unresolve } = bound(html, target);
  const observer = new MutationObserver(() => {});
  observer.observe(element, { attributes: true });
  show(value);
  unresolve();
  expect(observer.takeRecords()).toEqual([]);
});

test.each([
  ['audio', 'src'],
  ['video', 'attr.src'],
])('<%s> loads once when the %s of its sources changes', async (tag, target) => {
  const { $, vm } = render(
    `<${tag} preload="none" bind:playback-rate="rate">
      <source bind:${target}="clip.a"><source bind:${target}="clip.b"></${tag}>`,
    { rate: 2, clip: { a: 'data:,a', b: 'data:,b' } },
  );
  const media = $(tag);
  let loads = 0;
  media.load = () => {
    loads++;
    HTMLMediaElement.prototype.load.call(media);
  };
  const counts = [];
  for (const clip of [vm.clip, { a: 'data:,c', b: 'data:,d' }, { a: 'data:,c', b: 'data:,d' }, null]) {
    vm.clip = clip;
    await Promise.resolve();
    counts.push(loads);
  }
  expect([counts, media.playbackRate]).toEqual([[1, 2, 2, 3], 2]);
});
