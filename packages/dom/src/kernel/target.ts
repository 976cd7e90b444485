import type { DiagnosticCode, Target } from '@bindloom/binding-core';

/** What a target is told about its binding. */
export interface TargetSite {
  /** The element that the binding is on. */
  readonly element: Element;
  /** What follows the target's name: `width.px` in `bind:style.width.px`, or ''. */
  readonly argument: string;
  /** What the mount's binding attributes start with. */
  readonly prefix: string;
  /** The binding's data context, as it is now. */
  readonly context: unknown;
  /** Reports a diagnostic for this binding. */
  warn(code: DiagnosticCode, message: string, cause?: unknown): void;
}

/** A kind of target: what `bind:NAME` means. Give it to `mount` under `targets`, by camelCase name. */
export interface TargetDefinition {
  /** Makes the target for one element. A throw is reported, and leaves the element alone. */
  create?(element: Element, site: TargetSite): Target<unknown, TargetSite>;
  /** Whether `bind:NAME.ARGUMENT` is allowed, or needed. */
  readonly argument?: 'optional' | 'required';
  /** Lower goes first on an element; the default is 0. Above 0 comes after the element's descendants. */
  readonly order?: number;
  /** It makes the element's content, which is therefore never scanned for bindings. */
  readonly ownsContent?: boolean;
  /** It shows the `<template>` children of its element. */
  readonly usesTemplates?: boolean;
  /** Its state belongs to the view, as a scroll position does, and is no part of a form's data. */
  readonly viewState?: boolean;
  /** The value of `#element.NAME`. Signals read here are tracked. */
  read?(element: Element): unknown;
  /** Calls `notify` when `read` may give something new, until the returned function is called. */
  watch?(element: Element, notify: () => void): () => void;
}

/** Target definitions by camelCase name. */
export type Targets = Readonly<Record<string, TargetDefinition>>;
