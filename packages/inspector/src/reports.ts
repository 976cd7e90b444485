// What the probe and the inspector say to each other. It is plain data, since they may be in different frames.
import type { Inspection } from 'bindloom';

/** A point on a value's way, and the value there. */
export interface Station {
  readonly kind: 'source' | 'step' | 'converter' | 'stop' | 'fallback' | 'target';
  readonly name: string;
  readonly value: string;
}

/** The way of one binding, or of one child of a composite. */
export interface Pipeline {
  readonly status: Inspection['status'];
  readonly stations: readonly Station[];
  readonly children: readonly Pipeline[];
  readonly reason: string;
}

export interface BindingReport {
  readonly target: string;
  readonly text: string;
  readonly mode: string;
  readonly errors: readonly string[];
  readonly pipeline: Pipeline;
}

/** An element of the page. */
export interface Entry {
  readonly id: number;
  readonly label: string;
  /** The number of the tag that made it, where the source is known. */
  readonly tag?: number;
  readonly targets: string;
  /** The start of its text, to tell it from others of its kind. */
  readonly excerpt: string;
  readonly note: '' | 'invalid' | Exclude<Inspection['status'], 'active'> | 'hidden' | 'empty';
  /** How much there is to see in its bindings. */
  readonly weight: number;
}

export interface Details {
  readonly entry: Entry;
  readonly bindings: readonly BindingReport[];
  readonly isRemoved: boolean;
}

export type FromProbe =
  | { readonly type: 'outline'; readonly entries: readonly Entry[]; readonly hasMore: boolean }
  | ({ readonly type: 'details' } & Details)
  | { readonly type: 'picked'; readonly entry?: Entry };

export type ToProbe =
  | { readonly type: 'select'; readonly id: number; readonly scroll: boolean }
  | { readonly type: 'pick'; readonly isPicking: boolean };
