import { expect, test } from '../../../../test/support/page.js';

const html = `<main>
  <ul id="list" bind:items="items" bind:key="id" bind:selected-index="index"><template>
    <li><input bind:value="name"><b bind:text="$root.title"></b><i bind:text="$index"></i>
      <template bind:if="name"><u bind:content="."><template><s bind:text="#list.selectedIndex"></s></template></u></template></li>
  </template></ul>
  <select bind:items="items" bind:selected-index="index"><template><option bind:text="name"></option></template></select>
</main>`;

test('removed rows and their items are collected', async ({ page }) => {
  await page.open(
    html,
    `import { mount } from 'bindloom';
    window.vm = { title: 'T', index: 0, items: [] };
    mount(document.querySelector('main'), vm);
    vm.items.push(...Array.from({ length: 10 }, (_, id) => ({ id, name: 'n' })));
    window.refs = [...vm.items, ...document.querySelectorAll('li')].map((held) => new WeakRef(held));`,
  );
  const session = await page.puppeteer.createCDPSession();
  const alive = async () => {
    await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
    await session.send('HeapProfiler.collectGarbage');
    return page.evaluate('refs.filter((ref) => ref.deref()).length');
  };
  await page.evaluate('void vm.items.splice(0, 4)');
  await expect.poll(alive).toBe(12);
  await page.evaluate('void (vm.items = [])');
  await expect.poll(alive).toBe(0);
});
