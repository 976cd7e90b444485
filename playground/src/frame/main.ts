// Runs in the sandboxed frame: mounts the example, and reports on it to the page.

import { Layer, Probe, type ToProbe } from '@bindloom/inspector';
import { type MountOptions, mount } from 'bindloom';
import { moduleUrl } from '../preview/module-url.js';
import { stayInFrame } from './manners.js';
import { reportDiagnostic, reportError, reportUncaught, scriptName } from './problems.js';
import { send } from './send.js';
import { tagOf } from './tags.js';
import { limitTime } from './time-limit.js';

/** The names on an object and its classes. */
function namesOf(object: unknown): string[] {
  if (typeof object !== 'object' || !object || object === Object.prototype) return [];
  const own = Object.getOwnPropertyNames(object).filter((name) => name !== 'constructor');
  return [...own, ...namesOf(Object.getPrototypeOf(object))];
}

function startInspecting(): void {
  const probe = new Probe({ layer: new Layer(), send, tagOf });
  addEventListener(
    'message',
    ({ source, data }: MessageEvent<ToProbe>) => source === parent && probe.hear(data),
  );
  probe.start();
}

const code: Record<'view' | 'viewModel', string[]> = JSON.parse(
  document.querySelector('#bindloom-example')?.textContent ?? '',
);
const main = document.querySelector('main') as HTMLElement;

async function start(): Promise<void> {
  let example: { default?: unknown; options?: MountOptions } = {};
  try {
    example = await import(moduleUrl(code.viewModel.join('\n'), scriptName));
    const { options } = example;
    if (!('default' in example)) {
      const message = 'There is no view model. Add `export default` before one.';
      send({ type: 'problem', severity: 'warning', message, line: code.viewModel.length });
    }
    mount(main, example.default, {
      ...options,
      onDiagnostic(diagnostic) {
        reportDiagnostic(diagnostic);
        options?.onDiagnostic?.(diagnostic);
      },
    });
  } catch (error) {
    reportError(error);
  }
  send({
    type: 'started',
    members: namesOf(example.default),
    resources: namesOf(example.options?.resources),
  });
  // In a task of its own, so that its time does not count against the example's start.
  setTimeout(startInspecting);
}

reportUncaught();
limitTime();
stayInFrame();
main.insertAdjacentHTML('beforeend', code.view.join('\n'));
// No top-level await: WebKit can hang for good if the frame is removed during one.
void start();
