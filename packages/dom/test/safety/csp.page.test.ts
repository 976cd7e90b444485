import { expect, test } from '../../../../test/support/page.js';

const policy =
  "script-src 'self'; style-src 'self'; require-trusted-types-for 'script'; trusted-types bindloom app";

const html = `<!doctype html><html lang="en-US"><meta charset="utf-8"><main>
  <form bind:command="save"><input bind:value="price, StringFormat=C"><button>Save</button></form>
  <p id="styled" bind:style="look" bind:style.width.px="price" bind:visibility="saved"></p>
  <p id="attribute" bind:attr.style="look"></p>
  <div id="own" bind:html="page.own"></div><div id="theirs" bind:html="page.theirs">Placeholder</div>
  <iframe srcdoc="Empty" bind:srcdoc="page.own"></iframe><iframe srcdoc="Empty" bind:attr.srcdoc="page.own"></iframe>
  <object bind:data="address"></object>
  <ul bind:items="rows"><template><li><template bind:if="."><b bind:text="."></b></template></li></template></ul>
  <svg><g bind:items="rows"><template><circle bind:r="."></circle></template></g></svg>
</main><script type="module" src="/main.js"></script>`;

const module = `import { mount, trustedHtml } from '/bindloom.js';
  window.violations = [];
  addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));
  const app = globalThis.trustedTypes?.createPolicy('app', { createHTML: String, createScriptURL: String });
  window.vm = {
    price: 1, saved: false, look: 'color: rgb(1, 2, 3)', rows: [0, 1, 2],
    page: { own: trustedHtml('<i>own</i>'), theirs: app?.createHTML('<i>theirs</i>') ?? trustedHtml('<i>theirs</i>') },
    address: app?.createScriptURL('about:blank') ?? 'about:blank',
    save() { this.saved = true; },
  };
  mount(document.querySelector('main'), vm, { observe: true });`;

test('a page works under a strict content security policy', async ({ page }) => {
  page.serve('/main.js', module);
  await page.openDocument(html, { 'content-security-policy': policy });
  await page.fill('input', '$40');
  await page.press('Enter');
  expect(await page.style('#styled', 'width')).toBe('40px');
  expect(await page.isVisible('#styled')).toBe(true);
  for (const id of ['#styled', '#attribute']) expect(await page.style(id, 'color')).toBe('rgb(1, 2, 3)');
  expect(await page.texts('i, b')).toEqual(['own', 'theirs', '1', '2']);
  expect(await page.attribute('object', 'data')).toBe('about:blank');

  await page.evaluate(() => {
    vm.page = null;
  });
  expect(await page.text('#theirs')).toBe('Placeholder');
  expect(await page.attribute('iframe', 'srcdoc')).toBe('Empty');
  expect(await page.attribute('iframe + iframe', 'srcdoc')).toBe('Empty');
  expect(await page.evaluate(() => violations)).toEqual([]);
});
