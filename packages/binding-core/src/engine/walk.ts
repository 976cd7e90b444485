import { Signal } from '@preact/signals-core';
import { UnsetValue } from '../base/converter.js';
import { DEV } from '../base/dev.js';
import { devHooks } from '../base/dev-hooks.js';
import { faultOf } from '../base/diagnostics.js';
import { BindingError } from '../base/errors.js';
import { isAnySignal, unwrap } from '../base/tracking.js';
import { isMap, isObject, isPageObject, isPromise } from '../base/values.js';
import { rawByProxy, toRaw } from '../view-model/changes.js';
import { watch } from '../view-model/watch.js';
import { isPastEnd, keyOn, notFound, readMember } from './members.js';
import type { Operand, Path, Site, Step } from './plan.js';
import type { Reading } from './reading.js';

/** Reads a path. `UnsetValue` means unresolved; any fault has been reported. */
export function walk(path: Path, site: Site, lenient: boolean, reading?: Reading): unknown {
  const { origin, steps } = path;
  let name: unknown = path.originName;
  try {
    let value = typeof origin === 'number' ? site.contextAt(origin) : origin(site);
    if (value === undefined && typeof origin === 'number' && !site.scope.frameAt(origin)?.hasContext) {
      return noContext(origin, site, lenient, reading);
    }
    if (reading && !steps.length) {
      // A data context is written through its scope, which for a row is the slot in its list.
      const holder = typeof origin === 'number' ? site.scope.frameAt(origin) : undefined;
      reading.place = { holder, key: 'slot' };
    }
    value = resolveValue(value, site, reading);
    reading?.steps?.push([path.originName, value]);

    for (const step of steps) {
      if (value === UnsetValue) break;
      if (value == null) {
        if (step.optional) return null;
        return unresolved(reading, `\`${String(name)}\` is ${value}.`);
      }
      const holder = value;
      const fromData = typeof step.key === 'function';
      let key = fromData ? (step.key as Operand)(site) : step.key;
      if (key == null || key === UnsetValue) return unresolved(reading, 'The key has no value.');
      if (step.kind === 'index') key = keyOn(holder, key);
      name = key;
      if (fromData) checkHolder(holder, key, step === steps.at(-1), site);
      if (reading && step === steps.at(-1)) {
        const entry = step.kind === 'index' && isMap(holder);
        reading.place = { holder, key, entry };
      }
      value =
        site.awaited?.recall(step, [holder, key]) ??
        site.scope.environment.member(toRaw(holder), key) ??
        readMember(holder, step.kind, key);
      if (DEV) devHooks.stepRead?.(site, holder, key, value);
      if (value === UnsetValue) {
        reading?.steps?.push([String(key), value]);
        return missing(holder, key, step, site, lenient, reading);
      }
      if (isThenable(value)) site.awaiting().remember(step, [holder, key], value);
      value = resolveValue(value, site, reading);
      if (fromData && typeof value === 'function') checkMethod(holder, key, step === steps.at(-1), reading);
      reading?.steps?.push([String(key), value]);
    }
    return value;
  } catch (error) {
    site.fault(faultOf(error, 'source-threw', `Reading \`${String(name)}\` failed`));
    return UnsetValue;
  }
}

function outOfReach(): BindingError {
  return new BindingError('unsafe', 'A bound path or key may not lead into the page, or into a method.');
}

/**
 * A bound path such as `ownerDocument.body.innerHTML` would let data write anywhere. So data may name one member of
 * an element, and go no further.
 */
function checkHolder(holder: unknown, key: unknown, isLast: boolean, site: Site): void {
  if (isPageObject(holder) && !(isLast && site.scope.environment.member(holder, key))) throw outOfReach();
}

/** Data may not pick an element's method to be called, nor go into an inherited one, which all objects share. */
function checkMethod(holder: unknown, key: unknown, isLast: boolean, reading?: Reading): void {
  const isOwn = (isMap(holder) && holder.has(key)) || Object.hasOwn(holder as object, key as string);
  if (!isPageObject(holder) && (isLast || isOwn)) return;
  if (reading) reading.place = undefined;
  throw outOfReach();
}

/** Asking a reactive object for `then` would subscribe to that key, and it is never a promise. */
function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && !rawByProxy.has(value) && !(value instanceof Signal) && isPromise(value);
}

/** Whether `open` would have anything to do. */
export function isWrapped(value: unknown): boolean {
  if (!isObject(value) || rawByProxy.has(value)) return false;
  return isPromise(value) || isAnySignal(value);
}

/** What a signal or a promise holds, however many are around it. */
export function resolveValue(found: unknown, site: Site, reading?: Reading): unknown {
  let value = found;
  const place = reading?.place;
  // A proxy is never a signal or a promise, and testing it for either would run its traps.
  for (let layers = 0; isObject(value) && !rawByProxy.has(value); layers++) {
    if (value instanceof Signal) {
      if (layers > 100) throw new BindingError('cycle', 'A signal holds itself.');
      if (place) place.signal = value;
      value = unwrap(value);
    } else if (isPromise(value)) {
      if (place) place.awaited = true;
      value = site.awaiting().result(value);
      if (!(found instanceof Signal)) watch(value);
      if (reading && value === UnsetValue) {
        reading.pending = true;
        reading.reason = 'Waiting for a promise.';
      }
    } else {
      // Refuses a foreign signal.
      return unwrap(value);
    }
  }
  return value;
}

function unresolved(reading: Reading | undefined, reason: string): UnsetValue {
  if (reading) reading.reason = reason;
  return UnsetValue;
}

function noContext(level: number, site: Site, lenient: boolean, reading?: Reading): UnsetValue {
  const message = site.scope.frameAt(level)
    ? 'There is no data context here. Give a `source`, or bind inside a mount.'
    : '`$parent` goes beyond the outermost data context.';
  if (!lenient) site.fault({ code: 'path-not-found', message });
  return unresolved(reading, message);
}

function missing(
  holder: unknown,
  key: unknown,
  step: Step,
  site: Site,
  lenient: boolean,
  reading?: Reading,
): UnsetValue {
  const quiet = lenient || isPastEnd(holder, key);
  if (quiet && !reading) return UnsetValue;
  const message = notFound(holder, key, step.advice);
  if (!quiet) site.fault({ code: 'path-not-found', message });
  return unresolved(reading, message);
}
