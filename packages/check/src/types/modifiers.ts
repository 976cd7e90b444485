import ts from 'typescript';

/** The compiler keeps the `readonly` of `Readonly<T>` and `as const` in flags that it exports but does not declare. */
const { getCheckFlags, CheckFlags } = ts as unknown as {
  getCheckFlags(symbol: ts.Symbol): number;
  CheckFlags: Record<'Readonly' | 'Mapped' | 'Synthetic', number>;
};

export function isReadOnly(property: ts.Symbol): boolean {
  const flags = getCheckFlags(property);
  if (flags & (CheckFlags.Readonly | CheckFlags.Mapped | CheckFlags.Synthetic))
    return !!(flags & CheckFlags.Readonly);
  if (property.flags & ts.SymbolFlags.Accessor) return !(property.flags & ts.SymbolFlags.SetAccessor);
  const { valueDeclaration } = property;
  return !!valueDeclaration && !!(ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Readonly);
}

/** The word that keeps a member from code outside its class, if it has one. */
export function privacyOf({ declarations }: ts.Symbol): 'private' | 'protected' | undefined {
  // A getter may be public where its setter is not.
  const declaration = declarations?.find((each) => !ts.isSetAccessor(each));
  const flags = declaration ? ts.getCombinedModifierFlags(declaration) : 0;
  if (flags & ts.ModifierFlags.Private) return 'private';
  return flags & ts.ModifierFlags.Protected ? 'protected' : undefined;
}

/** Whether a member is a method that is always there. */
export function isMethod({ flags }: ts.Symbol): boolean {
  return !!(flags & ts.SymbolFlags.Method) && !(flags & ts.SymbolFlags.Optional);
}
