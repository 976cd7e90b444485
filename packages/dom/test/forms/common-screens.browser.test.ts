// Screens that new users wrote from the manual, at the points where they had to guess.
import { batch } from 'bindloom';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { render } from '../../../../test/support/render.js';

test('a row that is made with `focused` true takes the focus, and says when it leaves', () => {
  const { $$, vm } = render(
    '<div bind:items="guests"><template><input bind:focused="isFocused"></template></div>',
    { guests: [{ isFocused: false }] },
  );
  vm.guests.push({ isFocused: true });
  expect(document.activeElement).toBe($$('input')[1]);
  $$('input')[0].focus();
  expect(vm.guests.map(({ isFocused }) => isFocused)).toEqual([true, false]);
});

test.for(['todo done', 'done todo'])(
  'a card keeps the focus when it moves between the lists %s',
  async (order) => {
    const list = (name) =>
      `<div id="${name}" bind:items="${name}"><template><button bind:text="title" bind:focused="isFocused" bind:command="$root.move"></button></template></div>`;
    const { $, vm } = render(order.split(' ').map(list).join(''), {
      todo: [
        { title: 'Plan', isFocused: true },
        { title: 'Draw', isFocused: false },
      ],
      done: [],
      move(card) {
        this.done.push(...this.todo.splice(this.todo.indexOf(card), 1));
      },
    });
    await userEvent.keyboard('{Enter}');
    await expect.poll(() => document.activeElement).toBe($('#done button'));
    expect([vm.done[0].isFocused, vm.todo[0].isFocused]).toEqual([true, false]);
    batch(() => {
      const card = vm.done[0];
      vm.done = [];
      vm.todo.push(card);
    });
    await expect.poll(() => document.activeElement).toBe($('#todo button:last-of-type'));
    batch(() => {
      const card = vm.todo[1];
      vm.done.push(card);
      vm.todo.pop();
    });
    await expect.poll(() => document.activeElement).toBe($('#done button'));
    $('#todo button').focus();
    expect([vm.done[0].isFocused, vm.todo[0].isFocused]).toEqual([false, true]);
  },
);

test('a dialog that cancels on `close` opens again with the source and no message', async () => {
  const { $, vm } = render(
    `<dialog bind:open.modal="isOpen" bind:on.close="#edit-form.cancelEdit">
      <form id="edit-form" bind:edit-group><input bind:value="points"><p bind:text="#edit-form.errors | join"></p></form>
    </dialog>`,
    { isOpen: true, points: 3 },
  );
  await userEvent.type($('input'), 'x');
  expect($('p').textContent).not.toBe('');
  $('dialog').close();
  await expect.poll(() => $('p').textContent).toBe('');
  vm.isOpen = true;
  expect([$('input').value, vm.points]).toEqual(['3', 3]);
});
