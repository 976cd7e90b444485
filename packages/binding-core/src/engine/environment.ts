import type { Signal } from '@preact/signals-core';
import { type Converter, type Locale, type Messages, UnsetValue } from '../base/converter.js';
import { type Diagnostic, deliver, type Fault, pointAt } from '../base/diagnostics.js';
import { notLinked } from '../base/errors.js';
import type { Formatter } from '../base/formatter.js';
import { memberNames, suggest } from '../base/suggest.js';
import { type MaybeSignal, unwrap } from '../base/tracking.js';
import type { Reference } from '../syntax/tree.js';
import { changesOf, findChanges } from '../view-model/changes.js';
import { checkSignalsInternals } from '../view-model/signals-internals.js';

/** The options that all ways of binding share. */
export interface BindingOptions {
  /** Converters, validators, templates, classes and data, by name. A value may be a signal. */
  readonly resources?: object;
  /** A language tag, such as `de-CH`. */
  readonly culture?: MaybeSignal<string | null | undefined>;
  /** The ISO code that the `C` format uses, such as `EUR`. */
  readonly currency?: MaybeSignal<string | undefined>;
  /** Replaces the messages for text that cannot be read. */
  readonly messages?: MaybeSignal<Messages | undefined>;
  /** Gets each diagnostic, instead of the console. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
}

/** Converters by name. */
export type Converters = Readonly<Record<string, Converter>>;

/** How a binding is written, for messages. */
export interface Origin {
  readonly attribute?: string;
  readonly text?: string;
}

/** What an environment is made from. Features add members; see `seams.ts`. */
export interface Parts {
  readonly converters?: Converters;
  /** Stands in if there is no converter named `format`. */
  readonly formatter?: Formatter;
  /** In a linked build: the built-in names that were left out, each of which `keep` accepts. */
  readonly unlinked?: Readonly<Record<'converters' | 'targets' | 'attributes', readonly string[]>>;
}

/** The binding that asks for something. */
interface ResourceUser {
  readonly anchor: object;
  fault(fault: Fault): void;
}

let defaultCulture: string | undefined;

/** What the bindings of one mount share. A host with elements overrides the methods that concern them. */
export class Environment {
  readonly converters: Converters;

  constructor(
    readonly options: BindingOptions,
    readonly parts: Parts,
  ) {
    checkSignalsInternals();
    this.converters = parts.converters ?? {};
  }

  get formatter(): Formatter {
    const { format } = this.converters as { format?: { formatter?: Formatter } };
    return format?.formatter ?? this.parts.formatter ?? notLinked('format');
  }

  /** A resource or a converter; `UnsetValue`, and a fault, if there is none. */
  resource(name: string, site: ResourceUser): unknown {
    const { converters } = this;
    const resources = this.options.resources as Record<string, unknown> | undefined;
    if (resources && name in resources && !(name in Object.prototype)) return resources[name];
    if (resources && findChanges(resources)) changesOf(resources).track(name);
    if (Object.hasOwn(converters, name)) return converters[name];
    const unlinked = this.parts.unlinked?.converters ?? [];
    if (unlinked.includes(name)) notLinked(name);
    const builtIn = [...Object.keys(converters), ...unlinked].sort();
    const hint = suggest(name, [...memberNames(resources), ...builtIn]) || ' Add it to `resources`.';
    site.fault({
      code: 'unknown-resource',
      message: `There is no resource or converter \`${name}\`.${hint}`,
    });
    return UnsetValue;
  }

  locale(anchor: object, converterCulture?: unknown): Locale {
    const { options } = this;
    const own = typeof converterCulture === 'string' && converterCulture;
    const locale: { -readonly [Key in keyof Locale]: Locale[Key] } = {
      // .NET and POSIX write `de_DE`.
      culture: (own || unwrap(options.culture))?.replaceAll('_', '-') || this.cultureAt(anchor),
    };
    if (options.currency) locale.currency = unwrap(options.currency);
    if (options.messages) locale.messages = unwrap(options.messages);
    return locale;
  }

  /** The culture of a binding that was given none. */
  cultureAt(_anchor: object): string {
    defaultCulture ??= new Intl.NumberFormat().resolvedOptions().locale;
    return defaultCulture;
  }

  /** Finds an element, or a row's variable such as `$index`. Without a page there is only the bound object itself. */
  locate(reference: Reference, site: ResourceUser): unknown {
    if (reference.to === 'Self') return site.anchor;
    site.fault({ code: 'unknown-element', message: 'There are no elements here. Give a `source`.' });
    return UnsetValue;
  }

  /** A signal for a member that the host watches itself, as it does those of elements. */
  member(_holder: unknown, _key: unknown): Signal | undefined {
    return undefined;
  }

  /** How an anchor is named in a message, and the element it is, if any. */
  identify(_anchor: object): { name: string; element?: Diagnostic['element'] } {
    return { name: 'Binding' };
  }

  report(
    { code, message, cause, position, severity }: Fault,
    anchor: object,
    { attribute, text }: Origin,
  ): void {
    const { name, element } = this.identify(anchor);
    const line = text?.replace(/\s+/g, ' ');
    const quoted = line === undefined ? '' : `="${line.length > 200 ? `${line.slice(0, 200)}…` : line}"`;
    const caret = text !== undefined && position !== undefined ? pointAt(text, position) : '';
    deliver(
      {
        code,
        severity: code === 'not-observable' || code === 'duplicate-key' ? 'warning' : (severity ?? 'error'),
        message: `${name}${attribute ? ` ${attribute}${quoted}` : ''}: ${message}${caret}`,
        ...(element && { element }),
        ...(attribute && { attribute }),
        ...(cause !== undefined && { cause }),
      },
      this.options.onDiagnostic,
    );
  }
}
