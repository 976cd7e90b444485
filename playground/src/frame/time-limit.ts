import { guardName } from '../preview/names.js';
import { send } from './send.js';

const limit = 2000;
/** A longer silence is likely a `confirm`, a breakpoint or the library's work, and counts as this much. */
const longestGap = 200;
const longestStride = 128;

/** What the guard throws. It has been reported already. */
export class Stopped extends Error {}

/**
 * Defines the guard that the example's loops and functions call. Once one task has run too long, every call
 * throws, for good: otherwise a `catch` or a timer would start the same loop again.
 */
export function limitTime(): void {
  const { now } = Date;
  let lastTime: number | undefined;
  let spent = 0;
  // The clock costs more than most loop bodies, so it is read less often while calls come faster than it ticks.
  let stride = 1;
  let calls = 0;
  let stopped: Stopped | undefined;
  // A message arrives only when the task and all its microtasks have ended, and is not throttled as timers are.
  const nextTask = new MessageChannel();
  nextTask.port1.onmessage = () => {
    lastTime = undefined;
    spent = 0;
    stride = 1;
  };

  function readClock(line: number): void {
    const time = now();
    if (lastTime === undefined) nextTask.port2.postMessage(null);
    else spent += Math.min(time - lastTime, longestGap);
    stride = time === lastTime ? Math.min(stride * 2, longestStride) : 1;
    calls = 0;
    lastTime = time;
    if (spent <= limit) return;
    stopped = new Stopped('The script was stopped: it ran for two seconds without a break. Is this endless?');
    send({ type: 'problem', severity: 'error', message: stopped.message, line });
  }

  function guard(line: number): void {
    if (!stopped && ++calls >= stride) readClock(line);
    if (stopped) throw stopped;
  }
  Object.defineProperty(window, guardName, { value: guard });
}
