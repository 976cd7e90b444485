import { describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { render } from '../../../../test/support/render.js';
import { field } from './support.js';

describe('an input method', () => {
  test.each([
    '<input bind:value="x">',
    '<textarea bind:value="x"></textarea>',
    '<p contenteditable bind:value="x"></p>',
  ])('in %s writes nothing either way until its text is confirmed', async (html) => {
    const { root, vm } = render(html, { x: '' });
    root.firstElementChild.focus();
    await commands.imeCompose('に');
    expect(vm.x).toBe('');
    vm.x = 'other';
    await commands.imeCompose('にほん');
    await commands.imeCommit('日本');
    expect(vm.x).toBe('日本');
  });

  test('is flushed by blur', async () => {
    const { input, vm } = field('bind:value="x"', { x: '' });
    await commands.imeCompose('に');
    input.blur();
    expect(vm.x).toBe('に');
  });

  test('is flushed by submit', async () => {
    const saved = [];
    const { $ } = render('<form bind:command="save"><input bind:value="x"></form>', {
      x: '',
      save: ({ x }) => saved.push(x),
    });
    $('input').focus();
    await commands.imeCompose('に');
    $('form').requestSubmit();
    expect(saved).toEqual(['に']);
  });

  test('that is cancelled leaves the source as it was', async () => {
    const { input, vm } = field('bind:value="x"', { x: 'a' });
    await commands.imeCompose('に');
    await commands.imeCompose('');
    expect([vm.x, input.value]).toEqual(['a', 'a']);
  });

  test('that is cancelled does not undo a write from elsewhere', async () => {
    const { input, vm } = field('bind:value="x"', { x: 'a' });
    await commands.imeCompose('に');
    vm.x = 'b';
    await commands.imeCompose('');
    expect([vm.x, input.value]).toEqual(['b', 'b']);
  });

  test('writes to the record that it began on', async () => {
    const [first, second] = [{ x: '' }, { x: 'b' }];
    const { input, vm } = field('bind:value="current.x"', { current: first });
    await commands.imeCompose('に');
    vm.current = second;
    await commands.imeCommit('日');
    expect([first.x, second.x, input.value]).toEqual(['日', 'b', 'b']);
  });
});
