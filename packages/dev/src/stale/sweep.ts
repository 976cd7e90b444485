// Goes through all bindings, a little at a time: their data on a timer, and their code after a person has acted.
import { checkData, type Present } from './check.js';
import { evaluator } from './evaluate-again.js';
import { lastRunOf, type RecordedRun } from './runs.js';

/** In milliseconds: the least time between two rounds, and the length of a slice. */
const roundTime = 250;
const sliceTime = 5;
/** After each slice it rests this many times as long as it worked. */
const restFactor = 4;
/** How long after a click, a key or a submit the page counts as settled. */
const settleTime = 250;
/** How long the app has to announce a change, as it may after an `await`, before it is reported. */
const graceTime = 150;

// Taken now, so that an app's tests may replace them and not find a timer that never ends.
const later = setTimeout.bind(globalThis);
const now = performance.now.bind(performance);

/** Weak, since a mount that is dropped without `dispose` must still be collected. */
const runs = new Set<WeakRef<RecordedRun>>();
/** The runs that have been found stale, and the declarations in templates, which are reported once for all rows. */
const reported = new WeakSet<object>();
let isRunning = false;

function after(delay: number, run: () => void): void {
  // Under Node, as in an app's unit tests, the timer must not keep the process alive.
  (later(run, delay) as { unref?(): void }).unref?.();
}

function isCurrent(run: RecordedRun): boolean {
  return !run.site.scope.disposed && lastRunOf(run.site) === run;
}

function isDue(run: RecordedRun): boolean {
  if (reported.has(run) || reported.has(run.site.declaration)) return false;
  // No one sees an element that is not on the page. The template of a branch never is.
  const { isConnected, localName } = run.site.anchor as Partial<Element>;
  return isConnected !== false || localName === 'template';
}

/** Reports a binding if `check` still finds fault with it after the grace. Other rows wait for that verdict. */
function suspect(run: RecordedRun, check: () => string | undefined): void {
  const { declaration } = run.site;
  const subject = declaration.repeated ? declaration : run;
  reported.add(subject);
  after(graceTime, () => {
    const message = isCurrent(run) && check();
    if (message) run.site.report({ code: 'stale', severity: 'warning', message });
    else reported.delete(subject);
  });
}

function inSlices(visit: (run: RecordedRun) => void, done?: (rest: number) => void): void {
  const due = [...runs].reverse();
  const slice = (): void => {
    const start = now();
    // Reading the clock costs more than checking a simple binding.
    for (let count = 1; due.length && (count % 8 || now() - start < sliceTime); count++) {
      const reference = due.pop() as WeakRef<RecordedRun>;
      const run = reference.deref();
      if (!run || !isCurrent(run)) runs.delete(reference);
      else if (isDue(run)) visit(run);
    }
    const rest = (now() - start) * restFactor;
    if (due.length) after(rest, slice);
    else done?.(rest);
  };
  slice();
}

function compareData(): void {
  const start = now();
  const present: Present = new Map();
  inSlices(
    (run) => checkData(run, present) && suspect(run, () => checkData(run)),
    (rest) => {
      isRunning = runs.size > 0;
      if (isRunning) after(Math.max(rest, start + roundTime - now()), compareData);
    },
  );
}

function evaluateAll(): void {
  const present: Present = new Map();
  inSlices((run) => {
    // Changed data is the first rule's to report, with a hint that fits better.
    const check = checkData(run, present) ? undefined : evaluator(run);
    if (check?.()) suspect(run, check);
  });
}

/** Has a run checked from now on, until its binding runs again or ends. */
export function enlist(run: RecordedRun): void {
  runs.add(new WeakRef(run));
  if (!isRunning) after(roundTime, compareData);
  isRunning = true;
}

/** Evaluates every binding once after each burst of a person's actions. An event that a script sends is none. */
export function listenForUserInput(): void {
  let actions = 0;
  const heard = ({ isTrusted }: Event): void => {
    if (!isTrusted) return;
    const action = ++actions;
    after(settleTime, () => action === actions && evaluateAll());
  };
  for (const type of ['click', 'keydown', 'submit']) globalThis.addEventListener?.(type, heard, true);
}
