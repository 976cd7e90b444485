import { expect, test } from 'vitest';
import { render } from '../../../test/support/render.js';

const styles = `<style>
  .in { animation: in 80ms } .out { animation: out 80ms } .endless { animation: in 80ms infinite } .slide b { opacity: 0; transition: opacity 80ms }
  @keyframes in { from { opacity: 0 } } @keyframes out { to { opacity: 0 } }
</style>`;
const frame = () => new Promise(requestAnimationFrame);

function list(rows, classes = 'bind:animate.enter="in" bind:animate.leave="out"') {
  const page = render(
    `${styles}<form><ul bind:items="rows"><template><li ${classes}><b bind:text="."></b><i bind:text="$index"></i><input name="x" required bind:value="."></li></template></ul></form>`,
    { rows },
  );
  return {
    ...page,
    look: () =>
      page
        .$$('li')
        .map((row) => `${row.textContent}${row.className && `.${row.className}`}`)
        .join(' '),
  };
}

test('a row enters and leaves with its class, keeps its place, and counts for nothing meanwhile', async () => {
  const { vm, look, $, $$ } = list(['a', 'b', 'c']);
  expect(look()).toBe('a0 b1 c2');
  vm.rows = ['a', 'c', 'd'];
  await Promise.resolve();
  expect([look(), $$('li')[1].inert, new FormData($('form')).getAll('x')]).toEqual([
    'a0 b1.out c1 d2.in',
    true,
    ['a', 'c', 'd'],
  ]);
  await expect.poll(look).toBe('a0 c1 d2');
});

test('a key may return while its row is leaving, and the list may be cleared again and again', async () => {
  const { vm, look } = list(['a']);
  for (const rows of ['', 'a', '', 'ab', 'b', 'ba']) {
    vm.rows = [...rows];
    await frame();
  }
  await expect.poll(look).toBe('b0 a1');
});

test('a thousand rows leave together, and disposal lets them finish', async () => {
  const { vm, view, $$ } = list(Array.from({ length: 1000 }, (_, n) => `${n}`));
  vm.rows = [];
  expect($$('.out')).toHaveLength(1000);
  view.dispose();
  await expect.poll(() => $$('li').length).toBe(0);
});

test.for(['endless', 'none'])(
  'a class that starts nothing that ends (%s) goes by the next frame',
  async (name) => {
    const { vm, look } = list(['a'], `bind:animate.enter="${name}" bind:animate.leave="${name}"`);
    vm.rows = ['b'];
    await frame();
    expect(look()).toBe('b0');
  },
);

test('a transition inside the element is waited for', async () => {
  const { vm, look } = list(['a'], 'bind:animate.leave="slide"');
  await frame();
  await frame();
  vm.rows = [];
  for (let turn = 0; turn < 9; turn++) await Promise.resolve();
  expect(look()).toBe('a0.slide');
  await expect.poll(look).toBe('');
});

test.for([
  '<template bind:if="on"><p bind:animate.enter="in" bind:animate.leave="out">x</p></template>',
  '<p bind:visibility="on" bind:animate.enter="in" bind:animate.leave="out">x</p>',
])('quick toggling of %s ends as the model says', async (markup) => {
  const { vm, $$ } = render(styles + markup, { on: true });
  const look = () =>
    $$('p')
      .filter((p) => p.checkVisibility())
      .map((p) => `${p.className}|${p.inert}`);
  expect(look()).toEqual(['|false']);
  vm.on = false;
  expect(look()).toEqual(['out|true']);
  for (const [turns, end] of [
    [5, ['|false']],
    [3, []],
  ]) {
    for (let turn = 0; turn < turns; turn++) {
      vm.on = !vm.on;
      await frame();
    }
    await expect.poll(look).toEqual(end);
  }
});
