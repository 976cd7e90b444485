import { describe } from '@bindloom/inspector';
import type { Diagnostic } from 'bindloom';
import { send } from './send.js';
import { tagOf } from './tags.js';
import { Stopped } from './time-limit.js';

export const scriptName = 'view-model.js';

/** The innermost line of the view model in an error's stack. */
function lineOf(error: unknown): number | undefined {
  const found =
    error instanceof Error && /view-model\.js(?:;base64,[^:]*)?:(\d+):\d+\)?$/m.exec(error.stack ?? '');
  return found ? Number(found[1]) : undefined;
}

export function reportError(error: unknown): void {
  if (error instanceof Stopped) return;
  const message = error instanceof Error ? `${error.name}: ${error.message}` : `Uncaught ${describe(error)}`;
  send({ type: 'problem', severity: 'error', message, line: lineOf(error) });
}

export function reportDiagnostic({ severity, message, element, attribute, cause }: Diagnostic): void {
  if (cause instanceof Stopped) return;
  send({ type: 'problem', severity, message, tag: element && tagOf(element), attribute });
  if (lineOf(cause)) reportError(cause);
}

export function reportUncaught(): void {
  addEventListener('error', (event) => {
    event.preventDefault();
    reportError(event.error ?? event.message);
  });
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    reportError(event.reason);
  });
}
