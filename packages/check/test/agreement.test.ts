// The checker's tables say what targets and converters do. These tests ask the targets and converters themselves.
import {
  factsOf,
  isAttributeName,
  isContentProperty,
  kebabCase,
  shippedTargets,
} from '@bindloom/dom/internal';
import { converters, virtualItems } from 'bindloom';
import { expect, test } from 'vitest';
import { render } from '../../../test/support/render.js';
import { readsItems } from '../src/bindings/converters.js';

function messagesFor(html, viewModel) {
  const { takeDiagnostics, view } = render(html, viewModel, { targets: { virtualItems } });
  view.dispose();
  return takeDiagnostics()
    .map(({ code, message }) => `${code}: ${message}`)
    .join('\n');
}

const bindable = Object.entries(shippedTargets)
  .filter(([, { create }]) => create)
  .map(([name, definition]) => [
    // Without an event's name, `on` takes an object of handlers.
    kebabCase(name) + (definition.argument === 'required' || name === 'on' ? '.x' : ''),
    factsOf(definition),
  ]);

test.for(bindable)('what %s takes', ([name, { takes }]) => {
  const messages = messagesFor(`<div bind:${name}="a"></div>`, { a: 1 });
  expect(messages.includes('is not a collection')).toBe(takes === 'collection');
  expect(messages.includes('is not a function or a command')).toBe(takes === 'handler');
});

test.for(bindable.filter(([, { element }]) => element))('where %s belongs', ([name, { element }]) => {
  const on = (tag) => messagesFor(`<${tag} type="radio" bind:${name}="a"></${tag}>`, { a: true });
  expect(on(element)).toBe('');
  expect(on('div')).toContain('unknown-target');
});

test.for(['keyup.enter', 'keyup.entre', 'click.enter', 'own.prevent'])(
  'the argument in on.%s',
  (argument) => {
    const messages = messagesFor(`<p bind:on.${argument}="a"></p>`, { a() {} });
    const check = () => factsOf(shippedTargets.on).checkArgument(argument);
    if (messages) expect(check).toThrow();
    else expect(check).not.toThrow();
  },
);

test.for(['aria-x', 'data-x', 'role', 'list', 'form', 'roles', 'datax'])(
  'whether %s is an attribute',
  (name) => {
    expect(messagesFor(`<p bind:${name}="a"></p>`, { a: 'x' }) === '').toBe(isAttributeName(name));
  },
);

test.for(['innerhtml', 'innertext', 'textcontent', 'title'])('whether %s owns the content', (name) => {
  const messages = messagesFor(`<p bind:${name}="a"><b bind:text="+"></b></p>`, { a: null });
  expect(!messages.includes('syntax')).toBe(isContentProperty(name));
});

test.for(Object.entries(converters))('whether %s reads a path on each item', ([name, converter]) => {
  const html = `<p bind:text="items | ${name}:absent"></p><p bind:text="items | ${name}:'absent;absent'"></p>`;
  expect(messagesFor(html, { items: [{}] }).includes('No item has `absent`')).toBe(readsItems.has(converter));
});
