import { DEV } from './dev.js';
import { devHooks } from './dev-hooks.js';
import { BindingError, type DiagnosticCode, messageOf } from './errors.js';
import { currentBinding, isolated, type Reporter } from './tracking.js';

/** `Element` where there is a DOM. This package compiles without one. */
type HostElement = typeof globalThis extends { Element: { prototype: infer E } } ? E : object;

declare const console: Record<'warn' | 'error', (...details: unknown[]) => void>;

/** A report of a faulty binding. */
export interface Diagnostic {
  readonly code: DiagnosticCode;
  readonly severity: 'error' | 'warning';
  /** Names the binding, the cause and the likely fix. */
  readonly message: string;
  readonly element?: HostElement;
  readonly attribute?: string;
  /** What user code threw. */
  readonly cause?: unknown;
}

/** A cause, before it is tied to a binding. */
export interface Fault {
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly cause?: unknown;
  /** Without it, the code decides. */
  readonly severity?: 'warning';
  /** The offset in the binding's text. */
  readonly position?: number;
}

/** signals-core throws this, with no name or class of its own, after 100 rounds of updates. */
export function isCycle(error: unknown): boolean {
  return messageOf(error) === 'Cycle detected';
}

/** The error for a cycle that signals-core cannot see, because its rounds are nested calls. */
export function cycleError(): Error {
  return new Error('Cycle detected');
}

/** Explains something thrown while `subject` ran. A `BindingError` speaks for itself. */
export function faultOf(error: unknown, code: DiagnosticCode, subject: string): Fault {
  if (error instanceof BindingError) return error;
  return isCycle(error)
    ? {
        code: 'cycle',
        message: 'Its update changes what it reads, without end. Move that write to a command.',
      }
    : { code, message: `${subject}: ${messageOf(error)}`, cause: error };
}

/** The line of `text` around a position, and a caret under it. */
export function pointAt(text: string, position: number): string {
  const before = text.slice(0, position).split('\n');
  const line = before.at(-1) as string;
  const left = line.slice(-60).replace(/\s/g, ' ');
  const right = text.slice(position, position + 40).split('\n')[0];
  const where = `${before.length > 1 ? `line ${before.length}, ` : ''}column ${line.length + 1}`;
  return ` At ${where}:\n  ${left}${right}\n  ${' '.repeat(left.length)}^`;
}

/** Hands a diagnostic to the app, or else to the console. Never throws. */
export function deliver(diagnostic: Diagnostic, onDiagnostic?: (diagnostic: Diagnostic) => void): void {
  if (DEV) devHooks.diagnostic?.(diagnostic);
  const details: unknown[] = [diagnostic.element, diagnostic.cause];
  try {
    if (onDiagnostic) {
      isolated(() => onDiagnostic(diagnostic));
      return;
    }
  } catch (error) {
    details.push('onDiagnostic threw:', error);
  }
  const line = `[bindloom] ${diagnostic.code}: ${diagnostic.message}`;
  // The console reads % in its first argument as a placeholder.
  console[diagnostic.severity === 'error' ? 'error' : 'warn'](
    line.replace(/%(?=[a-z])/gi, '%%'),
    ...details.filter(Boolean),
  );
}

/** The binding that is reading now, for data that may have to tell it of a fault later. */
export function weakCurrentBinding(): WeakRef<Reporter> | undefined {
  const reader = currentBinding();
  return reader && new WeakRef(reader);
}

/** Reports through a binding if it is still there, else to the console. */
export function reportFor(reader: WeakRef<Reporter> | undefined, fault: Fault): void {
  const binding = reader?.deref();
  if (binding) binding.report(fault);
  else deliver({ ...fault, message: fault.message, severity: 'error' });
}
