import { suggest } from '@bindloom/binding-core/internal';
import type { App } from '../types/app.js';
import type { Types } from '../types/types.js';
import {
  anyOf,
  anything,
  either,
  type Member,
  memberOf,
  named,
  namesOf,
  type Value,
} from '../types/value.js';
import { builtIn, writesPath } from './converters.js';
import { slipFor } from './spelling.js';
import { howToTeach } from './targets.js';

/** A resource or a built-in converter. */
export interface Resource extends Member {
  /** The built-in converter itself, unless the app has a resource of that name. */
  readonly builtIn?: unknown;
  /** It gives a command that writes to the binding's path. */
  readonly writesPath?: boolean;
}

/** Finds resources by name, as a mount does. */
export class Resources {
  constructor(
    private readonly app: App,
    private readonly types: Types,
    /** The type of Bindloom's `converters`. */
    private readonly library: Value,
  ) {}

  /** Whether the app's resources were found, so that a name that is not among them is wrong. */
  get areKnown(): boolean {
    return this.app.isKnown;
  }

  find(name: string): Resource | undefined {
    const { resources, converters } = this.app;
    const isOverridden = resources.some((table) => namesOf(table).includes(name));
    if (writesPath.has(name) && !isOverridden) return { value: undefined, writesPath: true };
    if (builtIn.has(name) && !isOverridden)
      return { value: memberOf(this.library, named(name))?.value, builtIn: builtIn.get(name) };
    return anyOf([...resources, ...converters].map((table) => memberOf(table, named(name))));
  }

  /** Whether a name is nearly that of one of the app's resources. */
  isSlip(name: string): boolean {
    return !!slipFor(name, this.app.resources.flatMap(namesOf));
  }

  get names(): string[] {
    const { resources, converters } = this.app;
    return [...[...resources, ...converters].flatMap(namesOf), ...builtIn.keys()];
  }

  complaint(name: string): string {
    const hint = suggest(name, this.names);
    return `There is no resource or converter \`${name}\`.${hint || ` ${howToTeach}`}`;
  }

  /** What a converter gives. */
  resultOf({ value }: Resource = anything): Value {
    return (
      value &&
      either(value.map((shape) => this.types.resultOf(shape.member(named('convert'))?.value ?? [shape])))
    );
  }

  /** Whether a converter certainly has no way back. */
  isOneWay({ value, builtIn }: Resource): boolean {
    if (builtIn) return !('convertBack' in (builtIn as object));
    // Text is the name of another converter.
    const isConverter = value?.every(
      (shape) => shape.member(named('convert')) || shape.type?.getCallSignatures().length,
    );
    return !!isConverter && !memberOf(value, named('convertBack'));
  }
}
