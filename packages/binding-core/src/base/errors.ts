import { limits } from './limits.js';

/** What went wrong. Each code is explained in docs/reference/diagnostics.md. */
export type DiagnosticCode =
  | 'syntax'
  | 'path-not-found'
  | 'unknown-resource'
  | 'unknown-element'
  | 'unknown-target'
  | 'source-threw'
  | 'converter-threw'
  | 'handler-threw'
  | 'conversion-failed'
  | 'not-writable'
  | 'not-observable'
  | 'foreign-signal'
  | 'duplicate-key'
  | 'cycle'
  | 'unsafe'
  | 'limit'
  | 'not-linked'
  | 'stale'
  | 'edit-dropped';

/** Thrown by a converter or a target to choose the code of the diagnostic that reports it. */
export class BindingError extends Error {
  override name = 'BindingError';

  constructor(
    readonly code: DiagnosticCode,
    message: string,
    /** For an error in binding text: the offset in that text. */
    readonly position?: number,
  ) {
    super(message);
  }
}

/** The message of anything thrown, even of a value that refuses to become text. */
export function messageOf(error: unknown): string {
  try {
    return String((error as Error | null)?.message ?? error);
  } catch {
    return 'unknown error';
  }
}

export function linkError(part: string): BindingError {
  return new BindingError(
    'not-linked',
    `\`${part}\` is not linked. Keep it with bindloom({ keep: ['${part}'] }).`,
  );
}

/** Stands where a linked build has left a part out. */
export function notLinked(part: string): never {
  throw linkError(part);
}

export function nestingError(position?: number): BindingError {
  return new BindingError('limit', `Bindings may nest ${limits.bindingDepth} deep at most.`, position);
}
