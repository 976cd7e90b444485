// How a binding keeps the app's errors to itself, and tells of them.
import { cycleError, type Fault, faultOf } from '../base/diagnostics.js';
import type { DiagnosticCode } from '../base/errors.js';
import { limits } from '../base/limits.js';
import { isolated, type Reporter } from '../base/tracking.js';
import type { Declaration } from './declare.js';

/** How many calls of `contain` are under way, one inside another. */
let depth = 0;

/** The way in from events, timers and callers: one untracked batch, from which nothing is thrown. */
export function runContained(binding: Reporter, run: () => void, code: DiagnosticCode): void {
  try {
    if (depth++ >= limits.rounds) throw cycleError();
    isolated(run);
  } catch (error) {
    binding.report(faultOf(error, code, code === 'handler-threw' ? 'The handler threw' : 'An update threw'));
  } finally {
    depth--;
  }
}

/** Whether a fault is the first of its kind for a declaration, which all rows of a template share. */
export function isFirstFault(declaration: Declaration, { code }: Fault): boolean {
  declaration.reported ??= new Set();
  return !declaration.reported.has(code) && !!declaration.reported.add(code);
}
