import type { ReadonlySignal } from '@preact/signals-core';
import type { BindingDescription, NestedBinding } from './description.js';

/** What a path step sees: signals and promises opened, null left out. */
type Opened<T> =
  T extends ReadonlySignal<infer V> ? Opened<V> : T extends PromiseLike<infer V> ? Opened<V> : NonNullable<T>;

type Names<T> = T extends unknown ? keyof T & string : never;
type Member<T, Name> = T extends unknown ? (Name extends keyof T ? T[Name] : never) : never;
type Item<T, Key> =
  T extends ReadonlyMap<unknown, infer V>
    ? V
    : Key extends keyof T
      ? T[Key]
      : T extends Iterable<infer V>
        ? V
        : T[keyof T];

/** Splits a path into its first name and the rest. */
type Split<Path, Name extends string = ''> = Path extends `${infer Head}${infer Tail}`
  ? Head extends '.' | '[' | '/' | '?'
    ? [Name, Path]
    : Split<Tail, `${Name}${Head}`>
  : [Name, ''];

/** The paths that would mend the first wrong name in `Path`; `never` if there is none. */
type Mends<T, Path, Done extends string = ''> = unknown extends T
  ? never
  : Path extends '' | `${'#' | '$' | '('}${string}` | `${string}{${string}`
    ? never
    : Path extends `${infer Mark extends '!' | '?' | '.' | ' '}${infer Rest}`
      ? Mends<T, Rest, `${Done}${Mark}`>
      : Path extends `/${infer Rest}`
        ? Mends<Item<Opened<T>, number>, Rest, `${Done}/`>
        : Path extends `[${infer Key}]${infer Rest}`
          ? Mends<Key extends `${string},${string}` ? unknown : Item<Opened<T>, Key>, Rest, `${Done}[${Key}]`>
          : Split<Path> extends [infer Name extends string, infer Rest]
            ? Name extends Names<Opened<T>>
              ? Mends<Member<Opened<T>, Name>, Rest, `${Done}${Name}`>
              : Name extends `${number}`
                ? Mends<Item<Opened<T>, Name>, Rest, `${Done}${Name}`>
                : `${Done}${[Names<Opened<T>>] extends [never] ? '(no members)' : Names<Opened<T>>}`
            : never;

type CheckedPath<Source, Path> = string extends Path
  ? Path
  : Path extends string
    ? [Mends<Source, Path>] extends [never]
      ? Path
      : Mends<Source, Path>
    : Path;

type SourceOf<D, Inherited> = D extends { source: infer Source }
  ? Source extends NestedBinding
    ? unknown
    : Source
  : D extends { elementName: unknown } | { relativeSource: unknown }
    ? unknown
    : Inherited;

/** A path of one name. It is the one check that works on a generic source, such as `this`. */
type OwnMember<D, Path> = Path extends 'value'
  ? never
  : 'source' extends keyof D
    ? Path & keyof D['source']
    : never;

type CheckedChildren<Children, Source> = { [I in keyof Children]: CheckedDescription<Children[I], Source> };

/** A description whose paths exist on the type of its `source`, and whose keys are options. */
export type CheckedDescription<D, Inherited = unknown> = {
  [Key in keyof D]: Key extends 'path'
    ? CheckedPath<SourceOf<D, Inherited>, D[Key]> | OwnMember<D, D[Key]>
    : Key extends 'bindings' | 'priority'
      ? CheckedChildren<D[Key], SourceOf<D, Inherited>>
      : Key extends keyof BindingDescription
        ? D[Key]
        : never;
};
