import { companions, directives as ownDirectives } from '@bindloom/dom/internal';
import { optionNames } from '../../packages/binding-core/src/syntax/options.js';
import { expect, test } from '../../test/support/page.js';
import { directives, extensions, options, pathStarts, targetNames } from '../src/editor/vocabulary.js';

test('completion has every option and directive that the parser has', () => {
  expect(Object.keys(options)).toEqual(optionNames);
  expect(directives.toSorted()).toEqual(
    [...ownDirectives, ...companions, 'control', 'inputs', 'is', 'animate.enter', 'animate.leave'].sort(),
  );
});

test('it offers targets as markup spells them, and only those that can be bound', () => {
  expect(targetNames).toEqual(expect.arrayContaining(['selected-item', 'style', 'style.', 'on', 'on.']));
  expect(targetNames.filter((name) => ['attr', 'errors'].includes(name))).toEqual([]);
});

test('the parser takes every value, extension and start that is offered', async ({ page }) => {
  const values = Object.entries(options).flatMap(([name, values]) =>
    values.map((value) => `a, ${name}=${value}`),
  );
  const offered = [...values, ...pathStarts, ...extensions.map((name) => `a, Source={${name} Self}`)];
  const wrong = ['a, Mode=Sideways', '$nothing', 'a, Source={Nothing Self}'];
  const lines = [...offered, ...wrong].map((binding) => `<p bind:text="${binding}"></p>`);
  await page.open(
    `<div bind:content="a"><template>${lines.join('')}</template></div>`,
    `import { mount } from 'bindloom';
    window.refused = [];
    mount(document.body, { a: 1 }, {
      onDiagnostic: ({ code, element }) => {
        const binding = element.getAttribute('bind:text');
        // An unknown start is read as the name of a member.
        if (code === 'syntax' || (binding[0] === '$' && code === 'path-not-found')) refused.push(binding);
      },
    });`,
  );
  expect(await page.evaluate('refused.sort()')).toEqual(wrong.sort());
});
