// The pieces that bindings, options and extensions are all made of.
import type { Scanner } from './scanner.js';
import type { ValueNode } from './tree.js';

/** Reads what stands between braces. The readers of a binding and of an extension call each other through it. */
export type ExtensionReader = (scanner: Scanner) => ValueNode;

/** Reads `Name=`, if that comes next. */
export function readOptionName(scanner: Scanner): string {
  return scanner
    .match(/[\w:.]+\s*=(?!=)/y)
    .slice(0, -1)
    .trim();
}

export function readValue(scanner: Scanner, extension: ExtensionReader, stops = ','): ValueNode {
  return scanner.atExtension() ? extension(scanner) : scanner.literal(stops);
}

/** Reads with `read`, inside quotes if there are any. */
export function maybeQuoted<T>(scanner: Scanner, read: () => T): T {
  const quote = scanner.match(/['"]/y);
  const result = read();
  if (quote) scanner.demand(quote);
  return result;
}
