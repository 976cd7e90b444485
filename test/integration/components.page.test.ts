import { join } from 'node:path';
import { build } from 'rolldown';
import { root } from '../../scripts/lib/workspace.js';
import { expect, test } from '../support/page.js';

async function serveLit(page) {
  const { output } = await build({ input: 'lit', cwd: join(root, 'test'), write: false });
  page.serve('/lit.js', output[0].code);
}

const stepper = `
  import { html, LitElement } from '/lit.js';
  import { mount } from 'bindloom';
  window.vm = { order: { count: 2, tags: ['x'] }, on: true };
  window.define = () => customElements.define('count-stepper', class extends LitElement {
    static properties = { value: { type: Number }, tagList: {}, disabled: { type: Boolean, reflect: true } };
    constructor() { super(); this.value = 0; this.disabled = false; }
    step() { this.value++; this.dispatchEvent(new Event('change', { bubbles: true })); }
    render() {
      return html\`<button ?disabled=\${this.disabled} @click=\${this.step}>\${this.value} \${this.tagList}</button><slot></slot>\`;
    }
  });
  window.start = () => mount(document.body, vm);`;

test.for(['define(); start()', 'start(); define()'])(
  'a Lit element binds both ways: %s',
  async (order, { page }) => {
    await serveLit(page);
    await page.open(
      `<count-stepper id="s" bind:value="order.count" bind:tag-list="order.tags" bind:enabled="on">
      <b bind:text="#s.value"></b></count-stepper>`,
      `${stepper} ${order};`,
    );
    const button = 'count-stepper >>> button';
    await expect.poll(() => page.text(button)).toBe('2 x');
    await page.click(button);
    expect([await page.evaluate('vm.order.count'), await page.text('b')]).toEqual([3, '3']);
    await page.evaluate("vm.order = { count: 7, tags: ['y', 'z'] }; vm.on = false");
    await expect.poll(() => page.text(button)).toBe('7 yz');
    expect(await page.property(button, 'disabled')).toBe(true);
  },
);

test('a shadow root has its own mount, names and language, and can be observed', async ({ page }) => {
  await page.open(
    `<input id="field" value="outer"><div id="host" lang="de"><template shadowrootmode="open">
      <input id="field" bind:value="price"><b bind:text="#field.value"></b>
      <template bind:if="price"><button bind:command="double">Double</button></template><slot></slot>
    </template><i bind:text="price"></i></div>`,
    `import { mount } from 'bindloom';
    window.vm = { price: 1.5, double() { this.price *= 2; } };
    mount(document.body, { price: 'light' }, { observe: true });
    mount(host.shadowRoot, vm, { observe: true });`,
  );
  expect([await page.text('#host >>> b'), await page.text('i')]).toEqual(['1,5', 'light']);
  await page.fill('#host >>> input', '2,25');
  await page.click('#host >>> button');
  await page.evaluate(() =>
    host.shadowRoot.querySelector('b').insertAdjacentHTML('afterend', '<u bind:text="price"></u>'),
  );
  expect([await page.value('#host >>> input'), await page.text('#host >>> u')]).toEqual(['4,5', '4.5']);
});

const serverForm = `<form>
  <input id="name" value="Ada" bind:value="name%"><textarea bind:value="notes%">Hi</textarea>
  <input type="checkbox" checked bind:checked="on%"><input type="number" value="36" bind:value="age%">
  <select bind:value="size%"><option>S<option selected>M</select></form>`;
const fields = () =>
  [...document.forms[0]].map((field) => (field.type === 'checkbox' ? field.checked : field.value));

test("a server's values and placeholders stay until the data comes, and return when it goes", async ({
  page,
}) => {
  await page.open(
    `${serverForm.replaceAll('%', '')}<p bind:text="name"><i>Loading</i></p>`,
    "import { mount } from 'bindloom'; window.view = mount(document.body, null);",
  );
  const sent = ['Ada', 'Hi', true, '36', 'M'];
  expect([await page.evaluate(fields), await page.text('p i')]).toEqual([sent, 'Loading']);
  await page.evaluate("void (view.context = { name: 'Bo', notes: '', on: false, age: 1, size: 'S' })");
  expect([await page.evaluate(fields), await page.text('p')]).toEqual([['Bo', '', false, '1', 'S'], 'Bo']);
  await page.evaluate('view.context = null');
  expect([await page.evaluate(fields), await page.text('p i')]).toEqual([sent, 'Loading']);
});

test("OneWayToSource fills a view model from a server's values, and from what was typed before", async ({
  page,
}) => {
  await page.open(serverForm.replaceAll('%', ', Mode=OneWayToSource'));
  await page.fill('#name', 'Bo');
  await page.evaluate(
    "import('bindloom').then(({ mount }) => void mount(document.body, (window.vm = { name: '', notes: '', on: false, age: 0, size: '' })))",
  );
  expect(await page.evaluate('({ ...vm })')).toEqual({
    name: 'Bo',
    notes: 'Hi',
    on: true,
    age: 36,
    size: 'M',
  });
});
