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
