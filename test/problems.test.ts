import { expect, test, vi } from 'vitest';
import { collectDiagnostics } from './support/diagnostics.js';

test.fails('a console error fails a test', () => console.error('unexpected'));
test.fails('a console warning fails a test', () => console.warn('unexpected'));

test.fails('a throwing listener fails a test', () => {
  const button = document.createElement('button');
  button.addEventListener('click', () => {
    throw new Error('unexpected');
  });
  button.click();
});

test.fails('a diagnostic that is not taken fails a test', () => {
  collectDiagnostics().onDiagnostic({ code: 'syntax', message: 'unexpected' });
});

test('a test may claim diagnostics and console output', () => {
  const { onDiagnostic, takeCodes } = collectDiagnostics();
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onDiagnostic({ code: 'syntax', message: 'expected' });
  console.warn('expected');
  expect(takeCodes()).toEqual(['syntax']);
  expect(warn).toHaveBeenCalledOnce();
});
