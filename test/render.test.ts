import { expect, test } from 'vitest';
import { render } from './support/render.js';

test('render mounts in the document and hands over diagnostics', () => {
  const { $, takeCodes } = render('<p bind:text="name"></p><b bind:text="nmae"></b>', { name: 'Ada' });
  expect($('p').textContent).toBe('Ada');
  expect($('p').isConnected).toBe(true);
  expect(takeCodes()).toEqual(['path-not-found']);
});

test('render leaves nothing for the next test', () => {
  expect(document.body.innerHTML).toBe('');
});
