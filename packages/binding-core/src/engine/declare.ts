import { faultOf } from '../base/diagnostics.js';
import { type DiagnosticCode, messageOf } from '../base/errors.js';
import { isObject } from '../base/values.js';
import type { BindingDescription } from '../syntax/description.js';
import { observable, unobservableFields } from '../view-model/observable.js';

import { compile } from './compile.js';
import { forEachSource } from './descriptions.js';
import type { Environment, Origin } from './environment.js';
import type { Plan } from './plan.js';
import type { Shortcut } from './seams.js';

/** A binding as it was written. All rows of a template share one. */
export interface Declaration extends Origin {
  readonly plan: Plan;
  /** In a template: a fault is reported once for all rows, and not again after recovery. */
  readonly repeated?: boolean;
  /** Why it could not be compiled, if it could not. */
  readonly broken?: string;
  reported?: Set<DiagnosticCode>;
  /** Some binding has read it. */
  tried?: boolean;
  /** Made on first use; null if there is none for the plan. */
  shortcut?: Shortcut | null;
}

/** Compiles a binding. A faulty one is reported, and becomes one that never has a value. */
export function declare(
  description: BindingDescription | string,
  attribute: string,
  anchor: object,
  environment: Environment,
): Declaration {
  const path = typeof description === 'string' ? undefined : description?.path;
  const written = typeof description === 'string' ? description : path;
  const origin: Origin = { attribute, text: typeof written === 'string' ? written : undefined };
  try {
    // Compiled first, which refuses a description that contains itself.
    const plan = compile(description);
    if (isObject(description))
      forEachSource(description, (source) => observeViewModel(source, anchor, environment));
    return { ...origin, plan };
  } catch (error) {
    environment.report(faultOf(error, 'syntax', 'The binding cannot be read'), anchor, origin);
    const reason = messageOf(error);
    return { ...origin, plan: { ...compile(''), mode: 'OneWay', path: () => undefined }, broken: reason };
  }
}

/** Applies `observable`, and warns of fields that it could not reach. */
export function observeViewModel(viewModel: unknown, anchor: object, environment: Environment): unknown {
  const observed = observable(viewModel);
  const fields = unobservableFields(observed);
  if (fields.length) {
    const message = `Changes to \`${fields.join('`, `')}\` cannot be seen, because the object is sealed. Use signals, or call observable() before sealing.`;
    environment.report({ code: 'not-observable', message }, anchor, {});
  }
  return observed;
}
