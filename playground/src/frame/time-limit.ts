import { guardName } from '../preview/names.js';
import { send } from './send.js';

const limit = 2000;
const freeDialogs = 5;

/** What the guard throws. It has been reported already. */
export class Stopped extends Error {}

/**
 * Defines the guard that the example's loops and functions call. Once one task has run too long, every call
 * throws, for good: otherwise a `catch` or a timer would start the same loop again.
 */
export function limitTime(): void {
  const { now } = Date;
  let deadline: number | undefined;
  let dialogs = 0;
  let stopped: Stopped | undefined;
  // A message arrives only when the task and all its microtasks have ended, and is not throttled as timers are.
  const nextTask = new MessageChannel();
  nextTask.port1.onmessage = () => {
    deadline = undefined;
    dialogs = 0;
  };

  function guard(line: number): void {
    if (deadline === undefined) {
      deadline = now() + limit;
      nextTask.port2.postMessage(null);
    } else if (!stopped && now() > deadline) {
      stopped = new Stopped(
        'The script was stopped: it ran for two seconds without a break. Is this endless?',
      );
      send({ type: 'problem', severity: 'error', message: stopped.message, line });
    }
    if (stopped) throw stopped;
  }
  Object.defineProperty(window, guardName, { value: guard });

  // The time that a person takes to answer is not the script's, unless it keeps on asking.
  for (const name of ['alert', 'confirm', 'prompt'] as const) {
    const ask: (...parts: string[]) => unknown = window[name].bind(window);
    const askUntimed = (...parts: string[]): unknown => {
      const answer = ask(...parts);
      if (deadline !== undefined && dialogs++ < freeDialogs) deadline = now() + limit;
      return answer;
    };
    Object.assign(window, { [name]: askUntimed });
  }
}
