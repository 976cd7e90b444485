// Fails a test during which the console got an error or a warning, or the page an uncaught error.
// A test that expects console output replaces the method: vi.spyOn(console, 'error').mockImplementation(…).
import { afterAll, beforeEach } from 'vitest';

const problems = [];

for (const level of ['error', 'warn']) {
  console[level] = (...parts) => problems.push(`console.${level}: ${parts.map(describe).join(' ')}`);
}
// Vitest itself fails the run on an unhandled rejection.
globalThis.addEventListener?.('error', (event) => {
  problems.push(`uncaught: ${describe(event.error ?? event.message)}`);
  event.preventDefault();
});

function describe(part) {
  return part?.stack ?? part?.message ?? part?.outerHTML ?? String(part);
}

function check() {
  if (problems.length) throw new Error(`Unexpected problems:\n${problems.splice(0).join('\n')}`);
}

// Registered first, so it runs after every clean-up that the test registers.
beforeEach(({ onTestFinished }) => onTestFinished(check));
afterAll(check);
