/** `Symbol.dispose`, where the program's `lib` has it. */
export type DisposeMethod = SymbolConstructor extends { readonly dispose: infer Key extends symbol }
  ? { [K in Key]: () => void }
  : unknown;

/** `Symbol.dispose`, or the symbol that compilers use where the platform lacks it. */
export const disposeKey: unique symbol = /* @__PURE__ */ (() =>
  Symbol.dispose ?? Symbol.for('Symbol.dispose'))() as never;

export interface BindingMethods {
  /** Writes the target's value to the source now, whatever the trigger. */
  updateSource(): void;
  /** Reads the source again and shows it, dropping any unsaved edit. */
  updateTarget(): void;
  /** Ends the binding. The target keeps what it shows. */
  dispose(): void;
}

/** A binding at work. */
export type LiveBinding = BindingMethods & DisposeMethod;
