import { createTemplate, trustedHtml } from 'bindloom';
import { describe, expect, test } from 'vitest';
import { render } from '../../../../test/support/render.js';
import { settle, type } from './support.js';

describe.each([
  ['a control', '<late-field bind:value="name"></late-field>', 'value'],
  ['bind:template', '<div bind:content="." bind:template="{StaticResource template}"></div>', 'name'],
  ['a named template', '<div bind:content="." bind:template="Source=template"></div>', 'name'],
])('a form with %s that is still loading', (_, part, path) => {
  function show({ name = 'Ada', before = '', attributes = '' } = {}) {
    const loader = {};
    const template = new Promise((resolve, reject) => Object.assign(loader, { resolve, reject }));
    const sent = [];
    const view = render(
      `<form id="form" novalidate bind:command="save" ${attributes}>
        ${before}<template bind:if="shown">${part}</template>
      </form>
      <b bind:text="#form.valid"></b><p bind:text="#form.errors | join"></p>`,
      {
        name,
        city: '',
        shown: true,
        save: (_, { target }) => sent.push(Object.fromEntries(new FormData(target))),
      },
      { controls: { lateField: { template, inputs: ['value'] } }, resources: { template } },
    );
    async function finish(error) {
      if (error) loader.reject(error);
      else loader.resolve(createTemplate(trustedHtml(`<input name="name" required bind:value="${path}">`)));
      await settle();
    }
    return { ...view, sent, finish, submit: () => view.$('form').requestSubmit() };
  }

  test('is submitted once, when its fields are there', async () => {
    const { $, sent, finish, submit } = show();
    submit();
    submit();
    await settle();
    expect([sent, $('b').textContent]).toEqual([[], 'false']);
    await finish();
    expect([sent, $('b').textContent]).toEqual([[{ name: 'Ada' }], 'true']);
  });

  test('has those fields checked, and writes no held edit before', async () => {
    const before = '<input bind:value="city">';
    const { $, vm, sent, finish, submit } = show({ name: '', before, attributes: 'bind:edit-group' });
    type($('input'), 'Bath');
    submit();
    await finish();
    expect([sent, vm.city, $('[name=name]').getAttribute('aria-invalid')]).toEqual([[], '', 'true']);
  });

  test.each([
    ['an edit', ({ $ }) => type($('input'), 'Bath')],
    ['a reset', ({ $ }) => $('form').reset()],
    ['the end of the mount', ({ view }) => view.dispose()],
  ])('forgets the submit after %s', async (_, interrupt) => {
    const form = show({ before: '<input>' });
    form.submit();
    let submits = 0;
    form.root.addEventListener('submit', () => submits++, true);
    interrupt(form);
    await form.finish();
    expect(submits).toBe(0);
  });

  test('says so if that fails, and is not submitted while the part is in it', async () => {
    const { $, vm, sent, finish, submit, takeCodes } = show();
    submit();
    await finish(new Error('Offline'));
    expect([sent, $('p').textContent]).toEqual([[], 'A part of this form could not be loaded.']);
    expect(takeCodes()).toEqual([
      expect.stringMatching(/source-threw|conversion-failed/),
      'unknown-resource',
    ]);
    vm.shown = false;
    submit();
    expect([sent, $('p').textContent]).toEqual([[{}], '']);
  });
});
