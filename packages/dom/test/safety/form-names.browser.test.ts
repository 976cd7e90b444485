import { expect, test } from 'vitest';
import { render } from '../../../../test/support/render.js';

// A form's controls hide the form's own members of the same name.
const names = `action title id name method elements length children style classList hidden disabled
  remove before after submit reset parentNode`.split(/\s+/);

test.each(names)('a control named %s does not disturb the bindings of its form', (name) => {
  const { $$, vm, takeCodes } = render(
    `<div bind:items="rows"><template>
      <form bind:action="url" bind:title="text" bind:style.color="$root.color" bind:visibility="text"
        bind:class.on="text" bind:enabled="text" bind:attr.data-x="typo"><input name="${name}" bind:value="text"></form>
    </template></div>`,
    { color: 'red', rows: ['a', 'b'].map((text) => ({ text, url: `/${text}` })) },
  );
  vm.rows.unshift({ text: 'c', url: '/c' });
  vm.rows.pop();
  const shown = $$('form').map((form) =>
    ['action', 'title', 'style', 'class'].map((attribute) => form.getAttribute(attribute)),
  );
  expect(shown).toEqual([
    ['/c', 'c', 'color: red;', 'on'],
    ['/a', 'a', 'color: red;', 'on'],
  ]);
  expect(takeCodes()).toEqual(['path-not-found']);
});
