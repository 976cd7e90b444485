import ts from 'typescript';
import type { Looseness } from './looseness.js';
import { privacyOf } from './modifiers.js';
import {
  anything,
  assumed,
  either,
  entryOf,
  isPosition,
  type Key,
  type Member,
  type Shape,
  type Value,
} from './value.js';

/** What a shape needs of the program. */
export interface TypeReader {
  readonly checker: ts.TypeChecker;
  readonly looseness: Looseness;
  of(type: ts.Type): Value;
  read(property: ts.Symbol): Member;
}

/** A TypeScript type that is no union, signal or promise. */
export class TypeShape implements Shape {
  readonly #types: TypeReader;
  /** For a primitive, the interface that holds its members. */
  readonly #apparent: ts.Type;

  constructor(
    readonly type: ts.Type,
    types: TypeReader,
  ) {
    this.#types = types;
    this.#apparent = types.checker.getApparentType(type);
  }

  get isFunction(): boolean {
    const { type } = this;
    // The type `Function` has no signature.
    return !!(
      type.getCallSignatures().length ||
      type.getConstructSignatures().length ||
      this.#has('apply', 'bind')
    );
  }

  #has(...names: string[]): boolean {
    return names.every((name) => this.#apparent.getProperty(name));
  }

  label(): string {
    const { checker } = this.#types;
    return checker.typeToString(checker.getBaseTypeOfLiteralType(this.type));
  }

  names(): string[] {
    const open = this.#apparent.getProperties().filter((property) => !privacyOf(property));
    return open.map(({ name }) => name).filter((name) => !/^(__@|#)/.test(name));
  }

  member(step: Key): Member | undefined {
    const { checker, looseness } = this.#types;
    const entry = step.kind === 'index' && this.entry();
    if (entry) return { value: entry[1] };
    const property = step.key === undefined ? undefined : this.#apparent.getProperty(String(step.key));
    if (property) return this.#types.read(property);
    const item = isPosition(step) && this.items();
    if (item) return item;
    const indexes = checker
      .getIndexInfosOfType(this.#apparent)
      .filter(({ keyType }) => isPosition(step) || !(keyType.flags & ts.TypeFlags.NumberLike));
    if (indexes.length) {
      const value = either(indexes.map(({ type }) => this.#types.of(type)));
      return value ? { value } : assumed;
    }
    if (step.key === undefined) return anything;
    return looseness.mayHave(this.type, String(step.key)) ? assumed : undefined;
  }

  /** The key and the value, if this is a `Map`. */
  entry(): readonly [key: Value, value: Value] | undefined {
    const { checker } = this.#types;
    const pair = this.#has('get', 'has', 'size') && this.#iterated();
    if (!pair || !checker.isTupleType(pair)) return undefined;
    const [key, value] = checker
      .getTypeArguments(pair as ts.TypeReference)
      .map((type) => this.#types.of(type));
    return [key, value];
  }

  items(): Member | undefined {
    // Text can be iterated, but is no collection.
    if (this.#types.checker.isTypeAssignableTo(this.type, this.#types.checker.getStringType()))
      return undefined;
    const item = this.#iterated();
    if (!item) return this.#types.looseness.isIncomplete(this.type) ? anything : undefined;
    const entry = this.entry();
    // A row of a Map has `key` and `value`, besides what the pair has.
    return { value: entry ? either([entryOf(...entry), this.#types.of(item)]) : this.#types.of(item) };
  }

  /** The type that `for…of` gives. */
  #iterated(): ts.Type | undefined {
    const { checker } = this.#types;
    if (checker.isArrayType(this.type) || checker.isTupleType(this.type))
      return this.type.getNumberIndexType();
    const method = this.#apparent.getProperties().find(({ name }) => name.startsWith('__@iterator'));
    if (!method) return undefined;
    const typeOf = (symbol?: ts.Symbol): ts.Type | undefined => symbol && checker.getTypeOfSymbol(symbol);
    const call = (symbol?: ts.Symbol): ts.Type | undefined =>
      typeOf(symbol)?.getCallSignatures()[0]?.getReturnType();
    const result = call(call(method)?.getProperty('next'));
    const yielded = (result?.isUnion() ? result.types : [result]).filter((each) => {
      const done = typeOf(each?.getProperty('done'));
      return !done || checker.typeToString(done) !== 'true';
    });
    return (yielded.length === 1 && typeOf(yielded[0]?.getProperty('value'))) || checker.getAnyType();
  }
}
