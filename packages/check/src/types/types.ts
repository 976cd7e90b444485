import ts from 'typescript';
import { Looseness } from './looseness.js';
import { isReadOnly } from './modifiers.js';
import { type TypeReader, TypeShape } from './type-shape.js';
import { anyOf, anything, either, type Member, type Value } from './value.js';

const { TypeFlags } = ts;

/** Null on the way is normal, and a converter's `UnsetValue` and `DoNothing` are no values. */
const absent = TypeFlags.Null | TypeFlags.VoidLike | TypeFlags.Never | TypeFlags.UniqueESSymbol;
const vague = TypeFlags.Any | TypeFlags.Unknown | TypeFlags.NonPrimitive | TypeFlags.InstantiableNonPrimitive;

/** A type can hold itself, as `type Later = Promise<Later>` does. */
const deepestWrapping = 16;

/** Reads a program's types as the engine reads values. */
export class Types implements TypeReader {
  readonly checker: ts.TypeChecker;
  readonly looseness: Looseness;
  readonly #opened = new Map<ts.Type, Member>();

  constructor(readonly program: ts.Program) {
    this.checker = program.getTypeChecker();
    this.looseness = new Looseness(program);
  }

  get string(): Value {
    return this.of(this.checker.getStringType());
  }

  get number(): Value {
    return this.of(this.checker.getNumberType());
  }

  get boolean(): Value {
    return this.of(this.checker.getBooleanType());
  }

  of(type: ts.Type): Value {
    return this.open(type).value;
  }

  /**
   * What a place of this type gives. `readOnly` is set if a signal or a promise there decides whether it can
   * be written, and is otherwise left to the place.
   */
  open(type: ts.Type, depth = 0): Member {
    let opened = this.#opened.get(type);
    if (!opened) {
      const parts = (type.isUnion() ? type.types : [type]).filter(({ flags }) => !(flags & absent));
      const members = depth > deepestWrapping ? [] : parts.map((part) => this.#openOne(part, depth));
      // Only null, or `never`, is what is inferred from an initial value that says nothing.
      opened = members.some(({ readOnly }) => readOnly !== undefined)
        ? (anyOf(members) as Member)
        : { value: either(members.map(({ value }) => value)) };
      this.#opened.set(type, opened);
    }
    return opened;
  }

  #openOne(type: ts.Type, depth: number): Member {
    const { checker } = this;
    // `this` is a type parameter too, but one that is declared by its class.
    if (type.isTypeParameter() && type.symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))
      return this.open(checker.getDeclaredTypeOfSymbol(type.symbol), depth + 1);
    if ((type.isIntersection() ? type.types : [type]).some(({ flags }) => flags & vague)) return anything;
    const shape = new TypeShape(type, this);
    if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) return { value: [shape] };

    const held = type.getProperty('brand') && type.getProperty('peek') && type.getProperty('value');
    if (held) {
      const inner = this.open(checker.getTypeOfSymbol(held), depth + 1);
      return { value: inner.value, readOnly: inner.readOnly ?? isReadOnly(held) };
    }
    const awaited = type.getProperty('then') ? checker.getAwaitedType(type) : type;
    if (awaited !== type) return { value: awaited && this.open(awaited, depth + 1).value, readOnly: true };
    // `{}` is any object at all, and so is a JavaScript `{}` that is filled later.
    const isEmpty =
      !type.getProperties().length && !checker.getIndexInfosOfType(type).length && !shape.isFunction;
    return isEmpty ? anything : { value: [shape] };
  }

  /** A property, opened. */
  read(property: ts.Symbol): Member {
    const type = this.checker.getTypeOfSymbol(property);
    const { value, readOnly } = this.open(type);
    const later = this.looseness.laterTypesOf(property).filter(({ flags }) => !(flags & absent));
    return {
      value: either([value, ...later.map((each) => this.of(each))]),
      // What may be anything may be a signal, which is written through even a read-only property.
      readOnly: readOnly ?? (!(type.flags & vague) && isReadOnly(property)),
      properties: [property],
    };
  }

  /** What calling a value gives. */
  resultOf(value: Value): Value {
    const signatures = value?.flatMap(({ type }) => type?.getCallSignatures() ?? []) ?? [];
    return either(signatures.map((signature) => this.of(signature.getReturnType())));
  }

  /** A global type, such as `HTMLElement`. */
  global(name: string): ts.Type | undefined {
    const symbol = this.checker.resolveName(name, undefined, ts.SymbolFlags.Type, false);
    return symbol && this.checker.getDeclaredTypeOfSymbol(symbol);
  }

  /** A module's exports by name, with re-exports followed. */
  exportsOf(file: ts.SourceFile): Map<string, ts.Symbol> {
    const { checker } = this;
    // The checker names no symbol for a CommonJS file.
    const module = checker.getSymbolAtLocation(file) ?? (file as { symbol?: ts.Symbol }).symbol;
    return new Map(
      (module ? checker.getExportsOfModule(module) : []).map((symbol) => [
        symbol.name,
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
      ]),
    );
  }

  /** The view model that an export stands for: a class's instance, a type, a value, or a factory's result. */
  viewModelOf(symbol: ts.Symbol): Value {
    const { checker } = this;
    if (symbol.flags & ts.SymbolFlags.Type) return this.of(checker.getDeclaredTypeOfSymbol(symbol));
    const type = checker.getTypeOfSymbol(symbol);
    const [maker] = [...type.getConstructSignatures(), ...type.getCallSignatures()];
    return this.of(maker ? maker.getReturnType() : type);
  }
}
