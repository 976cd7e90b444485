import { expect, onTestFinished, test } from 'vitest';
import { commands, userEvent } from 'vitest/browser';

test('the IME commands compose with trusted events', async () => {
  const input = document.body.appendChild(document.createElement('input'));
  onTestFinished(() => input.remove());
  const edits = [];
  input.addEventListener('input', (event) => edits.push([input.value, event.isComposing, event.isTrusted]));
  const ended = new Promise((resolve) => input.addEventListener('compositionend', resolve));

  await userEvent.click(input);
  await commands.imeCompose('に');
  await commands.imeCompose('にほ');
  await commands.imeCommit('日本');

  expect(edits.slice(0, 2)).toEqual([
    ['に', true, true],
    ['にほ', true, true],
  ]);
  expect((await ended).data).toBe('日本');
  expect(input.value).toBe('日本');
});
