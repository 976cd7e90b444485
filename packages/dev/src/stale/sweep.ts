// Goes through all bindings again and again, a little at a time.
import type { Binding } from '@bindloom/binding-core/internal';
import { check } from './check.js';
import { forgetAudits } from './derived.js';
import { checking } from './fence.js';

/** In milliseconds: the least time from the start of one round to the next, and the length of a slice. */
const roundTime = 250;
const sliceTime = 5;
/** After each slice it rests this many times as long as it worked. */
const restFactor = 4;
/** How long the app has to announce a change, as it may after an `await`, before it is reported. */
const graceTime = 150;

// Taken now, so that an app's tests may replace them and not find a timer that never ends.
const later = setTimeout.bind(globalThis);
const now = performance.now.bind(performance);

/** Weak, since a mount that is dropped without `dispose` must still be collected. */
let bindings: WeakRef<Binding>[] = [];
const listed = new WeakSet<Binding>();
/** Those that have been found stale since they last ran. */
const suspects = new WeakMap<Binding, object>();
/** The declarations in templates that have been reported, which is done once for all rows. */
const reported = new WeakSet<object>();
let isRunning = false;

function after(delay: number, run: () => void): void {
  // Under Node, as in an app's unit tests, the timer must not keep the process alive.
  (later(run, delay) as { unref?(): void }).unref?.();
}

/** Has a binding checked from now on. It has just run. */
export function enlist(binding: Binding): void {
  suspects.delete(binding);
  if (listed.has(binding)) return;
  listed.add(binding);
  bindings.push(new WeakRef(binding));
  if (!isRunning) after(roundTime, startRound);
  isRunning = true;
}

function isDue(binding: Binding): boolean {
  if (suspects.has(binding) || reported.has(binding.declaration)) return false;
  // No one sees an element that is not on the page. The template of a branch never is.
  const { isConnected, localName } = binding.anchor as Partial<Element>;
  return isConnected !== false || localName === 'template';
}

function suspect(binding: Binding): void {
  const { declaration } = binding;
  const mark = {};
  suspects.set(binding, mark);
  // The other rows wait for the verdict on this one.
  if (declaration.repeated) reported.add(declaration);
  after(graceTime, () => {
    const message = !binding.disposed && suspects.get(binding) === mark && check(binding);
    if (message) binding.report({ code: 'stale', severity: 'warning', message });
    else {
      suspects.delete(binding);
      reported.delete(declaration);
    }
  });
}

function startRound(): void {
  const roundStart = now();
  const due = bindings;
  let next = 0;
  bindings = [];
  forgetAudits();
  const slice = (): void => {
    const start = now();
    checking(() => {
      // Reading the clock costs more than checking a simple binding.
      for (let count = 1; next < due.length && (count % 8 || now() - start < sliceTime); count++) {
        const reference = due[next++] as WeakRef<Binding>;
        const binding = reference.deref();
        if (!binding || binding.disposed) continue;
        bindings.push(reference);
        if (isDue(binding) && check(binding)) suspect(binding);
      }
    });
    const rest = (now() - start) * restFactor;
    if (next < due.length) after(rest, slice);
    else if (bindings.length) after(Math.max(rest, roundStart + roundTime - now()), startRound);
    else isRunning = false;
  };
  slice();
}
