import { tagOf } from '@bindloom/dom/internal';
import ts from 'typescript';
import { calledName, Origins } from './origins.js';
import type { TemplateFiles } from './template-files.js';
import type { Types } from './types.js';
import { either, type Value } from './value.js';

/** One entry in the `controls` of a mount. A member is `'unknown'` if the code does not show it. */
export interface ControlOption {
  /** The same for every page that is mounted with this entry. */
  readonly identity: object;
  readonly tag: string;
  readonly template: { readonly file: string } | { readonly id: string } | 'unknown' | undefined;
  readonly model: { readonly value: Value; readonly fields: readonly string[] | undefined } | undefined;
  readonly inputs: readonly string[] | 'unknown' | undefined;
}

export interface ControlOptions {
  readonly entries: readonly ControlOption[];
  /** There may be more. */
  readonly isOpen: boolean;
}

const unknownModel = { value: undefined, fields: undefined };

/** Reads `controls` in the options of mounts. An undefined origin is one that the code does not show. */
export function readControls(
  options: readonly (ts.Node | undefined)[],
  types: Types,
  files: TemplateFiles,
): ControlOptions {
  const { checker } = types;
  const origins = new Origins(checker);

  /** An object's members, if these are all that it has. */
  const membersOf = (origin: ts.Node | undefined): ts.Symbol[] | undefined => {
    const type = origin && checker.getNonNullableType(checker.getTypeAtLocation(origin));
    if (!type || !(type.flags & ts.TypeFlags.Object) || type.getStringIndexType()) return undefined;
    // Spreading a table drops its index signature.
    const spreads = ts.isObjectLiteralExpression(origin)
      ? origin.properties.filter(ts.isSpreadAssignment)
      : [];
    const isHidden = spreads.some(({ expression }) =>
      checker.getTypeAtLocation(expression).getStringIndexType(),
    );
    return isHidden ? undefined : type.getProperties();
  };

  const templateAt = (origin: ts.Node | undefined): ControlOption['template'] => {
    const file = origin && files.at(origin);
    if (file) return { file };
    if (!origin || !ts.isCallExpression(origin)) return 'unknown';
    const [argument] = origin.arguments;
    const text = argument && ts.isStringLiteralLike(argument) ? argument.text : '';
    const called = calledName(origin, checker);
    const id =
      called === 'getElementById' ? text : called === 'querySelector' && /^#([\w-]+)$/.exec(text)?.[1];
    return id ? { id } : 'unknown';
  };

  const modelOf = (member: ts.Symbol): ControlOption['model'] => {
    const made = checker
      .getTypeOfSymbol(member)
      .getConstructSignatures()
      .map((signature) => signature.getReturnType());
    const value = either(made.map((type) => types.of(type)));
    if (!value) return unknownModel;
    const fields = made
      .flatMap((type) => type.getProperties())
      .filter(({ flags, name }) => !(flags & ts.SymbolFlags.Method) && !/^(__[@#]|#)/.test(name));
    const isIncomplete = made.some((type) => types.looseness.isIncomplete(type));
    return { value, fields: isIncomplete ? undefined : fields.map(({ name }) => name) };
  };

  const inputsAt = (origin: ts.Node | undefined): ControlOption['inputs'] => {
    const list = origin && ts.isArrayLiteralExpression(origin) ? [...origin.elements] : undefined;
    return list?.every(ts.isStringLiteralLike) ? list.map(({ text }) => text) : 'unknown';
  };

  const entryOf = (entry: ts.Symbol): ControlOption => {
    const head = { identity: entry.declarations?.[0] ?? entry, tag: tagOf(entry.name) };
    const members = membersOf(origins.ofSymbol(entry));
    if (!members) return { ...head, template: 'unknown', model: unknownModel, inputs: 'unknown' };
    const [template, model, inputs] = ['template', 'model', 'inputs'].map((key) =>
      members.find(({ name }) => name === key),
    );
    return {
      ...head,
      template: template && templateAt(origins.ofSymbol(template)),
      model: model && modelOf(model),
      inputs: inputs && inputsAt(origins.ofSymbol(inputs)),
    };
  };

  const tables = options.map((origin) => {
    const members = membersOf(origin);
    const controls = members?.find(({ name }) => name === 'controls');
    return controls ? membersOf(origins.ofSymbol(controls)) : members && [];
  });
  return {
    entries: tables.flatMap((table) => table?.map(entryOf) ?? []),
    isOpen: tables.includes(undefined),
  };
}
