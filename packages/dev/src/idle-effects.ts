// The warning for an `effect` that has read nothing that can change, and so will never run again.
import { type Binding, deliver, devHooks, sourcesOf } from '@bindloom/binding-core/internal';
import { Computed, effect as plainEffect } from '@preact/signals-core';

/** The binding of the control whose model is being made. */
let control: Binding | undefined;

export function watchModels(): void {
  devHooks.makingModel = (binding: Binding | undefined) => {
    control = binding;
  };
}

function canChange(reader: object): boolean {
  return sourcesOf(reader).some((source) => !(source instanceof Computed) || canChange(source));
}

function warn(): void {
  const code = 'not-observable';
  const fault = 'An effect read nothing that can change, so it will not run again.';
  if (control) {
    const message = `${fault} A control's model is watched only after its constructor. Call observable(this) there, before the effect.`;
    control.report({ code, message });
  } else {
    const message = `${fault} An object is watched only once a mount has reached it. Call observable(object) before the effect.`;
    // The error's stack says which effect it is.
    deliver({ code, severity: 'warning', message, cause: new Error('The effect is made here.') });
  }
}

/** signals-core's `effect`, with that warning. */
export const effect: typeof plainEffect = (run, options) => {
  let isIdle: boolean | undefined;
  const stop = plainEffect(function (this: object) {
    const cleanUp = (run as (this: object) => undefined).call(this);
    isIdle ??= !canChange(this);
    return cleanUp;
  }, options);
  if (isIdle) warn();
  return stop;
};
