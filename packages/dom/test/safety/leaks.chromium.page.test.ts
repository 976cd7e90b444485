import { expect, test } from '../../../../test/support/page.js';

const parts = {
  rows: `<ul id="list" bind:items="items" bind:key="id" bind:selected-item="chosen"><template>
    <li bind:class.on="$root.chosen | equals:{Binding}" bind:on.click="$root.pick">
      <input bind:value="name, Delay=60000"><b bind:text="{Binding RelativeSource=PreviousData, Path=name}"></b>
      <i bind:text="ticked"></i><template bind:if="name"><u bind:text="$selected"></u></template></li>
    </template></ul><p bind:text="#list.selectedItem.name"></p><p bind:text="#list.items.length"></p>`,
  select: `<select bind:selected-item="chosen"><template bind:items="items" bind:key="id">
    <option bind:text="name"></option></template></select><select bind:items="items" bind:value="chosen"></select>`,
  view: '<ol bind:items="view"><template><li bind:text="name"></li></template></ol>',
  context: `<div id="detail" bind:context="chosen"><input bind:value="name"></div>
    <p bind:text="#detail.context.name"></p><div bind:content="chosen"><template><b bind:text="name"></b></template></div>`,
  form: `<form id="form" bind:command="pick" bind:edit-group><input bind:value="title, ValidationRules=rule">
    <input type="radio" bind:value="chosen" bind:group="chosen"><button bind:enabled="#form.valid"></button></form>`,
  outside: `<a bind:href="picture"></a><details bind:open="open"></details><p bind:client-width="width, Mode=OneWayToSource"></p>
    <p bind:text="clock"></p><p bind:text="never"></p><x-never bind:thing="chosen"></x-never>
    <p bind:text="items | each:nameOf | join"></p>`,
};
const all = Object.values(parts).join('');

const module = `import { bind, collectionView, external, mount, observable, signal } from 'bindloom';
  // Whatever is taken from the platform, and not given back yet.
  window.held = new Set();
  const count = (owner, take, give, keyOf) => {
    const [taken, given] = [owner[take], owner[give]];
    owner[take] = function (...args) { const result = taken.apply(this, args); held.add(keyOf(this, result)); return result; };
    owner[give] = function (...args) { held.delete(keyOf(this, args[0])); return given.apply(this, args); };
  };
  count(MutationObserver.prototype, 'observe', 'disconnect', (observer) => observer);
  count(ResizeObserver.prototype, 'observe', 'disconnect', (observer) => observer);
  count(URL, 'createObjectURL', 'revokeObjectURL', (_, url) => url);
  window.frame = () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  count(window, 'setTimeout', 'clearTimeout', (_, timer) => timer);

  const culture = signal('en-US');
  const never = new Promise(() => {});
  const clock = external(() => 1, () => (held.add('clock'), () => held.delete('clock')));
  const ticks = observable(new Set());
  class Item {
    constructor(id) { this.id = id; this.name = 'n' + id; }
    get ticked() { return ticks.has(this); }
  }
  window.refs = {};
  window.watch = (kind, objects) => { refs[kind] = [...objects].map((object) => new WeakRef(object)); };
  window.alive = () => Object.keys(refs).filter((kind) => refs[kind].some((ref) => ref.deref()));
  window.model = () => {
    const items = [0, 1, 2].map((id) => new Item(id));
    const vm = { items, chosen: items[1], title: 'T', open: true, width: 0, clock, never, picture: new Blob(), pick() {} };
    vm.view = collectionView(() => vm.items, { sort: 'name' });
    return vm;
  };
  window.root = document.querySelector('main');
  window.start = (vm, owner) => mount(root, vm, { culture, observe: true, resources: { owner, rule() {}, nameOf: (item) => item.name } });
  window.use = () => {
    root.querySelector('#list li')?.click();
    for (const input of root.querySelectorAll('input')) input.dispatchEvent(new Event('input', { bubbles: true }));
  };
  window.bind = bind;`;

async function open(page, html) {
  await page.open(`<main>${html}</main>`, module);
  const session = await page.puppeteer.createCDPSession();
  const collect = async () => {
    await page.evaluate('frame()');
    await session.send('HeapProfiler.collectGarbage');
  };
  return { session, collect, alive: () => collect().then(() => page.evaluate('alive()')) };
}

for (const [name, html] of Object.entries(parts)) {
  test(`${name}: data is released on removal, on a new context and on dispose`, async ({ page }) => {
    const { alive } = await open(page, html);
    await page.evaluate(() => {
      window.view = start(model());
      use();
      watch('items', view.context.items);
    });
    expect(await alive()).toEqual(['items']);
    await page.evaluate(() => {
      watch('rows', root.querySelectorAll('li, option'));
      Object.assign(view.context, { items: [], chosen: null });
    });
    await expect.poll(alive, { message: 'removal' }).toEqual([]);

    await page.evaluate(() => {
      view.context = model();
      use();
      watch('data', [view.context, ...view.context.items]);
      view.context = model();
    });
    await expect.poll(alive, { message: 'new context' }).toEqual([]);

    // The page and the disposed view are both still held.
    await page.evaluate(() => {
      const vm = model();
      window.view = start(vm, vm);
      use();
      watch('view model', [vm]);
      watch('items', vm.items);
      view.dispose();
    });
    await expect.poll(alive, { message: 'dispose' }).toEqual([]);
  });
}

test('the rows of a disposed binding do not hold its source', async ({ page }) => {
  const { alive } = await open(page, '<ul><template><li bind:text="name"></li></template></ul>');
  await page.evaluate(() => {
    const source = model();
    watch('source', [source, ...source.items]);
    bind(root.firstChild, 'items', { source, path: 'items' }).dispose();
  });
  await expect.poll(alive).toEqual([]);
  expect(await page.texts('li')).toEqual(['n0', 'n1', 'n2']);
});

test('dispose gives back every listener, observer, timer, URL and node', async ({ page }) => {
  const { session, alive } = await open(page, all);
  const listeners = async () => {
    const { result } = await session.send('Runtime.evaluate', {
      expression: 'document',
      objectGroup: 'probe',
    });
    const found = await session.send('DOMDebugger.getEventListeners', {
      objectId: result.objectId,
      depth: -1,
    });
    await session.send('Runtime.releaseObjectGroup', { objectGroup: 'probe' });
    return found.listeners.map(({ type }) => type);
  };
  await page.evaluate(() => {
    window.vm = model();
    window.view = start(vm);
    use();
  });
  expect(await listeners()).toContain('click');
  expect(await page.evaluate('held.size')).toBeGreaterThan(5);
  await page.evaluate('view.dispose()');
  expect([await listeners(), await page.evaluate('[...held].map(String)')]).toEqual([[], []]);

  await page.evaluate(() => {
    watch('nodes', [root, ...root.querySelectorAll('*')]);
    root.remove();
    window.root = undefined;
  });
  await expect.poll(alive).toEqual([]);
});

test('the heap is flat over 1,000 mounts', { timeout: 180_000 }, async ({ page }) => {
  const { session, collect } = await open(page, all);
  const heapAfter = async (cycles) => {
    for (let done = 0; done < cycles; done += 100) {
      await page.evaluate(() => {
        for (let cycle = 0; cycle < 100; cycle++) {
          //  A promise that never settles keeps a little for each `then`.
          const view = start(Object.assign(model(), { never: null }));
          use();
          view.dispose();
        }
      });
    }
    await collect();
    await collect();
    return (await session.send('Runtime.getHeapUsage')).usedSize;
  };
  // V8 goes on compiling for about this many mounts, and its code is on the heap too.
  const warm = await heapAfter(1800);
  // A mount of this page takes tens of kilobytes. What grows by less than this is compiled code.
  expect(((await heapAfter(1000)) - warm) / 1000).toBeLessThan(500);
});
