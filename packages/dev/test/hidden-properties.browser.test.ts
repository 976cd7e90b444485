import 'bindloom/dev';
import { expect, test } from 'vitest';
import { render } from '../../../test/support/render.js';

test('a target that hides a property points to prop.NAME, unless rows are meant', async () => {
  const { takeDiagnostics } = render(
    `<a-combo bind:items="list"></a-combo> <a-combo bind:text="name"></a-combo> <a-combo bind:prop.items="list"></a-combo>
    <a-combo bind:items="list"><template></template></a-combo> <a-combo bind:html="none"></a-combo>`,
    { list: [], name: 'a', none: null },
  );
  customElements.define(
    'a-combo',
    class extends HTMLElement {
      items = [];
      text = '';
    },
  );
  await customElements.whenDefined('a-combo');
  expect(
    takeDiagnostics().map(({ severity, message }) => `${severity} ${/`(bind:prop.*)`/.exec(message)[1]}`),
  ).toEqual(['warning bind:prop.items', 'warning bind:prop.text']);
});
