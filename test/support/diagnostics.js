import { onTestFinished } from 'vitest';

/**
 * Collects diagnostics for the running test, which fails on any that it has not taken by its end.
 * Pass `onDiagnostic` to whatever reports them.
 */
export function collectDiagnostics() {
  const unclaimed = [];
  onTestFinished(() => {
    if (!unclaimed.length) return;
    const lines = unclaimed.map(({ code, message }) => `${code}: ${message}`);
    throw new Error(`Unexpected diagnostics:\n${lines.join('\n')}`);
  });
  return {
    onDiagnostic: (diagnostic) => void unclaimed.push(diagnostic),
    /** Claims the diagnostics reported since the last call. */
    takeDiagnostics: () => unclaimed.splice(0),
    /** The same, giving only their codes. */
    takeCodes: () => unclaimed.splice(0).map(({ code }) => code),
  };
}
