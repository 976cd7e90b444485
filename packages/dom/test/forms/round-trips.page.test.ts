import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { expect, test } from '../../../../test/support/page.js';
import { documentOf } from '../../../../test/support/page-driver.js';

async function startServer(saved) {
  const server = createServer(async (request, response) => {
    const order = await json(request);
    const errors = {
      ...(order.customer.email === 'taken@example.org' && { 'customer.email': ['That address is in use.'] }),
      ...Object.fromEntries(
        order.lines.flatMap(({ qty }, index) =>
          qty > 9 ? [[`lines[${index}].qty`, 'Only 9 are left.']] : [],
        ),
      ),
    };
    const isBad = Object.keys(errors).length > 0;
    if (!isBad) saved.push(order);
    response.writeHead(isBad ? 422 : 200, { 'access-control-allow-origin': '*' });
    response.end(JSON.stringify(isBad ? { ...errors, '': 'Please correct the order.' } : {}));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}/`;
}

test('a 422 lands on nested and repeated fields, and the second submit goes through', async ({ page }) => {
  const saved = [];
  await page.open(
    `<form id="form" bind:command="save"><input id="email" bind:value="order.customer.email">
      <div bind:items="order.lines"><template><p><input bind:name="qty" bind:value="qty"><small bind:text="#qty.errors | join"></small></p></template></div>
      <b bind:text="#email.errors | join"></b><i bind:text="summary | join"></i><button>Save</button></form>`,
    `import { mount, setErrors, snapshot } from 'bindloom';
    mount(document.body, {
      order: { customer: { email: 'taken@example.org' }, lines: [{ qty: 1 }, { qty: 12 }] },
      summary: [],
      async save() {
        const reply = await fetch('${await startServer(saved)}', { method: 'POST', body: JSON.stringify(snapshot(this.order)) });
        this.summary = setErrors(this.order, await reply.json());
      },
    });`,
  );
  const messages = () => page.texts('small, b, i');
  await page.click('button');
  await expect
    .poll(messages)
    .toEqual(['', 'Only 9 are left.', 'That address is in use.', 'Please correct the order.']);
  await page.fill('p:last-of-type input', '9');
  expect(await messages()).toEqual(['', '', 'That address is in use.', 'Please correct the order.']);
  await page.fill('#email', 'new@example.org');
  await page.press('Enter');
  await expect.poll(messages).toEqual(['', '', '', '']);
  expect(saved).toEqual([{ customer: { email: 'new@example.org' }, lines: [{ qty: 1 }, { qty: 9 }] }]);
  // Chromium logs the status of the first reply.
  expect((await page.takeProblems()).filter((problem) => !problem.includes('422'))).toEqual([]);
});

test.for(['type="module"', ''])(
  'after Back, the source wins over what the browser restores (script %s)',
  async (kind, { page }) => {
    await page.openDocument(
      documentOf(`<form bind:command="save"><input id="name" name="name" bind:value="name">
      <input type="checkbox" name="on" bind:checked="on"><select name="pick" bind:value="pick"><option>a</option><option>b</option></select>
      <p bind:items="rows"><template><input name="row" bind:value="."></template></p></form><a href="${page.serve('/next.html', 'Next')}">Next</a>
      <script src="/bindloom.global.js"></script>
      <script ${kind}>
        addEventListener('unload', () => {});
        window.vm = { name: 'Ada', on: false, pick: 'a', rows: ['r'], save() {} };
        Bindloom.mount(document.body, vm);
      </script>`),
    );
    await page.fill('#name', 'Typed');
    await page.fill('p input', 'Typed');
    await page.click('[type=checkbox]');
    await page.select('select', 'b');
    await page.evaluate('window.isFirstVisit = true');
    await page.click('a');
    await expect.poll(() => page.evaluate('location.pathname').catch(() => '')).toBe('/next.html');
    await page.evaluate('history.back()');
    await expect
      .poll(() => page.evaluate("!!window.vm && document.readyState === 'complete'").catch(() => false))
      .toBe(true);
    await page.evaluate('new Promise((resolve) => setTimeout(resolve, 200))');
    const [isCached, shown, held] = await page.evaluate(`document.forms[0].requestSubmit();
    [window.isFirstVisit, [...new FormData(document.forms[0]).values()], [vm.name, ...(vm.on ? ['on'] : []), vm.pick, vm.rows[0]]]`);
    const expected = isCached ? ['Typed', 'on', 'b', 'Typed'] : ['Ada', 'a', 'r'];
    expect([shown, held]).toEqual([expected, expected]);
  },
);
